//! Which queued work uses an allocation, so that everything else waits for that work and no other.

use super::{Fence, Unflushed};
use parking_lot::Mutex;
use smallvec::SmallVec;
use std::sync::atomic::{AtomicU8, Ordering};

/// How queued work uses storage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Read,
    /// Shaders of any stage, or transform feedback, may write it. Shaders may read it too.
    Write,
    /// It is a render target, which only tiles touch.
    Render,
}

impl Access {
    pub(super) const ALL: u8 = Self::Read.bit() | Self::WRITES;
    pub(super) const WRITES: u8 = Self::Write.bit() | Self::Render.bit();

    const fn bit(self) -> u8 {
        1 << self as u8
    }

    /// The set of accesses that must not overlap with this one.
    pub(super) fn conflicts(self) -> u8 {
        if self == Self::Read { Self::WRITES } else { Self::ALL }
    }
}

/// The serial numbers that a queue must have completed before later work of the same queue starts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dependencies {
    /// For the stages before rasterization, which otherwise run ahead of earlier work.
    pub geometry: u64,
    /// For tiles and workgroups.
    pub all: u64,
    /// The last that rendered to the same images. Tiles wait for it too, unless they can follow its tiles one by one.
    pub targets: u64,
}

struct Use {
    fence: Fence,
    access: Access,
}

#[derive(Default)]
pub(super) struct Uses {
    /// The latest for each queue and access.
    latest: Mutex<SmallVec<[Use; 2]>>,
    /// Every access that there has ever been, so that most checks need no lock.
    ever: AtomicU8,
}

impl Uses {
    #[inline]
    pub fn has_had(&self, accesses: u8) -> bool {
        self.ever.load(Ordering::Acquire) & accesses != 0
    }

    pub fn is_pending(&self) -> bool {
        self.latest.lock().iter().any(|used| !used.fence.has_completed())
    }

    #[inline]
    pub fn wait(&self, accesses: u8) {
        if self.has_had(accesses) {
            self.pending(accesses, None).iter().for_each(Fence::wait);
        }
    }

    /// See `Storage::mark`.
    pub fn add(&self, fence: &Fence, access: Access, dependencies: &mut Dependencies) -> bool {
        let conflicts = access.conflicts();
        if self.has_had(conflicts) {
            for other in self.pending(conflicts, Some(fence)) {
                other.timeline.wait_for(other.serial, Unflushed::FlushIfIdle);
            }
        }
        let mut latest = self.latest.lock();
        let is_first = self.ever.fetch_or(access.bit(), Ordering::Release) == 0;
        let mut is_known = false;
        for used in latest.iter_mut().filter(|used| used.fence.shares_timeline(fence)) {
            let is_repeated = used.access == access && used.fence.serial == fence.serial;
            if used.access.bit() & conflicts != 0 && !is_repeated {
                // A use under this very serial number may have replaced an earlier one.
                let serial = used.fence.serial.min(fence.serial - 1);
                let is_in_tiles = access == Access::Render && used.access == Access::Render;
                let after = if is_in_tiles { &mut dependencies.targets } else { &mut dependencies.all };
                *after = serial.max(*after);
                if access == Access::Write || (access == Access::Read && used.access == Access::Write) {
                    dependencies.geometry = dependencies.geometry.max(serial);
                }
            }
            if used.access == access {
                (used.fence.serial, is_known) = (fence.serial, true);
            }
        }
        if !is_known {
            latest.retain(|used| !used.fence.has_completed());
            latest.push(Use { fence: fence.clone(), access });
        }
        is_first
    }

    /// The unfinished work with one of the accesses, leaving out the queue of `except`.
    fn pending(&self, accesses: u8, except: Option<&Fence>) -> SmallVec<[Fence; 2]> {
        let latest = self.latest.lock();
        let fences = latest.iter().filter(|used| used.access.bit() & accesses != 0).map(|used| &used.fence);
        let is_excepted = |fence: &Fence| except.is_some_and(|own| own.shares_timeline(fence));
        fences.filter(|fence| !is_excepted(fence) && !fence.has_completed()).cloned().collect()
    }
}
