//! OpenGL ES 1.1, 2.0 and 3.0, as a layer in front of the desktop's state machine.
//!
//! The registry says which calls and constants each version has. What differs beyond that is here, and
//! `src/abi/api/es.rules` says which call each rule is for. A rule checks arguments, or gives the desktop's.

pub mod draw;
pub mod feedback;
pub mod framebuffer;
pub mod numbers;
pub mod query;
pub mod state;
pub mod texture;

use crate::gl::Profile;
use crate::gl::prelude::*;
use offer::Offer;

/// Whether a version of OpenGL ES, or one of its extensions, has a constant of this value.
pub fn has_constant(profile: Profile, value: u32) -> bool {
    match value {
        // The registry names only the six planes that every implementation has.
        GL_CLIP_DISTANCE6 | GL_CLIP_DISTANCE7 if profile == Profile::Es1 => true,
        // Programs for every version ask for it, since Mesa answers.
        GL_MAX_CLIP_PLANES => true,
        _ => offers_with(value) & Offer::of(profile).bit() != 0,
    }
}

/// Fails unless the context's offer is in the set `offers`, and has the `constants` given to the call.
#[cold]
#[inline(never)]
pub fn admit(ctx: &Context, offers: u32, constants: &[u32]) -> GlResult {
    ctx.require_offered_in(offers)?;
    let profile = ctx.config.profile;
    match constants.iter().find(|&&value| !has_constant(profile, value)) {
        Some(&value) => fail!(InvalidEnum, "{profile} does not have {}", Named(value)),
        None => Ok(()),
    }
}

/// OES_texture_half_float has a constant of its own.
pub fn desktop_type(_: &Context, type_: u32) -> GlResult<u32> {
    Ok(if type_ == GL_HALF_FLOAT_OES { GL_HALF_FLOAT } else { type_ })
}
