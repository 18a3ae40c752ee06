//! Mapping buffers into the client's address space.

use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_use, check_write};
use crate::objects::Shared;
use crate::objects::buffer::{Buffer, MapAccess, Mapping, StorageFlags, range_within};
use std::ops::Range;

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

    pub fn of(access: MapAccess) -> Self {
        match (access.contains(MapAccess::READ), access.contains(MapAccess::WRITE)) {
            (true, false) => Self::ReadOnly,
            (false, true) => Self::WriteOnly,
            _ => Self::ReadWrite,
        }
    }
}

pub fn map(ctx: &mut Context, buffer: Shared<Buffer>, policy: Policy) -> GlResult<usize> {
    let mut buffer = buffer.write();
    let range = 0..buffer.storage.len();
    start_mapping(ctx, &mut buffer, range, policy.access())
}

pub fn map_range(
    ctx: &mut Context,
    buffer: Shared<Buffer>,
    offset: isize,
    length: isize,
    bits: u32,
) -> GlResult<usize> {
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
    start_mapping(ctx, &mut buffer, range, access)
}

/// Takes the bytes away from queued work as far as the access needs, and returns their address.
fn start_mapping(
    state: &State,
    buffer: &mut Buffer,
    range: Range<usize>,
    access: MapAccess,
) -> GlResult<usize> {
    ensure!(buffer.mapping.is_none(), InvalidOperation, "the buffer is already mapped");
    let allowed = if buffer.is_immutable { buffer.flags } else { StorageFlags::MUTABLE };
    let needed = StorageFlags::from_bits_truncate(access.bits());
    ensure!(
        allowed.contains(needed),
        InvalidOperation,
        "the buffer's storage flags lack {:#x}",
        (needed - allowed).bits()
    );
    let check = if access.contains(MapAccess::WRITE) { check_write } else { check_use };
    check(state, &buffer.storage, range.clone(), Use::BufferUpdate);
    let length = buffer.storage.len();
    if access.contains(MapAccess::INVALIDATE_BUFFER) {
        buffer.storage.overwrite(0..length);
    } else if !access.contains(MapAccess::WRITE) {
        buffer.storage.wait_for_writes();
    } else if !access.contains(MapAccess::UNSYNCHRONIZED) {
        let discarded = if access.contains(MapAccess::INVALIDATE_RANGE) { range.clone() } else { 0..0 };
        buffer.storage.overwrite(discarded);
    }
    let address = buffer.storage.address() + range.start;
    let pin = access.contains(MapAccess::PERSISTENT).then(|| buffer.storage.pin());
    buffer.mapping = Some(Mapping { range, access, pin });
    Ok(address)
}

pub fn unmap(_: &mut Context, buffer: Shared<Buffer>) -> GlResult<bool> {
    let mapping = buffer.write().mapping.take();
    ensure!(mapping.is_some(), InvalidOperation, "the buffer is not mapped");
    Ok(true)
}

/// Only checks: the client wrote to the storage itself.
pub fn flush_range(_: &mut Context, buffer: Shared<Buffer>, offset: isize, length: isize) -> GlResult {
    let buffer = buffer.read();
    range_within(usize::MAX, offset, length)?;
    let Some(mapping) =
        buffer.mapping.as_ref().filter(|mapping| mapping.access.contains(MapAccess::FLUSH_EXPLICIT))
    else {
        fail!(InvalidOperation, "the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT");
    };
    range_within(mapping.range.len(), offset, length).map(drop)
}

pub fn get_pointer(_: &mut Context, buffer: Shared<Buffer>, pname: u32, out: Out<usize>) -> GlResult {
    ensure!(pname == GL_BUFFER_MAP_POINTER, InvalidEnum, "{} is not a buffer pointer", Named(pname));
    let buffer = buffer.read();
    out.write(&[buffer.mapping.as_ref().map_or(0, |mapping| buffer.storage.address() + mapping.range.start)])
}
