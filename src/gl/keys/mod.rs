//! From state to the keys that select routines, and to the constants that routines read.

pub mod fixed;
pub mod fragment_key;
pub mod kind;
pub mod operations;
pub mod rules;
pub mod staged;
pub mod stages;
pub mod state_uniforms;

use crate::gl::state::transform_feedback::ActiveFeedback;
use crate::inspect::Observer;
use crate::raster::Targets;
use crate::routines::fixed::VertexKey;
use crate::routines::sampling::{SampledTexture, SamplerKey};
use stages::Stages;
use std::sync::Arc;

/// What a draw has found through the state's bindings. Keys depend on this and on the state, and on nothing else.
pub struct DrawInputs<'a> {
    pub targets: &'a Targets,
    pub stages: &'a Stages,
    pub feedback: Option<&'a ActiveFeedback>,
    pub fixed_vertex_key: Option<&'a VertexKey>,
    /// The texture that each fixed-function unit samples, if any.
    pub fixed_textures: &'a [Option<Arc<SampledTexture>>],
    pub fixed_samplers: &'a [Option<SamplerKey>],
    /// The keys of the fragment shader's program.
    pub program_samplers: &'a [Option<SamplerKey>],
    pub observer: Option<&'a Observer>,
}
