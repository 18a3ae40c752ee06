//! Enabling arrays, and the other client state that goes with them.

use super::object::{ArrayId, VertexArray};
use super::{Settings, non_negative, query, usable};
use crate::gl::buffer::{self, Binding};
use crate::gl::prelude::*;
use crate::gl::state::Capability;
use crate::gl::vertex::{self, coordinate_set, generic};
use crate::objects::Shared;
use std::sync::Arc;

pub fn set_enabled(ctx: &mut Context, is_enabled: bool, cap: u32) -> GlResult {
    if cap == GL_PRIMITIVE_RESTART_NV {
        set_restart(ctx, is_enabled);
        return Ok(());
    }
    let id = query::array_enabled_by(ctx, cap);
    let id = id.ok_or_else(|| gl_error!(InvalidEnum, "{} is not a vertex array", Named(cap)))?;
    ctx.vertex.arrays.bound.write().set_enabled(id, is_enabled);
    Ok(())
}

/// None if `cap` is not client state.
pub fn is_enabled(ctx: &Context, cap: u32) -> Option<bool> {
    if cap == GL_PRIMITIVE_RESTART_NV {
        return Some(restart_index(ctx).is_some());
    }
    query::array_enabled_by(ctx, cap).map(|id| ctx.vertex.arrays.bound.read().is_enabled(id))
}

pub fn set_generic_enabled(ctx: &mut Context, is_enabled: bool, index: u32) -> GlResult {
    let id = ArrayId::of(generic(index)?);
    usable(ctx)?.write().set_enabled(id, is_enabled);
    Ok(())
}

pub fn set_divisor(ctx: &mut Context, index: u32, divisor: u32) -> GlResult {
    let id = ArrayId::of(generic(index)?);
    usable(ctx)?.write().array_mut(id).divisor = divisor;
    Ok(())
}

pub fn set_active_unit(ctx: &mut Context, texture: u32) -> GlResult {
    ctx.vertex.arrays.settings.active_unit = coordinate_set(texture)?;
    Ok(())
}

fn set_restart(ctx: &mut Context, is_enabled: bool) {
    if ctx.is_enabled(Capability::PrimitiveRestart) != is_enabled {
        vertex::flush(ctx);
        ctx.general.enabled.turn(Capability::PrimitiveRestart, is_enabled);
    }
}

pub fn set_restart_index(ctx: &mut Context, index: u32) -> GlResult {
    ctx.vertex.arrays.settings.restart_index = index;
    Ok(())
}

/// None if primitive restart is disabled.
pub(super) fn restart_index(ctx: &Context) -> Option<u32> {
    ctx.is_enabled(Capability::PrimitiveRestart).then_some(ctx.vertex.arrays.settings.restart_index)
}

pub fn lock(ctx: &mut Context, first: i32, count: i32) -> GlResult {
    non_negative(first, "first")?;
    ensure!(count > 0, InvalidValue, "count {count} is not positive");
    let locked = &mut ctx.vertex.arrays.settings.locked;
    ensure!(locked.is_none(), InvalidOperation, "the arrays are already locked");
    *locked = Some([first, count]);
    Ok(())
}

pub fn unlock(ctx: &mut Context) -> GlResult {
    ensure!(
        ctx.vertex.arrays.settings.locked.take().is_some(),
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

pub fn save(ctx: &Context) -> SavedArrays {
    let arrays = &ctx.vertex.arrays;
    SavedArrays {
        object: arrays.bound.clone(),
        contents: Box::new(arrays.bound.read().clone()),
        array_buffer: ctx.buffers.array.clone(),
        settings: arrays.settings,
        restarts: restart_index(ctx).is_some(),
    }
}

/// Objects that were deleted in the meantime are not bound again.
pub fn restore(ctx: &mut Context, mut saved: SavedArrays) {
    set_restart(ctx, saved.restarts);
    for binding in [&mut saved.array_buffer, &mut saved.contents.elements] {
        binding.take_if(|kept| buffer::lookup(ctx, kept.name).is_none_or(|live| !Arc::ptr_eq(&live, kept)));
    }
    ctx.buffers.array = saved.array_buffer;
    let arrays = &mut ctx.vertex.arrays;
    arrays.settings = saved.settings;
    if Arc::ptr_eq(arrays.names.get(saved.object.name).unwrap_or(&arrays.default), &saved.object) {
        *saved.object.write() = *saved.contents;
        arrays.bound = saved.object;
    }
}
