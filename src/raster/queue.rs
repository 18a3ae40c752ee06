//! A context's queue of rendering, and the threads that work through it.

use super::recorder::{Recorder, Recording};
use super::schedule::{Schedule, Task};
use super::targets::Targets;
use super::{fork, pool};
use crate::memory::{Fence, Timeline, Unflushed};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// How long a thread with no task polls before it sleeps: about what waking it again would cost.
const SPIN_TIMEOUT: Duration = Duration::from_micros(200);

#[derive(Default)]
pub(super) struct Shared {
    pub schedule: Schedule,
    workers: WorkerCounts,
    sleepers: usize,
}

/// How many of the pool's workers serve a queue. The counts hold only in the process of `generation`.
#[derive(Default)]
struct WorkerCounts {
    generation: usize,
    called: usize,
    /// The rest of the called ones are still waking, or busy with another queue.
    arrived: usize,
}

impl Shared {
    fn workers(&mut self) -> &mut WorkerCounts {
        let generation = fork::generation();
        if self.workers.generation != generation {
            self.workers = WorkerCounts { generation, ..WorkerCounts::default() };
        }
        &mut self.workers
    }
}

#[derive(Default)]
pub struct Queue {
    recorder: parking_lot::Mutex<Recorder>,
    no_targets: Arc<Targets>,
    shared: Mutex<Shared>,
    changed: Condvar,
    /// Counts the changes to `shared`, so that polling needs no lock.
    changes: AtomicU64,
    flushed: AtomicU64,
    completed: AtomicU64,
    has_failed: AtomicBool,
}

impl Queue {
    /// Begins one command. Until it ends, the thread must not wait for this queue, as reading storage may.
    pub fn record<'a>(self: &'a Arc<Self>, targets: &Arc<Targets>) -> Recording<'a> {
        Recording::begin(self, self.recorder.lock(), targets)
    }

    /// Begins a command that ends in [`Recording::dispatch`], under the same rule.
    pub fn record_dispatch<'a>(self: &'a Arc<Self>) -> Recording<'a> {
        self.record(&self.no_targets)
    }

    /// Starts the recorded work. Later work that uses the same storage is ordered after it, so this is all that
    /// a memory barrier takes.
    pub fn flush(self: &Arc<Self>) {
        self.recorder.lock().flush(self);
        self.start();
    }

    /// Starts the recorded work; the fence is done when that is.
    pub fn fence(self: &Arc<Self>) -> Fence {
        self.flush();
        self.fence_without_flush()
    }

    /// Done when the recorded work is, which takes a flush or a wait.
    pub fn fence_without_flush(self: &Arc<Self>) -> Fence {
        let open = self.recorder.lock().fence();
        open.unwrap_or_else(|| Fence { timeline: self.clone(), serial: self.flushed.load(Ordering::Acquire) })
    }

    pub fn finish(self: &Arc<Self>) {
        self.recorder.lock().flush(self);
        self.help_until(|schedule| schedule.pending() == 0);
    }

    /// Whether a task has panicked.
    pub fn has_failed(&self) -> bool {
        self.has_failed.load(Ordering::Relaxed)
    }

    /// Serial number of the unflushed work.
    pub(super) fn next_serial(&self) -> u64 {
        self.flushed.load(Ordering::Acquire) + 1
    }

    pub(super) fn note_flushed(&self, serial: u64) {
        self.flushed.store(serial, Ordering::Release);
    }

    pub(super) fn lock(&self) -> MutexGuard<'_, Shared> {
        self.shared.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Tells waiting threads that the schedule has changed.
    pub(super) fn publish(&self, shared: &Shared) {
        self.completed.store(shared.schedule.completed, Ordering::Release);
        self.changes.fetch_add(1, Ordering::Release);
        if shared.sleepers > 0 {
            self.changed.notify_all();
        }
    }

    /// Sees to it that the scheduled work gets done without this thread's waiting for it.
    pub(super) fn start(self: &Arc<Self>) {
        if !self.wake_workers(&mut self.lock(), 0) {
            self.help_until(|schedule| schedule.ready_tasks() == 0);
        }
    }

    /// Calls workers for the ready tasks beyond `kept`. False if there are some, and no pool.
    fn wake_workers(self: &Arc<Self>, shared: &mut Shared, kept: usize) -> bool {
        let wanted = shared.schedule.ready_tasks().saturating_sub(kept);
        if wanted == 0 {
            return true;
        }
        let Some(pool) = pool::workers() else { return false };
        let workers = shared.workers();
        for _ in 0..wanted.min(pool.current_num_threads() - workers.called) {
            workers.called += 1;
            // Contexts can come and go faster than workers answer, and a queue holds megabytes.
            let queue = Arc::downgrade(self);
            pool.spawn(move || queue.upgrade().map_or((), Self::worker_loop));
        }
        true
    }

    /// A worker's job: tasks, until there have been none for a while.
    fn worker_loop(self: Arc<Self>) {
        let _mode = jit::FloatMode::enter();
        let (mut may_spin, mut is_new) = (true, true);
        loop {
            let fork_guard = fork::ForkGuard::begin();
            let mut shared = self.lock();
            shared.workers.arrived += usize::from(std::mem::take(&mut is_new));
            if let Some(task) = shared.schedule.claim() {
                drop(self.perform(shared, task));
                may_spin = true;
            } else if may_spin {
                let seen = self.changes.load(Ordering::Acquire);
                drop((shared, fork_guard));
                may_spin = self.poll(seen);
            } else {
                shared.workers.called -= 1;
                shared.workers.arrived -= 1;
                return;
            }
        }
    }

    pub(super) fn help_until(self: &Arc<Self>, is_done: impl Fn(&Schedule) -> bool) {
        let _mode = jit::FloatMode::enter();
        let mut shared = self.lock();
        while !is_done(&shared.schedule) {
            if let Some(task) = shared.schedule.claim() {
                shared = self.perform(shared, task);
                continue;
            }
            let seen = self.changes.load(Ordering::Acquire);
            drop(shared);
            self.poll(seen);
            shared = self.lock();
            if self.changes.load(Ordering::Acquire) == seen {
                shared.sleepers += 1;
                shared = self.changed.wait(shared).unwrap_or_else(PoisonError::into_inner);
                shared.sleepers -= 1;
            }
        }
        drop(shared);
        if self.lock().schedule.ready_tasks() > 0 {
            self.start();
        }
    }

    fn perform<'a>(
        self: &'a Arc<Self>,
        mut shared: MutexGuard<Shared>,
        mut task: Task,
    ) -> MutexGuard<'a, Shared> {
        // A scene of a few tiles is done sooner than a worker wakes.
        self.wake_workers(&mut shared, if matches!(task, Task::Tiles(..)) { 2 } else { 0 });
        let mut workspace = shared.schedule.workspace().take().unwrap_or_default();
        drop(shared);
        let run = || {
            crate::fault::inject("task");
            task.run(&mut workspace);
        };
        if self.has_failed() || catch_unwind(AssertUnwindSafe(run)).is_err() {
            self.has_failed.store(true, Ordering::Relaxed);
            task.abandon(&mut workspace);
        }
        let mut shared = self.lock();
        *shared.schedule.workspace() = Some(workspace);
        shared.schedule.complete(task);
        self.publish(&shared);
        shared
    }

    /// Whether the schedule changed within [`SPIN_TIMEOUT`].
    fn poll(&self, seen: u64) -> bool {
        let start = Instant::now();
        while self.changes.load(Ordering::Acquire) == seen {
            if start.elapsed() > SPIN_TIMEOUT {
                return false;
            }
            std::thread::yield_now();
        }
        true
    }
}

impl Timeline for Queue {
    fn has_completed(&self, serial: u64) -> bool {
        self.completed.load(Ordering::Acquire) >= serial
    }

    fn nudge(self: Arc<Self>) {
        let _mode = jit::FloatMode::enter();
        let mut shared = self.lock();
        if shared.workers().arrived == 0
            && let Some(task) = shared.schedule.claim()
        {
            drop(self.perform(shared, task));
            self.start();
        }
    }

    fn wait_for(self: Arc<Self>, serial: u64, unflushed: Unflushed) {
        if serial >= self.next_serial() {
            let recorder = match unflushed {
                Unflushed::Flush => Some(self.recorder.lock()),
                Unflushed::FlushIfIdle => self.recorder.try_lock(),
            };
            if let Some(mut recorder) = recorder {
                recorder.flush(&self);
            }
        }
        let serial = serial.min(self.next_serial() - 1);
        self.help_until(|schedule| schedule.completed >= serial);
    }
}
