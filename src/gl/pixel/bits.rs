//! `GL_BITMAP` data, which has one bit a pixel.

use super::rows::Rows;
use crate::error::GlResult;
use crate::gl::state::pixel_store::Store;
use crate::raster::Bitmap;

/// Where the pixels are in the bytes of a row.
#[derive(Clone, Copy)]
pub struct BitOrder {
    first_bit: u32,
    is_lsb_first: bool,
}

impl BitOrder {
    pub fn of(store: &Store) -> Self {
        Self { first_bit: store.first_bit(), is_lsb_first: store.is_lsb_first }
    }

    /// The bytes of `rows` in the rasterizer's order.
    pub fn copy(self, rows: &Rows) -> GlResult<Bitmap> {
        Bitmap::new(rows.grid.row_bytes(), rows.grid.size[1], self.first_bit, |y, out| {
            for (out, &byte) in out.iter_mut().zip(rows.row(y, 0)) {
                *out = if self.is_lsb_first { byte } else { byte.reverse_bits() };
            }
        })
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
