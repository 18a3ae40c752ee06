//! What GLX says of contexts that it did not make.
//!
//! Libraries on Linux take GLX for granted. GLEW fails without a current display; PyOpenGL, libepoxy and
//! glcontext fail without a current context. So a headless window passes for a GLX context and drawable,
//! with its own handle, on a placeholder display. Contexts of EGL and OSMesa do not pass for GLX's, since
//! libepoxy and Skia tell the window systems apart by `glXGetCurrentContext`.

use super::constants::*;
use super::context;
use crate::winsys::{Config, Handle, current, headless};
use std::sync::atomic::AtomicUsize;

/// Larger than a `Display`. Xlib's macros read zeros from it, but its functions cannot take it.
static DISPLAY: [AtomicUsize; 1024] = [const { AtomicUsize::new(0) }; _];

pub fn display() -> usize {
    DISPLAY.as_ptr().addr()
}

/// `glXGetCurrentDisplay` as it is exported.
pub fn current_display() -> usize {
    match context::current() {
        Some(current) => current.server.connection.address(),
        None => headless::current_handle().map_or(0, |_| display()),
    }
}

/// `glXGetCurrentDisplay` as GetProcAddress gives it, which is how GLEW calls it: any context has a display.
/// Programs that link to the function still get null under EGL and OSMesa, and so never hand this to Xlib.
pub fn current_display_for_loaders() -> usize {
    if current::exists() && context::current().is_none() { display() } else { current_display() }
}

/// `glXQueryContext` for a headless window.
pub fn context_attribute(key: i32) -> Option<i32> {
    match key {
        GLX_SCREEN => Some(0),
        GLX_FBCONFIG_ID => Some(Config::all()[0].id),
        GLX_RENDER_TYPE => Some(GLX_RGBA_TYPE),
        _ => None,
    }
}

/// `glXQueryDrawable` for a headless window.
pub fn drawable_attribute(window: Handle, key: i32) -> Option<u32> {
    let (width, height) = headless::size(window)?;
    match key {
        GLX_WIDTH => Some(width),
        GLX_HEIGHT => Some(height),
        GLX_SWAP_INTERVAL_EXT => Some(0),
        _ => None,
    }
}
