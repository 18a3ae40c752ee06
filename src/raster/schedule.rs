//! The order of queued work, which is scenes and dispatches.
//!
//! A scene is a list of batches for one set of targets. Its batches may go through the geometry stage as soon as
//! they are recorded, and its tiles wait for its batches and for the scene before. Beyond that, work waits only
//! for the serial number that the storage it uses makes it depend on.

use super::batch::{Batch, Shaded};
use super::bins::Grid;
use super::cache_line::CacheLine;
use super::dispatch::Workgroups;
use super::resources::Resources;
use super::shading::VertexScratch;
use super::shares::Shares;
use super::targets::Targets;
use super::tile::{Painter, TileScratch};
use super::{geometry, pool};
use crate::memory::Dependencies;
use std::collections::VecDeque;
use std::sync::Arc;

/// A batch with what its geometry stage puts out.
pub struct Work {
    batch: Batch,
    shaded: Box<Shaded>,
}

/// One thread's working memory, which stays in its core's cache.
#[derive(Default)]
pub struct Workspace {
    vertex: VertexScratch,
    tile: TileScratch,
    workgroup: Vec<CacheLine>,
}

struct Scene {
    targets: Arc<Targets>,
    /// Several scenes in a row may share a serial number.
    serial: u64,
    /// The serial number that its tiles wait for.
    after: u64,
    /// In order; empty until shaded.
    batches: Vec<Option<Work>>,
    unshaded: usize,
    is_sealed: bool,
    /// In the last scene of a serial number, what all of them used.
    resources: Option<Resources>,
}

struct UnshadedBatch {
    scene: u64,
    slot: usize,
    after: u64,
    batch: Batch,
}

struct QueuedDispatch {
    serial: u64,
    after: u64,
    workgroups: Arc<Workgroups>,
    resources: Resources,
}

pub struct Tiles {
    targets: Arc<Targets>,
    batches: Vec<Work>,
    /// The numbers of the tiles with anything to draw.
    tiles: Vec<u32>,
    shares: Shares,
}

pub enum Task {
    Geometry { scene: u64, slot: usize, grid: Grid, work: Work },
    Tiles(Arc<Tiles>),
    Workgroups(Arc<Workgroups>),
}

impl Task {
    pub fn run(&mut self, workspace: &mut Workspace) {
        match self {
            Self::Geometry { grid, work, .. } => {
                geometry::run(&work.batch, *grid, &mut workspace.vertex, &mut work.shaded);
            }
            Self::Tiles(job) => {
                let mut painter = Painter::new(&job.targets, &mut workspace.tile);
                for tile in job.shares.claims().map(|index| job.tiles[index as usize]) {
                    let batches = job.batches.iter().map(|work| (&work.batch, &*work.shaded));
                    painter.paint(tile as usize, batches);
                }
            }
            Self::Workgroups(workgroups) => workgroups.run(&mut workspace.workgroup),
        }
    }

    /// Lets the scene or the dispatch end without the task's work, after a panic.
    pub fn abandon(&mut self, workspace: &mut Workspace) {
        match self {
            Self::Geometry { work, .. } => {
                work.batch.clear();
                self.run(workspace);
            }
            Self::Tiles(job) => job.shares.drain(),
            Self::Workgroups(workgroups) => workgroups.abandon(),
        }
    }
}

#[derive(Default)]
#[allow(clippy::vec_box, reason = "the spares move between tasks under the lock")]
pub struct Schedule {
    scenes: VecDeque<Scene>,
    /// How many scenes have ended, which is the number of the first in `scenes`.
    retired: u64,
    unshaded: VecDeque<UnshadedBatch>,
    /// The first scene's tiles, once they can start.
    tiles: Option<Arc<Tiles>>,
    dispatches: Vec<QueuedDispatch>,
    /// The last serial number whose work is all here.
    flushed: u64,
    /// All work up to this serial number is done.
    pub completed: u64,
    pub spare_batches: Vec<Batch>,
    pub spare_resources: Vec<Resources>,
    /// Last in, first out, so that as few as possible are in use.
    spare_shaded: Vec<Box<Shaded>>,
    /// One for each thread.
    workspaces: Vec<Option<Box<Workspace>>>,
}

impl Schedule {
    /// The scene being recorded, which is started if there is none.
    fn open_scene(&mut self, targets: &Arc<Targets>) -> &mut Scene {
        if self.scenes.back().is_none_or(|scene| scene.is_sealed) {
            self.scenes.push_back(Scene {
                targets: targets.clone(),
                serial: self.flushed + 1,
                after: 0,
                batches: Vec::new(),
                unshaded: 0,
                is_sealed: false,
                resources: None,
            });
        }
        let last = self.scenes.len() - 1;
        &mut self.scenes[last]
    }

    /// Returns how many batches the scene now has.
    pub fn add(&mut self, targets: &Arc<Targets>, batch: Batch, after: Dependencies) -> usize {
        let scene = self.open_scene(targets);
        scene.batches.push(None);
        scene.unshaded += 1;
        let (slot, scene) = (scene.batches.len() - 1, self.retired + self.scenes.len() as u64 - 1);
        self.unshaded.push_back(UnshadedBatch { scene, slot, after: after.geometry, batch });
        slot + 1
    }

    /// Ends the open scene. With `resources`, that ends its serial number too.
    pub fn seal(&mut self, targets: &Arc<Targets>, after: Dependencies, resources: Option<Resources>) {
        let ends_serial = resources.is_some();
        let scene = self.open_scene(targets);
        (scene.is_sealed, scene.after, scene.resources) = (true, after.all, resources);
        self.flushed += u64::from(ends_serial);
        self.advance();
    }

    /// A dispatch has a serial number to itself.
    pub fn add_dispatch(&mut self, workgroups: Workgroups, after: Dependencies, resources: Resources) {
        self.flushed += 1;
        let workgroups = Arc::new(workgroups);
        self.dispatches.push(QueuedDispatch {
            serial: self.flushed,
            after: after.all,
            workgroups,
            resources,
        });
        self.advance();
    }

    /// How many scenes and dispatches are unfinished.
    pub fn pending(&self) -> usize {
        self.scenes.len() + self.dispatches.len()
    }

    /// At most how many threads could start now.
    pub fn ready_tasks(&self) -> usize {
        let batches = self.unshaded.iter().take_while(|batch| batch.after <= self.completed).count();
        let chunks: usize = self.open_dispatches().map(|workgroups| workgroups.chunks_left()).sum();
        self.open_tiles().map_or(0, |job| job.tiles.len()) + batches + chunks
    }

    fn open_tiles(&self) -> Option<&Arc<Tiles>> {
        self.tiles.as_ref().filter(|job| !job.shares.is_drained())
    }

    fn open_dispatches(&self) -> impl Iterator<Item = &Arc<Workgroups>> {
        let ready = self.dispatches.iter().filter(|dispatch| dispatch.after <= self.completed);
        ready.map(|dispatch| &dispatch.workgroups).filter(|workgroups| workgroups.chunks_left() > 0)
    }

    /// The calling thread's workspace, which it takes out while it runs a task.
    pub fn workspace(&mut self) -> &mut Option<Box<Workspace>> {
        self.workspaces.resize_with(pool::thread_count(), || None);
        &mut self.workspaces[pool::thread_index()]
    }

    /// Tiles come first, since they free memory.
    pub fn claim(&mut self) -> Option<Task> {
        if let Some(job) = self.open_tiles() {
            return Some(Task::Tiles(job.clone()));
        }
        if let Some(workgroups) = self.open_dispatches().next() {
            return Some(Task::Workgroups(workgroups.clone()));
        }
        self.unshaded.front().filter(|batch| batch.after <= self.completed)?;
        let UnshadedBatch { scene, slot, batch, .. } = self.unshaded.pop_front()?;
        let grid = Grid::of(&self.scenes[(scene - self.retired) as usize].targets);
        let work = Work { batch, shaded: self.spare_shaded.pop().unwrap_or_default() };
        Some(Task::Geometry { scene, slot, grid, work })
    }

    pub fn complete(&mut self, task: Task) {
        match task {
            Task::Geometry { scene, slot, work, .. } => {
                let scene = &mut self.scenes[(scene - self.retired) as usize];
                scene.batches[slot] = Some(work);
                scene.unshaded -= 1;
            }
            Task::Tiles(job) => drop(job),
            Task::Workgroups(workgroups) => drop(workgroups),
        }
        self.advance();
    }

    /// Retires what is done, and starts the tiles that were waiting for it.
    fn advance(&mut self) {
        let is_done = |dispatch: &mut QueuedDispatch| {
            Arc::strong_count(&dispatch.workgroups) == 1 && dispatch.workgroups.chunks_left() == 0
        };
        for QueuedDispatch { mut resources, .. } in self.dispatches.extract_if(.., is_done) {
            resources.release();
            self.spare_resources.push(resources);
        }
        loop {
            let is_done = |job: &mut Arc<Tiles>| Arc::strong_count(job) == 1 && job.shares.is_drained();
            if let Some(job) = self.tiles.take_if(is_done).and_then(Arc::into_inner) {
                self.retire(job);
            }
            let oldest_scene = self.scenes.front().map(|scene| scene.serial);
            let oldest_dispatch = self.dispatches.first().map(|dispatch| dispatch.serial);
            self.completed = oldest_scene
                .into_iter()
                .chain(oldest_dispatch)
                .min()
                .map_or(self.flushed, |serial| serial - 1);

            let Some(scene) = self.scenes.front_mut().filter(|_| self.tiles.is_none()) else { return };
            if !scene.is_sealed || scene.unshaded > 0 || scene.after > self.completed {
                return;
            }
            self.tiles = Some(Arc::new(scene.start_tiles()));
        }
    }

    fn retire(&mut self, job: Tiles) {
        for Work { mut batch, shaded } in job.batches {
            batch.clear();
            self.spare_batches.push(batch);
            self.spare_shaded.push(shaded);
        }
        self.retired += 1;
        if let Some(mut resources) = self.scenes.pop_front().and_then(|scene| scene.resources) {
            resources.release();
            self.spare_resources.push(resources);
        }
    }
}

impl Scene {
    fn start_tiles(&mut self) -> Tiles {
        let mut batches: Vec<Work> = self.batches.drain(..).flatten().collect();
        for work in &mut batches {
            work.shaded.captured.drain(..).for_each(|captured| captured.commit());
        }
        let is_used =
            |&tile: &u32| batches.iter().any(|work| !work.shaded.bins.items(tile as usize).is_empty());
        let places = Grid::of(&self.targets).tiles as u32;
        let tiles: Vec<u32> = (0..places).filter(is_used).collect();
        Tiles { targets: self.targets.clone(), batches, shares: Shares::of_some(&tiles, places), tiles }
    }
}
