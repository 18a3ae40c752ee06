//! The names of buffers, and binding them to targets.

use crate::gl::prelude::*;
use crate::gl::state::buffers::{
    Binding, IndexedBinding, MAX_FEEDBACK_BINDINGS, MAX_UNIFORM_BINDINGS, Target, UNIFORM_OFFSET_ALIGNMENT,
    lookup, with_binding,
};
use crate::objects::buffer::Buffer;
use crate::objects::{Object, Shared};
use std::sync::Arc;

glenum! {
    pub enum IndexedTarget {
        Uniform = GL_UNIFORM_BUFFER,
        Feedback = GL_TRANSFORM_FEEDBACK_BUFFER,
    }
}

/// The buffer that a call on `target` acts on.
pub fn bound(ctx: &mut Context, target: Target) -> GlResult<Shared<Buffer>> {
    with_binding(ctx, target, |binding| binding.clone())
        .ok_or_else(|| gl_error!(InvalidOperation, "no buffer is bound to {}", Named(target)))
}

pub fn generate(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.shared.buffers.lock().generate(n, names)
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
fn unbind_everywhere(ctx: &mut Context, buffer: &Shared<Buffer>) {
    use Target::*;
    let holds_it = |binding: &Binding| binding.as_ref().is_some_and(|bound| Arc::ptr_eq(bound, buffer));
    for target in
        [Array, ElementArray, PixelPack, PixelUnpack, CopyRead, CopyWrite, Texture, Uniform, Feedback]
    {
        with_binding(ctx, target, |binding| drop(binding.take_if(|bound| Arc::ptr_eq(bound, buffer))));
    }
    let indexed =
        ctx.state.buffers.uniform_bindings.iter_mut().chain(ctx.state.buffers.feedback_bindings.iter_mut());
    indexed
        .filter(|binding| holds_it(&binding.buffer))
        .for_each(|binding| *binding = IndexedBinding::default());
    ctx.vertex.arrays.bound.write().detach(buffer);
}

/// The object to bind for `name`, created on its first use.
fn object_to_bind(ctx: &Context, name: u32) -> GlResult<Binding> {
    if name == 0 {
        return Ok(None);
    }
    let mut names = ctx.shared.buffers.lock();
    if let Some(buffer) = names.get(name) {
        return Ok(Some(buffer.clone()));
    }
    ensure!(
        !ctx.is_core() || names.is_reserved(name),
        InvalidOperation,
        "buffer {name} is not from glGenBuffers"
    );
    let buffer = Object::new(name, Buffer::empty()?);
    names.insert(name, buffer.clone());
    Ok(Some(buffer))
}

pub fn bind(ctx: &mut Context, target: Target, name: u32) -> GlResult {
    let buffer = object_to_bind(ctx, name)?;
    with_binding(ctx, target, |binding| *binding = buffer);
    Ok(())
}

pub fn bind_base(ctx: &mut Context, target: IndexedTarget, index: u32, name: u32) -> GlResult {
    bind_indexed(ctx, target, index, name, 0, None)
}

pub fn bind_range(
    ctx: &mut Context,
    target: IndexedTarget,
    index: u32,
    name: u32,
    offset: isize,
    size: isize,
) -> GlResult {
    if name == 0 {
        return bind_base(ctx, target, index, name);
    }
    ensure!(size > 0, InvalidValue, "size {size} is not positive");
    let is_whole_words = target == IndexedTarget::Uniform || size % 4 == 0;
    ensure!(is_whole_words, InvalidValue, "size {size} is not a multiple of 4");
    bind_indexed(ctx, target, index, name, offset, Some(size as usize))
}

/// `glBindBufferOffsetEXT`, which binds the rest of the buffer.
pub fn bind_offset(
    ctx: &mut Context,
    target: IndexedTarget,
    index: u32,
    name: u32,
    offset: isize,
) -> GlResult {
    ensure!(target == IndexedTarget::Feedback, InvalidEnum, "{} is not a valid target", Named(target));
    let is_known = name == 0 || ctx.shared.buffers.lock().is_reserved(name);
    ensure!(is_known, InvalidOperation, "{name} is not the name of a buffer");
    bind_indexed(ctx, target, index, name, offset, None)
}

fn bind_indexed(
    ctx: &mut Context,
    target: IndexedTarget,
    index: u32,
    name: u32,
    offset: isize,
    size: Option<usize>,
) -> GlResult {
    let (count, alignment, is_locked) = match target {
        IndexedTarget::Uniform => (MAX_UNIFORM_BINDINGS, UNIFORM_OFFSET_ALIGNMENT, false),
        IndexedTarget::Feedback => (MAX_FEEDBACK_BINDINGS, 4, ctx.buffers.is_feedback_active),
    };
    ensure!(!is_locked, InvalidOperation, "transform feedback is active");
    ensure!((index as usize) < count, InvalidValue, "index {index} is not below {count}");
    ensure!(offset >= 0, InvalidValue, "offset {offset} is negative");
    let offset = offset as usize;
    ensure!(
        offset.is_multiple_of(alignment),
        InvalidValue,
        "offset {offset} is not a multiple of {alignment}"
    );
    let buffer = object_to_bind(ctx, name)?;
    let buffers = &mut ctx.buffers;
    let (general, indexed) = match target {
        IndexedTarget::Uniform => (&mut buffers.uniform, &mut buffers.uniform_bindings[..]),
        IndexedTarget::Feedback => (&mut buffers.feedback, &mut buffers.feedback_bindings[..]),
    };
    general.clone_from(&buffer);
    indexed[index as usize] = IndexedBinding { buffer, offset, size };
    Ok(())
}
