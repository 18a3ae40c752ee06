//! GLX_MESA_query_renderer: what the driver is, asked without a context.

use super::constants::*;
use offer::{Offer, Profile};
use std::ffi::CStr;

/// The PCI ID of a device that is not on that bus.
const NO_PCI_ID: u32 = u32::MAX;

pub fn integers(key: i32) -> Option<Vec<u32>> {
    let version =
        |offer: Option<Offer>| <[u32; 2]>::from(offer.map_or((0, 0), Offer::reported_version)).to_vec();
    Some(match key {
        GLX_RENDERER_VENDOR_ID_MESA | GLX_RENDERER_DEVICE_ID_MESA => vec![NO_PCI_ID],
        GLX_RENDERER_VERSION_MESA => {
            env!("CARGO_PKG_VERSION").split('.').take(3).map(|part| part.parse().unwrap_or(0)).collect()
        }
        GLX_RENDERER_ACCELERATED_MESA => vec![0],
        GLX_RENDERER_VIDEO_MEMORY_MESA => vec![megabytes_of_memory()],
        GLX_RENDERER_UNIFIED_MEMORY_ARCHITECTURE_MESA => vec![1],
        GLX_RENDERER_PREFERRED_PROFILE_MESA => vec![GLX_CONTEXT_CORE_PROFILE_BIT_ARB as u32],
        GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA => version(Some(Offer::of(Profile::Core))),
        GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA => {
            version(Some(Offer::of(Profile::Compatibility)))
        }
        GLX_RENDERER_OPENGL_ES_PROFILE_VERSION_MESA => version(Offer::for_es_request(Profile::Es1)),
        GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA => version(Offer::for_es_request(Profile::Es2)),
        _ => return None,
    })
}

/// The same as `GL_VENDOR` and `GL_RENDERER`.
pub fn string(key: i32) -> Option<&'static CStr> {
    [GLX_RENDERER_VENDOR_ID_MESA, GLX_RENDERER_DEVICE_ID_MESA].contains(&key).then_some(c"tilegl")
}

fn megabytes_of_memory() -> u32 {
    // SAFETY: neither query takes a pointer.
    let [pages, page_size] =
        [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) });
    u32::try_from(pages.saturating_mul(page_size) >> 20).unwrap_or(0)
}
