//! Binding buffers to targets, and ranges of them to indexed binding points.

use super::find;
use crate::gl::names::bind_each;
use crate::gl::prelude::*;
use crate::gl::state::buffers::{IndexedBinding, IndexedTarget, Target, with_binding};

pub fn bind(ctx: &mut Context, target: Target, name: u32) -> GlResult {
    ctx.require_in_profile(target.to_gl())?;
    let buffer = find::to_bind(ctx, name)?;
    with_binding(ctx, target, |binding| *binding = buffer);
    Ok(())
}

pub fn bind_base(ctx: &mut Context, target: IndexedTarget, index: u32, name: u32) -> GlResult {
    bind_indexed(ctx, target, index, name, Ok(IndexedBinding::default()))
}

pub fn bind_range(
    ctx: &mut Context,
    target: IndexedTarget,
    index: u32,
    name: u32,
    offset: isize,
    size: isize,
) -> GlResult {
    let range = match (name, target) {
        // Unbinding ignores the range, but Khronos's suite wants this target's offset checked even then.
        (0, IndexedTarget::Storage) => checked_range(target, offset, None).map(|_| IndexedBinding::default()),
        (0, _) => Ok(IndexedBinding::default()),
        _ => checked_range(target, offset, Some(size)),
    };
    bind_indexed(ctx, target, index, name, range)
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
    bind_indexed(ctx, target, index, name, checked_range(target, offset, None))
}

/// A binding with no buffer yet.
pub fn checked_range(target: IndexedTarget, offset: isize, size: Option<isize>) -> GlResult<IndexedBinding> {
    if let Some(size) = size {
        ensure!(size > 0, InvalidValue, "size {size} is not positive");
        let is_whole_words = target != IndexedTarget::Feedback || size % 4 == 0;
        ensure!(is_whole_words, InvalidValue, "size {size} is not a multiple of 4");
    }
    ensure!(offset >= 0, InvalidValue, "offset {offset} is negative");
    let (offset, alignment) = (offset as usize, target.offset_alignment());
    ensure!(
        offset.is_multiple_of(alignment),
        InvalidValue,
        "offset {offset} is not a multiple of {alignment}"
    );
    Ok(IndexedBinding { buffer: None, offset, size: size.map(|size| size as usize) })
}

/// How many binding points the target has, if they may change now.
fn changeable_points(state: &State, target: IndexedTarget) -> GlResult<usize> {
    state.require_in_profile(target.to_gl())?;
    let is_locked = target == IndexedTarget::Feedback && state.feedback.is_active();
    ensure!(!is_locked, InvalidOperation, "transform feedback is active");
    Ok(state.buffers.indexed(target).len())
}

fn bind_indexed(
    state: &mut State,
    target: IndexedTarget,
    index: u32,
    name: u32,
    range: GlResult<IndexedBinding>,
) -> GlResult {
    let count = changeable_points(state, target)?;
    ensure!((index as usize) < count, InvalidValue, "index {index} is not below {count}");
    let range = range?;
    let buffer = find::to_bind(state, name)?;
    with_binding(state, target.general(), |binding| binding.clone_from(&buffer));
    state.buffers.indexed_mut(target)[index as usize] = IndexedBinding { buffer, ..range };
    Ok(())
}

pub fn bind_bases(
    ctx: &mut Context,
    target: IndexedTarget,
    first: u32,
    count: i32,
    names: In<u32>,
) -> GlResult {
    bind_many(ctx, target, first, count, names, &|_| Ok(IndexedBinding::default()))
}

pub fn bind_ranges(
    ctx: &mut Context,
    target: IndexedTarget,
    first: u32,
    count: i32,
    names: In<u32>,
    offsets: In<isize>,
    sizes: In<isize>,
) -> GlResult {
    let range = |entry| checked_range(target, offsets.get(entry)?, Some(sizes.get(entry)?));
    bind_many(ctx, target, first, count, names, &range)
}

/// Unlike the calls that bind one buffer, these leave the general binding point alone.
fn bind_many(
    state: &mut State,
    target: IndexedTarget,
    first: u32,
    count: i32,
    names: In<u32>,
    range: &dyn Fn(usize) -> GlResult<IndexedBinding>,
) -> GlResult {
    bind_each(first, count, changeable_points(state, target)?, names, |entry, name| {
        let range = if name == 0 { IndexedBinding::default() } else { range(entry)? };
        let buffer = find::named_or_none(state, name)?;
        state.buffers.indexed_mut(target)[first as usize + entry] = IndexedBinding { buffer, ..range };
        Ok(())
    })
}
