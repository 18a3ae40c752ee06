//! Draws one tile. Depth and stencil go first, and leave a list of the blocks that passed. Shading waits as
//! long as it can, and then skips the blocks that later opaque ones hide, in whatever order they were drawn.

use super::allowed::Allowed;
use super::batch::{Command, Shaded, Work};
use super::bins::{CoverageKind, Grid, Segment};
use super::block_list::BlockList;
use super::clear::forget_clears;
use super::counters::Counter;
use super::packing::{BLOCKS_AT_ONCE, Packed};
use super::prefetch::prefetch;
use super::probe::{Covered, Probe};
use super::records::{Block, CELL_STEPS, CELLS, Candidates, HiZBounds, Item, Primitive, Surfaces, TileJob};
use super::shading::address;
use super::state::{DepthOrder, DrawState, Effect, Passes};
use super::targets::Targets;
use crate::memory::Rect;
use bytemuck::Zeroable;
use jit::Routine;
use std::ops::Range;
use std::sync::atomic::Ordering;

/// One thread's working memory.
pub struct TileScratch {
    list: BlockList,
    allowed: Allowed,
    candidates: Candidates,
    /// The items of a bin that reach into one slice of its tile.
    in_slice: Vec<Item>,
    packed: Packed,
}

impl Default for TileScratch {
    fn default() -> Self {
        let (list, allowed, in_slice, packed) = Default::default();
        Self { list, allowed, candidates: Candidates::zeroed(), in_slice, packed }
    }
}

/// A segment with what it refers to.
#[derive(Clone, Copy)]
struct Source<'a> {
    segment: &'a Segment,
    state: &'a DrawState,
    shaded: &'a Shaded,
}

impl<'a> Source<'a> {
    fn passes(self) -> &'a Passes {
        &self.state.routines.passes[self.segment.class as usize]
    }
}

/// Blocks of the list that have passed their tests and wait for shading.
#[derive(Clone)]
struct Deferred<'a> {
    source: Source<'a>,
    blocks: Range<usize>,
}

pub struct Painter<'a> {
    targets: &'a Targets,
    surfaces: Surfaces,
    scratch: &'a mut TileScratch,
    job: TileJob,
    /// The depth order of the draws that the job's `HiZBounds` holds for.
    depth_order: DepthOrder,
    /// The parts of the list that wait for shading, in order. Any blocks after them are still untested.
    waiting: Vec<Deferred<'a>>,
}

impl<'a> Painter<'a> {
    pub fn new(targets: &'a Targets, scratch: &'a mut TileScratch) -> Self {
        let job = TileJob {
            cell_steps: address(&CELL_STEPS),
            counting: std::array::from_fn(|n| n as f32),
            ..TileJob::default()
        };
        scratch.list.restart(targets.samples);
        let (surfaces, depth_order) = (targets.surfaces(), DepthOrder::Untouched);
        Self { targets, surfaces, scratch, job, depth_order, waiting: Vec::new() }
    }

    /// Draws the rows of a tile that are in `slice`. No other thread may be using those rows of the tile in the
    /// targets, which the batches were recorded for.
    pub fn paint(&mut self, number: usize, slice: Rect, batches: impl Iterator<Item = &'a Work> + Clone) {
        let tile = Grid::of(self.targets).area(number);
        let inside = tile.intersect(self.targets.bounds());
        self.job.origin = [tile.x0, tile.y0];
        self.job.last_cell = [(inside.width() as u32 - 1) / 4, (inside.height() as u32 - 1) / 2];
        self.job.rows = [slice.y0 - tile.y0, slice.y1 - 1 - tile.y0];
        let (mut is_drawing, mut in_slice) = (false, std::mem::take(&mut self.scratch.in_slice));
        let mut upcoming = batches.clone();
        let mut prefetch_next = || upcoming.next().inspect(|work| prefetch_primitives(&work.shaded, number));
        prefetch_next();
        for Work { batch, shaded } in batches {
            prefetch_next();
            let mut items = shaded.bins.items(number);
            if slice != tile {
                in_slice.clear();
                in_slice
                    .extend(items.iter().filter(|&&item| !shaded.bounds(item).intersect(slice).is_empty()));
                items = &in_slice;
            }
            for run in items.chunk_by(|a, b| a.segment == b.segment) {
                let segment = &shaded.bins.segments[usize::from(run[0].segment)];
                let command = match segment.coverage {
                    CoverageKind::Bitmap(index) | CoverageKind::Clear(index) => Some(&batch.commands[index]),
                    CoverageKind::Triangle
                    | CoverageKind::Line
                    | CoverageKind::Box
                    | CoverageKind::Points { .. } => None,
                };
                if let Some(Command::Clear(clear)) = command {
                    self.shade_waiting();
                    clear.apply(slice);
                    is_drawing = false;
                    continue;
                }
                let source = Source {
                    segment,
                    state: batch.states[segment.state].in_viewport(segment.viewport),
                    shaded,
                };
                if !std::mem::replace(&mut is_drawing, true) {
                    forget_clears(self.targets, slice);
                    self.job.hi_z = HiZBounds::default();
                }
                self.follow_depth_order(source.passes().depth_order);
                match &source.passes().coverage {
                    Some(routine) => self.cover_triangles(routine, tile, source, run),
                    None => self.cover_directly(slice, source, run, command),
                }
            }
        }
        self.shade_waiting();
        self.scratch.in_slice = in_slice;
    }

    fn follow_depth_order(&mut self, order: DepthOrder) {
        if order != DepthOrder::Untouched && std::mem::replace(&mut self.depth_order, order) != order {
            self.job.hi_z = HiZBounds::default();
        }
    }

    fn cover_triangles(&mut self, routine: &Routine, tile: Rect, source: Source<'a>, run: &[Item]) {
        let TileScratch { allowed, list, .. } = &mut *self.scratch;
        self.job.allowed =
            allowed.table(tile, source.state, source.segment.class, list.words).as_ptr() as usize;
        (self.job.items, self.job.items_end) = (run.as_ptr() as usize, run.as_ptr_range().end as usize);
        while self.job.items < self.job.items_end {
            let start = self.scratch.list.len;
            self.scratch.list.len = self.call(routine, source, start..start);
            self.accept(source, start);
        }
    }

    fn cover_directly(&mut self, slice: Rect, source: Source<'a>, run: &[Item], command: Option<&Command>) {
        let (shaded, depth) = (source.shaded, self.surfaces.depth);
        let depth_bytes = self.targets.depth.as_ref().map_or(0, |image| image.format().bytes());
        // Small primitives land anywhere, so each would otherwise wait for the depths of its first block.
        let area_of = |bounds: Rect| {
            let area = bounds.intersect(slice);
            let pixel =
                depth.address + (area.y0 as usize & !1) * depth.row_stride + area.x0 as usize * depth_bytes;
            if depth_bytes > 0 {
                [pixel, pixel + depth.row_stride].into_iter().for_each(|row| prefetch(row as *const u8));
            }
            area
        };
        let primitive = |index: u16| {
            let primitive = &shaded.bins.primitives[usize::from(index)];
            prefetch(shaded.vertices.as_ptr().wrapping_byte_add(primitive.vertex_0 as usize + 32));
            (primitive, area_of(primitive.bounds()))
        };
        match (source.segment.coverage, command) {
            _ if source.state.samples == 0 => {}
            (CoverageKind::Points { first, words }, _) => self.cover_each(source, run, |list, index| {
                list.add_box(index, area_of(shaded.point(first + u32::from(index) * words).bounds()))
            }),
            (CoverageKind::Line, _) => self.cover_each(source, run, |list, index| {
                let (line, area) = primitive(index);
                list.add_line(index, area, line);
            }),
            (_, Some(Command::Rectangle { rectangle, .. })) => self
                .cover_each(source, run, |list, index| list.add_bitmap(index, primitive(index).1, rectangle)),
            _ => self.cover_each(source, run, |list, index| list.add_box(index, primitive(index).1)),
        }
    }

    /// `add` lists the blocks of the primitive with an index.
    #[inline(never)]
    fn cover_each(&mut self, source: Source<'a>, mut run: &[Item], add: impl Fn(&mut BlockList, u16)) {
        while !run.is_empty() {
            let list = &mut self.scratch.list;
            let start = list.len;
            while let Some((item, rest)) = run.split_first().filter(|_| !list.is_full()) {
                add(list, item.primitive);
                run = rest;
            }
            self.test(source, start);
        }
    }

    fn test(&mut self, source: Source<'a>, start: usize) {
        if self.targets.samples > 1 {
            self.scratch.list.spread(start, source.state.samples);
        }
        let blocks = start..self.scratch.list.len;
        if let Some(routine) = source.passes().test.as_ref().filter(|_| !blocks.is_empty()) {
            self.scratch.list.len = self.call(routine, source, blocks);
        }
        self.accept(source, start);
    }

    /// Takes the tested blocks from `start` on, and leaves the list short of its limit.
    fn accept(&mut self, source: Source<'a>, start: usize) {
        let (passes, blocks) = (source.passes(), start..self.scratch.list.len);
        if blocks.is_empty() {
            return;
        }
        source.state.counters.add(Counter::FragmentInvocations, || {
            let pixels = |mask: u64| mask.to_le_bytes().into_iter().fold(0, |any, sample| any | sample);
            self.scratch.list.masks(blocks.clone()).map(|mask| pixels(mask).count_ones() as usize).sum()
        });
        if passes.shade.is_none() {
            self.scratch.list.len = start;
        } else if passes.effect == Effect::Immediate {
            self.shade_waiting();
            match &source.state.probe {
                None => self.shade(source, blocks.clone()),
                Some(probe) => self.shade_observed(&**probe, source, blocks.clone()),
            }
        } else {
            self.waiting.push(Deferred { source, blocks: blocks.clone() });
        }
        if let Some(counter) = &source.state.samples_passed {
            let passed: u32 = self.scratch.list.masks(blocks).map(u64::count_ones).sum();
            counter.fetch_add(passed.into(), Ordering::Relaxed);
        }
        if self.scratch.list.is_full() {
            self.shade_waiting();
        }
    }

    /// Empties the list, but leaves any untested blocks where they are.
    fn shade_waiting(&mut self) {
        self.drop_hidden();
        for index in 0..self.waiting.len() {
            let Deferred { source, blocks } = self.waiting[index].clone();
            self.shade(source, blocks);
        }
        self.waiting.clear();
        self.scratch.list.len = 0;
    }

    fn drop_hidden(&mut self) {
        let is_opaque = |part: &Deferred| part.source.passes().effect == Effect::Opaque;
        let Some(last) = self.waiting.iter().rposition(is_opaque) else { return };
        // With little overdraw there is less to gain than it costs to look.
        if self.waiting[last].blocks.end < CELLS + CELLS / 4 {
            return;
        }
        self.scratch.list.drop_hidden(self.waiting[..=last].iter_mut().rev().map(|part| {
            let is_opaque = is_opaque(part);
            (&mut part.blocks, is_opaque)
        }));
    }

    fn shade(&mut self, source: Source<'a>, blocks: Range<usize>) {
        let Some(routines) = source.passes().shade.as_ref().filter(|_| !blocks.is_empty()) else { return };
        let list = &mut self.scratch.list.blocks;
        if let Some(routine) =
            source.passes().may_pack_pixels.then(|| routines.for_pixels(&list[blocks.clone()])).flatten()
        {
            for first in blocks.clone().step_by(BLOCKS_AT_ONCE) {
                let TileScratch { list, packed, .. } = &mut *self.scratch;
                let fragments =
                    packed.pack(&list.blocks[first..blocks.end.min(first + BLOCKS_AT_ONCE)]).as_ptr_range();
                [self.job.blocks, self.job.blocks_end] = [fragments.start as usize, fragments.end as usize];
                self.call_on_job(routine, source);
            }
            return;
        }
        let routine = routines.for_blocks(&list[blocks.clone()]);
        let following = std::mem::replace(&mut list[blocks.end].primitive, Block::END);
        self.call(routine, source, blocks.clone());
        self.scratch.list.blocks[blocks.end].primitive = following;
    }

    #[cold]
    fn shade_observed(&mut self, probe: &dyn Probe, source: Source<'a>, blocks: Range<usize>) {
        let masks: Vec<u64> = self.scratch.list.masks(blocks.clone()).collect();
        let (start, copy) = (blocks.start, self.scratch.list.blocks[blocks].to_vec());
        let covered = Covered {
            origin: self.job.origin,
            blocks: &copy,
            masks: &masks,
            primitives: &source.shaded.bins.primitives,
        };
        probe.observe(covered, &mut |part, trace| {
            self.job.trace = std::ptr::from_mut(trace) as usize;
            self.shade(source, start + part.start..start + part.end);
        });
    }

    /// Runs a routine on these blocks of the list, and returns where they end afterwards.
    fn call(&mut self, routine: &Routine, source: Source, blocks: Range<usize>) -> usize {
        let (job, list) = (&mut self.job, self.scratch.list.blocks.as_mut_ptr() as usize);
        [job.blocks, job.blocks_end, job.blocks_limit] =
            [blocks.start, blocks.end, Block::LIST_LIMIT].map(|index| list + index * size_of::<Block>());
        self.call_on_job(routine, source);
        (self.job.blocks_end - list) / size_of::<Block>()
    }

    fn call_on_job(&mut self, routine: &Routine, source: Source) {
        let job = &mut self.job;
        (job.primitives, job.point_stride) = source.shaded.records(source.segment);
        job.candidates = &raw mut self.scratch.candidates as usize;
        job.vertices = source.shaded.vertices.as_ptr() as usize;
        // SAFETY: every item and block has a pixel in both the slice and the targets, which are padded to whole
        // blocks, and this thread has the slice to itself. The list has room for a whole tile past its limit,
        // in each word of the targets' masks. The recorder's caller vouches for the constants.
        unsafe {
            routine.call([
                source.segment.constants,
                address(&self.surfaces),
                std::ptr::from_mut(job) as usize,
            ])
        };
    }
}

/// A tile's primitives are scattered, and often in another core's cache. Longer lists tend to be in sequence.
fn prefetch_primitives(shaded: &Shaded, tile: usize) {
    let items = shaded.bins.items(tile);
    let Some(first) = items.first() else { return };
    let (start, size) = shaded.records(&shaded.bins.segments[usize::from(first.segment)]);
    let most = if size < size_of::<Primitive>() { 128 } else { 32 };
    for item in items.iter().take(most) {
        let record = start + usize::from(item.primitive) * size;
        [record, record + size - 1].into_iter().for_each(|byte| prefetch(byte as *const u8));
    }
}
