//! Reference-counted bytes that know which queued work uses them.

use super::allocation::{Allocation, SLACK};
use super::borrow::{LockedAllocation, StorageReader, StorageWriter};
use super::uses::Uses;
use super::{Access, Dependencies, Fence, Fills};
use crate::error::GlResult;
use parking_lot::Mutex;
use std::any::Any;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Weak};

/// A partial write to storage in use copies at most this much more than it writes; past it, it waits.
const CHEAP_COPY: usize = 256 << 10;
/// Copying this much costs about as much as making a write wait for the draws before it.
const COPY_ALLOWANCE: usize = 32 << 10;

/// A handle to zero-initialised, 64-byte aligned bytes.
///
/// A clone has the same identity for ever. It keeps the allocation that it was cloned with, which is what
/// queued work needs, until [`Self::follow`] moves it to the newest.
#[derive(Clone)]
pub struct Storage(Arc<Version>);

/// One allocation of a storage, and what is known about its contents.
struct Version {
    identity: Arc<Mutex<Identity>>,
    bytes: LockedAllocation,
    uses: Uses,
    /// How many bytes [`Storage::spend_allowance`] may still grant.
    allowance: AtomicUsize,
    fills: Fills,
    /// See [`Storage::has_been_written`].
    is_written: AtomicBool,
}

/// What all the allocations of one storage share.
#[derive(Default)]
struct Identity {
    /// Empty until the first allocation is replaced.
    newest: Weak<Version>,
    pins: usize,
    /// See [`Storage::with_notes`].
    notes: Option<Box<dyn Any + Send>>,
}

impl Storage {
    fn new(allocation: Allocation, identity: Arc<Mutex<Identity>>) -> Self {
        let (uses, allowance, fills, is_written) = Default::default();
        Self(Arc::new(Version {
            identity,
            bytes: LockedAllocation::new(allocation),
            uses,
            allowance,
            fills,
            is_written,
        }))
    }

    pub fn zeroed(length: usize) -> GlResult<Self> {
        Ok(Self::new(Allocation::zeroed(length)?, Arc::default()))
    }

    /// Like [`Self::zeroed`], for a render target.
    pub fn in_huge_pages(length: usize) -> GlResult<Self> {
        Ok(Self::new(Allocation::in_huge_pages(length)?, Arc::default()))
    }

    pub fn from_bytes(bytes: &[u8]) -> GlResult<Self> {
        let storage = Self::zeroed(bytes.len())?;
        storage.write().copy_from_slice(bytes);
        Ok(storage)
    }

    /// Storage over memory that is not ours, such as a window system's. It is pinned for ever, and `lender`
    /// is dropped when nothing uses the memory any more.
    ///
    /// # Safety
    /// Until then, `length` bytes at `address` are initialised and writable, and 64 more are readable. No other
    /// storage covers them, and their owner touches them only while no call or queued work does.
    #[cfg_attr(not(test), allow(dead_code, reason = "no platform lends memory yet"))]
    pub unsafe fn imported(address: usize, length: usize, lender: Box<dyn Send + Sync>) -> GlResult<Self> {
        // SAFETY: the caller's promise.
        let allocation = unsafe { Allocation::imported(address, length, lender) }?;
        let storage =
            Self::new(allocation, Arc::new(Mutex::new(Identity { pins: 1, ..Identity::default() })));
        storage.0.fills.disable();
        storage.0.is_written.store(true, Ordering::Relaxed);
        Ok(storage)
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.0.bytes.allocation.len()
    }

    /// Where the bytes are, for generated code and mapped buffers. Waits for nothing.
    #[inline]
    pub fn address(&self) -> usize {
        self.0.bytes.allocation.address()
    }

    /// Whether both have one identity, even if one has an older allocation.
    pub fn is_same(&self, other: &Storage) -> bool {
        Arc::ptr_eq(&self.0.identity, &other.0.identity)
    }

    /// Moves this handle to the newest allocation.
    pub fn follow(&mut self) {
        let newest = self.0.identity.lock().newest.upgrade();
        if let Some(newest) = newest {
            self.0 = newest;
        }
    }

    /// Keeps the newest allocation from being replaced, so that all who hold it see each other's writes.
    pub fn pin(&self) -> Pin {
        let mut identity = self.0.identity.lock();
        identity.pins += 1;
        Pin(identity.newest.upgrade().map_or_else(|| self.clone(), Self))
    }

    /// The bytes, once queued writes are done.
    pub fn read(&self) -> StorageReader<'_> {
        self.wait_for_writes();
        self.0.bytes.read(0..self.len())
    }

    /// The bytes, once all queued use is done. The thread must hold no reader or writer of this storage.
    pub fn write(&self) -> StorageWriter<'_> {
        self.0.uses.wait(Access::ALL);
        self.0.allowance.store(COPY_ALLOWANCE, Ordering::Relaxed);
        self.0.fills.forget_all();
        self.0.is_written.store(true, Ordering::Relaxed);
        self.0.bytes.write()
    }

    /// [`Self::read`] of `source`, which is other storage, and [`Self::write`]. They are taken in an order that
    /// cannot deadlock with a copy the other way.
    pub fn write_from<'a>(&'a self, source: &'a Storage) -> (StorageReader<'a>, StorageWriter<'a>) {
        if source.address() < self.address() {
            return (source.read(), self.write());
        }
        let writer = self.write();
        (source.read(), writer)
    }

    /// Like [`Self::write`], for the object that owns the storage and is about to replace `range`.
    pub fn overwrite(&mut self, range: Range<usize>) -> StorageWriter<'_> {
        self.discard(range.clone());
        let writer = self.write();
        if self.len() - range.len() > CHEAP_COPY {
            self.0.allowance.store(COPY_ALLOWANCE + range.len(), Ordering::Relaxed);
        }
        writer
    }

    /// Gives up the contents of `range`. If queued work uses the storage, it is not pinned, and copying the rest
    /// is cheaper than waiting, that work keeps the old allocation and this handle moves to a new one.
    pub fn discard(&mut self, range: Range<usize>) {
        let is_worth_it = self.len() - range.len() <= CHEAP_COPY && self.is_in_use();
        if !is_worth_it || self.0.identity.lock().pins > 0 {
            return;
        }
        self.follow();
        let Ok(allocation) = Allocation::zeroed(self.len()) else { return };
        let fresh = Self::new(allocation, self.0.identity.clone());
        for kept in [0..range.start, range.end..self.len()].into_iter().filter(|kept| !kept.is_empty()) {
            fresh.write()[kept.clone()].copy_from_slice(&self.read()[kept]);
        }
        // Another thread may have pinned it during the copy.
        let mut identity = fresh.0.identity.lock();
        if identity.pins == 0 {
            identity.newest = Arc::downgrade(&fresh.0);
            self.0 = fresh.0.clone();
        }
    }

    /// How many bytes draws may still copy rather than keep the storage in use.
    #[inline]
    pub fn allowance(&self) -> usize {
        self.0.allowance.load(Ordering::Relaxed)
    }

    /// Whether a draw should copy the range, which may reach 64 bytes past the end. Storage that was just
    /// written is often about to be written again, and a copy spares that write a wait.
    #[inline]
    pub fn spend_allowance(&self, range: Range<usize>) -> bool {
        let allowance = self.allowance();
        if allowance == 0 {
            return false;
        }
        let is_within = range.start <= range.end && range.end <= self.len() + SLACK;
        let may_copy = is_within && !self.0.uses.has_had(Access::WRITES);
        let left = allowance.checked_sub(range.len()).filter(|_| may_copy);
        self.0.allowance.store(left.unwrap_or(0), Ordering::Relaxed);
        left.is_some()
    }

    /// A range that [`Self::spend_allowance`] granted. No queued work writes it, so this never waits for a queue.
    #[inline]
    pub fn read_granted(&self, range: Range<usize>) -> StorageReader<'_> {
        self.0.bytes.read(range)
    }

    #[inline]
    pub fn wait_for_writes(&self) {
        self.0.uses.wait(Access::WRITES);
    }

    pub fn is_in_use(&self) -> bool {
        self.0.uses.is_pending()
    }

    /// Records that the work behind `fence` uses the bytes, and returns whether no work has before. It waits for
    /// conflicting work of other queues, and adds conflicting work of the same queue to `dependencies`.
    pub fn mark(&self, fence: &Fence, access: Access, dependencies: &mut Dependencies) -> bool {
        if access == Access::Write {
            self.0.fills.disable();
        }
        if access == Access::Render {
            self.0.is_written.store(true, Ordering::Relaxed);
        }
        self.0.uses.add(fence, access, dependencies)
    }

    /// Whether anything but a shader's stores and transform feedback may have changed a byte.
    pub fn has_been_written(&self) -> bool {
        self.0.is_written.load(Ordering::Relaxed)
    }

    /// Runs `action` on what a debugging tool keeps about this storage, whatever its allocation. All callers must
    /// use one type, and `action` must not use the storage.
    pub fn with_notes<T: Any + Send + Default, R>(&self, action: impl FnOnce(&mut T) -> R) -> R {
        let notes = &mut self.0.identity.lock().notes;
        action(
            notes
                .get_or_insert_with(|| Box::new(T::default()))
                .downcast_mut()
                .expect("all notes have one type"),
        )
    }

    /// For the rasterizer, which must keep them true for all that it draws.
    pub fn fills(&self) -> &Fills {
        &self.0.fills
    }
}

/// Storage whose allocation is not replaced while this lives. Writes wait for queued work instead.
pub struct Pin(Storage);

impl Pin {
    pub fn storage(&self) -> &Storage {
        &self.0
    }
}

impl Clone for Pin {
    fn clone(&self) -> Self {
        self.0.pin()
    }
}

impl Drop for Pin {
    fn drop(&mut self) {
        let Storage(version) = &self.0;
        version.identity.lock().pins -= 1;
    }
}
