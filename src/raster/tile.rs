//! Draws one tile. Coverage makes a list of blocks; the test routine thins it, and the shading routine
//! draws what is left. Each is a tight loop with few branches, and the list stays in the first-level cache.

use super::batch::{Batch, Command, Shaded};
use super::bins::{Figure, Segment};
use super::coverage::{Allowed, BlockList};
use super::records::{Block, Item, Surfaces, TileJob};
use super::shading::address;
use super::state::DrawState;
use super::topology::Class;
use crate::memory::Rect;
use std::sync::atomic::Ordering;

/// One thread's working memory.
pub struct Painter<'a> {
    surfaces: &'a Surfaces,
    job: TileJob,
    blocks: BlockList,
    allowed: Allowed,
}

impl<'a> Painter<'a> {
    pub fn new(surfaces: &'a Surfaces) -> Self {
        let job = TileJob { counting: std::array::from_fn(|n| n as f32), ..TileJob::default() };
        Self { surfaces, job, blocks: BlockList::default(), allowed: Allowed::default() }
    }

    /// No other thread may be using this tile of the surfaces, which are those that the batch was recorded for.
    pub fn paint(&mut self, tile: Rect, batch: &Batch, shaded: &Shaded, items: &[Item]) {
        let primitives = &*shaded.bins.primitives;
        self.job.origin = [tile.x0, tile.y0];
        (self.job.primitives, self.job.vertices) =
            (primitives.as_ptr() as usize, shaded.vertices.as_ptr() as usize);
        for run in items.chunk_by(|a, b| a.segment == b.segment) {
            let segment = &shaded.bins.segments[usize::from(run[0].segment)];
            let command = match segment.figure {
                Figure::Bitmap(index) | Figure::Clear(index) => Some(&batch.commands[index]),
                _ => None,
            };
            if let Some(Command::Clear(clear)) = command {
                clear.apply(tile);
                continue;
            }
            let state = &*batch.states[segment.state];
            if segment.figure == Figure::Triangle {
                self.paint_triangles(tile, state, segment, run);
                continue;
            }
            for item in run {
                let primitive = &primitives[usize::from(item.primitive)];
                let area = primitive.bounds().intersect(tile);
                let strands = if segment.figure == Figure::Line { BlockList::strands(primitive) } else { 1 };
                for strand in 0..strands {
                    match (segment.figure, command) {
                        (Figure::Line, _) => {
                            self.blocks.add_line(item.primitive, area, state.samples, primitive, strand)
                        }
                        (_, Some(Command::Rectangle { rectangle, .. })) => {
                            self.blocks.add_bitmap(item.primitive, area, state.samples, rectangle);
                        }
                        _ => self.blocks.add_box(item.primitive, area, state.samples),
                    }
                    if self.blocks.len >= BlockList::ENOUGH {
                        self.draw_blocks(state, segment);
                    }
                }
            }
            self.draw_blocks(state, segment);
        }
    }

    fn paint_triangles(&mut self, tile: Rect, state: &DrawState, segment: &Segment, run: &[Item]) {
        let Some(coverage) = &state.routines.coverage else { return };
        let stipple = state.polygon.stipple.as_deref().filter(|_| segment.class == Class::Polygon);
        self.job.allowed = self.allowed.table(tile, state.area(segment.class), stipple).as_ptr() as usize;
        self.job.samples = state.samples;
        (self.job.items, self.job.items_end) = (run.as_ptr() as usize, run.as_ptr_range().end as usize);
        while self.job.items < self.job.items_end {
            self.point_job_at_blocks();
            // SAFETY: the items name primitives whose bounds meet the tile, and the list has room for a
            // whole tile past its limit.
            unsafe { coverage.call([&raw mut self.job as usize]) };
            self.take_length_from_job();
            self.draw_blocks(state, segment);
        }
    }

    fn point_job_at_blocks(&mut self) {
        self.job.blocks = self.blocks.blocks.as_mut_ptr() as usize;
        self.job.blocks_end = self.job.blocks + self.blocks.len * size_of::<Block>();
        self.job.blocks_limit = self.job.blocks + BlockList::ENOUGH * size_of::<Block>();
    }

    fn take_length_from_job(&mut self) {
        self.blocks.len = (self.job.blocks_end - self.job.blocks) / size_of::<Block>();
    }

    fn draw_blocks(&mut self, state: &DrawState, segment: &Segment) {
        let passes = &state.routines.passes[segment.class as usize];
        for routine in [&passes.test, &passes.shade].into_iter().flatten() {
            if self.blocks.len == 0 {
                return;
            }
            self.blocks.blocks[self.blocks.len].primitive = Block::END;
            self.point_job_at_blocks();
            // SAFETY: every block has a pixel within the targets, which are padded to whole blocks, and this
            // thread has the tile to itself. The recorder's caller vouches for the constants.
            unsafe { routine.call([segment.constants, address(self.surfaces), &raw mut self.job as usize]) };
            self.take_length_from_job();
        }
        if let Some(counter) = &state.samples_passed {
            let passed = self.blocks.blocks[..self.blocks.len].iter().map(|block| block.mask.count_ones());
            counter.fetch_add(passed.sum::<u32>().into(), Ordering::Relaxed);
        }
        self.blocks.len = 0;
    }
}
