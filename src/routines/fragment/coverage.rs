//! The coverage routine: finds the blocks of a tile that triangles cover, and tests their depth and stencil.
//!
//! An edge function changes by a multiple of `ONE` from pixel to pixel, so it can be divided by that,
//! rounding down, without changing any sign. What is left fits 32 bits across a tile.

use super::blocks::{Blocks, Tile, column_and_row};
use super::depth_stencil::{Replacements, TestKey};
use crate::raster::records::{
    CANDIDATES, CELLS_ACROSS, Handling, Item, ONE, Primitive, SAMPLE_POSITIONS, SMALL_CELLS, TILE_SIZE,
    TileJob,
};
use crate::routines::cache::Key;
use crate::routines::lanes::each;
use jit::{Cond, F32, I32, Program, Scalar, Var, break_if, build, if_else, lanes, repeat, when};
use std::mem::offset_of;

/// Further from an edge than any step within a tile.
const FAR: i32 = 1 << 30;
/// From this many pixels across, finding each row's ends costs less than visiting the empty blocks.
const WIDE: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CoverageKey {
    pub tests: TestKey,
    /// False if nothing follows the tests.
    pub lists_blocks: bool,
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
        build(8, |[constants, surfaces, job]| {
            let cursors = [offset_of!(TileJob, items), offset_of!(TileJob, blocks_end)];
            let [item, output] = cursors.map(|offset| Var::new(job.mutable().load_u64(offset)));
            let tile = Tile { constants, surfaces, job };
            let index = || item.get().load_u16(offset_of!(Item, primitive));
            repeat(|| {
                if_else(
                    if self.tests.is_multisampled { false.into() } else { is_small(tile, index()) },
                    || self.cover_small(tile, item, output),
                    || {
                        self.cover(tile, index(), output);
                        item.set(item.get() + size_of::<Item>());
                    },
                );
                break_if(output.get().ge(job.load_u64(offset_of!(TileJob, blocks_limit))));
                break_if(item.get().ge(job.load_u64(offset_of!(TileJob, items_end))));
            });
            job.store_u64(cursors[0], item.get());
            job.store_u64(cursors[1], output.get());
        })
    }
}

/// A triangle's walk over the cells of its bounds.
struct Walk {
    tile: Tile,
    index: Scalar,
    edges: Edges,
    /// The edge functions of each sample of the first pixel.
    samples: Vec<I32>,
    /// By axis, the first cell and how many follow it.
    first: [Scalar; 2],
    more: [Scalar; 2],
    output: Var<Scalar>,
}

/// By axis, the first pixel of the first cell of a primitive's bounds, and how many pixels follow it.
fn bounds_in_tile(tile: Tile, primitive: Scalar) -> [[Scalar; 2]; 2] {
    let bound = |offset: usize, axis: usize| primitive.load_u16(offset + 2 * axis) - tile.origin(axis);
    let low = [0, 1].map(|axis| bound(offset_of!(Primitive, low), axis).max(0) & [!3, !1][axis]);
    [low, [0, 1].map(|axis| bound(offset_of!(Primitive, high), axis).min(TILE_SIZE - 1) - low[axis])]
}

fn is_small(tile: Tile, index: Scalar) -> Cond {
    tile.primitive(index).load_u32(offset_of!(Primitive, handling)).eq(Handling::Small as u32)
}

impl CoverageKey {
    /// Takes a run of small triangles. Loops over each one's few cells would mostly be mispredicted, so one
    /// loop lists the cells of them all, and another tests those.
    fn cover_small(self, tile: Tile, item: Var<Scalar>, output: Var<Scalar>) {
        let [list, steps, allowed, items_end] = [
            offset_of!(TileJob, candidates),
            offset_of!(TileJob, cell_steps),
            offset_of!(TileJob, allowed),
            offset_of!(TileJob, items_end),
        ]
        .map(|offset| tile.job.load_u64(offset));
        let end = Var::new(list);
        let index = || item.get().load_u16(offset_of!(Item, primitive));
        repeat(|| {
            let [[x, y], [more_columns, more_rows]] =
                bounds_in_tile(tile, tile.primitive(index())).map(|[x, y]| [x >> 2, y >> 1]);
            let first = (index() + ((y * CELLS_ACROSS + x) << 16)).splat();
            for offset in (0..4 * SMALL_CELLS).step_by(4 * lanes()) {
                end.get().store_vector(
                    offset,
                    first + (steps + more_columns * (4 * SMALL_CELLS)).load_vector::<I32>(offset),
                );
            }
            end.set(end.get() + (more_columns + 1) * (more_rows + 1) * 4);
            item.set(item.get() + size_of::<Item>());
            break_if(item.get().ge(items_end));
            break_if(end.get().ge(list + 4 * CANDIDATES));
            break_if(!is_small(tile, index()));
        });
        each(list, end.get(), 4, |candidate| {
            let head = candidate.mutable().load_u32(0);
            let (primitive, cell) = (tile.primitive(head & 0xffff), head >> 16);
            let masks = (allowed + cell * 4).broadcast_i32(0);
            let blocks = Blocks::at(tile, primitive, column_and_row(cell), masks, self.tests.layer_vertex);
            let edges = [offset_of!(Primitive, x), offset_of!(Primitive, y), offset_of!(Primitive, extra)];
            let [e0, e1, e2] = edges.map(|plane| blocks.plane(plane, blocks.centres()).bits());
            let covered = (0..self.tests.samples).map(|sample| blocks.covered(sample).and_not(e0 | e1 | e2));
            self.test(&blocks, covered.collect(), head, output);
        });
    }

    fn test(self, blocks: &Blocks, mut covered: Vec<I32>, head: Scalar, output: Var<Scalar>) {
        self.tests.apply(blocks, Replacements::default(), &mut covered);
        if self.lists_blocks {
            Blocks::append(output, head, &covered);
        }
    }

    fn cover(self, tile: Tile, index: Scalar, output: Var<Scalar>) {
        let (primitive, origin) = (tile.primitive(index), [0, 1].map(|axis| tile.origin(axis)));
        let [low, size] = bounds_in_tile(tile, primitive);
        let edges = Edges::load(primitive);
        let corner = [0, 1].map(|axis| (origin[axis] + low[axis]).splat() << ONE.ilog2());
        let positions: &[[i32; 2]] =
            if self.tests.is_multisampled { &SAMPLE_POSITIONS } else { &[[ONE / 2; 2]] };
        let samples = positions.iter().map(|at| edges.at([corner[0] + at[0], corner[1] + at[1]])).collect();
        let [first, more] = [low, size].map(|[x, y]| [x >> 2, y >> 1]);
        let walk = Walk { tile, index, edges, samples, first, more, output };
        if_else(size[0].lt(WIDE), || self.walk_bounds(&walk), || self.walk_spans(&walk, size));
    }

    fn walk_bounds(self, walk: &Walk) {
        let (row, up) = (walk.in_block(walk.samples[0]).map(Var::new), spread(walk.edges.step[1] << 1));
        each(walk.first[1], walk.first[1] + walk.more[1] + 1, 1, |y| {
            self.walk_row(walk, [walk.first[0], walk.first[0] + walk.more[0] + 1], y, row.map(Var::get));
            (0..3).for_each(|edge| row[edge].set(row[edge].get() + up[edge]));
        });
    }

    fn walk_spans(self, walk: &Walk, size: [Scalar; 2]) {
        let [a, b] = walk.edges.step;
        let best_sample = walk.samples.iter().copied().fold(walk.samples[0], I32::max);
        // An edge's function is largest at one corner of a block, and crosses zero at `-best / 4a` blocks.
        let to_best = best_sample - walk.samples[0] + a.max(0) * 3 + b.max(0);
        let blocks_per_unit = -0.25 / a.abs().to_f32();
        // The lower group finds the first block of a row, and the upper one minus the last.
        let is_upper = I32::from_fn(|lane| -i32::from(lane >= 4));
        let bounds_row = is_upper.select(a.lt(0), a.gt(0));
        let unbounded = (-walk.more[0].splat() & is_upper).to_f32();
        when((best_sample + a.max(0) * size[0].splat() + b.max(0) * size[1].splat()).none(), || {
            let row = Var::new(walk.samples[0]);
            each(walk.first[1], walk.first[1] + walk.more[1] + 1, 1, |y| {
                // The margin is for rounding.
                let crossing = (row.get() + to_best).to_f32().mul_sub(blocks_per_unit, 1.0 / 1024.0);
                let ends =
                    bounds_row.select::<F32>(crossing, unbounded).clamp(unbounded, CELLS_ACROSS as f32);
                let ends = ends.max(ends.permute([1, 0, 3, 2]));
                let ends = ends.max(ends.permute([2, 3, 0, 1])).ceil().to_i32();
                let [skipped, end] = [ends.first_lane(), 1 - ends.odd_groups().first_lane()];
                when(skipped.lt(end), || {
                    let values = walk.in_block(row.get() + (a << 2) * ends.even_groups());
                    self.walk_row(walk, [skipped, end].map(|cells| walk.first[0] + cells), y, values);
                });
                row.set(row.get() + (b << 1));
            });
        });
    }

    /// `values` are the edge functions in the first of the `columns`.
    fn walk_row(self, walk: &Walk, columns: [Scalar; 2], y: Scalar, values: [I32; 3]) {
        let (tile, values, across) = (walk.tile, values.map(Var::new), spread(walk.edges.step[0] << 2));
        let allowed = tile.job.load_u64(offset_of!(TileJob, allowed)) + y * (4 * CELLS_ACROSS);
        let row_head = walk.index + (y << (16 + CELLS_ACROSS.ilog2()));
        each(columns[0], columns[1], 1, |x| {
            let masks = (allowed + x * 4).broadcast_i32(0);
            let blocks = Blocks::at(tile, tile.primitive(walk.index), [x, y], masks, self.tests.layer_vertex);
            let covered = (0..self.tests.samples).map(|sample| {
                let to_sample =
                    walk.samples.get(sample).filter(|_| sample > 0).map(|&at| spread(at - walk.samples[0]));
                let [e0, e1, e2] = [0, 1, 2]
                    .map(|edge| to_sample.map_or(values[edge].get(), |to| values[edge].get() + to[edge]));
                blocks.covered(sample).and_not(e0 | e1 | e2)
            });
            self.test(&blocks, covered.collect(), row_head + (x << 16), walk.output);
            (0..3).for_each(|edge| values[edge].set(values[edge].get() + across[edge]));
        });
    }
}

impl Walk {
    /// Each edge's function across a block, from the functions at its first pixel.
    fn in_block(&self, at_corner: I32) -> [I32; 3] {
        let (column, is_upper) =
            (I32::from_fn(|lane| lane as i32 % 4), I32::from_fn(|lane| -i32::from(lane >= 4)));
        let (corner, [across, up]) = (spread(at_corner), self.edges.step.map(spread));
        [0, 1, 2].map(|edge| corner[edge] + (across[edge] * column + (up[edge] & is_upper)))
    }
}
