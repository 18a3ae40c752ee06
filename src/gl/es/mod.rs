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

use crate::gl::prelude::*;
use crate::gl::state::profile::has_constant;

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
