//! Shaders, programs and uniforms.

pub mod binary;
pub mod block;
pub mod handle;
pub mod interface;
pub mod linking;
pub mod named_string;
pub mod parameter;
pub mod pipeline;
mod property;
pub mod resource;
pub mod resource_query;
pub mod shader;
pub mod spirv;
pub mod subroutine;
mod types;
pub mod uniform;
pub mod uniform_query;

use crate::gl::prelude::*;
use crate::gl::state::profile::has_constant;
use crate::objects::Shared;
use crate::objects::program::{Executable, Program, Shader, ShaderOrProgram};
use std::borrow::Cow;
use std::sync::Arc;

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

fn or_minus_one(found: Option<u32>) -> i32 {
    found.map_or(-1, |found| found as i32)
}

fn has_stage(ctx: &Context, stage: glsl::Stage) -> bool {
    has_constant(ctx.config.profile, stage.to_gl())
}

/// Fails unless the context's version or one of its extensions has `constant`.
fn require_constant(ctx: &Context, constant: u32) -> GlResult {
    let profile = ctx.config.profile;
    ensure!(has_constant(profile, constant), InvalidEnum, "{profile} does not have {}", Named(constant));
    Ok(())
}
