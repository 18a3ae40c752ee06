//! The API that a thread's new contexts are for.
//!
//! Every thread starts with OpenGL ES bound (EGL 1.5 section 3.7). Release 0.1 started with desktop OpenGL,
//! so until a thread binds an API, a request gets OpenGL ES only if something in it names ES.

use super::constants::*;
use super::display::EglDisplay;
use crate::winsys::{Config, Outcome, is_offered, require};
use offer::Release;
use std::cell::Cell;

pub const ES_BITS: i32 = EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT;

thread_local! {
    static BOUND: Cell<Option<i32>> = const { Cell::new(None) };
    /// The API of the thread's last `EGL_RENDERABLE_TYPE`, if that named only one.
    static CHOSEN: Cell<Option<i32>> = const { Cell::new(None) };
}

pub fn bind(api: i32) -> Outcome {
    let is_known = [EGL_OPENGL_API, EGL_OPENGL_ES_API].contains(&api);
    require(is_known, EGL_BAD_PARAMETER, "the API is neither OpenGL nor OpenGL ES")?;
    BOUND.set(Some(api));
    Ok(())
}

/// Takes on the API that the thread has bound in libglvnd, if it has bound none here.
pub fn bind_unless_bound(api: i32) {
    BOUND.set(BOUND.get().or(Some(api)));
}

pub fn bound() -> i32 {
    let initial = if is_offered(Release::V0_2) { EGL_OPENGL_ES_API } else { EGL_OPENGL_API };
    BOUND.get().or(CHOSEN.get()).unwrap_or(initial)
}

pub fn reset() {
    BOUND.set(None);
    CHOSEN.set(None);
}

/// Remembers which API `eglChooseConfig` gave these configs for.
pub(super) fn note_choice(display: &EglDisplay, renderable_type: i32, configs: &[Config]) {
    let api = match (renderable_type & EGL_OPENGL_BIT != 0, renderable_type & ES_BITS != 0) {
        (true, false) => Some(EGL_OPENGL_API),
        (false, true) => Some(EGL_OPENGL_ES_API),
        (true, true) | (false, false) => None,
    };
    CHOSEN.set(api);
    let mut config_apis = display.config_apis.lock();
    config_apis.extend(configs.iter().map(|config| (config.id, api)));
}

/// What the arguments of `eglCreateContext` tell of the API that is meant.
pub(super) struct Clues {
    /// It has `EGL_CONTEXT_CLIENT_VERSION` 2 and no minor version, as OpenGL ES 2.0 programs do.
    pub is_like_es2: bool,
    /// The API that its other attributes, its sharing context or its config point to.
    pub api: Option<i32>,
}

/// None if nothing tells: the program may be written for OpenGL ES 1.1, or for release 0.1's desktop OpenGL.
pub(super) fn for_new_context(clues: Clues) -> Option<i32> {
    let named = BOUND.get().or(clues.is_like_es2.then_some(EGL_OPENGL_ES_API)).or(CHOSEN.get());
    if is_offered(Release::V0_2) { named.or(clues.api) } else { named.or(Some(EGL_OPENGL_API)) }
}
