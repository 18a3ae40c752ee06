//! Lists the cells of a tile that a triangle covers, from where each row of pixels starts and ends.
//!
//! An edge function changes by a multiple of `ONE` from pixel to pixel, so it can be divided by that,
//! rounding down, without changing any sign. What is left fits 32 bits across a tile.
//!
//! Eight rows are solved at once, and no branch depends on a row's length, which cannot be predicted. The cells
//! come out row by row, which is the order that the processor prefetches in.

use super::blocks::Tile;
use super::depth_stencil::TestKey;
use crate::raster::records::{
    CELLS, CELLS_ACROSS, Candidates, CellWords, MAX_SAMPLES, ONE, Primitive, Rows, TILE_SIZE, TileJob,
};
use crate::routines::lanes::each;
use jit::{F32, I32, Scalar, Var, lane_index, lanes, when};
use std::mem::offset_of;

/// Further from an edge than any step within a tile.
const FAR: i32 = 1 << 30;
const REACH: i32 = TILE_SIZE as i32;
/// The pixels across a vector of cells, which is also the bits of a word.
const STRIP: i32 = 32;
const ROWS: usize = 8;

/// The pixels of a primitive's bounds that are in the slice being drawn, from the corner of their first cell.
#[derive(Clone, Copy)]
pub struct Bounds {
    /// The x and y of the first pixel, from the tile's origin.
    pub first: [Scalar; 2],
    /// Along x and y, how many pixels follow the first.
    pub more: [Scalar; 2],
}

impl Bounds {
    pub fn of(tile: Tile, primitive: Scalar) -> Self {
        let bound = |offset: usize, axis: usize| primitive.load_u16(offset + 2 * axis) - tile.origin(axis);
        let [bottom, top] = [0, 4].map(|end| tile.job.load_i32(offset_of!(TileJob, rows) + end));
        let (low, high) = ([0.into(), bottom], [(TILE_SIZE - 1).into(), top]);
        let first =
            [0, 1].map(|axis| bound(offset_of!(Primitive, low), axis).max(low[axis]) & [!3, !1][axis]);
        let more = [0, 1].map(|axis| bound(offset_of!(Primitive, high), axis).min(high[axis]) - first[axis]);
        Self { first, more }
    }

    /// The first word of a `Block` for the first cell.
    pub fn head(self, index: Scalar) -> Scalar {
        index + (((self.first[1] >> 1) * CELLS_ACROSS + (self.first[0] >> 2)) << 16)
    }
}

/// A triangle's three edges, one to a lane.
struct Edges {
    /// The x and y of the start of each edge.
    start: [I32; 2],
    /// Along x and y, what an edge function gains from one pixel to the next. The function is not negative inside.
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

    /// Where each row starts and ends within `width` pixels, given each edge's function at their first.
    fn solve(&self, values: [I32; 3], width: I32) -> [I32; 2] {
        let (is_left, slope) = (self.step[0].gt(0), self.step[0].abs());
        // A level edge comes out as a right one that is beyond either end.
        let inverse = 1.0 / slope.to_f32().max(1.0 / 1024.0);
        let unbounded = [!is_left, is_left].map(|is_other_side| is_other_side & (4 * REACH));
        let (mut before_start, mut last) = (I32::splat(0), width - 1);
        for (edge, value) in (0..).zip(values) {
            let (own, inverse) = (|vector: I32| vector.permute([edge; 4]), inverse.permute([edge; 4]));
            // The estimate is the quotient rounded down, or one more; the remainder's sign tells which.
            let estimate: F32 = value.to_f32().mul_add(inverse, inverse * 0.5);
            let estimate = estimate.clamp(-REACH as f32, REACH as f32).round_to_i32();
            let quotient = estimate + (value - estimate * own(slope)).sar(31);
            before_start = before_start.min(quotient + own(unbounded[0]));
            last = last.min(quotient + own(unbounded[1]));
        }
        [-before_start, last + 1]
    }
}

fn spread(edges: I32) -> [I32; 3] {
    [0, 1, 2].map(|edge| edges.permute([edge; 4]))
}

/// What lists one triangle's cells.
pub struct Spans {
    pub tile: Tile,
    pub index: Scalar,
    pub bounds: Bounds,
    pub tests: TestKey,
}

impl Spans {
    /// Fills in the tile's [`Candidates`], and returns where their heads end.
    pub fn list(&self) -> Scalar {
        let Bounds { first, more } = self.bounds;
        let edges = Edges::load(self.tile.primitive(self.index));
        let corner = [0, 1].map(|axis| (self.tile.origin(axis) + first[axis]).splat() << ONE.ilog2());
        let positions = self.tests.positions();
        let samples: Vec<I32> =
            positions.iter().map(|at| edges.at([corner[0] + at[0], corner[1] + at[1]])).collect();

        let ([a, b], end) = (edges.step, Var::new(self.tile.candidates()));
        let best = samples.iter().copied().fold(samples[0], I32::max);
        when((best + a.max(0) * more[0].splat() + b.max(0) * more[1].splat()).none(), || {
            let [at_corner, up] = [samples[0], b].map(spread);
            let rows = [0, 1, 2].map(|edge| Var::new(at_corner[edge] + up[edge] * lane_index()));
            each(0.into(), more[1] + 1, ROWS, |y| {
                let width = (more[0] + 1).splat() & lane_index().lt((more[1] + 1 - y).splat());
                let solve = |&sample: &I32| {
                    let to_sample = spread(sample - samples[0]);
                    edges.solve([0, 1, 2].map(|edge| rows[edge].get() + to_sample[edge]), width)
                };
                let spans: Vec<[I32; 2]> = samples.iter().map(solve).collect();
                self.store_rows(&spans, self.bounds.head(self.index) + ((y * (CELLS_ACROSS / 2)) << 16));
                (0..ROWS).step_by(2).for_each(|row| self.list_row(row, spans.len(), end));
                (0..3).for_each(|edge| rows[edge].set(rows[edge].get() + up[edge] * ROWS as i32));
            });
        });
        end.get()
    }

    /// The address of the `Rows`. A round trip through them is the cheapest way to spread a lane across a vector.
    fn rows(&self) -> Scalar {
        self.tile.candidates() + offset_of!(Candidates, rows)
    }

    /// `spans` are by sample, and `head` is that of the first cell of the bounds in these rows.
    fn store_rows(&self, spans: &[[I32; 2]], head: Scalar) {
        let proper =
            spans.iter().map(|&[start, end]| [end.gt(start).select(start, REACH), end & end.gt(start)]);
        let [low, high] = proper.reduce(|[a, b], [c, d]| [a.min(c), b.max(d)]).expect("there is a sample");
        let first = low.min(low.permute([1, 0, 3, 2])) >> 2;
        let count = (((high.max(high.permute([1, 0, 3, 2])) + 3) >> 2) - first).max(0);
        let to_row = I32::from_fn(|lane| (lane / 2 * CELLS_ACROSS) as i32);
        self.rows().store_vector(offset_of!(Rows, heads), head.splat() + ((first + to_row) << 16));
        self.rows().store_vector(offset_of!(Rows, cells), count);
        for (strip, (sample, span)) in
            (0..2).flat_map(|strip| spans.iter().enumerate().map(move |it| (strip, it)))
        {
            let left = (first << 2) + strip as i32 * STRIP;
            let [from_start, from_end] = span.map(|pixel| I32::splat(-1).shl_lanes((pixel - left).max(0)));
            self.rows().store_vector(pixels_offset(strip, sample), from_start.and_not(from_end));
        }
    }

    /// Lists the cells of `row` and the row above it.
    fn list_row(&self, row: usize, solved_samples: usize, end: Var<Scalar>) {
        let (rows, allowed) =
            ((self.rows() + 4 * row).mutable(), self.tile.job.load_u64(offset_of!(TileJob, allowed)));
        let cell = rows.load_u16(offset_of!(Rows, heads) + 2) & (CELLS - 1);
        let list_strip = |strip: usize| {
            let byte = |sample: usize| {
                let [lower, upper] = [0, 4].map(|row| {
                    rows.broadcast_i32(pixels_offset(strip, sample) + row).shr_lanes(lane_index() << 2) & 15
                });
                (lower | upper << 4) << (8 * (sample % 4) as u32)
            };
            let skipped = strip * lanes();
            let heads = rows.broadcast_i32(offset_of!(Rows, heads)) + ((lane_index() + skipped as i32) << 16);
            // All is loaded before anything is stored, since loads stay in order with stores.
            let masks_of = |word: usize| {
                let masks = match solved_samples < self.tests.samples {
                    true => byte(0).shuffle_bytes(std::array::from_fn(|byte| byte as u8 & !3)),
                    false => (4 * word + 1..solved_samples.min(4 * word + 4))
                        .fold(byte(4 * word), |masks, sample| masks | byte(sample)),
                };
                let offset = word * size_of::<CellWords>() + 4 * skipped;
                (offset, masks & (allowed + cell * 4).load_vector::<I32>(offset))
            };
            let words: Vec<(usize, I32)> = self.tile.mask_words().map(masks_of).collect();
            end.get().store_vector(offset_of!(Candidates, heads) + 4 * skipped, heads);
            for (offset, masks) in words {
                end.get().store_vector(offset_of!(Candidates, masks) + offset, masks);
            }
        };
        list_strip(0);
        when(self.bounds.more[0].ge(STRIP), || list_strip(1));
        end.set(end.get() + rows.load_u32(offset_of!(Rows, cells)) * 4);
    }
}

fn pixels_offset(strip: usize, sample: usize) -> usize {
    offset_of!(Rows, pixels) + (strip * MAX_SAMPLES + sample) * size_of::<[u32; ROWS]>()
}
