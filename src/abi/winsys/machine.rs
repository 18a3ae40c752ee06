//! What the driver makes of this machine and of its `TILEGL_*` variables.

use super::{functions, guard};
use crate::winsys::machine;
use std::ffi::{CStr, c_char, c_int};

functions! { tileglGetBackend tileglGetTarget tileglGetThreadCount }

/// "jit" if shaders run as machine code, and "portable" if they are interpreted.
#[unsafe(no_mangle)]
pub extern "C" fn tileglGetBackend() -> *const c_char {
    guard::<&CStr>(machine::backend).as_ptr()
}

/// What shaders are compiled for, as TILEGL_BACKEND spells it: "avx512", "avx2", "neon" or "portable".
#[unsafe(no_mangle)]
pub extern "C" fn tileglGetTarget() -> *const c_char {
    guard::<&CStr>(machine::target).as_ptr()
}

/// How many threads render, the caller's included.
#[unsafe(no_mangle)]
pub extern "C" fn tileglGetThreadCount() -> c_int {
    guard(machine::thread_count) as c_int
}
