//! Capabilities, queries of state, attribute stacks, errors and debug output.

pub mod capability;
pub mod get;
pub mod parameter;

pub use capability::{Capability, Enabled};

use crate::gl::prelude::*;

#[derive(Default)]
pub struct GeneralState {
    pub enabled: Tracked<Enabled>,
    error: u32,
}

/// Keeps the error for `glGetError` and sends its reason to the debug output.
pub fn record_error(ctx: &mut Context, _call: &'static str, error: GlError) {
    if ctx.general.error == GL_NO_ERROR {
        ctx.general.error = error.code().to_gl();
    }
}

pub fn take_error(ctx: &mut Context) -> GlResult<u32> {
    Ok(std::mem::take(&mut ctx.general.error))
}

/// Sets the initial state that depends on how the context was created.
pub fn apply_config(ctx: &mut Context) {
    if ctx.is_core() {
        ctx.general.enabled.turn(Capability::PointSprite, true);
        ctx.transform.clamp.vertex = crate::gl::transform::clamp::ClampMode::Off;
        ctx.transform.clamp.fragment = crate::gl::transform::clamp::ClampMode::Off;
    }
}
