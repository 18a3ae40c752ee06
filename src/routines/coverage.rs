//! The coverage routine: lists the blocks of a tile that triangles cover, by exact edge functions.
//!
//! An edge function changes by a multiple of `ONE` from pixel to pixel, so it can be divided by that,
//! rounding down, without changing any sign. What is left fits 32 bits across a tile.

use super::cache::Key;
use super::lanes::each;
use crate::raster::records::{
    Block, CELLS_ACROSS, Item, ONE, Primitive, SAMPLE_POSITIONS, TILE_SIZE, TileJob,
};
use jit::{I32, Program, Scalar, Var, break_if, build, repeat, when};
use std::mem::offset_of;

/// Further from an edge than any step within a tile.
const FAR: i32 = 1 << 30;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CoverageKey {
    pub is_multisampled: bool,
}

/// A triangle's three edges, one to a lane.
struct Edges {
    /// By axis, where each starts.
    start: [I32; 2],
    /// By axis, what its function gains from one pixel to the next. It is not negative inside.
    step: [I32; 2],
}

impl Edges {
    fn load(primitive: Scalar) -> Self {
        let rows = [offset_of!(Primitive, x), offset_of!(Primitive, y)]
            .map(|offset| primitive.broadcast_group::<I32>(offset));
        let (start, end) =
            (rows.map(|row| row.permute([0, 1, 2, 0])), rows.map(|row| row.permute([1, 2, 0, 1])));
        Self { start, step: [start[1] - end[1], end[0] - start[0]] }
    }

    /// The functions at a fixed-point position, limited to [`FAR`].
    fn at(&self, position: [I32; 2]) -> I32 {
        let [a, b] = self.step;
        let distance = [0, 1].map(|axis| position[axis] - self.start[axis]);
        let pixels = distance.map(|distance| (distance + ONE / 2).sar(ONE.ilog2()));
        let fraction = [0, 1].map(|axis| distance[axis] - (pixels[axis] << ONE.ilog2()));
        // Left edges and level bottom ones own the samples that are exactly on them.
        let bias = I32::splat(1).gt(a + a - b.gt(0));
        let exact =
            a * pixels[0] + b * pixels[1] + (a * fraction[0] + b * fraction[1] + bias).sar(ONE.ilog2());
        // `exact` wraps far from the edge, where only the sign matters.
        let rough = a.to_f32().mul_add(pixels[0].to_f32(), b.to_f32() * pixels[1].to_f32());
        rough.abs().gt(FAR as f32).select(rough.bits().sar(31) ^ FAR, exact)
    }
}

fn spread(edges: I32) -> [I32; 3] {
    [0, 1, 2].map(|edge| edges.permute([edge; 4]))
}

impl Key for CoverageKey {
    const NAME: &'static str = "coverage";

    fn generate(&self) -> Program {
        build(8, |[job]| {
            let cursors = [offset_of!(TileJob, items), offset_of!(TileJob, blocks_end)];
            let [item, output] = cursors.map(|offset| Var::new(job.mutable().load_u64(offset)));
            repeat(|| {
                self.cover(job, item.get().load_u16(offset_of!(Item, primitive)), output);
                item.set(item.get() + size_of::<Item>());
                break_if(output.get().ge(job.load_u64(offset_of!(TileJob, blocks_limit))));
                break_if(item.get().ge(job.load_u64(offset_of!(TileJob, items_end))));
            });
            job.store_u64(cursors[0], item.get());
            job.store_u64(cursors[1], output.get());
        })
    }
}

impl CoverageKey {
    fn cover(self, job: Scalar, index: Scalar, output: Var<Scalar>) {
        let primitive = job.load_u64(offset_of!(TileJob, primitives)) + index * size_of::<Primitive>();
        let tile = [0, 1].map(|axis| job.load_i32(offset_of!(TileJob, origin) + 4 * axis));
        let bound = |offset: usize, axis: usize| primitive.load_u16(offset + 2 * axis) - tile[axis];
        let low = [0, 1].map(|axis| bound(offset_of!(Primitive, low), axis).max(0) & [!3, !1][axis]);
        let size = [0, 1].map(|axis| bound(offset_of!(Primitive, high), axis).min(TILE_SIZE - 1) - low[axis]);

        let edges = Edges::load(primitive);
        let corner = [0, 1].map(|axis| (tile[axis] + low[axis]).splat() << ONE.ilog2());
        let positions: &[[i32; 2]] = if self.is_multisampled { &SAMPLE_POSITIONS } else { &[[ONE / 2; 2]] };
        let samples: Vec<I32> =
            positions.iter().map(|at| edges.at([corner[0] + at[0], corner[1] + at[1]])).collect();
        let [a, b] = edges.step;
        let best = samples.iter().copied().fold(samples[0], I32::max)
            + a.max(0) * size[0].splat()
            + b.max(0) * size[1].splat();

        let (allowed, enabled) =
            (job.load_u64(offset_of!(TileJob, allowed)), job.load_u32(offset_of!(TileJob, samples)));
        when(best.none(), || {
            let (across, up) = (spread(a), spread(b));
            let (column, is_upper) =
                (I32::from_fn(|lane| lane as i32 % 4), I32::from_fn(|lane| -(lane as i32 / 4)));
            let first = spread(samples[0]);
            let row =
                [0, 1, 2].map(|edge| Var::new(first[edge] + across[edge] * column + (up[edge] & is_upper)));
            let to_samples: Vec<_> = samples[1..].iter().map(|&sample| spread(sample - samples[0])).collect();
            let first_cell = (low[1] >> 1) * CELLS_ACROSS + (low[0] >> 2);
            each(first_cell, first_cell + (size[1] >> 1) * CELLS_ACROSS + 1, CELLS_ACROSS, |row_cell| {
                let values = row.map(|edge| Var::new(edge.get()));
                each(row_cell, row_cell + (size[0] >> 2) + 1, 1, |cell| {
                    let [e0, e1, e2] = values.map(Var::get);
                    let mut outside = (e0 | e1 | e2).sign_bits();
                    for (sample, [d0, d1, d2]) in to_samples.iter().enumerate() {
                        outside |= ((e0 + *d0) | (e1 + *d1) | (e2 + *d2)).sign_bits() << (8 + 8 * sample);
                    }
                    let allowed = (allowed + cell).load_u8(0);
                    let mask = if self.is_multisampled {
                        (allowed * enabled) & !outside
                    } else {
                        (allowed & !outside) * enabled
                    };
                    let block = output.get();
                    block.store_u32(offset_of!(Block, primitive), index | cell << 16);
                    block.store_u32(offset_of!(Block, mask), mask);
                    output.set(block + mask.ne(0).to_scalar() * size_of::<Block>());
                    (0..3).for_each(|edge| values[edge].set(values[edge].get() + (across[edge] << 2)));
                });
                (0..3).for_each(|edge| row[edge].set(row[edge].get() + (up[edge] << 1)));
            });
        });
    }
}
