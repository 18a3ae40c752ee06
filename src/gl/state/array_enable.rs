//! Enabling arrays, and the other client state that goes with them.

use super::array_query;
use super::buffers::{self, Binding};
use super::vertex::coordinate_set;
use super::vertex_array::VertexArray;
use super::vertex_arrays::{Settings, non_negative};
use crate::gl::prelude::*;
use crate::objects::Shared;
use crate::raster::IndexType;
use std::sync::Arc;

pub fn set_enabled(state: &mut State, is_enabled: bool, cap: u32) -> GlResult {
    if cap == GL_PRIMITIVE_RESTART_NV {
        set_restart(state, is_enabled);
        return Ok(());
    }
    let id = array_query::array_enabled_by(state, cap);
    let id = id.ok_or_else(|| gl_error!(InvalidEnum, "{} is not a vertex array", Named(cap)))?;
    state.vertex.arrays.bound.write().set_enabled(id, is_enabled);
    Ok(())
}

/// None if `cap` is not client state.
pub fn is_enabled(state: &State, cap: u32) -> Option<bool> {
    if cap == GL_PRIMITIVE_RESTART_NV {
        return Some(restart_index(state).is_some());
    }
    array_query::array_enabled_by(state, cap).map(|id| state.vertex.arrays.bound.read().is_enabled(id))
}

pub fn set_active_unit(state: &mut State, texture: u32) -> GlResult {
    state.vertex.arrays.settings.active_unit = coordinate_set(texture)?;
    Ok(())
}

fn set_restart(state: &mut State, is_enabled: bool) {
    if state.is_enabled(Capability::PrimitiveRestart) != is_enabled {
        state.general.enabled.turn(Capability::PrimitiveRestart, is_enabled);
    }
}

pub fn set_restart_index(state: &mut State, index: u32) -> GlResult {
    state.vertex.arrays.settings.restart_index = index;
    Ok(())
}

/// None if primitive restart is disabled.
pub fn restart_index(state: &State) -> Option<u32> {
    state.is_enabled(Capability::PrimitiveRestart).then_some(state.vertex.arrays.settings.restart_index)
}

pub fn lock(state: &mut State, first: i32, count: i32) -> GlResult {
    non_negative(first, "first")?;
    ensure!(count > 0, InvalidValue, "count {count} is not positive");
    let locked = &mut state.vertex.arrays.settings.locked;
    ensure!(locked.is_none(), InvalidOperation, "the arrays are already locked");
    *locked = Some([first, count]);
    Ok(())
}

pub fn unlock(state: &mut State) -> GlResult {
    ensure!(
        state.vertex.arrays.settings.locked.take().is_some(),
        InvalidOperation,
        "the arrays are not locked"
    );
    Ok(())
}

/// The state of `GL_CLIENT_VERTEX_ARRAY_BIT`.
pub struct SavedArrays {
    object: Shared<VertexArray>,
    contents: Box<VertexArray>,
    array_buffer: Binding,
    settings: Settings,
    restarts: bool,
}

pub fn save(state: &State) -> SavedArrays {
    let arrays = &state.vertex.arrays;
    SavedArrays {
        object: arrays.bound.clone(),
        contents: Box::new(arrays.bound.read().clone()),
        array_buffer: state.buffers.array.clone(),
        settings: arrays.settings,
        restarts: restart_index(state).is_some(),
    }
}

/// Objects that were deleted in the meantime are not bound again.
pub fn restore(state: &mut State, mut saved: SavedArrays) {
    set_restart(state, saved.restarts);
    for binding in [&mut saved.array_buffer, &mut saved.contents.elements] {
        binding
            .take_if(|kept| buffers::lookup(state, kept.name).is_none_or(|live| !Arc::ptr_eq(&live, kept)));
    }
    state.buffers.array = saved.array_buffer;
    let arrays = &mut state.vertex.arrays;
    arrays.settings = saved.settings;
    if Arc::ptr_eq(arrays.names.get(saved.object.name).unwrap_or(&arrays.default), &saved.object) {
        *saved.object.write() = *saved.contents;
        arrays.bound = saved.object;
    }
}

/// The index that restarts a primitive in a draw with indices of this type. The fixed index takes precedence.
#[inline]
pub fn restart_index_for(state: &State, kind: IndexType) -> Option<u32> {
    let largest = u32::MAX >> (32 - 8 * kind as u32);
    state
        .is_enabled(Capability::PrimitiveRestartFixedIndex)
        .then_some(largest)
        .or_else(|| restart_index(state))
}
