//! The order of queued work. A scene is a list of batches for one set of targets. Any batch may go through
//! the geometry stage as soon as it is recorded; a scene's tiles wait for its batches and for the scene before.

use super::batch::{Batch, Shaded};
use super::bins::Grid;
use super::resources::Resources;
use super::shading::Shader;
use super::shares::Shares;
use super::targets::Targets;
use super::tile::{Painter, Scratch};
use super::{geometry, pool};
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
    shader: Shader,
    scratch: Scratch,
}

struct Scene {
    targets: Arc<Targets>,
    /// In order; empty until shaded.
    batches: Vec<Option<Work>>,
    unshaded: usize,
    is_sealed: bool,
    /// The serial number that is complete when the scene is, with what its work used.
    completes: Option<(u64, Resources)>,
}

pub struct Tiles {
    targets: Arc<Targets>,
    batches: Vec<Work>,
    /// Those with anything to draw.
    tiles: Vec<u32>,
    shares: Shares,
}

pub enum Task {
    Geometry { scene: u64, slot: usize, grid: Grid, work: Work },
    Tiles(Arc<Tiles>),
}

impl Task {
    pub fn run(&mut self, workspace: &mut Workspace) {
        match self {
            Self::Geometry { grid, work, .. } => {
                geometry::run(&work.batch, *grid, &mut workspace.shader, &mut work.shaded);
            }
            Self::Tiles(job) => {
                let mut painter = Painter::new(&job.targets, &mut workspace.scratch);
                for tile in job.shares.claims().map(|index| job.tiles[index as usize]) {
                    let batches = job.batches.iter().map(|work| (&work.batch, &*work.shaded));
                    painter.paint(tile as usize, batches);
                }
            }
        }
    }

    /// Lets the scene end without the task's work, after a panic.
    pub fn abandon(&mut self, workspace: &mut Workspace) {
        match self {
            Self::Geometry { work, .. } => {
                work.batch.clear();
                self.run(workspace);
            }
            Self::Tiles(job) => job.shares.drain(),
        }
    }
}

#[derive(Default)]
#[allow(clippy::vec_box, reason = "the spares move between tasks under the lock")]
pub struct Schedule {
    scenes: VecDeque<Scene>,
    /// The number of the first scene.
    retired: u64,
    waiting: VecDeque<(u64, usize, Batch)>,
    /// Of the first scene, once they can start.
    tiles: Option<Arc<Tiles>>,
    pub completed: u64,
    pub spare_batches: Vec<Batch>,
    pub spare_resources: Vec<Resources>,
    /// Last in, first out, so that as few as possible are in use.
    spare_shaded: Vec<Box<Shaded>>,
    /// By thread.
    workspaces: Vec<Option<Box<Workspace>>>,
}

impl Schedule {
    /// The scene being recorded, which is started if there is none.
    fn open_scene(&mut self, targets: &Arc<Targets>) -> &mut Scene {
        if self.scenes.back().is_none_or(|scene| scene.is_sealed) {
            self.scenes.push_back(Scene {
                targets: targets.clone(),
                batches: Vec::new(),
                unshaded: 0,
                is_sealed: false,
                completes: None,
            });
        }
        let last = self.scenes.len() - 1;
        &mut self.scenes[last]
    }

    /// Returns how many batches the scene now has.
    pub fn add(&mut self, targets: &Arc<Targets>, batch: Batch) -> usize {
        let scene = self.open_scene(targets);
        scene.batches.push(None);
        scene.unshaded += 1;
        let count = scene.batches.len();
        self.waiting.push_back((self.retired + self.scenes.len() as u64 - 1, count - 1, batch));
        count
    }

    pub fn seal(&mut self, targets: &Arc<Targets>, completes: Option<(u64, Resources)>) {
        let scene = self.open_scene(targets);
        (scene.is_sealed, scene.completes) = (true, completes);
        self.advance();
    }

    pub fn scene_count(&self) -> usize {
        self.scenes.len()
    }

    /// At most how many threads could start now.
    pub fn ready_tasks(&self) -> usize {
        self.open_tiles().map_or(0, |job| job.tiles.len()) + self.waiting.len()
    }

    fn open_tiles(&self) -> Option<&Arc<Tiles>> {
        self.tiles.as_ref().filter(|job| !job.shares.is_drained())
    }

    /// The calling thread's, which it takes out while it runs a task.
    pub fn workspace(&mut self) -> &mut Option<Box<Workspace>> {
        self.workspaces.resize_with(pool::thread_count(), || None);
        &mut self.workspaces[pool::thread_index()]
    }

    /// Tiles come first, since they free memory.
    pub fn claim(&mut self) -> Option<Task> {
        if let Some(job) = self.open_tiles() {
            return Some(Task::Tiles(job.clone()));
        }
        let (scene, slot, batch) = self.waiting.pop_front()?;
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
        }
        self.advance();
    }

    fn advance(&mut self) {
        loop {
            match self.tiles.take().map(Arc::try_unwrap) {
                Some(Ok(job)) if job.shares.is_drained() => self.retire(job),
                Some(unfinished) => {
                    return self.tiles = Some(unfinished.map_or_else(|shared| shared, Arc::new));
                }
                None => match self.scenes.front_mut() {
                    Some(scene) if scene.is_sealed && scene.unshaded == 0 => {
                        self.tiles = Some(Arc::new(scene.start_tiles()))
                    }
                    _ => return,
                },
            }
        }
    }

    fn retire(&mut self, job: Tiles) {
        for Work { mut batch, shaded } in job.batches {
            batch.clear();
            self.spare_batches.push(batch);
            self.spare_shaded.push(shaded);
        }
        self.retired += 1;
        if let Some((serial, mut resources)) = self.scenes.pop_front().and_then(|scene| scene.completes) {
            resources.release();
            self.spare_resources.push(resources);
            self.completed = serial;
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
