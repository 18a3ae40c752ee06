//! Showing pictures on an X server through XCB, for programs that do not use Xlib.

mod canvas;
mod connection;
mod library;

pub use connection::Xcb;
