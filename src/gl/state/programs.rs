//! Shaders, programs and uniforms.

use super::transform_feedback::ActiveFeedback;
use crate::gl::prelude::*;
use crate::objects::program::{Executable, Program};
use crate::objects::{ShareGroup, Shared};
use glsl::LIMITS;
use std::sync::Arc;

#[derive(Default)]
pub struct ProgramState {
    /// What draws run. It outlives a failed relink of its program.
    pub executable: Tracked<Option<Arc<Executable>>>,
    pub feedback: Tracked<Option<ActiveFeedback>>,
    /// Set while a draw is to use the materials that the last validation found.
    pub keeps_materials: bool,
    pub in_use: Option<InUse>,
}

impl ProgramState {
    /// Whether the program in use sees the materials as uniforms, so that one draw can have only one set.
    #[inline]
    pub fn reads_materials(&self) -> bool {
        self.executable.as_ref().is_some_and(|executable| executable.reads_materials)
    }

    /// The name of the program in use, or zero.
    pub fn current_name(&self) -> u32 {
        self.in_use.as_ref().map_or(0, |in_use| in_use.program.name)
    }
}

/// Keeps a program's name alive while a context uses it, until the context itself is destroyed.
pub struct InUse {
    program: Shared<Program>,
    shared: Arc<ShareGroup>,
}

impl InUse {
    pub fn new(program: Shared<Program>, shared: Arc<ShareGroup>) -> Self {
        shared.programs.lock().hold(program.name);
        Self { program, shared }
    }
}

impl Drop for InUse {
    fn drop(&mut self) {
        self.shared.programs.lock().release(self.program.name);
    }
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    Some(Value::from(match pname {
        GL_CURRENT_PROGRAM => state.programs.current_name(),
        GL_SHADER_COMPILER => return Some(true.into()),
        GL_NUM_SHADER_BINARY_FORMATS => 0,
        GL_SHADER_BINARY_FORMATS => return Some([0u32; 0].into()),
        GL_MIN_PROGRAM_TEXEL_OFFSET => return Some(LIMITS.min_texel_offset.into()),
        GL_MAX_PROGRAM_TEXEL_OFFSET => return Some(LIMITS.max_texel_offset.into()),
        GL_MAX_TEXTURE_IMAGE_UNITS
        | GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS
        | GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS => LIMITS.texture_image_units,
        GL_MAX_VERTEX_UNIFORM_COMPONENTS
        | GL_MAX_GEOMETRY_UNIFORM_COMPONENTS
        | GL_MAX_FRAGMENT_UNIFORM_COMPONENTS => LIMITS.uniform_components,
        GL_MAX_VERTEX_UNIFORM_VECTORS | GL_MAX_FRAGMENT_UNIFORM_VECTORS => LIMITS.uniform_components / 4,
        GL_MAX_VARYING_COMPONENTS
        | GL_MAX_VERTEX_OUTPUT_COMPONENTS
        | GL_MAX_GEOMETRY_INPUT_COMPONENTS
        | GL_MAX_GEOMETRY_OUTPUT_COMPONENTS
        | GL_MAX_FRAGMENT_INPUT_COMPONENTS => LIMITS.varying_components,
        GL_MAX_VARYING_VECTORS => LIMITS.varying_components / 4,
        GL_MAX_VERTEX_UNIFORM_BLOCKS | GL_MAX_GEOMETRY_UNIFORM_BLOCKS | GL_MAX_FRAGMENT_UNIFORM_BLOCKS => {
            LIMITS.uniform_blocks
        }
        GL_MAX_COMBINED_UNIFORM_BLOCKS => LIMITS.combined_uniform_blocks,
        GL_MAX_UNIFORM_BLOCK_SIZE => LIMITS.uniform_block_bytes,
        GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS
        | GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS
        | GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS => {
            LIMITS.uniform_components + LIMITS.uniform_blocks * LIMITS.uniform_block_bytes / 4
        }
        GL_MAX_GEOMETRY_OUTPUT_VERTICES => LIMITS.geometry_output_vertices,
        GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS => LIMITS.geometry_total_output_components,
        GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS => LIMITS.feedback_interleaved_components,
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS => LIMITS.feedback_separate_buffers,
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS => LIMITS.feedback_separate_components,
        GL_MAX_DUAL_SOURCE_DRAW_BUFFERS => LIMITS.dual_source_draw_buffers,
        _ => return None,
    }))
}
