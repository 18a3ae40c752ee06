//! Windows with no window system. The headless GLUT is built on them.

use super::glvnd::mixing;
use super::{functions, guard, pairs};
use crate::client::Out;
use crate::winsys::headless;
use std::ffi::{c_int, c_void};

functions! {
    tileglWindowCreate tileglWindowDestroy tileglWindowMakeCurrent tileglWindowResize tileglWindowSwap
    tileglWindowRead
}

/// An off-screen window and its context.
pub type TileglWindow = *mut c_void;

/// `attributes` holds TILEGL_WINDOW_* keys with their values, and ends in 0. The context shares objects
/// with that of `share`, unless it is NULL. Returns NULL on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tileglWindowCreate(
    attributes: *const c_int,
    width: c_int,
    height: c_int,
    share: TileglWindow,
) -> TileglWindow {
    // SAFETY: the list ends in 0.
    let attributes = unsafe { pairs(attributes, 0) };
    guard(|| headless::create(&attributes, width, height, share as _)).unwrap_or(0) as _
}

/// If another thread has the context current, it lasts until that thread releases it.
#[unsafe(no_mangle)]
pub extern "C" fn tileglWindowDestroy(window: TileglWindow) {
    guard(|| headless::destroy(window as _));
}

/// NULL releases the current context. Returns 0 if the context is current in another thread.
#[unsafe(no_mangle)]
pub extern "C" fn tileglWindowMakeCurrent(window: TileglWindow) -> c_int {
    let bound = guard(|| headless::make_current(window as _));
    mixing::share_current_context();
    bound.is_some().into()
}

/// A new size empties the buffers. Returns 0, and keeps them, on failure.
#[unsafe(no_mangle)]
pub extern "C" fn tileglWindowResize(window: TileglWindow, width: c_int, height: c_int) -> c_int {
    guard(|| headless::resize(window as _, width, height)).is_some().into()
}

/// Exchanges the front and back buffers, if there are both.
#[unsafe(no_mangle)]
pub extern "C" fn tileglWindowSwap(window: TileglWindow) {
    guard(|| headless::swap(window as _));
}

/// Copies the front buffer as RGBA bytes, top row first; a colour index is in red.
/// Returns 0 if they do not fit in `capacity` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tileglWindowRead(window: TileglWindow, pixels: *mut u8, capacity: usize) -> c_int {
    // SAFETY: there are `capacity` bytes, and no more are written.
    let pixels = unsafe { Out::new(pixels) };
    guard(|| headless::read(window as _, pixels, capacity)).is_some().into()
}
