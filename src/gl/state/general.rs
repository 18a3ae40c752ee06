//! The state that belongs to no stage of the pipeline: capabilities, errors, hints and debug output.

use super::capability::Enabled;
use super::clamp::ClampMode;
use super::compat::attribute_stack;
use super::profile::Profile;
use super::{error, hint, mistakes};
use crate::gl::prelude::*;
use crate::inspect::{DebugOutput, console};
use rustc_hash::FxHashSet;

#[derive(Default)]
pub struct GeneralState {
    pub enabled: Tracked<Enabled>,
    pub errors: error::Errors,
    pub hints: hint::Hints,
    pub stacks: attribute_stack::Stacks,
    pub debug: DebugOutput,
    pub fitted_viewport: mistakes::FittedViewport,
    /// What `glListBase` sets.
    pub list_base: u32,
    /// The warnings that `debug` has had.
    pub warned: FxHashSet<String>,
    /// Whether `TILEGL_DEBUG` is set.
    pub prints_messages: bool,
}

/// Sets the initial state that depends on how the context was created.
pub fn apply_config(state: &mut State) {
    state.general.prints_messages = console::is_on();
    state.general.enabled.turn(Capability::DebugOutput, state.config.is_debug);
    for &capability in always_enabled(state.config.profile) {
        state.general.enabled.turn(capability, true);
    }
    if state.is_core() {
        state.transform.clamp.vertex = ClampMode::Off;
        state.transform.clamp.fragment = ClampMode::Off;
    }
}

/// What a profile behaves as if it had enabled, and has no call to change.
fn always_enabled(profile: Profile) -> &'static [Capability] {
    use Capability::*;
    match profile {
        Profile::Compatibility => &[],
        Profile::Core => &[PointSprite],
        Profile::Es1 => &[FramebufferSrgb],
        Profile::Es2 => &[FramebufferSrgb, PointSprite, ProgramPointSize],
        Profile::Es3 | Profile::Es31 | Profile::Es32 => {
            &[FramebufferSrgb, PointSprite, ProgramPointSize, TextureCubeMapSeamless]
        }
    }
}
