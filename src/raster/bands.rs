//! Row-wise jobs, such as pixel conversions, shared with the pool.

use super::shares::Shares;
use super::{pool, task_log};
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, PoisonError, RwLock};

/// Enough work to outweigh waking a worker.
const BAND_BYTES: usize = 128 << 10;

/// Calls `job` with ranges that together cover `0..rows` once, on several threads if the job is large.
pub fn for_each_band(rows: u32, bytes_per_row: usize, job: impl Fn(Range<u32>) + Sync) {
    share_bands(rows, bytes_per_row, &job);
}

/// Calls `job` for each of `0..count`, on several threads if they are many. Each must outweigh waking a worker.
pub(super) fn for_each_task(count: u32, job: impl Fn(u32) + Sync) {
    share_bands(count, BAND_BYTES, &|tasks| tasks.for_each(&job));
}

fn share_bands(rows: u32, bytes_per_row: usize, job: &(dyn Fn(Range<u32>) + Sync)) {
    let band_rows = (BAND_BYTES / bytes_per_row.max(1)).max(1) as u32;
    let bands = rows.div_ceil(band_rows);
    let run = |band: u32| job(band * band_rows..rows.min((band + 1) * band_rows));
    if bands > 2 && task_log::is_on() {
        task_log::note("bands", &[]);
        for band in 0..bands {
            run(band);
            task_log::note("band", &[]);
        }
        return;
    }
    let Some(workers) = (bands > 2).then(pool::workers).flatten() else { return job(0..rows) };
    let shares = Shares::of_all(bands);
    let work = || {
        let _mode = jit::FloatMode::enter();
        shares.claims().for_each(run);
    };
    // SAFETY: only the lifetime changes. Helpers call `work` under the read lock, and `loan` takes it back
    // under the write lock before this function returns or unwinds.
    let lent = unsafe { std::mem::transmute::<&(dyn Fn() + Sync), Work>(&work) };
    let loan = Loan(Arc::new(Lent { work: RwLock::new(Some(lent)), has_failed: AtomicBool::new(false) }));
    let Loan(shared) = &loan;
    for _ in 0..workers.count().min(bands as usize - 1) {
        let shared = shared.clone();
        workers.spawn(move || {
            if let Ok(Some(work)) = shared.work.read().as_deref() {
                shared.has_failed.fetch_or(catch_unwind(AssertUnwindSafe(work)).is_err(), Ordering::Relaxed);
            }
        });
    }
    work();
    loan.end();
    if shared.has_failed.load(Ordering::Relaxed) {
        resume_unwind(Box::new("a band has panicked"));
    }
}

type Work = &'static (dyn Fn() + Sync);

struct Lent {
    /// None once the loan has ended.
    work: RwLock<Option<Work>>,
    /// Whether the work has panicked on a worker.
    has_failed: AtomicBool,
}

/// Lends a closure to the workers. Unlike a rayon scope, it waits only for the workers that have begun: the
/// others may be busy with another context for as long as that one likes.
struct Loan(Arc<Lent>);

impl Loan {
    fn end(&self) {
        let Self(lent) = self;
        *lent.work.write().unwrap_or_else(PoisonError::into_inner) = None;
    }
}

impl Drop for Loan {
    fn drop(&mut self) {
        self.end();
    }
}
