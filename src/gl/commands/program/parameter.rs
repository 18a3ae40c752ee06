//! `glGetShaderiv` and `glGetProgramiv` (GL 3.3 section 6.1.16).

use super::{find_program, find_shader};
use crate::gl::prelude::*;
use crate::objects::program::{Program, Shader};
use glsl::LinkedProgram;

/// With the terminator, unless there is no text at all.
fn log_length(log: &str) -> Value {
    (log.len() + usize::from(!log.is_empty())).into()
}

/// The room that the longest of some names needs.
fn longest(lengths: impl Iterator<Item = usize>) -> Value {
    lengths.max().map_or(0, |length| length + 1).into()
}

pub fn of_shader(shader: &Shader, pname: u32) -> GlResult<Value> {
    Ok(match pname {
        GL_SHADER_TYPE => Value::of_enum(shader.stage),
        GL_DELETE_STATUS => shader.lifetime.is_deleted.into(),
        GL_COMPILE_STATUS => shader.compiled.is_some().into(),
        GL_INFO_LOG_LENGTH => log_length(&shader.log),
        GL_SHADER_SOURCE_LENGTH => longest(shader.source.iter().map(|source| source.len())),
        _ => fail!(InvalidEnum, "{} is not a parameter of a shader", Named(pname)),
    })
}

pub fn of_program(program: &Program, pname: u32) -> GlResult<Value> {
    let unlinked = LinkedProgram::default();
    let linked = program.executable.as_ref().map_or(&unlinked, |executable| &executable.linked);
    let geometry = || {
        let layout = linked.module(glsl::Stage::Geometry).and_then(|module| module.geometry);
        layout.ok_or_else(|| gl_error!(InvalidOperation, "the program is not linked with a geometry shader"))
    };
    let captures = &linked.feedback.varyings;
    Ok(match pname {
        GL_DELETE_STATUS => program.lifetime.is_deleted.into(),
        GL_LINK_STATUS => program.executable.is_some().into(),
        GL_VALIDATE_STATUS => program.is_validated.into(),
        GL_INFO_LOG_LENGTH => log_length(&program.log),
        GL_ATTACHED_SHADERS => program.shaders.len().into(),
        GL_ACTIVE_ATTRIBUTES => linked.attributes().len().into(),
        GL_ACTIVE_ATTRIBUTE_MAX_LENGTH => longest(linked.attributes().iter().map(|input| input.name.len())),
        GL_ACTIVE_UNIFORMS => linked.uniforms.len().into(),
        GL_ACTIVE_UNIFORM_MAX_LENGTH => longest(linked.uniforms.iter().map(|uniform| uniform.name.len())),
        GL_ACTIVE_UNIFORM_BLOCKS => linked.blocks.len().into(),
        GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH => {
            longest(linked.blocks.iter().map(|block| block.name.len()))
        }
        GL_TRANSFORM_FEEDBACK_BUFFER_MODE if program.executable.is_some() => {
            Value::of_enum(linked.feedback.mode)
        }
        GL_TRANSFORM_FEEDBACK_BUFFER_MODE => Value::of_enum(program.options.feedback_mode),
        GL_TRANSFORM_FEEDBACK_VARYINGS => captures.len().into(),
        GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => {
            longest(captures.iter().map(|capture| capture.name.len()))
        }
        GL_GEOMETRY_VERTICES_OUT => geometry()?.max_vertices.into(),
        GL_GEOMETRY_INPUT_TYPE => Value::of_enum(geometry()?.input),
        GL_GEOMETRY_OUTPUT_TYPE => Value::of_enum(geometry()?.output),
        _ => fail!(InvalidEnum, "{} is not a parameter of a program", Named(pname)),
    })
}

pub fn get_of_shader(ctx: &mut Context, name: u32, pname: u32, out: Out<i32>) -> GlResult {
    of_shader(&find_shader(ctx, name)?.read(), pname)?.write(out)
}

pub fn get_of_program(ctx: &mut Context, name: u32, pname: u32, out: Out<i32>) -> GlResult {
    let program = find_program(ctx, name)?;
    let program = program.read();
    let value = match (ctx.config.profile.is_es(), pname) {
        (true, GL_PROGRAM_BINARY_LENGTH) => 0.into(),
        (true, GL_PROGRAM_BINARY_RETRIEVABLE_HINT) => program.is_binary_retrievable.into(),
        _ => of_program(&program, pname)?,
    };
    value.write(out)
}
