//! How idle threads learn of tasks, without all of them going for the queue's lock whenever one ends.
//!
//! The holder of the lock posts how many tasks are ready. An idle thread polls that number, and goes for the lock only
//! if it can take one off. The number is just a hint: a thread looks under the lock before it sleeps or leaves.

use super::{fork, pool};
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};

/// For how many microseconds a thread with no task polls before it sleeps: about what waking it again would cost.
const SPIN: u64 = 200;
/// The same while other processes want the cores. Polling then wastes their time, and a thread that yields to them
/// gets its core back later than one that sleeps.
const BRIEF_SPIN: u64 = 5;
/// A poll that is interrupted for this long has lost its core to another thread.
const TIME_SLICE: u64 = 500;
/// For how long that is taken to go on.
const CONTENTION: u64 = 50_000;
/// Waking a thread takes microseconds, so each thread wakes only a few, and those wake more.
const MOST_WOKEN: usize = 4;

/// By [`clock`].
static CONTENDED_UNTIL: AtomicU64 = AtomicU64::new(0);

/// How many of the pool's workers serve a queue.
#[derive(Default)]
pub struct WorkerCounts {
    /// The counts hold only in the process of this `fork::generation`.
    generation: usize,
    pub called: usize,
    /// The rest of the called ones are still waking, or busy with another queue.
    pub arrived: usize,
    /// Those that are running a task.
    pub busy: usize,
}

impl WorkerCounts {
    pub fn in_this_process(&mut self) -> &mut Self {
        let generation = fork::generation();
        if self.generation != generation {
            *self = Self { generation, ..Self::default() };
        }
        self
    }

    /// How many more to call for the ready tasks, given those that are idle or on their way.
    pub fn shortfall(&self, ready: usize) -> usize {
        let uncalled = pool::thread_count() - 1 - self.called;
        ready.saturating_sub(self.called - self.busy).min(uncalled).min(MOST_WOKEN)
    }

    /// Whether one more that polls would take a core from a thread with work.
    pub fn is_crowded(&self) -> bool {
        self.arrived > pool::core_count()
    }
}

/// Processors fetch cache lines in pairs.
#[repr(align(128))]
#[derive(Default)]
pub struct Offers(AtomicUsize);

impl Offers {
    pub fn post(&self, tasks: usize) {
        // Even a store of the same number would take the line from every thread that polls.
        if self.0.load(Ordering::Relaxed) != tasks {
            self.0.store(tasks, Ordering::Relaxed);
        }
    }

    /// Returns true on taking an offer, and false when it is time to sleep or `should_stop` says so.
    pub fn poll(&self, should_stop: impl Fn() -> bool) -> bool {
        let start = clock();
        let is_contended = start < CONTENDED_UNTIL.load(Ordering::Relaxed);
        let (end, mut now) = (start + if is_contended { BRIEF_SPIN } else { SPIN }, start);
        while self.0.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |left| left.checked_sub(1)).is_err() {
            if should_stop() || now > end {
                return false;
            }
            if is_contended {
                std::hint::spin_loop()
            } else {
                std::thread::yield_now()
            }
            let before = std::mem::replace(&mut now, clock());
            if now - before > TIME_SLICE {
                CONTENDED_UNTIL.store(now + CONTENTION, Ordering::Relaxed);
            }
        }
        true
    }
}

/// In microseconds.
fn clock() -> u64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: it writes only `time`.
    unsafe { libc::clock_gettime(libc::CLOCK_MONOTONIC, &mut time) };
    time.tv_sec as u64 * 1_000_000 + time.tv_nsec as u64 / 1000
}
