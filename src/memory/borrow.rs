//! Slices of storage. Handles are shared between threads, so a lock keeps a writer apart from all others.
//!
//! Generated code takes no lock: it works on addresses, and fences order it against these slices.

use super::allocation::{Allocation, SLACK};
use parking_lot::{RwLock, RwLockReadGuard, RwLockWriteGuard};
use std::ops::{Deref, DerefMut, Range};
use std::time::Duration;

/// A slice is held for one copy or conversion. Waiting this long for one means that threads wait for each
/// other, as when unsynchronised contexts blit two images both ways at once. Losing a context beats a hang.
const DEADLOCK_TIMEOUT: Duration = Duration::from_secs(10);
const DEADLOCK: &str = "storage is being read and written at once";

pub(super) struct LockedAllocation {
    pub allocation: Allocation,
    lock: RwLock<()>,
}

impl LockedAllocation {
    pub fn new(allocation: Allocation) -> Self {
        Self { allocation, lock: RwLock::new(()) }
    }

    /// The range may reach into the slack.
    #[inline]
    pub fn read(&self, range: Range<usize>) -> StorageReader<'_> {
        assert!(range.start <= range.end && range.end <= self.allocation.len() + SLACK);
        let guard = self.lock.try_read_recursive_for(DEADLOCK_TIMEOUT).expect(DEADLOCK);
        StorageReader { address: self.allocation.address() + range.start, length: range.len(), guard }
    }

    #[inline]
    pub fn write(&self) -> StorageWriter<'_> {
        let guard = self.lock.try_write_for(DEADLOCK_TIMEOUT).expect(DEADLOCK);
        StorageWriter { allocation: &self.allocation, _guard: guard }
    }
}

/// Shared access to bytes of a storage.
pub struct StorageReader<'a> {
    address: usize,
    length: usize,
    guard: RwLockReadGuard<'a, ()>,
}

impl StorageReader<'_> {
    /// Narrows the reader to a range of its bytes, as indexing would.
    pub fn slice(self, range: Range<usize>) -> Self {
        let length = self[range.clone()].len();
        Self { address: self.address + range.start, length, guard: self.guard }
    }
}

impl Clone for StorageReader<'_> {
    fn clone(&self) -> Self {
        Self { guard: RwLockReadGuard::rwlock(&self.guard).read_recursive(), ..*self }
    }
}

impl Deref for StorageReader<'_> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        // SAFETY: the bytes are within the allocation, and the guard keeps writers out.
        unsafe { std::slice::from_raw_parts(self.address as *const u8, self.length) }
    }
}

/// Exclusive access to the bytes of a storage.
pub struct StorageWriter<'a> {
    allocation: &'a Allocation,
    _guard: RwLockWriteGuard<'a, ()>,
}

impl Deref for StorageWriter<'_> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        // SAFETY: the allocation's own bytes, and the guard keeps everyone else out.
        unsafe { std::slice::from_raw_parts(self.allocation.address() as *const u8, self.allocation.len()) }
    }
}

impl DerefMut for StorageWriter<'_> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u8] {
        // SAFETY: as above.
        unsafe { std::slice::from_raw_parts_mut(self.allocation.address() as *mut u8, self.allocation.len()) }
    }
}

/// Bytes to read, for code that takes both the caller's memory and storage.
#[derive(Clone)]
pub enum Borrowed<'a> {
    Slice(&'a [u8]),
    Storage(StorageReader<'a>),
}

impl Deref for Borrowed<'_> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match self {
            Self::Slice(bytes) => bytes,
            Self::Storage(reader) => reader,
        }
    }
}
