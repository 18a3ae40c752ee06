//! What threads take from the schedule, and do without its lock.

use super::batch::Work;
use super::bins::Grid;
use super::cache_line::CacheLine;
use super::dispatch::Workgroups;
use super::resources::Resources;
use super::scene::{Scene, Slices};
use super::shading::VertexScratch;
use super::tile::TileScratch;
use super::{geometry, task_log};
use std::sync::Arc;

/// One thread's working memory, which stays in its core's cache.
#[derive(Default)]
pub struct Workspace {
    vertex: VertexScratch,
    tile: TileScratch,
    workgroup: Vec<CacheLine>,
}

pub struct Task {
    /// The number of its scene or dispatch.
    pub job: u64,
    pub step: Step,
}

pub enum Step {
    /// Takes one batch through the geometry stage.
    Geometry {
        slot: usize,
        grid: Grid,
        work: Work,
    },
    /// Turns `scene` into `slices`. `previous` is the job before it in the same targets.
    Open {
        scene: Option<Scene>,
        previous: Option<(u64, Arc<Slices>)>,
        slices: Option<Arc<Slices>>,
    },
    Tiles(Arc<Slices>),
    Workgroups(Arc<Workgroups>),
    Retire(Remains),
}

/// What a finished job held. Letting go of it can unmap memory, which is slow.
pub struct Remains {
    pub slices: Option<Arc<Slices>>,
    pub workgroups: Option<Arc<Workgroups>>,
    /// These two are kept for reuse.
    pub batches: Vec<Work>,
    pub resources: Option<Resources>,
}

impl Remains {
    fn release(&mut self) {
        self.workgroups = None;
        if let Some(slices) = self.slices.take().and_then(Arc::into_inner) {
            self.batches = slices.into_batches();
        }
        self.batches.iter_mut().for_each(|work| work.batch.clear());
        self.resources.iter_mut().for_each(Resources::release);
    }
}

impl Task {
    /// A task of many tiles or workgroups asks `may_go_on` after each, and leaves the rest to others if not.
    pub fn run(&mut self, workspace: &mut Workspace, may_go_on: &dyn Fn() -> bool) {
        match &mut self.step {
            Step::Geometry { slot, grid, work } => {
                geometry::run(&work.batch, *grid, &mut workspace.vertex, &mut work.shaded);
                task_log::note("geometry", &[self.job, *slot as u64]);
            }
            Step::Open { scene, previous, slices } => {
                let previous = previous.as_ref().map(|(_, slices)| &**slices);
                *slices = scene.take().map(|scene| Arc::new(scene.open(previous)));
                task_log::note("open", &[self.job]);
            }
            Step::Tiles(slices) => slices.draw(&mut workspace.tile, may_go_on),
            Step::Workgroups(workgroups) => workgroups.run(self.job, &mut workspace.workgroup, may_go_on),
            Step::Retire(remains) => {
                remains.release();
                task_log::note("retire", &[self.job]);
            }
        }
    }

    /// Lets the scene or the dispatch end without the task's work, after a panic.
    pub fn abandon(&mut self, workspace: &mut Workspace) {
        match &mut self.step {
            Step::Geometry { work, .. } => {
                work.batch.clear();
                self.run(workspace, &|| true);
            }
            Step::Open { scene, .. } => *scene = None,
            Step::Tiles(slices) => slices.abandon(),
            Step::Workgroups(workgroups) => workgroups.abandon(),
            Step::Retire(remains) => remains.release(),
        }
    }
}
