//! The error flag and the reset status.

use super::debug;
use crate::gl::prelude::*;

#[derive(Default)]
pub struct Errors {
    /// The first since `glGetError` was last called.
    code: u32,
    has_reported_reset: bool,
}

/// Keeps the error for `glGetError` and sends its reason to the debug output.
pub fn record_error(state: &mut State, call: &'static str, error: GlError) {
    let is_reported = !state.config.is_no_error || error.code().to_gl() == GL_OUT_OF_MEMORY;
    if is_reported && state.general.errors.code == GL_NO_ERROR {
        state.general.errors.code = error.code().to_gl();
    }
    if state.is_debugging() {
        debug::explain(state, call, &error);
    }
}

/// KHR_robustness has every later call fail, so that a program notices a reset wherever it checks for errors.
/// Older programs do not know the error, so only one that asked for a version with it gets it.
#[cold]
pub fn record_loss(state: &mut State, call: &str) {
    let is_exempt = call == "glGetError" || call.starts_with("glGetGraphicsResetStatus");
    if !is_exempt && state.config.notifies_of_reset && state.was_asked_for((4, 5), (3, 2)) {
        state.general.errors.code = GL_CONTEXT_LOST;
    }
}

pub fn take(state: &mut State) -> GlResult<u32> {
    Ok(std::mem::take(&mut state.general.errors.code))
}

/// A reset is reported once: the `GL_NO_ERROR` that follows says that a new context can be made.
pub fn take_reset_status(state: &mut State) -> GlResult<u32> {
    let is_reset = state.is_lost && state.config.notifies_of_reset;
    let is_news = is_reset && !std::mem::replace(&mut state.general.errors.has_reported_reset, true);
    Ok(if is_news { GL_UNKNOWN_CONTEXT_RESET } else { GL_NO_ERROR })
}
