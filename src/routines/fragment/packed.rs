//! The loop over a list of fragments, for shading with a pixel of any primitive in each lane.

use super::blocks::Tile;
use crate::raster::records::{CELLS, CELLS_ACROSS, Fragment, LANE_SHIFT, TileJob};
use jit::{I32, Scalar, Var, break_if, lane_index, lanes, repeat};
use std::mem::offset_of;

/// A `Fragment` in each lane.
#[derive(Clone, Copy)]
pub struct PixelLanes(I32);

impl PixelLanes {
    pub fn primitive(self) -> I32 {
        self.0 & 0xffff
    }

    /// Its column and its row in the tile.
    pub fn cell(self) -> [I32; 2] {
        let cell = self.0 >> 16 & (CELLS as i32 - 1);
        [cell & (CELLS_ACROSS as i32 - 1), cell >> CELLS_ACROSS.ilog2()]
    }

    /// Its x and y in the cell.
    pub fn in_cell(self) -> [I32; 2] {
        [self.0 >> LANE_SHIFT & 3, self.0 >> (LANE_SHIFT + 2)]
    }
}

/// Spare lanes repeat the last fragment, and so store what it does. If `reads_pixels`, two other fragments of one
/// pixel are never in one vector, since the second must see what the first stores.
pub fn for_each_vector(tile: Tile, reads_pixels: bool, body: impl FnOnce(PixelLanes)) {
    let cursor = Var::new(tile.job.load_u64(offset_of!(TileJob, blocks)));
    repeat(|| {
        let (list, mut count) = (cursor.get(), Scalar::from(lanes()));
        let mut fragments: I32 = list.load_vector(0);
        if reads_pixels {
            count = (repeats_pixel(list, fragments).sign_bits() | 1usize << lanes()).trailing_zeros();
            let last = (list + (count - 1) * size_of::<Fragment>()).broadcast_i32(0);
            fragments = lane_index().lt(count.splat()).select(fragments, last);
        }
        body(PixelLanes(fragments));
        cursor.set(list + count * size_of::<Fragment>());
        break_if(cursor.get().ge(tile.job.load_u64(offset_of!(TileJob, blocks_end))));
    });
}

/// The mask of the lanes whose pixel a lower lane has too.
fn repeats_pixel(list: Scalar, fragments: I32) -> I32 {
    let differences = (0..lanes() - 1).map(|lower| {
        let is_not_above = I32::from_fn(|lane| -i32::from(lane <= lower));
        (fragments ^ list.broadcast_i32(lower * size_of::<Fragment>())) | is_not_above
    });
    (differences.fold(I32::splat(-1), I32::min_unsigned) >> 16).eq(0)
}
