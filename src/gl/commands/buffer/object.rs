//! Naming and deleting buffers, and the queries of a buffer's state.

use super::mapping::Policy;
use crate::gl::prelude::*;
use crate::gl::state::buffers::{IndexedBinding, IndexedTarget, TARGETS, lookup, with_binding};
use crate::objects::buffer::{Buffer, MapAccess};
use crate::objects::{Object, Shared};
use std::sync::Arc;

pub fn generate(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.shared.buffers.lock().generate(n, names)
}

pub fn create(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.shared.buffers.lock().create(n, names, |name| Ok(Object::new(name, Buffer::empty()?)))
}

pub fn is_buffer(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(lookup(ctx, name).is_some())
}

pub fn delete(ctx: &mut Context, n: i32, names: In<u32>) -> GlResult {
    ensure!(n >= 0, InvalidValue, "n {n} is negative");
    for &name in names.slice(n as usize)?.iter() {
        let removed = ctx.shared.buffers.lock().remove(name);
        if let Some(buffer) = removed {
            buffer.write().mapping = None;
            unbind_everywhere(ctx, &buffer);
        }
    }
    Ok(())
}

/// Other contexts, textures and unbound vertex array objects keep the buffer (GL 3.3 appendix D.1.2).
fn unbind_everywhere(state: &mut State, buffer: &Shared<Buffer>) {
    for (target, _) in TARGETS {
        with_binding(state, target, |binding| drop(binding.take_if(|bound| Arc::ptr_eq(bound, buffer))));
    }
    let holds_it =
        |binding: &IndexedBinding| binding.buffer.as_ref().is_some_and(|it| Arc::ptr_eq(it, buffer));
    for target in IndexedTarget::ALL {
        while let Some(index) = state.buffers.indexed(target).iter().position(holds_it) {
            state.buffers.indexed_mut(target)[index] = IndexedBinding::default();
        }
    }
    state.vertex.arrays.bound.write().detach(buffer);
}

pub fn get_parameter(
    ctx: &mut Context,
    buffer: Shared<Buffer>,
    pname: u32,
    out: Out<impl Queried>,
) -> GlResult {
    ctx.require_in_profile(pname)?;
    let buffer = buffer.read();
    let mapping = buffer.mapping.as_ref();
    let (range, access) = mapping.map_or((0..0, MapAccess::empty()), |it| (it.range.clone(), it.access));
    let value: Value = match pname {
        GL_BUFFER_SIZE => buffer.storage.len().into(),
        GL_BUFFER_USAGE => Value::of_enum(buffer.usage),
        // OES_mapbuffer has only one kind of access.
        GL_BUFFER_ACCESS if ctx.config.profile.is_es() => Value::of_enum(Policy::WriteOnly),
        GL_BUFFER_ACCESS => Value::of_enum(Policy::of(access)),
        GL_BUFFER_ACCESS_FLAGS => access.bits().into(),
        GL_BUFFER_MAPPED => mapping.is_some().into(),
        GL_BUFFER_MAP_OFFSET => range.start.into(),
        GL_BUFFER_MAP_LENGTH => range.len().into(),
        GL_BUFFER_IMMUTABLE_STORAGE => buffer.is_immutable.into(),
        GL_BUFFER_STORAGE_FLAGS => buffer.flags.bits().into(),
        _ => fail!(InvalidEnum, "{} is not a buffer parameter", Named(pname)),
    };
    value.write(out)
}
