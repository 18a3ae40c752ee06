//! How the driver runs here.

use crate::routines::cache::BACKEND;
use jit::Backend;
use std::ffi::CStr;

pub use crate::raster::thread_count;

/// Found by compiling something, since only that shows whether the host allows executable memory.
fn backend_in_use() -> Backend {
    jit::build(8, |[]| {}).compile(*BACKEND, "probe").backend()
}

pub fn backend() -> &'static CStr {
    if backend_in_use() == Backend::Portable { c"portable" } else { c"jit" }
}

pub fn target() -> &'static CStr {
    match backend_in_use() {
        Backend::Jit => c"jit",
        Backend::Avx512 => c"avx512",
        Backend::Avx2 => c"avx2",
        Backend::Neon => c"neon",
        Backend::Portable => c"portable",
    }
}
