//! Keeps the workers' state whole across `fork`, which copies only the calling thread.

use super::pool;
use std::sync::Once;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

/// Several threads can be in `fork` at once.
static FORKS: AtomicUsize = AtomicUsize::new(0);
static BUSY_WORKERS: AtomicUsize = AtomicUsize::new(0);
static GENERATION: AtomicUsize = AtomicUsize::new(0);

/// Held by a worker while it touches a queue. `fork` waits until there are none.
pub struct ForkGuard(());

impl ForkGuard {
    pub fn begin() -> Self {
        loop {
            BUSY_WORKERS.fetch_add(1, SeqCst);
            if FORKS.load(SeqCst) == 0 {
                return Self(());
            }
            BUSY_WORKERS.fetch_sub(1, SeqCst);
            while FORKS.load(SeqCst) != 0 {
                std::thread::yield_now();
            }
        }
    }
}

impl Drop for ForkGuard {
    fn drop(&mut self) {
        BUSY_WORKERS.fetch_sub(1, SeqCst);
    }
}

/// Whether a thread waits in `fork` for the guards to be dropped.
pub fn is_waiting() -> bool {
    FORKS.load(SeqCst) != 0
}

/// Differs in a child from what it was in the parent.
pub fn generation() -> usize {
    GENERATION.load(SeqCst)
}

pub fn install_handlers() {
    extern "C" fn before() {
        FORKS.fetch_add(1, SeqCst);
        while BUSY_WORKERS.load(SeqCst) != 0 {
            std::thread::yield_now();
        }
    }

    extern "C" fn in_parent() {
        FORKS.fetch_sub(1, SeqCst);
    }

    extern "C" fn in_child() {
        pool::abandon();
        GENERATION.fetch_add(1, SeqCst);
        BUSY_WORKERS.store(0, SeqCst);
        FORKS.store(0, SeqCst);
    }

    static INSTALLED: Once = Once::new();
    INSTALLED.call_once(|| {
        // SAFETY: the handlers touch only atomics, and the library is never unloaded.
        unsafe { libc::pthread_atfork(Some(before), Some(in_parent), Some(in_child)) };
    });
}
