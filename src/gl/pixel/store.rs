//! The pixel storage modes (GL 3.3 sections 3.7.1 and 3.7.4).

use super::client_format::ClientFormat;
use super::grid::{Grid, Shape};
use crate::gl::prelude::*;

/// How images lie in the caller's memory, for packing or for unpacking.
#[derive(Clone, Copy, PartialEq)]
pub struct Store {
    pub(super) swaps_bytes: bool,
    pub(super) is_lsb_first: bool,
    /// MESA_pack_invert.
    pub(super) inverts: bool,
    row_length: u32,
    image_height: u32,
    skip_pixels: u32,
    skip_rows: u32,
    skip_images: u32,
    alignment: u32,
}

impl Default for Store {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

impl Store {
    pub(super) const TIGHT: Self = Self {
        swaps_bytes: false,
        is_lsb_first: false,
        inverts: false,
        row_length: 0,
        image_height: 0,
        skip_pixels: 0,
        skip_rows: 0,
        skip_images: 0,
        alignment: 1,
    };

    /// Where the pixels are from the caller's pointer. For `GL_BITMAP`, where the bytes that hold them are.
    pub(super) fn grid(&self, shape: Shape, mut size: [u32; 3], client: &ClientFormat) -> Grid {
        let given_or = |given: u32, size: u32| if given > 0 { given } else { size } as usize;
        let (row_length, skip_pixels) = (given_or(self.row_length, size[0]), self.skip_pixels as usize);
        let mut encoding = client.encoding;
        let (row_bytes, skipped_bytes) = match client.is_bitmap {
            true => (row_length.div_ceil(8), skip_pixels / 8),
            false => (row_length * encoding.bytes(), skip_pixels * encoding.bytes()),
        };
        if client.is_bitmap && size[0] > 0 {
            size[0] = (self.first_bit() + size[0]).div_ceil(8);
        }
        if self.swaps_bytes {
            encoding.swapped_bytes = client.word_bytes;
        }
        let row_stride = row_bytes.next_multiple_of(self.alignment as usize);
        let layer_stride = row_stride.saturating_mul(given_or(self.image_height, size[1]));
        let skip_images = if shape == Shape::Volume { self.skip_images } else { 0 };
        let start = layer_stride
            .saturating_mul(skip_images as usize)
            .saturating_add(row_stride.saturating_mul(self.skip_rows as usize))
            .saturating_add(skipped_bytes);
        Grid { start, row_stride: row_stride as isize, layer_stride, ..Grid::tight(encoding, size) }
    }

    /// How many bits of the first byte of each row of a bitmap are skipped.
    pub(super) fn first_bit(&self) -> u32 {
        self.skip_pixels % 8
    }

    /// The modes for the rows of [`Self::grid`] once they are copied out with no gaps.
    pub(super) fn without_gaps(&self, width: u32, client: &ClientFormat) -> Self {
        let skip_pixels = if client.is_bitmap { self.first_bit() } else { 0 };
        let Self { swaps_bytes, is_lsb_first, .. } = *self;
        Self { swaps_bytes, is_lsb_first, skip_pixels, row_length: skip_pixels + width, ..Self::TIGHT }
    }
}

enum Mode<'a> {
    Flag(&'a mut bool),
    Count(&'a mut u32),
}

fn find(ctx: &mut Context, pname: u32) -> Option<Mode<'_>> {
    use Mode::{Count, Flag};
    let (pack, unpack) = (&mut ctx.pixel.pack, &mut ctx.pixel.unpack);
    Some(match pname {
        GL_PACK_SWAP_BYTES => Flag(&mut pack.swaps_bytes),
        GL_PACK_LSB_FIRST => Flag(&mut pack.is_lsb_first),
        GL_PACK_INVERT_MESA => Flag(&mut pack.inverts),
        GL_PACK_ROW_LENGTH => Count(&mut pack.row_length),
        GL_PACK_IMAGE_HEIGHT => Count(&mut pack.image_height),
        GL_PACK_SKIP_PIXELS => Count(&mut pack.skip_pixels),
        GL_PACK_SKIP_ROWS => Count(&mut pack.skip_rows),
        GL_PACK_SKIP_IMAGES => Count(&mut pack.skip_images),
        GL_PACK_ALIGNMENT => Count(&mut pack.alignment),
        GL_UNPACK_SWAP_BYTES => Flag(&mut unpack.swaps_bytes),
        GL_UNPACK_LSB_FIRST => Flag(&mut unpack.is_lsb_first),
        GL_UNPACK_ROW_LENGTH => Count(&mut unpack.row_length),
        GL_UNPACK_IMAGE_HEIGHT => Count(&mut unpack.image_height),
        GL_UNPACK_SKIP_PIXELS => Count(&mut unpack.skip_pixels),
        GL_UNPACK_SKIP_ROWS => Count(&mut unpack.skip_rows),
        GL_UNPACK_SKIP_IMAGES => Count(&mut unpack.skip_images),
        GL_UNPACK_ALIGNMENT => Count(&mut unpack.alignment),
        _ => return None,
    })
}

pub fn set(ctx: &mut Context, pname: u32, param: impl Component) -> GlResult {
    let count = param.to_i32();
    match find(ctx, pname) {
        Some(Mode::Flag(flag)) => *flag = param.to_f64() != 0.0,
        Some(Mode::Count(mode)) => {
            ensure!(count >= 0, InvalidValue, "{} cannot be {count}, which is negative", Named(pname));
            let is_alignment = matches!(pname, GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT);
            ensure!(
                !is_alignment || matches!(count, 1 | 2 | 4 | 8),
                InvalidValue,
                "the alignment {count} is not 1, 2, 4 or 8"
            );
            *mode = count as u32;
        }
        None => fail!(InvalidEnum, "{} is not a pixel storage mode", Named(pname)),
    }
    Ok(())
}

pub(super) fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    Some(match find(ctx, pname)? {
        Mode::Flag(flag) => (*flag).into(),
        Mode::Count(count) => (*count).into(),
    })
}
