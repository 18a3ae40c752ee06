//! Program binaries (OpenGL 4.6 section 7.5). `Recipe` says what one holds.

use super::{find_program, linking, require_executable, shader};
use crate::gl::prelude::*;
use crate::gl::state::programs::binary_format;
use crate::objects::program::{Executable, Recipe};

pub fn get(
    ctx: &mut Context,
    name: u32,
    capacity: i32,
    length: Out<i32>,
    format: Out<u32>,
    out: Out<u8>,
) -> GlResult {
    find_program(ctx, name)?;
    ensure!(capacity >= 0, InvalidValue, "bufSize {capacity} is negative");
    let Some(own_format) = binary_format(ctx) else {
        fail!(InvalidOperation, "GL_NUM_PROGRAM_BINARY_FORMATS is 0")
    };
    let binary = require_executable(ctx, name)?.recipe.to_binary();
    let bytes = binary.len();
    ensure!(
        bytes <= capacity as usize,
        InvalidOperation,
        "bufSize {capacity} is less than the {bytes} bytes needed"
    );
    out.write(&binary)?;
    format.write_optional(own_format)?;
    length.write_optional(bytes as i32)
}

/// The executable, or the info log.
fn rebuild(ctx: &Context, binary: &[u8]) -> Result<Executable, String> {
    let refusal =
        |problem| format!("error: the program binary {problem}; link the program from its shaders\n");
    let Recipe { shaders, options } = Recipe::from_binary(binary).map_err(refusal)?;
    let compiled: Option<Vec<_>> =
        shaders.into_iter().map(|it| shader::compile_ingredient(ctx, it).0).collect();
    let compiled = compiled.ok_or_else(|| refusal("needs what this context lacks"))?;
    linking::build(ctx, &compiled.iter().collect::<Vec<_>>(), &options)
}

pub fn load(ctx: &mut Context, name: u32, format: u32, binary: In<u8>, length: i32) -> GlResult {
    let program = find_program(ctx, name)?;
    ensure!(
        Some(format) == binary_format(ctx),
        InvalidEnum,
        "{} is not in GL_PROGRAM_BINARY_FORMATS",
        Named(format)
    );
    ensure!(length >= 0, InvalidValue, "length {length} is negative");
    linking::require_relinkable(ctx, &program)?;
    let built = rebuild(ctx, binary.bytes_at(0, length as usize)?);
    if let Ok(executable) = &built {
        program.write().options.separable = executable.linked.separable;
    }
    linking::finish(ctx, &program, built);
    Ok(())
}
