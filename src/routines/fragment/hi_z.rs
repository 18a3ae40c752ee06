//! Hi-Z: rejects whole triangles by the farthest depth in each region of the tile.
//!
//! While depths only come nearer, an old bound still holds. So none is kept up to date: all are read afresh
//! once enough cells have been tested in vain, and a scene that hides nothing pays nothing.

use super::blocks::{Blocks, Tile};
use super::depth_stencil::{DepthKey, TestKey};
use super::spans::Bounds;
use crate::raster::records::{CELLS, HiZBounds, Primitive, REGION_SIZE, Surfaces, TILE_SIZE, TileJob};
use crate::raster::state::DepthOrder;
use crate::routines::lanes::each;
use crate::routines::modes::StencilOp;
use crate::routines::texel;
use jit::{Cond, F32, I32, Scalar, Var, lanes, unlikely, when};
use std::mem::offset_of;

const REGIONS_ACROSS: usize = TILE_SIZE / REGION_SIZE;
/// Testing this many cells costs several times what reading the bounds does.
const WASTED_CELLS: usize = CELLS / 2;

#[derive(Clone, Copy)]
pub struct HiZ {
    tile: Tile,
    tests: TestKey,
    depth: DepthKey,
    /// Flips the bits of a depth if need be, so that the greater is the farther.
    flip: i32,
}

impl HiZ {
    /// None if a fragment that fails the depth test can still matter.
    pub fn new(tile: Tile, tests: TestKey) -> Option<Self> {
        let flip = match tests.depth_order() {
            DepthOrder::Falling => 0,
            DepthOrder::Rising => -1,
            DepthOrder::Untouched | DepthOrder::Any => return None,
        };
        let mut faces = tests.stencil.iter().flat_map(|stencil| stencil.faces);
        let is_safe =
            faces.all(|face| face.operations[..2] == [StencilOp::Keep; 2]) && tests.layer_vertex.is_none();
        tests.depth.filter(|_| is_safe).map(|depth| Self { tile, tests, depth, flip })
    }

    fn state(self) -> Scalar {
        self.tile.job + offset_of!(TileJob, hi_z)
    }

    /// False if all of the primitive that is within `bounds` is sure to fail the depth test.
    pub fn may_show(self, primitive: Scalar, bounds: Bounds) -> Cond {
        let shows = Var::new(Scalar::constant(1));
        when(self.state().mutable().load_u32(offset_of!(HiZBounds, is_known)).ne(0), || {
            let regions = (0..REGIONS_ACROSS.pow(2)).step_by(lanes());
            let open = regions.map(|first| self.open_regions(primitive, bounds, first));
            shows.set(open.fold(I32::splat(0), |any, open| any | open).sign_bits());
        });
        shows.get().ne(0)
    }

    /// The mask of the regions from `first` on where the primitive may pass. Rounding keeps a plane monotonic,
    /// so its value at the nearest corner is an exact bound.
    fn open_regions(self, primitive: Scalar, bounds: Bounds, first: usize) -> I32 {
        let blocks = Blocks::at(self.tile, primitive, 0.into(), |_| I32::splat(0), None);
        let [_, dx, dy] = blocks.fields(offset_of!(Primitive, depth));
        let origin: [F32; 2] = blocks.fields(offset_of!(Primitive, origin));
        let mut is_outside = I32::splat(0);
        let nearest = [0, 1].map(|axis| {
            let place =
                |lane: usize| [(first + lane) % REGIONS_ACROSS, (first + lane) / REGIONS_ACROSS][axis];
            let start = I32::from_fn(|lane| (place(lane) * REGION_SIZE) as i32);
            let low = start.max(bounds.first[axis].splat());
            let high =
                (start + (REGION_SIZE as i32 - 1)).min((bounds.first[axis] + bounds.more[axis]).splat());
            is_outside |= low.gt(high);
            let pixel =
                ([dx, dy][axis].bits() ^ self.flip).select(high, low) + self.tile.origin(axis).splat();
            pixel.to_f32() + 0.5 - origin[axis]
        });
        let farthest: I32 = self.state().mutable().load_vector(offset_of!(HiZBounds, farthest) + 4 * first);
        let is_hidden = (0..self.tests.samples).fold(I32::splat(-1), |is_hidden, sample| {
            let depth = self.tests.depth_near(&blocks, nearest, sample);
            is_hidden & (self.depth.encode(&blocks, depth) ^ self.flip).gt(farthest).and_not(depth.is_nan())
        });
        !(is_outside | is_hidden)
    }

    /// Counts cells that were tested and showed nothing.
    pub fn note_waste(self, cells: Scalar) {
        let wasted = self.state().mutable().load_u32(offset_of!(HiZBounds, wasted_cells)) + cells;
        self.state().store_u32(offset_of!(HiZBounds, wasted_cells), wasted);
        unlikely(wasted.ge(WASTED_CELLS), || {
            each(0.into(), REGIONS_ACROSS.pow(2).into(), 1, |region| self.read_bound(region));
            self.state().store_u32(offset_of!(HiZBounds, wasted_cells), 0);
            self.state().store_u32(offset_of!(HiZBounds, is_known), 1);
        });
    }

    /// Floats compare as their bits do. The bound starts at depth zero or beyond all, which keeps negative ones safe.
    fn read_bound(self, region: Scalar) {
        let [columns, rows] = [REGION_SIZE / 4, REGION_SIZE / 2];
        let [last_column, last_row] =
            [0, 4].map(|axis| self.tile.job.load_u32(offset_of!(TileJob, last_cell) + axis));
        let [left, bottom] =
            [(region & (REGIONS_ACROSS - 1)) * columns, (region >> REGIONS_ACROSS.ilog2()) * rows];
        let (info, farthest) = (self.depth.layout.info(), Var::new(I32::splat(self.flip & i32::MIN)));
        each(bottom, bottom + rows, 1, |row| {
            for column in (0..columns).map(|column| (left + column).min(last_column)) {
                let blocks = Blocks::of_cell(self.tile, [column, row.min(last_row)]);
                for sample in 0..self.tests.samples {
                    let words = blocks.pixels(offset_of!(Surfaces, depth), info.bytes.into(), sample).load();
                    farthest.set(farthest.get().max(texel::extract(&words, info.depth) ^ self.flip));
                }
            }
        });
        (self.state() + region * 4)
            .store_u32(offset_of!(HiZBounds, farthest), farthest.get().reduce_max().first_lane());
    }
}
