//! The thread-local pointer to the current context, which every `glVertex` reads.
//!
//! It has no destructor, so it stays readable while a thread or the process exits.

pub use model::{get, set};

/// Rust's thread-locals in a shared object cost a call to `__tls_get_addr`, and the spills around it.
/// The initial-exec model is two loads. glibc keeps room for the drivers that use it, even under `dlopen`.
#[cfg(all(target_arch = "x86_64", target_os = "linux", target_env = "gnu", not(miri)))]
mod model {
    use crate::gl::Context;
    use std::arch::{asm, global_asm};

    global_asm!(
        ".pushsection .tbss,\"awT\",@nobits",
        ".globl tilegl_current_context",
        ".hidden tilegl_current_context",
        ".balign 8",
        "tilegl_current_context: .zero 8",
        ".popsection",
    );

    #[inline(always)]
    pub fn get() -> *mut Context {
        let context: usize;
        // SAFETY: reads this thread's copy of the word above.
        unsafe {
            asm!(
                "mov {0}, qword ptr [rip + tilegl_current_context@GOTTPOFF]",
                "mov {0}, qword ptr fs:[{0}]",
                out(reg) context,
                options(nostack, preserves_flags, readonly, pure),
            );
        }
        context as *mut Context
    }

    pub fn set(context: *mut Context) {
        // SAFETY: writes this thread's copy of the word above.
        unsafe {
            asm!(
                "mov {offset}, qword ptr [rip + tilegl_current_context@GOTTPOFF]",
                "mov qword ptr fs:[{offset}], {context}",
                offset = out(reg) _,
                context = in(reg) context as usize,
                options(nostack, preserves_flags),
            );
        }
    }
}

#[cfg(not(all(target_arch = "x86_64", target_os = "linux", target_env = "gnu", not(miri))))]
mod model {
    use crate::gl::Context;
    use std::cell::Cell;

    thread_local! {
        static CONTEXT: Cell<*mut Context> = const { Cell::new(std::ptr::null_mut()) };
    }

    #[inline(always)]
    pub fn get() -> *mut Context {
        CONTEXT.get()
    }

    pub fn set(context: *mut Context) {
        CONTEXT.set(context);
    }
}
