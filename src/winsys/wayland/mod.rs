//! Showing pictures on a Wayland compositor, in shared memory (`wl_shm`).

mod buffer;
mod display;
mod library;
mod protocol;
mod surface;
mod window;

pub use display::Wayland;
