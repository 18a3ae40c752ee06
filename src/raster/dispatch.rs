//! Queued work with no render targets: the workgroups of a compute dispatch, spread over the pool.

use super::cache_line::CacheLine;
use super::{pool, task_log};
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

/// Each thread should get about this many chunks, so that uneven ones still end together.
const CHUNKS_PER_THREAD: u64 = 32;
/// With fewer invocations than this, claiming a chunk costs as much as running a short shader.
const MIN_CHUNK_INVOCATIONS: u64 = 256;

/// Runs a range of workgroups in order, with the calling thread's scratch memory.
pub type Kernel = Box<dyn Fn(Range<u64>, &mut [u8]) + Send + Sync>;

pub struct Dispatch {
    pub workgroups: u64,
    /// The invocations in one workgroup.
    pub workgroup_size: u32,
    /// The scratch memory is 64-byte aligned, and zero at the start of each range.
    pub scratch_bytes: usize,
    pub kernel: Kernel,
}

/// A dispatch as threads work through it. They take workgroups in rising order, so one thread alone has a fixed
/// order, and a workgroup that polls for the result of a lower one finds that one running or done.
pub struct Workgroups {
    dispatch: Dispatch,
    chunk: u64,
    next: AtomicU64,
}

impl Workgroups {
    pub fn new(dispatch: Dispatch) -> Self {
        let even = dispatch.workgroups / (CHUNKS_PER_THREAD * pool::thread_count() as u64);
        let least = MIN_CHUNK_INVOCATIONS.div_ceil(dispatch.workgroup_size.max(1).into());
        Self { dispatch, chunk: even.max(least), next: AtomicU64::new(0) }
    }

    pub fn chunks_left(&self) -> usize {
        self.dispatch.workgroups.saturating_sub(self.next.load(Ordering::Relaxed)).div_ceil(self.chunk)
            as usize
    }

    /// Runs chunks until none is left, or `may_go_on` says no after one.
    pub fn run(&self, job: u64, scratch: &mut Vec<CacheLine>, may_go_on: &dyn Fn() -> bool) {
        let Dispatch { workgroups, scratch_bytes, ref kernel, .. } = self.dispatch;
        let lines = scratch_bytes.div_ceil(size_of::<CacheLine>());
        if scratch.len() < lines {
            crate::fault::reserve_or_unwind(scratch, lines - scratch.len());
            scratch.resize(lines, CacheLine([0; _]));
        }
        let scratch = &mut bytemuck::cast_slice_mut(scratch)[..scratch_bytes];
        loop {
            let first = self.next.fetch_add(self.chunk, Ordering::Relaxed);
            if first >= workgroups {
                return;
            }
            scratch.fill(0);
            kernel(first..workgroups.min(first + self.chunk), scratch);
            task_log::note("chunk", &[job]);
            if !may_go_on() {
                return;
            }
        }
    }

    /// Gives up on the workgroups that have not started.
    pub fn abandon(&self) {
        self.next.store(self.dispatch.workgroups, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::memory::{Access, Storage};
    use crate::raster::Queue;
    use std::sync::{Arc, Mutex};

    #[test]
    fn each_workgroup_runs_once_and_after_the_dispatch_that_it_depends_on() {
        const COUNT: u64 = 5000;
        let (queue, storage) = (Arc::<Queue>::default(), Storage::zeroed(4).unwrap());
        let log = Arc::new(Mutex::new(Vec::new()));
        for pass in 0..8 {
            let mut recording = queue.record_dispatch();
            recording.uses(&storage, if pass % 2 == 0 { Access::Write } else { Access::Read });
            let log = log.clone();
            let kernel: Kernel = Box::new(move |workgroups, scratch| {
                assert_eq!(scratch, [0; 3]);
                scratch.fill(1);
                log.lock().unwrap().extend(workgroups.map(|workgroup| (pass, workgroup)));
            });
            recording.dispatch(Dispatch { workgroups: COUNT, workgroup_size: 64, scratch_bytes: 3, kernel });
        }
        drop(storage.write());
        let mut log = log.lock().unwrap();
        assert!(log.is_sorted_by_key(|&(pass, _)| pass));
        log.sort_unstable();
        assert!(log.iter().copied().eq((0..8).flat_map(|pass| (0..COUNT).map(move |group| (pass, group)))));
    }
}
