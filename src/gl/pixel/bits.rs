//! Images of one bit a pixel: `GL_BITMAP` data and the polygon stipple.

use super::client_format::ClientFormat;
use super::client_memory::{Destination, Download, unpack_pixels};
use super::grid::Shape;
use super::rows::Pixels;
use super::store::Store;
use crate::gl::prelude::*;

const STIPPLE_SIZE: u32 = 32;

/// Where the pixels are in the bytes of a row.
#[derive(Clone, Copy)]
pub(super) struct BitOrder {
    first_bit: u32,
    is_lsb_first: bool,
}

impl BitOrder {
    pub fn of(store: &Store) -> Self {
        Self { first_bit: store.first_bit(), is_lsb_first: store.is_lsb_first }
    }

    /// Gives each pixel of `out` its bit of `row`, eight at a time.
    pub fn expand(self, row: &[u8], out: &mut [u8]) {
        let byte = |index: usize| row.get(index).copied().unwrap_or(0);
        for (index, out) in out.chunks_mut(8).enumerate() {
            let pair = [byte(index), byte(index + 1)];
            let (bits, selectors) = match self.is_lsb_first {
                true => (u16::from_le_bytes(pair) >> self.first_bit & 0xff, 0x8040_2010_0804_0201),
                false => (u16::from_be_bytes(pair) << self.first_bit >> 8, 0x0102_0408_1020_4080),
            };
            // Each byte keeps one bit of its copy, and the addition carries that bit to the top.
            const EACH_BYTE: u64 = u64::MAX / 255;
            let spread = (((u64::from(bits) * EACH_BYTE) & selectors) + 0x7f * EACH_BYTE) >> 7 & EACH_BYTE;
            out.iter_mut().zip(spread.to_le_bytes()).for_each(|(out, bit)| *out = bit);
        }
    }

    /// Stores the lowest bit of each of `pixels` from pixel `x` of `row`, and keeps the other bits.
    pub fn compress(self, pixels: &[u8], x: usize, row: &mut [u8]) {
        for (position, pixel) in (self.first_bit as usize + x..).zip(pixels) {
            let shift = if self.is_lsb_first { position % 8 } else { 7 - position % 8 };
            row[position / 8] = row[position / 8] & !(1 << shift) | (pixel & 1) << shift;
        }
    }
}

pub(super) fn bitmap_format() -> GlResult<ClientFormat> {
    ClientFormat::parse(GL_COLOR_INDEX, GL_BITMAP)
}

/// The stipple's rows, with pixel x in bit x. None if `data` is a null pointer.
pub fn unpack_stipple(ctx: &Context, data: In<u8>) -> GlResult<Option<[u32; 32]>> {
    let pixels = unpack_pixels(ctx, Shape::Plane, [STIPPLE_SIZE, STIPPLE_SIZE, 1], &bitmap_format()?, data)?;
    Ok(pixels.map(|pixels| {
        let rows = pixels.rows();
        std::array::from_fn(|y| {
            rows.row(y as u32, 0).iter().rfold(0, |bits, &bit| bits << 1 | u32::from(bit))
        })
    }))
}

pub fn pack_stipple(ctx: &Context, rows: &[u32; 32], capacity: Option<i32>, data: Out<u8>) -> GlResult {
    let pixels: [[u8; 32]; 32] = rows.map(|bits| std::array::from_fn(|x| (bits >> x) as u8));
    let client = bitmap_format()?;
    let pixels = Pixels::of_slice(&pixels, client.encoding, [STIPPLE_SIZE; 2]);
    Download::of(pixels, Shape::Plane, client).pack(ctx, &mut Destination { data, capacity })
}
