//! Executable memory.

use memmap2::{Mmap, MmapMut};

use super::Image;
use crate::ir::MAX_PARAMS;

#[cfg(target_arch = "x86_64")]
type Entry = unsafe extern "sysv64" fn(usize, usize, usize, usize, *mut u8);
#[cfg(not(target_arch = "x86_64"))]
type Entry = unsafe extern "C" fn(usize, usize, usize, usize, *mut u8);

/// An [`Image`] in pages of its own, of whatever size the kernel uses.
///
/// The pages are written once and then made executable. Nothing is shared between routines, so
/// there is no lock to hold across `fork` and no page that changes while another thread runs it.
pub struct Executable {
    pages: Mmap,
    entry: usize,
}

impl Executable {
    /// `None` if the host refuses executable memory.
    pub fn new(image: &Image) -> Option<Self> {
        let mut pages = MmapMut::map_anon(image.bytes.len()).ok()?;
        pages.copy_from_slice(&image.bytes);
        let executable = Self { pages: pages.make_exec().ok()?, entry: image.entry };
        #[cfg(target_arch = "aarch64")]
        flush_instruction_cache(executable.instructions());
        Some(executable)
    }

    pub fn instructions(&self) -> &[u8] {
        &self.pages[self.entry..]
    }

    /// # Safety
    /// The image is for this CPU, `frame` has its `frame_bytes` and is aligned for vectors, and the
    /// program's accesses are valid.
    #[inline]
    pub unsafe fn run(&self, [a, b, c, d]: [usize; MAX_PARAMS], frame: *mut u8) {
        // Another core may have written the code, and this one may have fetched what was there before.
        #[cfg(target_arch = "aarch64")]
        // SAFETY: a barrier changes no state.
        unsafe {
            std::arch::asm!("isb", options(nostack, preserves_flags));
        }
        // SAFETY: the instructions are a function of this type, and the caller promises the rest.
        unsafe { std::mem::transmute::<*const u8, Entry>(self.instructions().as_ptr())(a, b, c, d, frame) }
    }
}

/// On AArch64, fetching instructions does not look in the data cache (Arm ARM, "Concurrent modification and
/// execution of instructions").
#[cfg(target_arch = "aarch64")]
fn flush_instruction_cache(code: &[u8]) {
    use std::arch::asm;
    let range = code.as_ptr_range();
    let lines = |log_words: usize| {
        let bytes = 4 << (log_words & 15);
        (range.start as usize / bytes * bytes..range.end as usize).step_by(bytes)
    };
    // SAFETY: Linux lets programs read the cache type and maintain the lines of memory that they can read.
    unsafe {
        let cache_type: usize;
        asm!("mrs {}, ctr_el0", out(reg) cache_type, options(nomem, nostack, preserves_flags));
        lines(cache_type >> 16).for_each(|line| asm!("dc cvau, {}", in(reg) line, options(nostack)));
        asm!("dsb ish", options(nostack));
        lines(cache_type).for_each(|line| asm!("ic ivau, {}", in(reg) line, options(nostack)));
        asm!("dsb ish", options(nostack));
    }
}
