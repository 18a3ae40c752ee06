//! Reference-counted bytes that know which queued work uses them.

use super::{Fence, Fills};
use crate::error::{GlResult, gl_error};
use parking_lot::Mutex;
use smallvec::SmallVec;
use std::alloc::{GlobalAlloc, Layout, System};
use std::ops::{Deref, DerefMut, Range};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

const ALIGNMENT: usize = 64;
const HUGE_PAGE: usize = 2 << 20;
/// Readable bytes past the end, so that generated code can load a whole vector at the last element.
const SLACK: usize = 64;
/// Generated code addresses storage with 32-bit offsets.
const MAX_LENGTH: usize = u32::MAX as usize - SLACK;
/// A partial write to storage in use copies at most this much more than it writes; past it, it waits.
const CHEAP_COPY: usize = 256 << 10;
/// Copying this much costs about as much as making a write wait for the draws before it.
const COPY_ALLOWANCE: usize = 32 << 10;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
}

/// Zero-initialised, 64-byte aligned bytes. Clones refer to the same bytes.
#[derive(Clone)]
pub struct Storage(Arc<Block>);

struct Block {
    allocation: *mut u8,
    layout: Layout,
    address: usize,
    length: usize,
    uses: Mutex<SmallVec<[(Fence, Access); 2]>>,
    /// By [`Access`], whether `uses` has ever had one.
    was_used: [AtomicBool; 2],
    /// What [`Storage::copyable`] may still hand out.
    allowance: AtomicUsize,
    fills: Fills,
}

// SAFETY: the bytes are plain data, and `uses` orders the accesses that OpenGL defines an order for.
unsafe impl Send for Block {}
// SAFETY: as above.
unsafe impl Sync for Block {}

impl Drop for Block {
    fn drop(&mut self) {
        // SAFETY: allocated with this layout in `Storage::aligned`.
        unsafe { System.dealloc(self.allocation, self.layout) }
    }
}

impl Storage {
    pub fn zeroed(length: usize) -> GlResult<Self> {
        if length >= 8 * HUGE_PAGE { Self::in_huge_pages(length) } else { Self::aligned(length, ALIGNMENT) }
    }

    /// For a render target, or anything large. Each row of a tile is in a different small page, which strains the TLB, and
    /// faulting those in is much of a first frame.
    pub fn in_huge_pages(length: usize) -> GlResult<Self> {
        if length < HUGE_PAGE / 2 {
            return Self::zeroed(length);
        }
        let storage = Self::aligned(length, HUGE_PAGE)?;
        // SAFETY: the pages are within the allocation, and the advice changes no contents.
        unsafe {
            libc::madvise(storage.address() as _, length.next_multiple_of(HUGE_PAGE), libc::MADV_HUGEPAGE)
        };
        Ok(storage)
    }

    fn aligned(length: usize, alignment: usize) -> GlResult<Self> {
        let refused = || gl_error!(OutOfMemory, "{length} bytes cannot be allocated");
        // Aligned by hand: a large alignment would make the allocator touch every page to zero it.
        let size = || (length + SLACK).next_multiple_of(alignment) + alignment;
        let layout = (length <= MAX_LENGTH).then(|| Layout::array::<u8>(size()).ok());
        let layout = layout.flatten().ok_or_else(refused)?;
        // SAFETY: the size is not zero. Storage may fail, so it leaves the reserve alone.
        let allocation = unsafe { System.alloc_zeroed(layout) };
        if allocation.is_null() {
            return Err(refused());
        }
        let address = (allocation as usize).next_multiple_of(alignment);
        let (uses, was_used, allowance, fills) = Default::default();
        Ok(Self(Arc::new(Block { allocation, layout, address, length, uses, was_used, allowance, fills })))
    }

    pub fn from_bytes(bytes: &[u8]) -> GlResult<Self> {
        let storage = Self::zeroed(bytes.len())?;
        storage.write().copy_from_slice(bytes);
        Ok(storage)
    }

    pub fn len(&self) -> usize {
        self.0.length
    }

    pub fn is_same(&self, other: &Storage) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// Where the bytes are, for generated code and mapped buffers. Waits for nothing.
    pub fn address(&self) -> usize {
        self.0.address
    }

    #[inline]
    fn was_used(&self, access: Access) -> bool {
        self.0.was_used[access as usize].load(Ordering::Acquire)
    }

    #[inline]
    pub fn wait_for_writes(&self) {
        if self.was_used(Access::Write) {
            self.wait(|_, access| access == Access::Write);
        }
    }

    /// How many bytes draws may still copy rather than keep the storage in use.
    #[inline]
    pub fn allowance(&self) -> usize {
        self.0.allowance.load(Ordering::Relaxed)
    }

    /// The bytes, if a draw should copy them. Storage that was just written is often about to be written
    /// again, and a copy spares that write a wait. The range may reach into the spare bytes past the end.
    #[inline]
    pub fn copyable(&self, range: Range<usize>) -> Option<&[u8]> {
        let allowance = Some(self.allowance()).filter(|&bytes| bytes > 0)?;
        let is_within = range.start <= range.end && range.end <= self.len() + SLACK;
        let left = allowance.checked_sub(range.len()).filter(|_| is_within && !self.was_used(Access::Write));
        self.0.allowance.store(left.unwrap_or(0), Ordering::Relaxed);
        // SAFETY: the range is allocated and initialised, and no queued work has ever written it.
        left.map(|_| unsafe { std::slice::from_raw_parts((self.address() + range.start) as _, range.len()) })
    }

    /// The bytes, once queued writes are done.
    pub fn read(&self) -> &[u8] {
        self.wait_for_writes();
        // SAFETY: allocated and initialised for `len` bytes; no queued work writes them now.
        unsafe { std::slice::from_raw_parts(self.address() as *const u8, self.len()) }
    }

    /// The bytes, once all queued use is done. Do not hold this together with a `read` of the same storage.
    pub fn write(&self) -> StorageWriter<'_> {
        if self.was_used(Access::Read) || self.was_used(Access::Write) {
            self.wait(|_, _| true);
        }
        self.0.allowance.store(COPY_ALLOWANCE, Ordering::Relaxed);
        self.0.fills.forget_all();
        StorageWriter(self)
    }

    /// Like [`Self::write`] for the object that owns the storage and is about to replace `range`: where it
    /// is cheaper than waiting, queued work and other clones keep the old bytes and `self` moves to a copy.
    pub fn overwrite(&mut self, range: Range<usize>) -> StorageWriter<'_> {
        let is_cheap = self.len() - range.len() <= CHEAP_COPY;
        if is_cheap
            && self.is_in_use()
            && let Ok(fresh) = Self::zeroed(self.len())
        {
            for kept in [0..range.start, range.end..self.len()].into_iter().filter(|kept| !kept.is_empty()) {
                fresh.write()[kept.clone()].copy_from_slice(&self.read()[kept]);
            }
            *self = fresh;
        }
        let writer = self.write();
        if !is_cheap {
            self.0.allowance.store(COPY_ALLOWANCE + range.len(), Ordering::Relaxed);
        }
        writer
    }

    /// For the rasterizer, which must keep them true for all that it writes.
    pub fn fills(&self) -> &Fills {
        &self.0.fills
    }

    pub fn is_in_use(&self) -> bool {
        self.0.uses.lock().iter().any(|(fence, _)| !fence.has_completed())
    }

    /// Waits for conflicting work of other queues; work of the same queue is already in order.
    pub fn wait_for_other_queues(&self, own: &Fence, access: Access) {
        self.wait(|fence, used| {
            !fence.shares_timeline(own) && (access == Access::Write || used == Access::Write)
        });
    }

    /// Records that the work behind `fence` uses the bytes. Returns whether no work has before.
    pub fn mark(&self, fence: &Fence, access: Access) -> bool {
        let mut uses = self.0.uses.lock();
        let is_first = uses.is_empty();
        self.0.was_used[access as usize].store(true, Ordering::Release);
        match uses.iter_mut().find(|(known, used)| *used == access && known.shares_timeline(fence)) {
            Some((known, _)) => known.serial = fence.serial,
            None => {
                uses.retain(|(known, _)| !known.has_completed());
                uses.push((fence.clone(), access));
            }
        }
        is_first
    }

    fn wait(&self, conflicts: impl Fn(&Fence, Access) -> bool) {
        let pending =
            |(fence, access): &&(Fence, Access)| conflicts(fence, *access) && !fence.has_completed();
        let fences: SmallVec<[Fence; 2]> =
            self.0.uses.lock().iter().filter(pending).map(|u| u.0.clone()).collect();
        fences.iter().for_each(Fence::wait);
    }
}

/// Write access to storage that no queued work uses.
pub struct StorageWriter<'a>(&'a Storage);

impl Deref for StorageWriter<'_> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        // SAFETY: allocated and initialised for `len` bytes.
        unsafe { std::slice::from_raw_parts(self.0.address() as *const u8, self.0.len()) }
    }
}

impl DerefMut for StorageWriter<'_> {
    fn deref_mut(&mut self) -> &mut [u8] {
        // SAFETY: as above; `Storage::write` waited for queued work, and its callers hold no other view.
        unsafe { std::slice::from_raw_parts_mut(self.0.address() as *mut u8, self.0.len()) }
    }
}
