//! Shaders, programs and uniforms.

pub mod binary;
pub mod block;
pub mod handle;
pub mod interface;
pub mod linking;
pub mod parameter;
pub mod shader;
mod types;
pub mod uniform;
pub mod uniform_query;

use crate::gl::prelude::*;
use crate::gl::transform_feedback::ActiveFeedback;
use crate::objects::program::{Executable, Program, Shader, ShaderOrProgram};
use crate::objects::{ShareGroup, Shared};
use glsl::LIMITS;
use std::borrow::Cow;
use std::sync::Arc;

#[derive(Default)]
pub struct ProgramState {
    /// What draws run. It outlives a failed relink of its program.
    pub executable: Tracked<Option<Arc<Executable>>>,
    pub feedback: Tracked<Option<ActiveFeedback>>,
    /// Set while a draw is to use the materials that the last validation found.
    pub keeps_materials: bool,
    in_use: Option<InUse>,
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
struct InUse {
    program: Shared<Program>,
    shared: Arc<ShareGroup>,
}

impl InUse {
    fn new(program: Shared<Program>, shared: Arc<ShareGroup>) -> Self {
        shared.programs.lock().hold(program.name);
        Self { program, shared }
    }
}

impl Drop for InUse {
    fn drop(&mut self) {
        self.shared.programs.lock().release(self.program.name);
    }
}

fn find(ctx: &Context, name: u32) -> GlResult<ShaderOrProgram> {
    let object = ctx.shared.programs.lock().get(name).cloned();
    object.ok_or_else(|| gl_error!(InvalidValue, "{name} is not the name of a shader or program"))
}

pub fn find_shader(ctx: &Context, name: u32) -> GlResult<Shared<Shader>> {
    match find(ctx, name)? {
        ShaderOrProgram::Shader(shader) => Ok(shader),
        ShaderOrProgram::Program(_) => fail!(InvalidOperation, "{name} is a program, not a shader"),
    }
}

pub fn find_program(ctx: &Context, name: u32) -> GlResult<Shared<Program>> {
    match find(ctx, name)? {
        ShaderOrProgram::Program(program) => Ok(program),
        ShaderOrProgram::Shader(_) => fail!(InvalidOperation, "{name} is a shader, not a program"),
    }
}

/// The executable of a program, if its last link succeeded.
fn find_executable(ctx: &Context, name: u32) -> GlResult<Option<Arc<Executable>>> {
    Ok(find_program(ctx, name)?.read().executable.clone())
}

fn not_linked(name: u32) -> GlError {
    gl_error!(InvalidOperation, "program {name} is not linked; see its GL_LINK_STATUS and info log")
}

/// The executable of a program, for the calls that need it to be linked.
fn require_executable(ctx: &Context, name: u32) -> GlResult<Arc<Executable>> {
    find_executable(ctx, name)?.ok_or_else(|| not_linked(name))
}

/// Runs `query` on what the program has linked. A program that is not linked has nothing active.
fn with_linked<T>(
    ctx: &Context,
    name: u32,
    query: impl FnOnce(&glsl::LinkedProgram) -> GlResult<T>,
) -> GlResult<T> {
    match find_executable(ctx, name)? {
        Some(executable) => query(&executable.linked),
        None => query(&glsl::LinkedProgram::default()),
    }
}

/// Element `index` of a list whose length the parameter `count` gives.
fn indexed<T>(list: &[T], index: u32, count: u32) -> GlResult<&T> {
    let missing = || gl_error!(InvalidValue, "index {index} is not below {}, {}", Named(count), list.len());
    list.get(index as usize).ok_or_else(missing)
}

/// The name of a variable, as a call is given it.
fn variable_name(name: In<'_, u8>) -> GlResult<Cow<'_, str>> {
    name.string(-1).map(String::from_utf8_lossy)
}

fn create(ctx: &mut Context, object: impl FnOnce(u32) -> ShaderOrProgram) -> GlResult<u32> {
    let mut names = ctx.shared.programs.lock();
    let name = names.reserve(1)?;
    names.insert(name, object(name));
    Ok(name)
}

/// Deletes object `name` once `find` has accepted it. Zero is ignored.
fn delete<T>(ctx: &mut Context, name: u32, find: fn(&Context, u32) -> GlResult<T>) -> GlResult {
    if name != 0 {
        find(ctx, name)?;
        ctx.shared.programs.lock().update_lifetime(name, |lifetime| lifetime.is_deleted = true);
    }
    Ok(())
}

/// This area's rows of `glGet`.
pub fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    Some(Value::from(match pname {
        GL_CURRENT_PROGRAM => ctx.programs.current_name(),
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
