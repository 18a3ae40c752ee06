//! The API that a thread's new contexts are for.
//!
//! EGL starts with OpenGL ES bound, and its programs rely on that. Desktop programs that never bind theirs have
//! always worked here too, so until a thread binds one, what it asks for tells which it means.

use super::constants::*;
use crate::winsys::{Outcome, require};
use std::cell::Cell;

pub const ES_BITS: i32 = EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT;

thread_local! {
    static BOUND: Cell<Option<i32>> = const { Cell::new(None) };
    /// Whether the last `EGL_RENDERABLE_TYPE` that the thread chose a config by named only OpenGL ES.
    static WISHES_FOR_ES: Cell<bool> = const { Cell::new(false) };
}

pub fn bind(api: i32) -> Outcome {
    let is_known = [EGL_OPENGL_API, EGL_OPENGL_ES_API].contains(&api);
    require(is_known, EGL_BAD_PARAMETER, "the API is neither OpenGL nor OpenGL ES")?;
    BOUND.set(Some(api));
    Ok(())
}

pub fn bound() -> i32 {
    BOUND.get().unwrap_or(if WISHES_FOR_ES.get() { EGL_OPENGL_ES_API } else { EGL_OPENGL_API })
}

pub fn reset() {
    BOUND.set(None);
    WISHES_FOR_ES.set(false);
}

pub(super) fn note_wish(renderable_type: Option<i32>) {
    if let Some(bits) = renderable_type {
        WISHES_FOR_ES.set(bits & ES_BITS != 0 && bits & EGL_OPENGL_BIT == 0);
    }
}

/// `looks_like_es` is whether the context's attributes are those that OpenGL ES 2.0 programs give.
pub(super) fn creates_es(looks_like_es: bool) -> bool {
    bound() == EGL_OPENGL_ES_API || (BOUND.get().is_none() && looks_like_es)
}
