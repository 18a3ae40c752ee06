//! Capabilities, queries of state, attribute stacks, errors and debug output.

pub mod attribute_stack;
pub mod capability;
pub mod debug;
pub mod error;
pub mod flush;
pub mod get;
pub mod hint;
pub mod identity;
pub mod label;
pub mod mistakes;
pub mod parameter;

pub use capability::{Capability, Enabled};
pub use error::record_error;
pub use identity::version_of;

use crate::format::Base;
use crate::gl::Profile;
use crate::gl::prelude::*;
use crate::gl::transform::clamp::ClampMode;
use crate::inspect::{DebugOutput, console};
use rustc_hash::FxHashSet;

#[derive(Default)]
pub struct GeneralState {
    pub enabled: Tracked<Enabled>,
    errors: error::Errors,
    hints: hint::Hints,
    stacks: attribute_stack::Stacks,
    debug: DebugOutput,
    fitted_viewport: mistakes::FittedViewport,
    /// The warnings that `debug` has had.
    warned: FxHashSet<String>,
    /// Whether `TILEGL_DEBUG` is set.
    prints_messages: bool,
}

/// Sets the initial state that depends on how the context was created.
pub fn apply_config(ctx: &mut Context) {
    ctx.general.prints_messages = console::is_on();
    ctx.general.enabled.turn(Capability::DebugOutput, ctx.config.is_debug);
    for &capability in always_enabled(ctx.config.profile) {
        ctx.general.enabled.turn(capability, true);
    }
    if ctx.is_core() {
        ctx.transform.clamp.vertex = ClampMode::Off;
        ctx.transform.clamp.fragment = ClampMode::Off;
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
        Profile::Es3 => &[FramebufferSrgb, PointSprite, ProgramPointSize, TextureCubeMapSeamless],
    }
}

impl Context {
    pub fn is_index_mode(&self) -> bool {
        self.config.visual.is_some_and(|visual| visual.color.base == Base::ColorIndex)
    }
}
