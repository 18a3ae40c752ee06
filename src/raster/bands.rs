//! Row-wise jobs, such as pixel conversions, shared with the pool.

use super::pool;
use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering};

/// Enough work to outweigh waking a worker.
const BAND_BYTES: usize = 128 << 10;

/// Calls `job` with ranges that together cover `0..rows` once, on several threads if the job is large.
pub fn for_each_band(rows: u32, bytes_per_row: usize, job: impl Fn(Range<u32>) + Sync) {
    share_bands(rows, bytes_per_row, &job);
}

fn share_bands(rows: u32, bytes_per_row: usize, job: &(dyn Fn(Range<u32>) + Sync)) {
    let band_rows = (BAND_BYTES / bytes_per_row.max(1)).max(1) as u32;
    let bands = rows.div_ceil(band_rows);
    let Some(workers) = (bands > 2).then(pool::workers).flatten() else { return job(0..rows) };
    let next = AtomicU32::new(0);
    let work = || {
        let _mode = jit::FloatMode::enter();
        let claims = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        for band in claims.take_while(|&band| band < bands) {
            job(band * band_rows..rows.min((band + 1) * band_rows));
        }
    };
    workers.in_place_scope(|scope| {
        for _ in 0..workers.current_num_threads().min(bands as usize - 1) {
            scope.spawn(|_| work());
        }
        work();
    });
}
