//! Showing pictures on an X server, with only the core protocol and MIT-SHM.

mod canvas;
mod connection;
mod font;
mod frame;
mod library;
mod pixels;
mod platform;
mod segment;

pub use canvas::Canvas;
pub use connection::Connection;
pub use font::{Font, Glyph};
pub use pixels::{PixelLayout, TRANSLUCENT_DEPTH};
pub use platform::X11;
pub use segment::SharedMemory;
pub use x11_dl::xlib::{Display, XID, XVisualInfo};
