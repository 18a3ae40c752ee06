//! Pixel storage, transfer and rectangles.
//!
//! Every call moves a box of [`rows::Pixels`] from the caller's memory or an image, through
//! [`transfer`], into the caller's memory or an image. `format::Conversion` does the work on each row.

pub mod accumulate;
mod bits;
pub mod blit;
mod client_format;
mod client_memory;
mod direct_copy;
mod grid;
mod groups;
pub mod imaging;
pub mod map;
mod mipmap;
pub mod modes;
pub mod read;
mod read_buffer;
pub mod rectangle;
mod resolve;
mod rows;
mod saved;
mod scale;
mod stipple;
pub mod store;
mod texture;
mod transfer;

pub use client_format::ClientFormat;
pub use client_memory::{pack_bytes, unpack_bytes};
pub use grid::Shape;
pub use mipmap::downsample;
pub use saved::SavedImage;
pub use stipple::{pack_stipple, unpack_stipple};
pub use store::Store;
pub use texture::{Upload, copy_framebuffer, pack_image, transferred_size, unpack};

use crate::gl::prelude::*;

#[derive(Default)]
pub struct PixelState {
    pub pack: Store,
    pub unpack: Store,
    pub modes: modes::Modes,
    maps: map::Maps,
    imaging: imaging::Imaging,
}

/// This area's rows of `glGet`.
pub fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    [store::get, modes::get, map::get, read::get].iter().find_map(|get| get(ctx, pname))
}

fn checked_size(width: i32, height: i32) -> GlResult<[u32; 3]> {
    ensure!(width >= 0 && height >= 0, InvalidValue, "the size {width}x{height} is negative");
    Ok([width as u32, height as u32, 1])
}
