//! The parameters of shaders and programs (OpenGL 4.6 sections 7.3 and 7.14).

use super::{find_program, find_shader, require_constant};
use crate::gl::prelude::*;
use crate::gl::state::programs::binary_format;
use crate::objects::program::{Program, Shader};
use glsl::{LinkedProgram, Stage};

/// The length of a log with its terminator, or 0 for an empty one.
pub(super) fn log_length(log: &str) -> Value {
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
        GL_SPIR_V_BINARY => shader.module.is_some().into(),
        GL_COMPLETION_STATUS_KHR => true.into(),
        GL_INFO_LOG_LENGTH => log_length(&shader.log),
        GL_SHADER_SOURCE_LENGTH => longest(shader.source.iter().map(|source| source.len())),
        _ => fail!(InvalidEnum, "{} is not a parameter of a shader", Named(pname)),
    })
}

pub fn of_program(program: &Program, pname: u32) -> GlResult<Value> {
    let unlinked = LinkedProgram::default();
    let linked = program.executable.as_ref().map_or(&unlinked, |executable| &executable.linked);
    let layout = |stage: Stage| {
        let layout = linked.module(stage).map(|module| module.layout);
        layout.ok_or_else(|| gl_error!(InvalidOperation, "the program is not linked with a {stage} shader"))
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
        GL_ACTIVE_ATOMIC_COUNTER_BUFFERS => linked.counter_buffers.len().into(),
        GL_COMPLETION_STATUS_KHR => true.into(),
        GL_PROGRAM_SEPARABLE => (program.executable.is_some() && program.options.separable).into(),
        GL_PROGRAM_BINARY_RETRIEVABLE_HINT => program.is_binary_retrievable.into(),
        GL_TESS_CONTROL_OUTPUT_VERTICES => Value::list(layout(Stage::TessControl)?.patch_vertices),
        GL_TESS_GEN_MODE => Value::list(layout(Stage::TessEvaluation)?.tess_primitive.map(GlEnum::to_gl)),
        GL_TESS_GEN_SPACING => Value::of_enum(layout(Stage::TessEvaluation)?.spacing.unwrap_or_default()),
        GL_TESS_GEN_VERTEX_ORDER => {
            Value::of_enum(layout(Stage::TessEvaluation)?.winding.unwrap_or_default())
        }
        GL_TESS_GEN_POINT_MODE => layout(Stage::TessEvaluation)?.point_mode.into(),
        GL_GEOMETRY_VERTICES_OUT => Value::list(layout(Stage::Geometry)?.max_vertices),
        GL_GEOMETRY_INPUT_TYPE => Value::list(layout(Stage::Geometry)?.input.map(GlEnum::to_gl)),
        GL_GEOMETRY_OUTPUT_TYPE => Value::list(layout(Stage::Geometry)?.output.map(GlEnum::to_gl)),
        GL_GEOMETRY_SHADER_INVOCATIONS => layout(Stage::Geometry)?.invocations.unwrap_or(1).into(),
        GL_COMPUTE_WORK_GROUP_SIZE => layout(Stage::Compute)?.local_size.unwrap_or_default().into(),
        _ => fail!(InvalidEnum, "{} is not a parameter of a program", Named(pname)),
    })
}

pub fn get_of_shader(ctx: &mut Context, name: u32, pname: u32, out: Out<i32>) -> GlResult {
    of_shader(&find_shader(ctx, name)?.read(), pname)?.write(out)
}

pub fn get_of_program(ctx: &mut Context, name: u32, pname: u32, out: Out<i32>) -> GlResult {
    let program = find_program(ctx, name)?;
    let program = program.read();
    require_constant(ctx, pname)?;
    let value = match (pname, &program.executable, binary_format(ctx)) {
        (GL_PROGRAM_BINARY_LENGTH, Some(executable), Some(_)) => executable.recipe.to_binary().len().into(),
        (GL_PROGRAM_BINARY_LENGTH, ..) => 0.into(),
        _ => of_program(&program, pname)?,
    };
    value.write(out)
}

pub fn set(ctx: &mut Context, name: u32, pname: u32, value: i32) -> GlResult {
    let program = find_program(ctx, name)?;
    let mut program = program.write();
    let flag = match pname {
        GL_PROGRAM_BINARY_RETRIEVABLE_HINT => &mut program.wants_binary,
        GL_PROGRAM_SEPARABLE => &mut program.options.separable,
        _ => fail!(InvalidEnum, "{} is not a parameter that can be set", Named(pname)),
    };
    ensure!(matches!(value, 0 | 1), InvalidValue, "value {value} is neither GL_TRUE nor GL_FALSE");
    *flag = value == 1;
    Ok(())
}
