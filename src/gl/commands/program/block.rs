//! Uniform blocks (GL 3.3 section 2.14.4).

use super::{find_executable, indexed, variable_name, with_linked};
use crate::gl::prelude::*;
use crate::gl::state::buffers::MAX_UNIFORM_BINDINGS;
use crate::objects::program::{BlockKind, Executable};
use glsl::Stage;
use std::sync::Arc;

/// The executable of `program`, which must have block `index`.
fn owner_of_block(ctx: &Context, program: u32, index: u32) -> GlResult<Arc<Executable>> {
    let executable =
        find_executable(ctx, program)?.filter(|found| (index as usize) < found.linked.blocks.len());
    executable
        .ok_or_else(|| gl_error!(InvalidValue, "program {program} has no uniform block with index {index}"))
}

pub fn get_index(ctx: &mut Context, program: u32, name: In<u8>) -> GlResult<u32> {
    with_linked(ctx, program, |linked| {
        Ok(super::index_of(linked.blocks.iter().map(|block| &*block.name), &variable_name(name)?))
    })
}

pub fn get_name(
    ctx: &mut Context,
    program: u32,
    index: u32,
    capacity: i32,
    length: Out<i32>,
    out: Out<u8>,
) -> GlResult {
    with_linked(ctx, program, |linked| {
        let block = indexed(&linked.blocks, index, GL_ACTIVE_UNIFORM_BLOCKS)?;
        out.write_string(capacity, length, block.name.as_bytes())
    })
}

pub fn get_parameter(ctx: &mut Context, program: u32, index: u32, pname: u32, out: Out<i32>) -> GlResult {
    let executable = owner_of_block(ctx, program, index)?;
    let block = &executable.linked.blocks[index as usize];
    let is_used_in = |stage: Stage| Value::from(block.stages.contains(stage));
    let value = match pname {
        GL_UNIFORM_BLOCK_BINDING => executable.block_binding(BlockKind::Uniform, index as usize).into(),
        GL_UNIFORM_BLOCK_DATA_SIZE => block.bytes.into(),
        GL_UNIFORM_BLOCK_NAME_LENGTH => (block.name.len() + 1).into(),
        GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS => block.members.len().into(),
        GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES => Value::list(block.members.clone()),
        GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER => is_used_in(Stage::Vertex),
        GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER => is_used_in(Stage::Geometry),
        GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER => is_used_in(Stage::Fragment),
        _ => fail!(InvalidEnum, "{} is not a parameter of a uniform block", Named(pname)),
    };
    value.write(out)
}

pub fn bind(ctx: &mut Context, program: u32, index: u32, binding: u32) -> GlResult {
    let executable = owner_of_block(ctx, program, index)?;
    ensure!(
        (binding as usize) < MAX_UNIFORM_BINDINGS,
        InvalidValue,
        "uniformBlockBinding {binding} is not below GL_MAX_UNIFORM_BUFFER_BINDINGS"
    );
    executable.bind_block(BlockKind::Uniform, index as usize, binding);
    Ok(())
}
