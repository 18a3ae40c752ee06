//! The ways in which a call says which vertex array object it means.

use crate::client::Retained;
use crate::gl::commands::buffer;
use crate::gl::prelude::*;
use crate::gl::state::array_format::Location;
use crate::gl::state::vertex_array::{self, VertexArray};
use crate::gl::state::vertex_arrays::usable;
use crate::objects::Shared;

pub fn bound(state: &State) -> GlResult<Shared<VertexArray>> {
    usable(state).cloned()
}

/// [`bound`] for calls that cannot make an array draw. Programs written on Mesa give them object 0 in any profile.
pub fn any_bound(state: &State) -> GlResult<Shared<VertexArray>> {
    Ok(state.vertex.arrays.bound.clone())
}

/// [`bound`] for formats and bindings, which OpenGL ES does not let object 0 change apart.
pub fn separable(state: &State) -> GlResult<Shared<VertexArray>> {
    let bound = &state.vertex.arrays.bound;
    ensure!(bound.name != 0 || state.is_compatibility(), InvalidOperation, "no vertex array object is bound");
    Ok(bound.clone())
}

/// ARB_direct_state_access takes only the name of an object that exists.
pub fn named(state: &State, name: u32) -> GlResult<Shared<VertexArray>> {
    let arrays = &state.vertex.arrays;
    let found =
        if name == 0 && state.is_compatibility() { Some(&arrays.default) } else { arrays.names.get(name) };
    found
        .cloned()
        .ok_or_else(|| gl_error!(InvalidOperation, "{name} is not the name of a vertex array object"))
}

/// EXT_direct_state_access creates the object, as binding the name would.
pub fn named_or_new(state: &mut State, name: u32) -> GlResult<Shared<VertexArray>> {
    vertex_array::generated(state, name)
}

/// Where a pointer call of EXT_direct_state_access says that an array is.
pub fn location(state: &mut State, offset: isize, object: u32, buffer: u32) -> GlResult<Location> {
    let (object, buffer) = (named_or_new(state, object)?, buffer::find::to_bind(state, buffer)?);
    ensure!(offset >= 0, InvalidValue, "offset {offset} is negative");
    Location::new(object, buffer, Retained::default().offset(offset as usize))
}
