//! The order of queued work: which tasks can start, and what is finished.
//!
//! A job is a scene or a dispatch. Any job starts once the serial numbers that it depends on are complete, and jobs
//! are retired in order. This is all that the queue's lock guards, so nothing here takes longer than a walk over a
//! dozen jobs: whatever does is a [`Task`].

use super::batch::{Batch, Shaded, Work};
use super::dispatch::Workgroups;
use super::pool;
use super::resources::Resources;
use super::scene::{Ledger, Scene, Slices};
use super::targets::Targets;
use super::task::{Remains, Step, Task};
use super::task_log;
use crate::memory::Dependencies;
use std::collections::VecDeque;
use std::sync::Arc;

/// With this many jobs, one can be recorded while one is shaded and one is drawn.
const MIN_PENDING: usize = 3;
/// More jobs than that may keep only this much memory alive.
const MAX_PENDING_BYTES: usize = 32 << 20;
/// How many sets of targets have the costs of their tiles remembered.
const KEPT_LEDGERS: usize = 32;

/// How many jobs may be unfinished before the caller helps. That bounds memory, yet gives every core some work.
pub fn max_pending() -> usize {
    (2 + pool::core_count() / 2).clamp(MIN_PENDING, 12)
}

struct Job {
    /// Several scenes in a row may share a serial number.
    serial: u64,
    /// The serial number that its tiles or workgroups wait for.
    after: u64,
    stage: Stage,
    /// None for a dispatch.
    ledger: Option<Arc<Ledger>>,
    /// How many tasks are drawing its tiles, running its workgroups, or opening the scene that follows it.
    users: usize,
    /// In the last job of a serial number, what all of them used.
    resources: Option<Resources>,
}

enum Stage {
    Shading(Shading),
    Opening,
    Drawing(Arc<Slices>),
    Computing(Arc<Workgroups>),
    Retiring,
}

/// A scene that is being recorded, or whose batches are in the geometry stage.
struct Shading {
    targets: Arc<Targets>,
    /// In order; empty until shaded.
    batches: Vec<Option<Work>>,
    unshaded: usize,
    is_sealed: bool,
    /// The number and the serial number of the last scene for the same targets, if it was unfinished.
    previous: Option<(u64, u64)>,
}

struct UnshadedBatch {
    job: u64,
    slot: usize,
    after: u64,
    batch: Batch,
}

#[derive(Default)]
#[allow(clippy::vec_box, reason = "the spares move between tasks under the lock")]
pub struct Schedule {
    jobs: VecDeque<Job>,
    /// How many jobs have ended, which is the number of the first in `jobs`.
    pub retired: u64,
    unshaded: VecDeque<UnshadedBatch>,
    /// The last serial number whose work is all here.
    flushed: u64,
    /// The most recently used is the last.
    ledgers: VecDeque<Arc<Ledger>>,
    pub spare_batches: Vec<Batch>,
    pub spare_resources: Vec<Resources>,
    /// Last in, first out, so that as few as possible are in use.
    spare_shaded: Vec<Box<Shaded>>,
}

impl Job {
    /// At most how many more threads could work on its tiles or workgroups.
    fn vacancies(&self, completed: u64) -> usize {
        match &self.stage {
            Stage::Drawing(slices) => slices.most_threads().saturating_sub(self.users),
            Stage::Computing(workgroups) if self.after <= completed => workgroups.chunks_left(),
            Stage::Computing(_) | Stage::Shading(_) | Stage::Opening | Stage::Retiring => 0,
        }
    }
}

/// Recording.
impl Schedule {
    fn next_number(&self) -> u64 {
        self.retired + self.jobs.len() as u64
    }

    /// The scene being recorded, which is started if there is none.
    fn recorded_scene(&mut self, targets: &Arc<Targets>) -> &mut Shading {
        if !matches!(
            self.jobs.back(),
            Some(Job { stage: Stage::Shading(Shading { is_sealed: false, .. }), .. })
        ) {
            self.start_scene(targets);
        }
        match self.jobs.back_mut() {
            Some(Job { stage: Stage::Shading(scene), .. }) => scene,
            _ => unreachable!("a scene was just started"),
        }
    }

    fn start_scene(&mut self, targets: &Arc<Targets>) {
        let draws_there = |job: &Job| job.ledger.as_ref().is_some_and(|ledger| ledger.is_for(targets));
        let index = self.jobs.iter().rposition(draws_there);
        let previous = index.map(|index| (self.retired + index as u64, self.jobs[index].serial));
        let ledger = index.and_then(|index| self.jobs[index].ledger.clone());
        let ledger = Some(ledger.unwrap_or_else(|| self.ledger(targets)));
        let (targets, batches) = (targets.clone(), Vec::new());
        let stage = Stage::Shading(Shading { targets, batches, unshaded: 0, is_sealed: false, previous });
        self.jobs.push_back(Job {
            serial: self.flushed + 1,
            after: 0,
            stage,
            ledger,
            users: 0,
            resources: None,
        });
    }

    fn ledger(&mut self, targets: &Arc<Targets>) -> Arc<Ledger> {
        let known = self.ledgers.iter().rposition(|ledger| ledger.is_for(targets));
        let known = known.and_then(|index| self.ledgers.remove(index));
        let ledger = known.unwrap_or_else(|| Arc::new(Ledger::new(targets)));
        if self.ledgers.len() == KEPT_LEDGERS {
            self.ledgers.pop_front();
        }
        self.ledgers.push_back(ledger.clone());
        ledger
    }

    /// Returns how many batches the scene now has.
    pub fn add(&mut self, targets: &Arc<Targets>, batch: Batch, after: Dependencies) -> usize {
        let scene = self.recorded_scene(targets);
        scene.batches.push(None);
        scene.unshaded += 1;
        let (slot, job) = (scene.batches.len() - 1, self.next_number() - 1);
        self.unshaded.push_back(UnshadedBatch { job, slot, after: after.geometry, batch });
        task_log::note("batch", &[job, after.geometry]);
        slot + 1
    }

    /// Ends the scene being recorded. With `resources`, that ends its serial number too.
    pub fn seal(&mut self, targets: &Arc<Targets>, after: Dependencies, resources: Option<Resources>) {
        let scene = self.recorded_scene(targets);
        scene.is_sealed = true;
        // Each tile follows the scene before it in the same targets on its own, with no barrier between the two.
        let follows = scene.previous.is_some_and(|(_, serial)| after.targets <= serial);
        let after = if follows { after.all } else { after.all.max(after.targets) };
        self.flushed += u64::from(resources.is_some());
        let (number, last) = (self.next_number() - 1, self.jobs.len() - 1);
        let job = &mut self.jobs[last];
        (job.after, job.resources) = (after, resources);
        let [identity, places] = job.ledger.as_ref().map_or([0; 2], |ledger| ledger.for_log());
        task_log::note("scene", &[number, job.serial, after, identity, places]);
    }

    /// A dispatch has a serial number to itself.
    pub fn add_dispatch(&mut self, workgroups: Workgroups, after: Dependencies, resources: Resources) {
        self.flushed += 1;
        task_log::note("dispatch", &[self.next_number(), self.flushed, after.all]);
        self.jobs.push_back(Job {
            serial: self.flushed,
            after: after.all,
            stage: Stage::Computing(Arc::new(workgroups)),
            ledger: None,
            users: 0,
            resources: Some(resources),
        });
    }

    /// All work up to this serial number is done.
    pub fn completed(&self) -> u64 {
        self.jobs.front().map_or(self.flushed, |job| job.serial - 1)
    }

    pub fn is_empty(&self) -> bool {
        self.jobs.is_empty()
    }

    /// Whether the caller should help rather than record more.
    pub fn is_full(&self) -> bool {
        let bytes = || self.jobs.iter().flat_map(|job| &job.resources).map(|used| used.bytes).sum::<usize>();
        self.jobs.len() >= max_pending() || (self.jobs.len() >= MIN_PENDING && bytes() > MAX_PENDING_BYTES)
    }
}

/// Running.
impl Schedule {
    fn job(&mut self, number: u64) -> &mut Job {
        &mut self.jobs[(number - self.retired) as usize]
    }

    /// A scene's tiles may also have been left to the threads of earlier scenes, which have all been retired.
    fn can_retire(&self) -> bool {
        self.jobs.front().filter(|job| job.users == 0).is_some_and(|job| match &job.stage {
            Stage::Drawing(slices) => slices.most_threads() == 0,
            Stage::Computing(workgroups) => workgroups.chunks_left() == 0,
            Stage::Shading(_) | Stage::Opening | Stage::Retiring => false,
        })
    }

    fn can_open(&self, job: &Job) -> bool {
        let Stage::Shading(scene) = &job.stage else { return false };
        let previous = scene.previous.and_then(|(number, _)| number.checked_sub(self.retired));
        let is_open =
            |index: u64| !matches!(self.jobs[index as usize].stage, Stage::Shading(_) | Stage::Opening);
        scene.is_sealed
            && scene.unshaded == 0
            && job.after <= self.completed()
            && previous.is_none_or(is_open)
    }

    /// At most how many threads could start now. It is zero only if [`Self::claim`] would find nothing.
    pub fn ready_tasks(&self) -> usize {
        let completed = self.completed();
        let of_job = |job: &Job| job.vacancies(completed) + usize::from(self.can_open(job));
        let batches =
            self.unshaded.iter().take(pool::thread_count()).take_while(|batch| batch.after <= completed);
        usize::from(self.can_retire()) + self.jobs.iter().map(of_job).sum::<usize>() + batches.count()
    }

    /// First comes what other tasks wait for, and then tiles, since they free memory.
    pub fn claim(&mut self) -> Option<Task> {
        if self.can_retire() {
            return Some(self.retire());
        }
        if let Some(index) = self.jobs.iter().position(|job| self.can_open(job)) {
            return Some(self.open(self.retired + index as u64));
        }
        let completed = self.completed();
        for (number, job) in
            (self.retired..).zip(&mut self.jobs).filter(|(_, job)| job.vacancies(completed) > 0)
        {
            let step = match &job.stage {
                Stage::Drawing(slices) => Step::Tiles(slices.clone()),
                Stage::Computing(workgroups) => Step::Workgroups(workgroups.clone()),
                Stage::Shading(_) | Stage::Opening | Stage::Retiring => continue,
            };
            job.users += 1;
            return Some(Task { job: number, step });
        }
        self.unshaded.front().filter(|batch| batch.after <= completed)?;
        let UnshadedBatch { job, slot, batch, .. } = self.unshaded.pop_front()?;
        let grid = self.job(job).ledger.as_ref()?.grid;
        let work = Work { batch, shaded: self.spare_shaded.pop().unwrap_or_default() };
        Some(Task { job, step: Step::Geometry { slot, grid, work } })
    }

    fn open(&mut self, number: u64) -> Task {
        let job = self.job(number);
        let stage = std::mem::replace(&mut job.stage, Stage::Opening);
        let (Stage::Shading(Shading { targets, batches, previous, .. }), Some(ledger)) =
            (stage, job.ledger.clone())
        else {
            unreachable!("only a scene is opened")
        };
        let scene = Some(Scene::new(number, targets, ledger, batches.into_iter().flatten().collect()));
        let previous = previous.filter(|&(number, _)| number >= self.retired).and_then(|(number, _)| {
            let job = self.job(number);
            let Stage::Drawing(slices) = &job.stage else { return None };
            job.users += 1;
            Some((number, slices.clone()))
        });
        Task { job: number, step: Step::Open { scene, previous, slices: None } }
    }

    fn retire(&mut self) -> Task {
        let job = &mut self.jobs[0];
        let (slices, workgroups) = match std::mem::replace(&mut job.stage, Stage::Retiring) {
            Stage::Drawing(slices) => (Some(slices), None),
            Stage::Computing(workgroups) => (None, Some(workgroups)),
            Stage::Shading(_) | Stage::Opening | Stage::Retiring => {
                unreachable!("only finished work is retired")
            }
        };
        let remains = Remains { slices, workgroups, batches: Vec::new(), resources: job.resources.take() };
        Task { job: self.retired, step: Step::Retire(remains) }
    }

    pub fn complete(&mut self, Task { job, step }: Task) {
        match step {
            Step::Geometry { slot, work, .. } => {
                if let Stage::Shading(scene) = &mut self.job(job).stage {
                    scene.batches[slot] = Some(work);
                    scene.unshaded -= 1;
                }
            }
            Step::Open { previous, slices, .. } => {
                if let Some((number, _)) = previous {
                    self.job(number).users -= 1;
                }
                self.job(job).stage = Stage::Drawing(slices.unwrap_or_default());
            }
            Step::Tiles(_) | Step::Workgroups(_) => self.job(job).users -= 1,
            Step::Retire(Remains { batches, resources, .. }) => {
                for Work { batch, shaded } in batches {
                    self.spare_batches.push(batch);
                    self.spare_shaded.push(shaded);
                }
                self.spare_resources.extend(resources);
                self.jobs.pop_front();
                self.retired += 1;
            }
        }
    }
}
