//! Program binaries, of which OpenGL ES 3.0 has the calls but requires no format.

use super::find_program;
use crate::gl::prelude::*;

const NO_FORMATS: &str = "GL_NUM_PROGRAM_BINARY_FORMATS is 0";

pub fn set_parameter(ctx: &mut Context, name: u32, pname: u32, value: i32) -> GlResult {
    let program = find_program(ctx, name)?;
    let is_known = pname == GL_PROGRAM_BINARY_RETRIEVABLE_HINT;
    ensure!(is_known, InvalidEnum, "{} is not a parameter that can be set", Named(pname));
    ensure!(matches!(value, 0 | 1), InvalidValue, "value {value} is neither GL_TRUE nor GL_FALSE");
    program.write().is_binary_retrievable = value == 1;
    Ok(())
}

pub fn get(ctx: &mut Context, name: u32, _: i32, _: Out<i32>, _: Out<u32>, _: Out<u8>) -> GlResult {
    find_program(ctx, name)?;
    fail!(InvalidOperation, "program {name} has no binary: {NO_FORMATS}")
}

pub fn load(ctx: &mut Context, name: u32, format: u32, _: In<u8>, _: i32) -> GlResult {
    find_program(ctx, name)?;
    fail!(InvalidEnum, "{} is not a binary format: {NO_FORMATS}", Named(format))
}
