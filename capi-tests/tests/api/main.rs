//! The tests of the C ABI, by area.

mod check;
mod compute;
mod es;
mod fragment;
mod framebuffer;
mod geometry;
mod inspect;
mod pixels;
mod program;
mod raster;
mod sampling;
mod shaders;
mod state;
mod texture;
mod vertex;
mod winsys;
