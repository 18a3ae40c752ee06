//! The coverage routine: finds the blocks of a tile that triangles cover, and tests their depth and stencil.
//!
//! Loops over each row's or each small triangle's few cells would mostly be mispredicted. So one step lists
//! candidate cells, and one flat loop tests them.

use super::blocks::{Blocks, Tile};
use super::depth_stencil::{Replacements, TestKey};
use super::hi_z::HiZ;
use super::spans::{Bounds, Spans};
use crate::raster::records::{CELLS, Candidates, CellWords, Handling, Item, Primitive, SMALL_CELLS, TileJob};
use crate::routines::cache::Key;
use crate::routines::lanes::each;
use jit::{Cond, I32, Program, Scalar, Var, break_if, build, if_else, lanes, repeat, when};
use std::mem::offset_of;

/// How many cells of small triangles are gathered before they are tested.
const SMALL_CANDIDATES: usize = CELLS / 2;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CoverageKey {
    pub tests: TestKey,
    /// False if nothing follows the tests.
    pub lists_blocks: bool,
}

impl Key for CoverageKey {
    const NAME: &'static str = "coverage";

    fn generate(&self) -> Program {
        build(8, |[constants, surfaces, job]| {
            let cursors = [offset_of!(TileJob, items), offset_of!(TileJob, blocks_end)];
            let [item, output] = cursors.map(|offset| Var::new(job.mutable().load_u64(offset)));
            let tile = Tile::new([constants, surfaces, job], self.tests);
            let coverage = Coverage { key: *self, tile, item, output };
            repeat(|| {
                if_else(coverage.is_small(), || coverage.take_small_ones(), || coverage.take_large_one());
                break_if(output.get().ge(job.load_u64(offset_of!(TileJob, blocks_limit))));
                break_if(item.get().ge(job.load_u64(offset_of!(TileJob, items_end))));
            });
            job.store_u64(cursors[0], item.get());
            job.store_u64(cursors[1], output.get());
        })
    }
}

#[derive(Clone, Copy)]
struct Coverage {
    key: CoverageKey,
    tile: Tile,
    /// The address of the next `Item`.
    item: Var<Scalar>,
    /// The end of the list of blocks.
    output: Var<Scalar>,
}

impl Coverage {
    fn index(self) -> Scalar {
        self.item.get().load_u16(offset_of!(Item, primitive))
    }

    fn advance(self) {
        self.item.set(self.item.get() + size_of::<Item>());
    }

    fn is_small(self) -> Cond {
        if self.key.tests.is_multisampled {
            return false.into();
        }
        self.tile.primitive(self.index()).load_u32(offset_of!(Primitive, handling)).eq(Handling::Small as u32)
    }

    /// All the cells of their bounds are candidates.
    fn take_small_ones(self) {
        let Self { tile, key: CoverageKey { tests, .. }, .. } = self;
        let [steps, allowed, items_end] =
            [offset_of!(TileJob, cell_steps), offset_of!(TileJob, allowed), offset_of!(TileJob, items_end)]
                .map(|offset| tile.job.load_u64(offset));
        let end = Var::new(tile.candidates());
        repeat(|| {
            let bounds = Bounds::of(tile, tile.primitive(self.index()));
            let [more_columns, more_rows] = [bounds.more[0] >> 2, bounds.more[1] >> 1];
            let (first, steps) =
                (bounds.head(self.index()).splat(), steps + more_columns * (4 * SMALL_CELLS));
            for offset in (0..4 * SMALL_CELLS).step_by(4 * lanes()) {
                end.get().store_vector(offset, first + steps.load_vector::<I32>(offset));
            }
            end.set(end.get() + (more_columns + 1) * (more_rows + 1) * 4);
            self.advance();
            break_if(self.item.get().ge(items_end));
            break_if(end.get().ge(tile.candidates() + 4 * SMALL_CANDIDATES));
            break_if(!self.is_small());
        });
        each(tile.candidates(), end.get(), 4, |candidate| {
            let head = candidate.mutable().load_u32(0);
            let (primitive, cell) = (tile.primitive(head & 0xffff), head >> 16);
            let mask = |word: usize| (allowed + cell * 4).broadcast_i32(word * size_of::<CellWords>());
            let blocks = Blocks::at(tile, primitive, cell, mask, tests.layer_vertex);
            let edges = [offset_of!(Primitive, x), offset_of!(Primitive, y), offset_of!(Primitive, extra)];
            let [e0, e1, e2] = edges.map(|plane| blocks.plane(plane, blocks.centres()).bits());
            let covered = blocks.coverage().into_iter().map(|sample| sample.and_not(e0 | e1 | e2));
            self.test(&blocks, covered.collect(), head);
        });
    }

    fn take_large_one(self) {
        let Self { tile, key: CoverageKey { tests, .. }, .. } = self;
        let (index, hi_z) = (self.index(), HiZ::new(tile, tests));
        let (primitive, list) = (tile.primitive(index), tile.candidates());
        let bounds = Bounds::of(tile, primitive);
        when(hi_z.map_or(true.into(), |hi_z| hi_z.may_show(primitive, bounds)), || {
            let end = Spans { tile, index, bounds, tests }.list();
            when(end.gt(list), || {
                let passed = Var::new(I32::splat(0));
                each(list, end, 4, |candidate| {
                    passed.set(passed.get() | self.test_candidate(primitive, candidate))
                });
                if let Some(hi_z) = hi_z {
                    hi_z.note_waste(passed.get().any().select(0, (end - list) >> 2));
                }
            });
        });
        self.advance();
    }

    /// Returns the pixels that pass.
    fn test_candidate(self, primitive: Scalar, candidate: Scalar) -> I32 {
        let (tests, candidate) = (self.key.tests, candidate.mutable());
        let head = candidate.load_u32(offset_of!(Candidates, heads));
        let mask_offset = |word: usize| offset_of!(Candidates, masks) + word * size_of::<CellWords>();
        if !tests.does_anything() && self.key.lists_blocks {
            let mask: Vec<Scalar> =
                self.tile.mask_words().map(|word| candidate.load_u32(mask_offset(word))).collect();
            self.tile.append(self.output, head, &mask);
            return I32::splat(-1);
        }
        let mask = |word: usize| candidate.broadcast_i32(mask_offset(word));
        let blocks = Blocks::at(self.tile, primitive, head >> 16, mask, tests.layer_vertex);
        self.test(&blocks, blocks.coverage(), head)
    }

    fn test(self, blocks: &Blocks, mut covered: Vec<I32>, head: Scalar) -> I32 {
        self.key.tests.apply(blocks, Replacements::default(), &mut covered);
        if self.key.lists_blocks {
            self.tile.append(self.output, head, &Blocks::pack(&covered, 0));
        }
        covered.into_iter().fold(I32::splat(0), |any, sample| any | sample)
    }
}
