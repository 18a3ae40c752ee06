//! `glGet`, which asks each area in turn.

use super::capability;
use crate::gl::prelude::*;
use crate::gl::{buffer, fragment, framebuffer, list, pixel, program, query};
use crate::gl::{rasterization, texture, transform, vertex};

type Rows = fn(&mut Context, u32) -> Option<Value>;
type IndexedRows = fn(&mut Context, u32, u32) -> Option<GlResult<Value>>;

const AREAS: &[Rows] = &[
    framebuffer::get,
    transform::get,
    texture::get,
    buffer::get,
    program::get,
    vertex::get,
    fragment::get,
    rasterization::get,
    pixel::get,
    query::get,
    list::get,
];

const INDEXED_AREAS: &[IndexedRows] = &[fragment::get_indexed, rasterization::get_indexed];

fn find(ctx: &mut Context, pname: u32) -> GlResult<Value> {
    if let Some(value) = AREAS.iter().find_map(|rows| rows(ctx, pname)) {
        return Ok(value);
    }
    match capability::state_of(ctx, pname) {
        Some(state) => state.map(Value::from),
        None => fail!(InvalidEnum, "{} is not a state variable", Named(pname)),
    }
}

/// A variable of one value, in any profile, for the driver's own use.
pub fn integer(ctx: &mut Context, pname: u32) -> i32 {
    let mut result = [0];
    let written = find(ctx, pname).and_then(|value| value.write(Out::from_slice(&mut result)));
    written.map_or(0, |()| result[0])
}

pub fn get(ctx: &mut Context, pname: u32, data: Out<impl Queried>) -> GlResult {
    capability::require_in_profile(ctx, pname)?;
    find(ctx, pname)?.write(data)
}

pub fn get_indexed(ctx: &mut Context, pname: u32, index: u32, data: Out<impl Queried>) -> GlResult {
    let value = match INDEXED_AREAS.iter().find_map(|rows| rows(ctx, pname, index)) {
        Some(value) => value?,
        None => capability::is_enabled_indexed(ctx, pname, index)?.into(),
    };
    value.write(data)
}
