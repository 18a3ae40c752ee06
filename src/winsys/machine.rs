//! How the driver runs here.

use jit::Backend;
use std::ffi::CStr;

pub use crate::raster::thread_count;

/// Found by compiling something, since only that shows whether the host allows executable memory.
pub fn backend() -> &'static CStr {
    match jit::build(8, |[]| {}).compile(Backend::from_env(), "probe").backend() {
        Backend::Jit => c"jit",
        Backend::Portable => c"portable",
    }
}
