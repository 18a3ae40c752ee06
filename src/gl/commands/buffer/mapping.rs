//! Mapping buffers into the client's address space, and the queries of a buffer's state.

use super::binding::bound;
use crate::gl::prelude::*;
use crate::gl::state::buffers::Target;
use crate::objects::buffer::{Buffer, MapAccess, Mapping, range_within};

glenum! {
    /// The access of `glMapBuffer`.
    pub enum Policy {
        ReadOnly = GL_READ_ONLY,
        WriteOnly = GL_WRITE_ONLY,
        ReadWrite = GL_READ_WRITE,
    }
}

impl Policy {
    fn access(self) -> MapAccess {
        match self {
            Self::ReadOnly => MapAccess::READ,
            Self::WriteOnly => MapAccess::WRITE,
            Self::ReadWrite => MapAccess::READ | MapAccess::WRITE,
        }
    }

    fn of(access: MapAccess) -> Self {
        match (access.contains(MapAccess::READ), access.contains(MapAccess::WRITE)) {
            (true, false) => Self::ReadOnly,
            (false, true) => Self::WriteOnly,
            _ => Self::ReadWrite,
        }
    }
}

pub fn map(ctx: &mut Context, target: Target, policy: Policy) -> GlResult<usize> {
    let buffer = bound(ctx, target)?;
    let mut buffer = buffer.write();
    let range = 0..buffer.storage.len();
    start_mapping(&mut buffer, Mapping { range, access: policy.access() })
}

pub fn map_range(
    ctx: &mut Context,
    target: Target,
    offset: isize,
    length: isize,
    bits: u32,
) -> GlResult<usize> {
    let buffer = bound(ctx, target)?;
    let mut buffer = buffer.write();
    let range = buffer.range(offset, length)?;
    let Some(access) = MapAccess::from_bits(bits) else {
        fail!(InvalidValue, "access {bits:#x} has unknown bits")
    };
    let discards = MapAccess::INVALIDATE_RANGE | MapAccess::INVALIDATE_BUFFER | MapAccess::UNSYNCHRONIZED;
    let (reads, writes) = (access.contains(MapAccess::READ), access.contains(MapAccess::WRITE));
    ensure!(!range.is_empty(), InvalidOperation, "length is zero");
    ensure!(reads || writes, InvalidOperation, "access {bits:#x} neither reads nor writes");
    ensure!(
        !(reads && access.intersects(discards)),
        InvalidOperation,
        "access {bits:#x} reads, so it cannot invalidate or be unsynchronized"
    );
    ensure!(
        writes || !access.contains(MapAccess::FLUSH_EXPLICIT),
        InvalidOperation,
        "access {bits:#x} flushes but does not write"
    );
    start_mapping(&mut buffer, Mapping { range, access })
}

/// Takes the bytes away from queued work as far as the access needs, and returns their address.
fn start_mapping(buffer: &mut Buffer, mapping: Mapping) -> GlResult<usize> {
    let length = buffer.unmapped()?.len();
    let Mapping { range, access } = mapping.clone();
    if access.contains(MapAccess::INVALIDATE_BUFFER) {
        buffer.storage.overwrite(0..length);
    } else if !access.contains(MapAccess::WRITE) {
        buffer.storage.wait_for_writes();
    } else if !access.contains(MapAccess::UNSYNCHRONIZED) {
        let discarded = if access.contains(MapAccess::INVALIDATE_RANGE) { range.clone() } else { 0..0 };
        buffer.storage.overwrite(discarded);
    }
    buffer.mapping = Some(mapping);
    Ok(buffer.storage.address() + range.start)
}

pub fn unmap(ctx: &mut Context, target: Target) -> GlResult<bool> {
    let mapping = bound(ctx, target)?.write().mapping.take();
    ensure!(mapping.is_some(), InvalidOperation, "the buffer is not mapped");
    Ok(true)
}

/// Only checks: the client wrote to the storage itself.
pub fn flush_range(ctx: &mut Context, target: Target, offset: isize, length: isize) -> GlResult {
    let mapping = bound(ctx, target)?.read().mapping.clone();
    range_within(usize::MAX, offset, length)?;
    let Some(mapping) = mapping.filter(|mapping| mapping.access.contains(MapAccess::FLUSH_EXPLICIT)) else {
        fail!(InvalidOperation, "the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT");
    };
    range_within(mapping.range.len(), offset, length).map(drop)
}

pub fn get_parameter<T: Queried>(ctx: &mut Context, target: Target, pname: u32, out: Out<T>) -> GlResult {
    let buffer = bound(ctx, target)?;
    let buffer = buffer.read();
    let mapping = buffer.mapping.clone().unwrap_or(Mapping { range: 0..0, access: MapAccess::empty() });
    let value: Value = match pname {
        GL_BUFFER_SIZE => buffer.storage.len().into(),
        GL_BUFFER_USAGE => Value::of_enum(buffer.usage),
        GL_BUFFER_ACCESS => Value::of_enum(Policy::of(mapping.access)),
        GL_BUFFER_ACCESS_FLAGS => mapping.access.bits().into(),
        GL_BUFFER_MAPPED => buffer.mapping.is_some().into(),
        GL_BUFFER_MAP_OFFSET => mapping.range.start.into(),
        GL_BUFFER_MAP_LENGTH => mapping.range.len().into(),
        _ => fail!(InvalidEnum, "{} is not a buffer parameter", Named(pname)),
    };
    value.write(out)
}

pub fn get_pointer(ctx: &mut Context, target: Target, pname: u32, out: Out<usize>) -> GlResult {
    ensure!(pname == GL_BUFFER_MAP_POINTER, InvalidEnum, "{} is not a buffer pointer", Named(pname));
    let buffer = bound(ctx, target)?;
    let buffer = buffer.read();
    out.write(&[buffer.mapping.as_ref().map_or(0, |mapping| buffer.storage.address() + mapping.range.start)])
}
