//! Showing pictures on an X server, with only the core protocol and MIT-SHM.

mod canvas;
mod connection;
mod font;
mod frame;
mod library;
mod platform;

pub use canvas::Canvas;
pub use connection::Connection;
pub use font::{Font, Glyph};
pub use platform::{TRANSLUCENT_DEPTH, X11};
pub use x11_dl::xlib::{Display, XID, XVisualInfo};
