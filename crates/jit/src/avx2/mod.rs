//! The x86-64 back end: select instructions, then allocate registers and encode in one pass, then link.

mod allocate;
mod encode;
mod layout;
mod lower;
mod machine;
mod opcodes;

use memmap2::{Mmap, MmapMut};

use crate::ir::{Code, MAX_PARAMS};

type Entry = unsafe extern "sysv64" fn(usize, usize, usize, usize, *mut u8);

/// Constants and then instructions, in pages of their own.
///
/// The pages are written once and then made executable. Nothing is shared between routines, so
/// there is no lock to hold across `fork` and no page that changes while another thread runs it.
pub struct Native {
    pages: Mmap,
    entry: usize,
    frame_bytes: usize,
}

fn is_supported() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("fma")
        && is_x86_feature_detected!("f16c")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("popcnt")
}

impl Native {
    /// `None` if the CPU lacks an extension or the host refuses executable memory.
    pub fn new(code: &Code) -> Option<Self> {
        if !is_supported() {
            return None;
        }
        let machine = lower::lower(code);
        let (assembler, frame_bytes) = allocate::assemble(&machine);
        let (image, entry) = assembler.link(&machine.constants);
        let mut pages = MmapMut::map_anon(image.len()).ok()?;
        pages.copy_from_slice(&image);
        Some(Self { pages: pages.make_exec().ok()?, entry, frame_bytes })
    }

    pub fn frame_bytes(&self) -> usize {
        self.frame_bytes
    }

    pub fn instructions(&self) -> &[u8] {
        &self.pages[self.entry..]
    }

    /// # Safety
    /// `frame` is `frame_bytes` long and aligned for vectors, and the program's accesses are valid.
    pub unsafe fn run(&self, [a, b, c, d]: [usize; MAX_PARAMS], frame: *mut u8) {
        // SAFETY: the instructions are a function of this type, and the caller promises the rest.
        unsafe { std::mem::transmute::<*const u8, Entry>(self.instructions().as_ptr())(a, b, c, d, frame) }
    }
}
