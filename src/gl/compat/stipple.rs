//! The polygon stipple, to and from the caller's memory.

use crate::gl::pixel::client_format::ClientFormat;
use crate::gl::pixel::client_memory::{Destination, Download, unpack_pixels};
use crate::gl::pixel::grid::Shape;
use crate::gl::pixel::rows::Pixels;
use crate::gl::prelude::*;
use crate::gl::state::polygon::Stipple;

const SIDE: u32 = 32;

/// The stipple's rows, with pixel x in bit x. None if `data` is a null pointer.
pub fn unpack_stipple(ctx: &Context, data: In<u8>) -> GlResult<Option<[u32; 32]>> {
    let pixels = unpack_pixels(ctx, Shape::Plane, [SIDE, SIDE, 1], &ClientFormat::bitmap()?, data)?;
    Ok(pixels.map(|pixels| {
        let rows = pixels.rows();
        std::array::from_fn(|y| {
            rows.row(y as u32, 0).iter().rfold(0, |bits, &bit| bits << 1 | u32::from(bit))
        })
    }))
}

pub fn pack_stipple(ctx: &Context, rows: &[u32; 32], capacity: Option<i32>, data: Out<u8>) -> GlResult {
    let pixels: [[u8; 32]; 32] = rows.map(|bits| std::array::from_fn(|x| (bits >> x) as u8));
    let client = ClientFormat::bitmap()?;
    let pixels = Pixels::of_slice(&pixels, client.encoding, [SIDE; 2]);
    Download::of(pixels, Shape::Plane, client).pack(ctx, &mut Destination { data, capacity })
}

pub fn set_stipple(ctx: &mut Context, mask: In<u8>) -> GlResult {
    if let Some(rows) = unpack_stipple(ctx, mask)? {
        ctx.rasterization.polygon_stipple.set(Stipple(rows));
    }
    Ok(())
}

pub fn get_stipple(ctx: &mut Context, capacity: impl Into<Option<i32>>, mask: Out<u8>) -> GlResult {
    let Stipple(rows) = *ctx.rasterization.polygon_stipple;
    pack_stipple(ctx, &rows, capacity.into(), mask)
}
