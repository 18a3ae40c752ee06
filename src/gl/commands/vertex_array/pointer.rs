//! The calls that say at once where an array is and how it is laid out, and those that enable arrays.

use crate::gl::prelude::*;
use crate::gl::state::array_format::{EDGE_FLAG, Location, Rule};
use crate::gl::state::array_query::array_enabled_by;
use crate::gl::state::vertex::generic;
use crate::gl::state::vertex_array::{ArrayId, VertexArray};
use crate::objects::Shared;
use crate::routines::attributes::{Attribute, ComponentType};

pub fn sized(
    state: &mut State,
    rule: Rule,
    size: i32,
    kind: ComponentType,
    stride: i32,
    at: Location,
) -> GlResult {
    at.assign(state, &rule, size, kind, stride, 0)
}

pub fn sized_with_count(
    state: &mut State,
    rule: Rule,
    size: i32,
    kind: ComponentType,
    stride: i32,
    count: i32,
    at: Location,
) -> GlResult {
    at.assign(state, &rule, size, kind, stride, count)
}

/// For an array that has only one size.
pub fn typed(state: &mut State, rule: Rule, kind: ComponentType, stride: i32, at: Location) -> GlResult {
    typed_with_count(state, rule, kind, stride, 0, at)
}

pub fn typed_with_count(
    state: &mut State,
    rule: Rule,
    kind: ComponentType,
    stride: i32,
    count: i32,
    at: Location,
) -> GlResult {
    at.assign(state, &rule, rule.only_size(kind), kind, stride, count)
}

pub fn edge_flag(state: &mut State, stride: i32, at: Location) -> GlResult {
    edge_flag_with_count(state, stride, 0, at)
}

pub fn edge_flag_with_count(state: &mut State, stride: i32, count: i32, at: Location) -> GlResult {
    typed_with_count(state, EDGE_FLAG, ComponentType::U8, stride, count, at)
}

pub fn set_generic_enabled(
    _: &mut State,
    is_enabled: bool,
    object: Shared<VertexArray>,
    index: u32,
) -> GlResult {
    object.write().set_enabled(ArrayId::of(generic(index)?), is_enabled);
    Ok(())
}

/// `glEnableVertexArrayEXT`, in which `GL_TEXTUREi` stands for that unit's coordinates.
pub fn set_enabled(state: &mut State, is_enabled: bool, object: Shared<VertexArray>, array: u32) -> GlResult {
    let unit = array.wrapping_sub(GL_TEXTURE0) as usize;
    let of_unit = (unit < limits::MAX_TEXTURE_UNITS).then(|| ArrayId::of(Attribute::tex_coord(unit)));
    let Some(id) = of_unit.or_else(|| array_enabled_by(state, array)) else {
        fail!(InvalidEnum, "{} is not a vertex array", Named(array))
    };
    object.write().set_enabled(id, is_enabled);
    Ok(())
}
