//! Shares out the tiles of a scene, and keeps each in order with the scenes before it without a barrier or a lock.
//!
//! The unit is a slice: a whole tile, or a half or a quarter of its rows if there are too few tiles for the cores.
//! A counter for each says how many open scenes have yet to draw it. A scene that raises it from zero offers the
//! slice to any thread. Otherwise the thread that draws it for the earlier scene goes on to draw it for this one,
//! while its pixels are in the cache. So nobody ever waits for a slice.

use super::batch::Work;
use super::bins::Grid;
use super::records::{REGION_SIZE, TILE_SIZE};
use super::shares::Shares;
use super::targets::Targets;
use super::tile::{Painter, TileScratch};
use super::{pool, task_log};
use crate::memory::Rect;
use std::cmp::Reverse;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::sync::{Arc, OnceLock, Weak};
use std::time::{Duration, Instant};

/// With fewer, cores idle for long while the last slices are drawn.
const SLICES_PER_CORE: usize = 6;
/// A slice goes first if it is costlier than most, and more than one of this many parts of a core's work.
const URGENT_SHARE: u64 = 8;
/// One thread is done with a scene this short before another could be of help.
const BRIEF: Duration = Duration::from_micros(20);
/// What an item is taken to cost, in nanoseconds, until it has been timed.
const FIRST_GUESS: u32 = 2000;

/// What the scenes of one set of targets share.
pub struct Ledger {
    targets: Weak<Targets>,
    pub grid: Grid,
    slices_per_tile: usize,
    /// For each slice, how many open scenes have yet to draw it.
    undrawn: Box<[AtomicU32]>,
    /// For each slice, the nanoseconds that an item of its bins took the last time. They decide only the order.
    item_costs: Box<[AtomicU32]>,
}

impl Ledger {
    pub fn new(targets: &Arc<Targets>) -> Self {
        let grid = Grid::of(targets);
        let wanted = if pool::thread_count() == 1 { 1 } else { SLICES_PER_CORE * pool::core_count() };
        let slices_per_tile =
            wanted.div_ceil(grid.tiles.max(1)).next_power_of_two().min(TILE_SIZE / REGION_SIZE);
        let [undrawn, item_costs] =
            [0, FIRST_GUESS].map(|value| (0..grid.tiles * slices_per_tile).map(|_| value.into()).collect());
        Self { targets: Arc::downgrade(targets), grid, slices_per_tile, undrawn, item_costs }
    }

    pub fn is_for(&self, targets: &Arc<Targets>) -> bool {
        self.targets.as_ptr() == Arc::as_ptr(targets)
    }

    /// What tells it from others, and how many slices it has.
    pub fn for_log(&self) -> [u64; 2] {
        [self.targets.as_ptr() as u64, self.undrawn.len() as u64]
    }

    fn tile(&self, slice: usize) -> usize {
        slice >> self.slices_per_tile.trailing_zeros()
    }

    fn area(&self, slice: usize) -> Rect {
        let (tile, rows) = (self.grid.area(self.tile(slice)), TILE_SIZE / self.slices_per_tile);
        Rect::new(
            tile.x0,
            tile.y0 + (slice % self.slices_per_tile * rows) as i32,
            TILE_SIZE as i32,
            rows as i32,
        )
    }
}

/// What a scene has for one tile.
#[derive(Clone, Copy, Default)]
struct Load {
    /// A bit for each batch with items there.
    batches: u32,
    items: u32,
}

/// The shaded batches of a scene.
pub struct Scene {
    number: u64,
    targets: Arc<Targets>,
    ledger: Arc<Ledger>,
    batches: Vec<Work>,
    loads: Vec<Load>,
    /// The next scene for the same targets, if it was opened before this one was retired.
    next: OnceLock<Arc<Scene>>,
}

impl Scene {
    pub const MAX_BATCHES: usize = u32::BITS as usize;

    pub fn new(number: u64, targets: Arc<Targets>, ledger: Arc<Ledger>, batches: Vec<Work>) -> Self {
        Self { number, targets, ledger, batches, loads: Vec::new(), next: OnceLock::new() }
    }

    /// Lets its slices be drawn. The scenes of one set of targets are opened one at a time, in order, and `previous`
    /// is the last of them if that may be unfinished.
    pub fn open(mut self, previous: Option<&Slices>) -> Slices {
        self.loads = vec![Load::default(); self.ledger.grid.tiles];
        for (index, work) in self.batches.iter_mut().enumerate() {
            work.shaded.captured.drain(..).for_each(|captured| captured.commit());
            for (load, count) in self.loads.iter_mut().zip(work.shaded.bins.counts()) {
                load.batches |= u32::from(count != 0) << index;
                load.items += count;
            }
        }
        let scene = Arc::new(self);
        if let Some(previous) = previous.and_then(|slices| slices.scene.as_ref()) {
            previous.next.get_or_init(|| scene.clone());
        }
        let (ledger, height) = (&*scene.ledger, scene.targets.height as i32);
        let is_inside = |slice: usize| ledger.slices_per_tile == 1 || ledger.area(slice).y0 < height;
        let used = (0..ledger.undrawn.len()).filter(|&slice| scene.load(slice).items > 0 && is_inside(slice));
        // The release shows the link to the thread that has the slice. The acquire, from zero, shows its pixels.
        let free = used.filter(|&slice| ledger.undrawn[slice].fetch_add(1, Ordering::AcqRel) == 0);
        let free = free.map(|slice| slice as u32).collect();
        Slices::new(scene, free)
    }

    fn load(&self, slice: usize) -> Load {
        self.loads[self.ledger.tile(slice)]
    }

    /// In nanoseconds.
    fn expected_cost(&self, slice: usize) -> u64 {
        u64::from(self.load(slice).items) * u64::from(self.ledger.item_costs[slice].load(Ordering::Relaxed))
    }

    /// Draws a slice for this scene, and for the later ones that left it to this thread. Returns their items.
    fn draw_slice<'a>(&'a self, slice: usize, painter: &mut Painter<'a>) -> u32 {
        let (ledger, mut items) = (&*self.ledger, 0u32);
        let scenes = std::iter::successors(Some(self), |scene| scene.next.get().map(|next| &**next));
        let mut scene = self;
        loop {
            let Load { batches, items: own } = scene.load(slice);
            let bits = std::iter::successors(Some(batches), |left| Some(left & left.wrapping_sub(1)));
            let batches = bits
                .take_while(|&left| left != 0)
                .map(move |left| &scene.batches[left.trailing_zeros() as usize]);
            painter.paint(ledger.tile(slice), ledger.area(slice), batches);
            if task_log::is_on() {
                task_log::note("slice", &[scene.number, slice as u64, scene.expected_cost(slice)]);
            }
            items = items.saturating_add(own);
            if ledger.undrawn[slice].fetch_sub(1, Ordering::AcqRel) == 1 {
                return items;
            }
            // A link is sure to be there only after the counter has shown the scene behind it.
            let is_next = |later: &&Self| later.number > scene.number && later.load(slice).items > 0;
            let Some(next) = scenes.clone().find(is_next) else { return items };
            scene = next;
        }
    }
}

/// The slices of an open scene that are for any thread to take. The default has none.
pub struct Slices {
    scene: Option<Arc<Scene>>,
    /// The costliest, and then the others in order.
    order: Vec<u32>,
    shares: Shares,
    /// Whether they are expected to take less than [`BRIEF`], and have not taken longer yet.
    is_brief: AtomicBool,
}

impl Default for Slices {
    fn default() -> Self {
        Self { scene: None, order: Vec::new(), shares: Shares::of_all(0), is_brief: false.into() }
    }
}

impl Slices {
    fn new(scene: Arc<Scene>, mut order: Vec<u32>) -> Self {
        let (mut urgent, mut is_brief) = (Vec::new(), false);
        if pool::thread_count() > 1 {
            let total: u64 = order.iter().map(|&slice| scene.expected_cost(slice as usize)).sum();
            let mean = total / order.len().max(1) as u64;
            let least = (total / (URGENT_SHARE * pool::core_count() as u64)).max(mean + mean / 2);
            order.retain(|&slice| {
                let cost = scene.expected_cost(slice as usize);
                urgent.extend((cost > least).then_some((Reverse(cost), slice)));
                cost <= least
            });
            urgent.sort_unstable();
            order.splice(..0, urgent.iter().map(|&(_, slice)| slice));
            is_brief = Duration::from_nanos(total) < BRIEF;
        }
        let shares = Shares::of_some(&order, urgent.len(), scene.ledger.undrawn.len() as u32);
        Self { scene: Some(scene), order, shares, is_brief: is_brief.into() }
    }

    /// How many threads are worth putting to them. It is zero once one has found none left.
    pub fn most_threads(&self) -> usize {
        match (self.shares.is_drained(), self.is_brief.load(Ordering::Relaxed)) {
            (true, _) => 0,
            (false, true) => 1,
            (false, false) => self.order.len(),
        }
    }

    /// Draws slices until none is left, or `may_go_on` says no after one, or they turn out to need more threads.
    pub fn draw(&self, scratch: &mut TileScratch, may_go_on: &dyn Fn() -> bool) {
        let Some(scene) = &self.scene else { return };
        let mut painter = Painter::new(&scene.targets, scratch);
        let start = (pool::thread_count() > 1).then(Instant::now);
        let mut elapsed = Duration::ZERO;
        for slice in self.shares.claims().map(|index| self.order[index as usize] as usize) {
            let items = scene.draw_slice(slice, &mut painter);
            if let Some(start) = start {
                let before = std::mem::replace(&mut elapsed, start.elapsed());
                let each = u32::try_from((elapsed - before).as_nanos()).unwrap_or(u32::MAX) / items;
                scene.ledger.item_costs[slice].store(each.max(1), Ordering::Relaxed);
            }
            if elapsed > 2 * BRIEF && self.is_brief.load(Ordering::Relaxed) {
                return self.is_brief.store(false, Ordering::Relaxed);
            }
            if !may_go_on() {
                return;
            }
        }
    }

    /// Gives up on the slices that have not started.
    pub fn abandon(&self) {
        self.shares.drain();
    }

    pub fn into_batches(self) -> Vec<Work> {
        self.scene.and_then(Arc::into_inner).map_or_else(Vec::new, |scene| scene.batches)
    }
}
