//! Uniform blocks, storage blocks and atomic counter buffers (OpenGL 4.6 sections 7.6 to 7.8).

use super::property::Property;
use super::resource::Interface;
use super::{find_executable, resource_query};
use crate::gl::prelude::*;
use crate::objects::program::BlockKind;
use glsl::LIMITS;

const UNIFORM_BLOCKS: Interface = Interface::Block(BlockKind::Uniform);

pub fn get_index(ctx: &mut Context, program: u32, name: In<u8>) -> GlResult<u32> {
    resource_query::get_index(ctx, program, UNIFORM_BLOCKS, name)
}

pub fn get_name(
    ctx: &mut Context,
    program: u32,
    index: u32,
    capacity: i32,
    length: Out<i32>,
    out: Out<u8>,
) -> GlResult {
    resource_query::get_name(ctx, program, UNIFORM_BLOCKS, index, capacity, length, out)
}

pub fn get_parameter(ctx: &mut Context, program: u32, index: u32, pname: u32, out: Out<i32>) -> GlResult {
    let property = match pname {
        GL_UNIFORM_BLOCK_BINDING => Property::BufferBinding,
        GL_UNIFORM_BLOCK_DATA_SIZE => Property::BufferDataSize,
        GL_UNIFORM_BLOCK_NAME_LENGTH => Property::NameLength,
        GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS => Property::VariableCount,
        GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES => Property::Variables,
        GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER => Property::UsedInVertex,
        GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_CONTROL_SHADER => Property::UsedInTessControl,
        GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_EVALUATION_SHADER => Property::UsedInTessEvaluation,
        GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER => Property::UsedInGeometry,
        GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER => Property::UsedInFragment,
        GL_UNIFORM_BLOCK_REFERENCED_BY_COMPUTE_SHADER => Property::UsedInCompute,
        _ => fail!(InvalidEnum, "{} is not a parameter of a uniform block", Named(pname)),
    };
    resource_query::get_property(ctx, program, UNIFORM_BLOCKS, &[index], property, out)
}

pub fn get_of_counter_buffer(
    ctx: &mut Context,
    program: u32,
    index: u32,
    pname: u32,
    out: Out<i32>,
) -> GlResult {
    let property = match pname {
        GL_ATOMIC_COUNTER_BUFFER_BINDING => Property::BufferBinding,
        GL_ATOMIC_COUNTER_BUFFER_DATA_SIZE => Property::BufferDataSize,
        GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTERS => Property::VariableCount,
        GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTER_INDICES => Property::Variables,
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_VERTEX_SHADER => Property::UsedInVertex,
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_CONTROL_SHADER => Property::UsedInTessControl,
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_EVALUATION_SHADER => Property::UsedInTessEvaluation,
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_GEOMETRY_SHADER => Property::UsedInGeometry,
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_FRAGMENT_SHADER => Property::UsedInFragment,
        GL_ATOMIC_COUNTER_BUFFER_REFERENCED_BY_COMPUTE_SHADER => Property::UsedInCompute,
        _ => fail!(InvalidEnum, "{} is not a parameter of an atomic counter buffer", Named(pname)),
    };
    resource_query::get_property(ctx, program, Interface::CounterBuffer, &[index], property, out)
}

fn bind(ctx: &Context, kind: BlockKind, program: u32, index: u32, binding: u32) -> GlResult {
    let executable = find_executable(ctx, program)?;
    resource_query::find(executable.as_deref(), Interface::Block(kind), index)?;
    let (bindings, limit) = match kind {
        BlockKind::Uniform => (LIMITS.uniform_buffer_bindings, GL_MAX_UNIFORM_BUFFER_BINDINGS),
        BlockKind::Storage => (LIMITS.storage_buffer_bindings, GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS),
    };
    ensure!(binding < bindings, InvalidValue, "binding {binding} is not below {}", Named(limit));
    executable.inspect(|executable| executable.bind_block(kind, index as usize, binding));
    Ok(())
}

pub fn bind_uniform(ctx: &mut Context, program: u32, index: u32, binding: u32) -> GlResult {
    bind(ctx, BlockKind::Uniform, program, index, binding)
}

pub fn bind_storage(ctx: &mut Context, program: u32, index: u32, binding: u32) -> GlResult {
    bind(ctx, BlockKind::Storage, program, index, binding)
}
