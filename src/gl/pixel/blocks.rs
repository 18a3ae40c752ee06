//! Compressed blocks in the caller's memory. They move as integer pixels of their size.

use super::client_memory::{Destination, source};
use super::grid::{Grid, Shape};
use super::rows::Pixels;
use crate::format::{Compression, Content, Finish};
use crate::gl::prelude::*;
use crate::gl::state::pixel_store::Store;
use crate::objects::texture::{Blocks, Region};

impl Store {
    /// Where the blocks of a box of texels are from the caller's pointer. The modes of an axis apply only if
    /// the size of a block and its side along that axis are set (GL 4.6 section 8.7).
    fn block_grid(&self, shape: Shape, compression: Compression, size: [u32; 3]) -> GlResult<Grid> {
        let mut grid = Grid::tight(compression.block_format().encoding(), compression.blocks_in(size));
        let axes = if shape == Shape::Volume { 3 } else { 2 };
        let side = |axis: usize| {
            Some(self.block_sides[axis]).filter(|&side| side > 0 && self.block_bytes > 0 && axis < axes)
        };
        let in_blocks = |given: u32, axis: usize| match side(axis) {
            Some(side) if given > 0 => given.div_ceil(side) as usize,
            _ => grid.size[axis] as usize,
        };
        let row_stride = in_blocks(self.row_length, 0) * compression.block_bytes();
        let strides = [
            compression.block_bytes(),
            row_stride,
            row_stride.saturating_mul(in_blocks(self.image_height, 1)),
        ];
        for (axis, skipped) in [self.skip_pixels, self.skip_rows, self.skip_images].into_iter().enumerate() {
            let Some(side) = side(axis) else { continue };
            ensure!(
                skipped.is_multiple_of(side),
                InvalidOperation,
                "{skipped} skipped texels are not whole blocks of {side}"
            );
            grid.start = grid.start.saturating_add(strides[axis].saturating_mul((skipped / side) as usize));
        }
        Ok(Grid { row_stride: row_stride as isize, layer_stride: strides[2], ..grid })
    }
}

/// The caller's blocks for a box of texels. None if `data` is a null pointer.
pub fn unpack_blocks<'a>(
    state: &State,
    shape: Shape,
    compression: Compression,
    size: [u32; 3],
    data: In<'a, u8>,
) -> GlResult<Option<Pixels<'a>>> {
    let grid = state.pixel.unpack.block_grid(shape, compression, size)?;
    Ok(source(state, data, grid.end(), 1)?.map(|bytes| Pixels { bytes, grid }))
}

/// Returns the blocks that cover a box of texels.
pub fn pack_blocks(
    state: &State,
    shape: Shape,
    blocks: &Blocks,
    texels: Region,
    mut destination: Destination,
) -> GlResult {
    let target = state.pixel.pack.block_grid(shape, blocks.compression, texels.size)?;
    let (image, region) = (blocks.image(), blocks.covering(texels));
    let stored = Grid::of_image(&image, target.encoding).crop(region.offset, region.size);
    destination.write(state, target.end(), 1, |bytes| {
        Pixels::in_storage(image.storage(), stored).write_to(
            bytes,
            target,
            [0; 3],
            Content::Integer,
            Finish::default(),
        );
        Ok(())
    })
}
