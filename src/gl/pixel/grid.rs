//! Where the pixels of a box are in memory.

use super::client_format::ClientFormat;
use crate::format::Encoding;
use crate::gl::prelude::*;
use crate::gl::state::pixel_store::Store;
use crate::memory::{Image, Rect};
use std::ops::Range;

/// The dimensions of the caller's image, which decide the storage modes and the filter that apply.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Line,
    Plane,
    /// A plane whose rows are the layers of a one-dimensional array texture.
    Lines,
    Volume,
}

#[derive(Clone, Copy)]
pub struct Grid {
    pub encoding: Encoding,
    /// Width, height and layers.
    pub size: [u32; 3],
    pub start: usize,
    /// Negative once flipped.
    pub row_stride: isize,
    pub layer_stride: usize,
    pub samples: u32,
    pub sample_stride: usize,
}

impl Grid {
    /// Rows with no gaps. Sizes saturate, so that memory for a huge grid is refused.
    pub fn tight(encoding: Encoding, size: [u32; 3]) -> Self {
        let row_bytes = size[0] as usize * encoding.bytes();
        let layer_stride = row_bytes.saturating_mul(size[1] as usize);
        Self {
            encoding,
            size,
            start: 0,
            row_stride: row_bytes as isize,
            layer_stride,
            samples: 1,
            sample_stride: 0,
        }
    }

    /// The whole of `image`, within its storage.
    pub fn of_image(image: &Image, encoding: Encoding) -> Self {
        let extent = image.extent();
        Self {
            encoding,
            size: [extent.width, extent.height, extent.layers],
            start: image.address() - image.storage().address(),
            row_stride: image.row_stride() as isize,
            layer_stride: image.layer_stride(),
            samples: extent.samples,
            sample_stride: image.sample_stride(),
        }
    }

    /// A texture's image as a call of this shape addresses it.
    pub fn of_texture(image: &Image, shape: Shape) -> Self {
        let grid = Self::of_image(image, image.format().transfer_encoding());
        match (shape, grid.size) {
            (Shape::Lines, [width, 1, layers]) => {
                Self { size: [width, layers, 1], row_stride: grid.layer_stride as isize, ..grid }
            }
            _ => grid,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.size.contains(&0)
    }

    pub fn row_bytes(&self) -> usize {
        self.size[0] as usize * self.encoding.bytes()
    }

    /// How much memory a grid that is not flipped reaches into, saturated.
    pub fn end(&self) -> usize {
        if self.is_empty() {
            return 0;
        }
        let rows = (self.row_stride as usize).saturating_mul(self.size[1] as usize - 1);
        let layers = self.layer_stride.saturating_mul(self.size[2] as usize - 1);
        [rows, layers, self.row_bytes()].into_iter().fold(self.start, usize::saturating_add)
    }

    pub fn row(&self, y: u32, layer: u32) -> Range<usize> {
        let plane = self.start + layer as usize * self.layer_stride;
        let start = plane.wrapping_add_signed(y as isize * self.row_stride);
        start..start + self.row_bytes()
    }

    /// The box of `size` from `corner`, which is inside the grid unless it is empty.
    pub fn crop(self, [x, y, layer]: [u32; 3], size: [u32; 3]) -> Self {
        if size.contains(&0) {
            return Self { size, ..self };
        }
        Self { size, start: self.row(y, layer).start + x as usize * self.encoding.bytes(), ..self }
    }

    /// Part of the first layer.
    pub fn within(self, area: Rect) -> Self {
        self.crop([area.x0 as u32, area.y0 as u32, 0], [area.width() as u32, area.height() as u32, 1])
    }

    /// The rows from the top down.
    pub fn flipped(self) -> Self {
        let start = self.row(self.size[1].saturating_sub(1), 0).start;
        Self { start, row_stride: -self.row_stride, ..self }
    }

    pub fn sample(self, sample: u32) -> Self {
        Self { start: self.start + sample as usize * self.sample_stride, samples: 1, ..self }
    }

    /// Crops this grid and `target` to where they meet when this one's corner is at `offset` in `target`.
    pub fn overlap(self, target: Grid, offset: [i64; 3]) -> [Grid; 2] {
        let (mut own_corner, mut target_corner, mut size) = ([0; 3], [0; 3], [0; 3]);
        for axis in 0..3 {
            let first = offset[axis].max(0);
            let end = (offset[axis] + i64::from(self.size[axis])).min(target.size[axis].into());
            own_corner[axis] = (first - offset[axis]) as u32;
            target_corner[axis] = first as u32;
            size[axis] = (end - first).max(0) as u32;
        }
        [self.crop(own_corner, size), target.crop(target_corner, size)]
    }
}

pub fn checked_size(width: i32, height: i32) -> GlResult<[u32; 3]> {
    ensure!(width >= 0 && height >= 0, InvalidValue, "the size {width}x{height} is negative");
    Ok([width as u32, height as u32, 1])
}

impl Store {
    pub const TIGHT: Self = Self {
        swaps_bytes: false,
        is_lsb_first: false,
        inverts: false,
        row_length: 0,
        image_height: 0,
        skip_pixels: 0,
        skip_rows: 0,
        skip_images: 0,
        alignment: 1,
        block_sides: [0; 3],
        block_bytes: 0,
    };

    /// Where the pixels are from the caller's pointer. For `GL_BITMAP`, where the bytes that hold them are.
    pub fn grid(&self, shape: Shape, mut size: [u32; 3], client: &ClientFormat) -> Grid {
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
    pub fn without_gaps(&self, width: u32, client: &ClientFormat) -> Self {
        let skip_pixels = if client.is_bitmap { self.first_bit() } else { 0 };
        let Self { swaps_bytes, is_lsb_first, .. } = *self;
        Self { swaps_bytes, is_lsb_first, skip_pixels, row_length: skip_pixels + width, ..Self::TIGHT }
    }
}
