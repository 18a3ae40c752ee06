//! The calls of ARB_shader_objects that take either a shader or a program.

use super::{find, linking, parameter, shader};
use crate::gl::prelude::*;
use crate::objects::program::ShaderOrProgram;

pub fn delete(ctx: &mut Context, name: u32) -> GlResult {
    super::delete(ctx, name, find)
}

pub fn get_current(ctx: &mut Context, pname: u32) -> GlResult<u32> {
    ensure!(pname == GL_PROGRAM_OBJECT_ARB, InvalidEnum, "{} is not GL_PROGRAM_OBJECT_ARB", Named(pname));
    Ok(ctx.programs.current_name())
}

pub fn get_parameter(ctx: &mut Context, name: u32, pname: u32, out: Out<impl Queried>) -> GlResult {
    let value = match (find(ctx, name)?, pname) {
        (ShaderOrProgram::Shader(_), GL_OBJECT_TYPE_ARB) => GL_SHADER_OBJECT_ARB.into(),
        (ShaderOrProgram::Program(_), GL_OBJECT_TYPE_ARB) => GL_PROGRAM_OBJECT_ARB.into(),
        (ShaderOrProgram::Shader(shader), _) => parameter::of_shader(&shader.read(), pname)?,
        (ShaderOrProgram::Program(program), _) => parameter::of_program(&program.read(), pname)?,
    };
    value.write(out)
}

pub fn get_log(ctx: &mut Context, name: u32, capacity: i32, length: Out<i32>, out: Out<u8>) -> GlResult {
    match find(ctx, name)? {
        ShaderOrProgram::Shader(_) => shader::get_log(ctx, name, capacity, length, out),
        ShaderOrProgram::Program(_) => linking::get_log(ctx, name, capacity, length, out),
    }
}
