//! Showing pictures on an X server, with only the core protocol and MIT-SHM.

mod canvas;
mod connection;
mod font;
mod frame;
mod library;

pub use canvas::Canvas;
pub use connection::{Connection, DisplayPointer};
pub use font::{Font, Glyph};
pub use x11_dl::xlib::{Display, XID, XVisualInfo};
