//! The worker threads, started on first need. The calling thread is always one more worker.

use super::task_log;
use rayon_core::{ThreadPool, ThreadPoolBuilder};
use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};
use std::sync::{LazyLock, OnceLock};

const MAX_THREADS: usize = 256;
const STACK_BYTES: usize = 1 << 20;

/// Empty inside if the host refuses threads.
type Slot = OnceLock<Option<ThreadPool>>;

/// Null, or a leaked slot: workers are never joined, and a forked child abandons its parent's.
static POOL: AtomicPtr<Slot> = AtomicPtr::new(std::ptr::null_mut());
/// How many jobs are running on the pool or waiting for it.
static JOBS: AtomicUsize = AtomicUsize::new(0);

/// The signals that a thread's own instruction raises. Blocking one turns it into the end of the process, and
/// hosts handle them: for memory that they protect, and for system calls that a sandbox traps.
const SYNCHRONOUS_SIGNALS: [libc::c_int; 6] =
    [libc::SIGSEGV, libc::SIGBUS, libc::SIGSYS, libc::SIGFPE, libc::SIGILL, libc::SIGTRAP];

/// `TILEGL_THREADS`, Mesa's `LP_NUM_THREADS`, or what affinity and the cgroup's quota allow.
static THREADS: LazyLock<usize> = LazyLock::new(|| {
    let variable = |name| std::env::var(name).ok().filter(|text| !text.is_empty());
    let chosen = variable("TILEGL_THREADS").and_then(|text| {
        let count = text.trim().parse().ok().filter(|count| (1..=MAX_THREADS).contains(count));
        if count.is_none() {
            let rule = format!("it must be a number from 1 to {MAX_THREADS}");
            options::warn(&format!("TILEGL_THREADS={text} is ignored: {rule}"));
        }
        count
    });
    // To llvmpipe, 0 means that the calling thread works alone.
    let mesa = || variable("LP_NUM_THREADS")?.trim().parse::<usize>().ok();
    chosen.or_else(mesa).unwrap_or_else(|| *AVAILABLE).clamp(1, MAX_THREADS)
});

static AVAILABLE: LazyLock<usize> =
    LazyLock::new(|| std::thread::available_parallelism().map_or(1, usize::from));

/// How many threads render, the caller's included.
pub fn thread_count() -> usize {
    *THREADS
}

/// How many threads can run at the same time. What fills caches is sized by this.
pub fn core_count() -> usize {
    if task_log::is_on() { *THREADS } else { THREADS.min(*AVAILABLE) }
}

/// Less than [`thread_count`]. It is zero for all of the host's threads.
pub fn thread_index() -> usize {
    rayon_core::current_thread_index().map_or(0, |worker| worker + 1)
}

/// None if the calling thread works alone.
pub fn workers() -> Option<Workers> {
    if thread_count() == 1 || task_log::is_on() {
        return None;
    }
    let mut slot = POOL.load(Ordering::Acquire);
    if slot.is_null() {
        let fresh = Box::into_raw(Box::default());
        let exchange = POOL.compare_exchange(slot, fresh, Ordering::AcqRel, Ordering::Acquire);
        slot = exchange.err().unwrap_or(fresh);
    }
    // SAFETY: a slot is never freed.
    unsafe { &*slot }.get_or_init(start).as_ref().map(Workers)
}

#[derive(Clone, Copy)]
pub struct Workers(&'static ThreadPool);

impl Workers {
    pub fn count(self) -> usize {
        self.0.current_num_threads()
    }

    pub fn spawn(self, job: impl FnOnce() + Send + 'static) {
        JOBS.fetch_add(1, Ordering::Relaxed);
        self.0.spawn(|| {
            job();
            JOBS.fetch_sub(1, Ordering::Relaxed);
        });
    }
}

/// Whether some job waits for a worker, so that none should idle in another.
pub fn is_in_demand() -> bool {
    JOBS.load(Ordering::Relaxed) >= thread_count()
}

/// Workers start with asynchronous signals blocked, so that the host's handlers run on the host's threads.
fn start() -> Option<ThreadPool> {
    super::fork::install_handlers();
    let builder = ThreadPoolBuilder::new()
        .num_threads(thread_count() - 1)
        .stack_size(STACK_BYTES)
        // With no handler, rayon aborts the process. The hook has reported the panic.
        .panic_handler(drop)
        .thread_name(|index| format!("tilegl-{index}"));
    // SAFETY: the sets are plain data that these calls fill in.
    unsafe {
        let (mut blocked, mut previous) = (std::mem::zeroed(), std::mem::zeroed());
        libc::sigfillset(&mut blocked);
        for signal in SYNCHRONOUS_SIGNALS {
            libc::sigdelset(&mut blocked, signal);
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, &blocked, &mut previous);
        let pool = builder.build().ok();
        libc::pthread_sigmask(libc::SIG_SETMASK, &previous, std::ptr::null_mut());
        pool
    }
}

/// For a forked child, which has none of the threads.
pub fn abandon() {
    POOL.store(std::ptr::null_mut(), Ordering::Release);
    JOBS.store(0, Ordering::Relaxed);
}
