//! A context's queue of rendering, and the threads that work through it.

use super::recorder::{Recorder, Recording};
use super::schedule::Schedule;
use super::targets::Targets;
use super::task::{Task, Workspace};
use super::workers::{Offers, WorkerCounts};
use super::{fork, pool, task_log};
use crate::memory::{Fence, Timeline, Unflushed};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, TryLockError};

/// The lock is held for far less time than sleeping on it takes, so a thread first tries this many times.
const LOCK_TRIES: u32 = 40;

#[derive(Default)]
pub(super) struct Shared {
    pub schedule: Schedule,
    workers: WorkerCounts,
    /// How many of the host's threads wait on `Queue::changed`.
    sleepers: usize,
    /// One for each thread, which takes it out while it runs a task.
    workspaces: Vec<Option<Box<Workspace>>>,
}

impl Shared {
    fn workspace(&mut self) -> &mut Option<Box<Workspace>> {
        self.workspaces.resize_with(pool::thread_count(), || None);
        &mut self.workspaces[pool::thread_index()]
    }
}

/// Whoever changes the schedule lets go of this through [`Queue::publish`] or a function that calls it.
type Locked<'a> = MutexGuard<'a, Shared>;

#[derive(Default)]
pub struct Queue {
    recorder: parking_lot::Mutex<Recorder>,
    no_targets: Arc<Targets>,
    shared: Mutex<Shared>,
    changed: Condvar,
    offers: Offers,
    progress: Progress,
}

/// What threads read all the time without the lock, apart from what they write all the time.
#[repr(align(128))]
#[derive(Default)]
struct Progress {
    flushed: AtomicU64,
    completed: AtomicU64,
    /// How many jobs have ended. Only that can end a wait.
    retired: AtomicU64,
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
        self.start(self.lock());
    }

    /// Starts the recorded work; the fence is done when that is.
    pub fn fence(self: &Arc<Self>) -> Fence {
        self.flush();
        self.fence_without_flush()
    }

    /// Done when the recorded work is, which takes a flush or a wait.
    pub fn fence_without_flush(self: &Arc<Self>) -> Fence {
        let open = self.recorder.lock().fence();
        open.unwrap_or_else(|| Fence {
            timeline: self.clone(),
            serial: self.progress.flushed.load(Ordering::Acquire),
        })
    }

    pub fn finish(self: &Arc<Self>) {
        self.recorder.lock().flush(self);
        task_log::note("finish", &[]);
        self.help_until(self.lock(), &Schedule::is_empty);
        task_log::flush();
    }

    /// Whether a task has panicked.
    pub fn has_failed(&self) -> bool {
        self.progress.has_failed.load(Ordering::Relaxed)
    }

    /// Serial number of the unflushed work.
    pub(super) fn next_serial(&self) -> u64 {
        self.progress.flushed.load(Ordering::Acquire) + 1
    }

    pub(super) fn note_flushed(&self, serial: u64) {
        self.progress.flushed.store(serial, Ordering::Release);
    }

    pub(super) fn lock(&self) -> Locked<'_> {
        for tries in 0..LOCK_TRIES {
            match self.shared.try_lock() {
                Ok(shared) => return shared,
                Err(TryLockError::Poisoned(error)) => return error.into_inner(),
                Err(TryLockError::WouldBlock) => (0..=tries).for_each(|_| std::hint::spin_loop()),
            }
        }
        self.shared.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Tells the threads that are waiting how the schedule stands, but calls no workers.
    pub(super) fn publish(&self, shared: Locked) {
        let ready = shared.schedule.ready_tasks();
        self.post(&shared, ready);
    }

    fn post(&self, shared: &Shared, ready: usize) {
        let has_retired = self.progress.retired.load(Ordering::Relaxed) != shared.schedule.retired;
        if has_retired {
            self.progress.completed.store(shared.schedule.completed(), Ordering::Release);
            self.progress.retired.store(shared.schedule.retired, Ordering::Relaxed);
        }
        self.offers.post(ready);
        if shared.sleepers > 0 && (has_retired || ready > 0) {
            self.changed.notify_all();
        }
    }

    /// Like [`Self::publish`], and calls workers for the tasks that the idle ones are too few for.
    fn hand_over(self: &Arc<Self>, mut shared: Locked) {
        let ready = shared.schedule.ready_tasks();
        self.post(&shared, ready);
        let wanted = shared.workers.in_this_process().shortfall(ready);
        let Some(pool) = (wanted > 0).then(pool::workers).flatten() else { return };
        shared.workers.called += wanted;
        drop(shared);
        for _ in 0..wanted {
            // Contexts can come and go faster than workers answer, and a queue holds megabytes.
            let queue = Arc::downgrade(self);
            pool.spawn(move || queue.upgrade().map_or((), Self::worker_loop));
        }
    }

    /// Sees to it that the scheduled work gets done without this thread's waiting for it.
    pub(super) fn start<'a>(self: &'a Arc<Self>, shared: Locked<'a>) {
        self.help_until(shared, &|_| true);
    }

    /// Starts the scheduled work, and helps while there is too much of it.
    pub(super) fn keep_pace<'a>(self: &'a Arc<Self>, shared: Locked<'a>) {
        task_log::note("pace", &[]);
        self.help_until(shared, &|schedule| !schedule.is_full());
    }

    /// Helps until the work up to a serial number, which has been flushed, is done.
    pub(super) fn help_through(self: &Arc<Self>, serial: u64) {
        task_log::note("wait", &[serial]);
        self.help_until(self.lock(), &|schedule| schedule.completed() >= serial);
    }

    /// A worker's job: tasks, until there have been none for a while.
    fn worker_loop(self: Arc<Self>) {
        let (mut may_poll, mut is_new) = (true, true);
        loop {
            let fork_guard = fork::ForkGuard::begin();
            let mut shared = self.lock();
            shared.workers.arrived += usize::from(std::mem::take(&mut is_new));
            while let Some(task) = shared.schedule.claim() {
                shared.workers.busy += 1;
                shared = self.perform(shared, task, &|| true);
                shared.workers.busy -= 1;
                may_poll = true;
                if fork::is_waiting() {
                    break;
                }
            }
            let ready = shared.schedule.ready_tasks();
            self.post(&shared, ready);
            if ready == 0 && (!may_poll || shared.workers.is_crowded()) {
                shared.workers.called -= 1;
                shared.workers.arrived -= 1;
                return;
            }
            drop((shared, fork_guard));
            may_poll = ready > 0 || self.offers.poll(pool::is_in_demand);
        }
    }

    /// Runs tasks until `is_done`, which only the end of a job can make true, and leaves the rest to the workers.
    fn help_until<'a>(self: &'a Arc<Self>, mut shared: Locked<'a>, is_done: &dyn Fn(&Schedule) -> bool) {
        let can_leave = |schedule: &Schedule| {
            schedule.ready_tasks() == 0 || task_log::is_on() || pool::workers().is_some()
        };
        let mut may_poll = true;
        while !(is_done(&shared.schedule) && can_leave(&shared.schedule)) {
            let retired = shared.schedule.retired;
            let is_unchanged = || self.progress.retired.load(Ordering::Relaxed) == retired;
            if let Some(task) = shared.schedule.claim() {
                // The workers may be waiting for this thread to record more.
                shared = self.perform(shared, task, &is_unchanged);
                may_poll = true;
            } else if may_poll {
                self.publish(shared);
                may_poll = self.offers.poll(|| !is_unchanged()) || !is_unchanged();
                shared = self.lock();
            } else {
                self.post(&shared, 0);
                shared.sleepers += 1;
                shared = self.changed.wait(shared).unwrap_or_else(PoisonError::into_inner);
                shared.sleepers -= 1;
            }
        }
        self.hand_over(shared);
    }

    fn perform<'a>(
        self: &'a Arc<Self>,
        mut shared: Locked,
        mut task: Task,
        may_go_on: &dyn Fn() -> bool,
    ) -> Locked<'a> {
        let workspace = shared.workspace().take();
        self.hand_over(shared);
        let (mut workspace, _mode) = (workspace.unwrap_or_default(), jit::FloatMode::enter());
        let run = || {
            crate::fault::inject("task");
            task.run(&mut workspace, may_go_on);
        };
        if self.has_failed() || catch_unwind(AssertUnwindSafe(run)).is_err() {
            self.progress.has_failed.store(true, Ordering::Relaxed);
            task.abandon(&mut workspace);
        }
        let mut shared = self.lock();
        *shared.workspace() = Some(workspace);
        shared.schedule.complete(task);
        shared
    }
}

impl Timeline for Queue {
    fn has_completed(&self, serial: u64) -> bool {
        self.progress.completed.load(Ordering::Acquire) >= serial
    }

    fn nudge(self: Arc<Self>) {
        let mut shared = self.lock();
        if shared.workers.in_this_process().arrived == 0
            && let Some(task) = shared.schedule.claim()
        {
            self.start(self.perform(shared, task, &|| true));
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
        self.help_through(serial.min(self.next_serial() - 1));
    }
}
