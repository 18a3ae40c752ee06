//! The bytes behind a storage: our own, or memory that something else lends us.

use crate::error::{GlResult, ensure, gl_error};
use std::alloc::{GlobalAlloc, Layout, System};

const ALIGNMENT: usize = 64;
const HUGE_PAGE: usize = 2 << 20;
/// Readable bytes past the end, so that generated code can load a whole vector at the last element.
pub const SLACK: usize = 64;
/// Generated code addresses storage with 32-bit offsets.
const MAX_LENGTH: usize = u32::MAX as usize - SLACK;

/// `length` initialised bytes that are 64-byte aligned, never move, and are followed by [`SLACK`] more.
pub struct Allocation {
    address: usize,
    length: usize,
    owner: Owner,
}

enum Owner {
    Heap {
        start: usize,
        layout: Layout,
    },
    /// Dropping the value releases the memory.
    Foreign {
        _lender: Box<dyn Send + Sync>,
    },
}

impl Drop for Allocation {
    fn drop(&mut self) {
        if let Owner::Heap { start, layout } = self.owner {
            // SAFETY: allocated with this layout in `Allocation::aligned`.
            unsafe { System.dealloc(start as *mut u8, layout) }
        }
    }
}

impl Allocation {
    pub fn zeroed(length: usize) -> GlResult<Self> {
        if length >= 8 * HUGE_PAGE { Self::in_huge_pages(length) } else { Self::aligned(length, ALIGNMENT) }
    }

    /// For a render target, or anything large. Each row of a tile is in a different small page, which strains
    /// the TLB, and faulting those pages in is much of a first frame.
    pub fn in_huge_pages(length: usize) -> GlResult<Self> {
        if length < HUGE_PAGE / 2 {
            return Self::zeroed(length);
        }
        let allocation = Self::aligned(length, HUGE_PAGE)?;
        // SAFETY: the pages are within the allocation, and the advice changes no contents.
        unsafe {
            libc::madvise(allocation.address as _, length.next_multiple_of(HUGE_PAGE), libc::MADV_HUGEPAGE)
        };
        Ok(allocation)
    }

    fn aligned(length: usize, alignment: usize) -> GlResult<Self> {
        let refused = || gl_error!(OutOfMemory, "{length} bytes cannot be allocated");
        // Aligned by hand: a large alignment would make the allocator touch every page to zero it.
        let size = || (length + SLACK).next_multiple_of(alignment) + alignment;
        let layout = (length <= MAX_LENGTH).then(|| Layout::array::<u8>(size()).ok());
        let layout = layout.flatten().ok_or_else(refused)?;
        // SAFETY: the size is not zero. Storage may fail, so it leaves the reserve alone.
        let start = unsafe { System.alloc_zeroed(layout) } as usize;
        if start == 0 {
            return Err(refused());
        }
        Ok(Self { address: start.next_multiple_of(alignment), length, owner: Owner::Heap { start, layout } })
    }

    /// # Safety
    /// As for `Storage::imported`.
    pub unsafe fn imported(address: usize, length: usize, lender: Box<dyn Send + Sync>) -> GlResult<Self> {
        ensure!(length <= MAX_LENGTH, OutOfMemory, "{length} bytes are more than one storage can hold");
        ensure!(
            address != 0 && address.is_multiple_of(ALIGNMENT),
            InvalidValue,
            "imported memory must be aligned to {ALIGNMENT} bytes"
        );
        Ok(Self { address, length, owner: Owner::Foreign { _lender: lender } })
    }

    #[inline]
    pub fn address(&self) -> usize {
        self.address
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.length
    }
}
