//! Which formats can be rendered to, and with how many samples, for textures and renderbuffers alike.

use crate::format::InternalFormat;
use crate::gl::prelude::*;

/// Fails unless a renderbuffer or a multisample texture can have the format.
pub fn require_renderable(ctx: &Context, internal: InternalFormat) -> GlResult {
    let is_renderable = internal.is_renderable() && !(ctx.is_core() && internal.is_legacy());
    ensure!(is_renderable, InvalidEnum, "internalformat {} is not renderable", Named(internal));
    Ok(())
}

/// The number of samples that a request for `samples` gets: 0, or the one number that is supported.
pub fn granted_samples(samples: i32) -> GlResult<u32> {
    ensure!(samples >= 0, InvalidValue, "samples {samples} is negative");
    // With ARB_internalformat_query this is GL_INVALID_OPERATION, for every format.
    let limit = limits::SAMPLES;
    ensure!(samples as u32 <= limit, InvalidOperation, "samples {samples} is above the format's {limit}");
    Ok(if samples == 0 { 0 } else { limit })
}

/// Queries say 0 for an image with one sample.
pub fn reported_samples(samples: u32) -> u32 {
    if samples > 1 { samples } else { 0 }
}
