//! `glGet`, which asks each area in turn.

use super::{compute, framebuffer, texture};
use crate::gl::compat::{list, selector};
use crate::gl::prelude::*;
use crate::gl::state::compat::attribute_stack;
use crate::gl::state::{
    array_query, buffers, capability, debug, feedback_objects, fragment, hint, identity, image_units, pixel,
    program_limits, programs, queries, rasterization, tessellation, transform, vertex, viewport,
};

type Rows = fn(&mut State, u32) -> Option<Value>;
type IndexedRows = fn(&mut State, u32, u32) -> Option<GlResult<Value>>;

const AREAS: &[Rows] = &[
    crate::gl::state::earlier_limits::get,
    framebuffer::query::get,
    transform::get,
    texture::query::get,
    buffers::get,
    image_units::get,
    programs::get,
    program_limits::get,
    vertex::get,
    tessellation::get,
    feedback_objects::get,
    fragment::get,
    rasterization::get,
    pixel::get,
    framebuffer::read::get,
    queries::get,
    identity::get,
    hint::get,
    attribute_stack::get,
    debug::get,
];

const INDEXED_AREAS: &[IndexedRows] = &[
    buffers::get_indexed,
    array_query::get_indexed,
    image_units::get_indexed,
    compute::get_indexed,
    fragment::get_indexed,
    rasterization::get_indexed,
    viewport::get_indexed,
];

/// The variables that only the units with texture coordinates have.
const OF_COORDINATE_SET: [u32; 5] = [
    GL_TEXTURE_MATRIX,
    GL_TRANSPOSE_TEXTURE_MATRIX,
    GL_TEXTURE_STACK_DEPTH,
    GL_CURRENT_TEXTURE_COORDS,
    GL_CURRENT_RASTER_TEXTURE_COORDS,
];

/// Limits and bit depths that the core profile removed. Its programs still ask for them, since drivers answer.
const ANSWERED_IN_CORE: [u32; 16] = [
    GL_RED_BITS,
    GL_GREEN_BITS,
    GL_BLUE_BITS,
    GL_ALPHA_BITS,
    GL_DEPTH_BITS,
    GL_STENCIL_BITS,
    GL_ACCUM_RED_BITS,
    GL_ACCUM_GREEN_BITS,
    GL_ACCUM_BLUE_BITS,
    GL_ACCUM_ALPHA_BITS,
    GL_AUX_BUFFERS,
    GL_RGBA_MODE,
    GL_ALIASED_POINT_SIZE_RANGE,
    GL_MAX_LIGHTS,
    GL_MAX_TEXTURE_UNITS,
    GL_MAX_TEXTURE_COORDS,
];

pub fn find(ctx: &mut Context, pname: u32) -> GlResult<Value> {
    if let Some(value) = AREAS.iter().find_map(|rows| rows(ctx, pname)).or_else(|| list::get(ctx, pname)) {
        return Ok(value);
    }
    match capability::state_of(ctx, pname) {
        Some(state) => state.map(Value::from),
        None => fail!(InvalidEnum, "{} is not a state variable", Named(pname)),
    }
}

pub fn get(ctx: &mut Context, pname: u32, data: Out<impl Queried>) -> GlResult {
    if !ANSWERED_IN_CORE.contains(&pname) {
        ctx.require_in_profile(pname)?;
    }
    if OF_COORDINATE_SET.contains(&pname) {
        transform::active_coordinate_set(ctx)?;
    }
    find(ctx, pname)?.write(data)
}

pub fn get_indexed(ctx: &mut Context, pname: u32, index: u32, data: Out<impl Queried>) -> GlResult {
    let of_unit = |ctx: &mut Context| ctx.require_in_profile(pname).and_then(|()| find(ctx, pname));
    if let Some(value) = selector::on_unit_of(ctx, pname, index, of_unit) {
        return value?.write(data);
    }
    ctx.require_in_profile(pname)?;
    let value = match INDEXED_AREAS.iter().find_map(|rows| rows(ctx, pname, index)) {
        Some(value) => value?,
        None => capability::is_enabled_indexed(ctx, pname, index)?.into(),
    };
    value.write(data)
}

pub fn get_pointer(ctx: &mut Context, pname: u32, pointer: Out<usize>) -> GlResult {
    ctx.require_in_profile(pname)?;
    let areas = [array_query::get_pointer, queries::get_pointer, debug::get_pointer];
    match areas.iter().find_map(|get| get(ctx, pname)) {
        Some(address) => pointer.write(&[address]),
        None => fail!(InvalidEnum, "{} is not a pointer", Named(pname)),
    }
}
