//! Filling, reading, copying and invalidating the contents of buffers.

use super::binding::bound;
use crate::gl::prelude::*;
use crate::gl::state::buffers::{Target, lookup};
use crate::memory::Storage;
use crate::objects::Shared;
use crate::objects::buffer::{Buffer, Usage};
use std::ops::Range;

pub fn define(ctx: &mut Context, target: Target, size: isize, data: In<u8>, usage: Usage) -> GlResult {
    ensure!(size >= 0, InvalidValue, "size {size} is negative");
    let (buffer, size) = (bound(ctx, target)?, size as usize);
    let bytes = (!data.is_null()).then(|| data.bytes_at(0, size)).transpose()?;
    let mut buffer = buffer.write();
    // Streaming programs define a buffer again and again, and new pages cost more than the copy. Mapped
    // storage is not reused, since `data` may point into it.
    let is_reusable = buffer.storage.len() == size && buffer.mapping.is_none() && !buffer.storage.is_in_use();
    match (is_reusable, bytes) {
        (true, Some(bytes)) => buffer.storage.write().copy_from_slice(bytes),
        (true, None) => buffer.storage.write().fill(0),
        (false, Some(bytes)) => buffer.storage = Storage::from_bytes(bytes)?,
        (false, None) => buffer.storage = Storage::zeroed(size)?,
    }
    buffer.usage = usage;
    buffer.mapping = None;
    Ok(())
}

/// The range that a call may read or write.
fn accessible(buffer: &Buffer, offset: isize, size: isize) -> GlResult<Range<usize>> {
    let range = buffer.range(offset, size)?;
    buffer.unmapped()?;
    Ok(range)
}

pub fn write(ctx: &mut Context, target: Target, offset: isize, size: isize, data: In<u8>) -> GlResult {
    let buffer = bound(ctx, target)?;
    let mut buffer = buffer.write();
    let range = accessible(&buffer, offset, size)?;
    if !range.is_empty() && !data.is_null() {
        let bytes = data.bytes_at(0, range.len())?;
        buffer.storage.overwrite(range.clone())[range].copy_from_slice(bytes);
    }
    Ok(())
}

pub fn read(ctx: &mut Context, target: Target, offset: isize, size: isize, data: Out<u8>) -> GlResult {
    let buffer = bound(ctx, target)?;
    let buffer = buffer.read();
    let range = accessible(&buffer, offset, size)?;
    data.write(&buffer.storage.read()[range])
}

pub fn copy(
    ctx: &mut Context,
    read_target: Target,
    write_target: Target,
    read_offset: isize,
    write_offset: isize,
    size: isize,
) -> GlResult {
    let (source, destination) = (bound(ctx, read_target)?, bound(ctx, write_target)?);
    // One lock at a time, so that opposite copies on two threads cannot deadlock.
    let (source, from) = {
        let source = source.read();
        (source.unmapped()?.clone(), source.range(read_offset, size)?)
    };
    let mut destination = destination.write();
    let to = accessible(&destination, write_offset, size)?;
    if destination.storage.is_same(&source) {
        ensure!(from.end <= to.start || to.end <= from.start, InvalidValue, "the two ranges overlap");
        destination.storage.overwrite(to.clone()).copy_within(from, to.start);
    } else {
        destination.storage.discard(to.clone());
        let (reader, mut writer) = destination.storage.write_from(&source);
        writer[to].copy_from_slice(&reader[from]);
    }
    Ok(())
}

fn named(ctx: &Context, name: u32) -> GlResult<Shared<Buffer>> {
    lookup(ctx, name).ok_or_else(|| gl_error!(InvalidValue, "{name} is not the name of a buffer"))
}

/// Only checks: the old contents are as good as any.
pub fn invalidate_range(ctx: &mut Context, name: u32, offset: isize, length: isize) -> GlResult {
    let buffer = named(ctx, name)?;
    let buffer = buffer.read();
    let range = buffer.range(offset, length)?;
    let mapped = buffer.mapping.as_ref().map_or(0..0, |mapping| mapping.range.clone());
    ensure!(range.end <= mapped.start || mapped.end <= range.start, InvalidOperation, "the range is mapped");
    Ok(())
}

pub fn invalidate(ctx: &mut Context, name: u32) -> GlResult {
    let buffer = named(ctx, name)?;
    let mut buffer = buffer.write();
    let length = buffer.unmapped()?.len();
    // Leaves the old bytes to queued draws, so that the writes to come do not wait.
    buffer.storage.overwrite(0..length);
    Ok(())
}
