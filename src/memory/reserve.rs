//! Memory set aside, because Rust aborts when an ordinary allocation fails.
//!
//! An allocation that fails is tried again as pieces of the reserve are freed. That lets the call in progress
//! end; later calls get `GL_OUT_OF_MEMORY` until enough is back. The pieces are never touched, so they take
//! address space and no pages.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};

const PIECE: Layout = Layout::new::<[u8; 4 << 20]>();
const PIECES: usize = 16;
/// The last pieces are only for small allocations, since a large one is mostly allowed to fail.
const LAST_PIECES: usize = 4;
const SMALL_BYTES: usize = 256 << 10;

static RESERVE: [AtomicPtr<u8>; PIECES] = [const { AtomicPtr::new(null_mut()) }; PIECES];
static MISSING: AtomicUsize = AtomicUsize::new(PIECES);

/// Whether there is enough in reserve to start something that allocates.
#[inline]
pub fn has_reserve() -> bool {
    MISSING.load(Ordering::Relaxed) == 0 || replenish()
}

#[cold]
fn replenish() -> bool {
    for (index, slot) in RESERVE.iter().enumerate().filter(|(_, slot)| slot.load(Ordering::Relaxed).is_null())
    {
        // SAFETY: the size is not zero.
        let piece = unsafe { System.alloc(PIECE) };
        if piece.is_null() {
            return index >= LAST_PIECES;
        }
        MISSING.fetch_sub(1, Ordering::Relaxed);
        // Another thread may have filled the slot meanwhile.
        free(slot.swap(piece, Ordering::AcqRel));
    }
    true
}

fn free(piece: *mut u8) {
    if !piece.is_null() {
        MISSING.fetch_add(1, Ordering::Relaxed);
        // SAFETY: allocated in `replenish`, and swapped out of its slot by this thread alone.
        unsafe { System.dealloc(piece, PIECE) };
    }
}

#[inline(always)]
fn with_reserve(bytes: usize, allocate: impl Fn() -> *mut u8) -> *mut u8 {
    let memory = allocate();
    if memory.is_null() { retry(bytes, &allocate) } else { memory }
}

#[cold]
#[inline(never)]
fn retry(bytes: usize, allocate: &dyn Fn() -> *mut u8) -> *mut u8 {
    let usable = &RESERVE[if bytes > SMALL_BYTES { LAST_PIECES } else { 0 }..];
    let mut attempts = usable.iter().rev().map(|slot| {
        free(slot.swap(null_mut(), Ordering::AcqRel));
        allocate()
    });
    attempts.find(|memory| !memory.is_null()).unwrap_or(null_mut())
}

struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

// SAFETY: each method is the system's, with the caller's arguments, repeated only after it has failed.
#[expect(clippy::undocumented_unsafe_blocks, reason = "they all have the reason above")]
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        with_reserve(layout.size(), move || unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        with_reserve(layout.size(), move || unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, bytes: usize) -> *mut u8 {
        with_reserve(bytes, move || unsafe { System.realloc(memory, layout, bytes) })
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        unsafe { System.dealloc(memory, layout) }
    }
}
