//! The error flag and the reset status.

use crate::gl::prelude::*;

#[derive(Default)]
pub(super) struct Errors {
    /// The first since `glGetError` was last called.
    code: u32,
    has_reported_reset: bool,
}

/// Keeps the error for `glGetError` and sends its reason to the debug output.
pub fn record_error(ctx: &mut Context, call: &'static str, error: GlError) {
    if ctx.general.errors.code == GL_NO_ERROR {
        ctx.general.errors.code = error.code().to_gl();
    }
    if ctx.is_debugging() {
        super::debug::explain(ctx, call, &error);
    }
}

pub fn take(ctx: &mut Context) -> GlResult<u32> {
    Ok(std::mem::take(&mut ctx.general.errors.code))
}

/// A reset is reported once: the `GL_NO_ERROR` that follows says that a new context can be made.
pub fn take_reset_status(ctx: &mut Context) -> GlResult<u32> {
    let is_reset = ctx.is_lost && ctx.config.notifies_of_reset;
    let is_news = is_reset && !std::mem::replace(&mut ctx.general.errors.has_reported_reset, true);
    Ok(if is_news { GL_UNKNOWN_CONTEXT_RESET } else { GL_NO_ERROR })
}
