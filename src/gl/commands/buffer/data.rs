//! Defining, filling, reading, copying and invalidating the contents of buffers.

use crate::format::{Conversion, Finish};
use crate::gl::pixel::client_format::ClientFormat;
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_use, check_write, note_definition};
use crate::gl::state::buffers::lookup;
use crate::memory::Storage;
use crate::objects::Shared;
use crate::objects::buffer::{Buffer, StorageFlags, Usage};
use crate::objects::texture::BufferFormat;

pub fn define(
    ctx: &mut Context,
    buffer: Shared<Buffer>,
    size: isize,
    data: In<u8>,
    usage: Usage,
) -> GlResult {
    ensure!(size >= 0, InvalidValue, "size {size} is negative");
    let mut buffer = buffer.write();
    allocate(ctx, &mut buffer, size as usize, data)?;
    (buffer.usage, buffer.flags) = (usage, StorageFlags::MUTABLE);
    Ok(())
}

/// `glBufferStorage`.
pub fn define_immutable(
    ctx: &mut Context,
    buffer: Shared<Buffer>,
    size: isize,
    data: In<u8>,
    bits: u32,
) -> GlResult {
    ensure!(size > 0, InvalidValue, "size {size} is not positive");
    let Some(flags) = StorageFlags::from_bits(bits) else {
        fail!(InvalidValue, "flags {bits:#x} has unknown bits")
    };
    let (is_persistent, is_coherent) =
        (flags.contains(StorageFlags::PERSISTENT), flags.contains(StorageFlags::COHERENT));
    let is_mappable = flags.intersects(StorageFlags::READ | StorageFlags::WRITE);
    ensure!(
        is_mappable || !is_persistent,
        InvalidValue,
        "flags {bits:#x} is persistent, but neither reads nor writes"
    );
    ensure!(is_persistent || !is_coherent, InvalidValue, "flags {bits:#x} is coherent, but not persistent");
    let mut buffer = buffer.write();
    allocate(ctx, &mut buffer, size as usize, data)?;
    (buffer.usage, buffer.flags, buffer.is_immutable) = (Usage::DynamicDraw, flags, true);
    Ok(())
}

fn allocate(state: &State, buffer: &mut Buffer, size: usize, data: In<u8>) -> GlResult {
    ensure!(!buffer.is_immutable, InvalidOperation, "the buffer's storage is immutable");
    let bytes = (!data.is_null()).then(|| data.bytes_at(0, size)).transpose()?;
    // Streaming programs define a buffer again and again, and new pages cost more than the copy. Mapped
    // storage is not reused, since `data` may point into it.
    let is_reusable = buffer.storage.len() == size && buffer.mapping.is_none() && !buffer.storage.is_in_use();
    match (is_reusable, bytes) {
        (true, Some(bytes)) => buffer.storage.write().copy_from_slice(bytes),
        (true, None) => buffer.storage.write().fill(0),
        (false, Some(bytes)) => buffer.storage = Storage::from_bytes(bytes)?,
        (false, None) => buffer.storage = Storage::zeroed(size)?,
    }
    note_definition(state, &buffer.storage, bytes.is_some());
    buffer.mapping = None;
    Ok(())
}

/// Whether the client's pointer lies in the buffer itself, as one from a persistent mapping can.
fn is_within(buffer: &Buffer, address: usize) -> bool {
    address.wrapping_sub(buffer.storage.address()) < buffer.storage.len()
}

pub fn write(
    ctx: &mut Context,
    buffer: Shared<Buffer>,
    offset: isize,
    size: isize,
    data: In<u8>,
) -> GlResult {
    let mut buffer = buffer.write();
    let range = buffer.unmapped_range(offset, size)?;
    let is_dynamic = !buffer.is_immutable || buffer.flags.contains(StorageFlags::DYNAMIC);
    ensure!(is_dynamic, InvalidOperation, "the buffer's storage lacks GL_DYNAMIC_STORAGE_BIT");
    if range.is_empty() || data.is_null() {
        return Ok(());
    }
    let bytes = data.bytes_at(0, range.len())?;
    check_write(ctx, &buffer.storage, range.clone(), Use::BufferUpdate);
    let detached = is_within(&buffer, data.address()).then(|| bytes.to_vec());
    buffer.overwrite(range.clone())[range].copy_from_slice(detached.as_deref().unwrap_or(bytes));
    Ok(())
}

pub fn read(
    ctx: &mut Context,
    buffer: Shared<Buffer>,
    offset: isize,
    size: isize,
    data: Out<u8>,
) -> GlResult {
    let buffer = buffer.read();
    let range = buffer.unmapped_range(offset, size)?;
    check_use(ctx, &buffer.storage, range.clone(), Use::BufferUpdate);
    if is_within(&buffer, data.address()) {
        let detached = buffer.storage.read()[range].to_vec();
        return data.write(&detached);
    }
    data.write(&buffer.storage.read()[range])
}

pub fn copy(
    ctx: &mut Context,
    source: Shared<Buffer>,
    destination: Shared<Buffer>,
    read_offset: isize,
    write_offset: isize,
    size: isize,
) -> GlResult {
    // One lock at a time, so that opposite copies on two threads cannot deadlock.
    let (source, from) = {
        let source = source.read();
        (source.unmapped()?.clone(), source.range(read_offset, size)?)
    };
    let mut destination = destination.write();
    let to = destination.range(write_offset, size)?;
    destination.unmapped()?;
    let is_within_one = destination.storage.is_same(&source);
    ensure!(
        !is_within_one || from.end <= to.start || to.end <= from.start,
        InvalidValue,
        "the two ranges overlap"
    );
    check_use(ctx, &source, from.clone(), Use::BufferUpdate);
    check_write(ctx, &destination.storage, to.clone(), Use::BufferUpdate);
    if is_within_one {
        destination.storage.overwrite(to.clone()).copy_within(from, to.start);
    } else {
        destination.storage.discard(to.clone());
        let (reader, mut writer) = destination.storage.write_from(&source);
        writer[to].copy_from_slice(&reader[from]);
    }
    Ok(())
}

pub fn clear(
    ctx: &mut Context,
    buffer: Shared<Buffer>,
    internal: BufferFormat,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    let size = buffer.read().storage.len() as isize;
    clear_range(ctx, buffer, internal, 0, size, format, type_, data)
}

pub fn clear_range(
    ctx: &mut Context,
    buffer: Shared<Buffer>,
    internal: BufferFormat,
    offset: isize,
    size: isize,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    let mut buffer = buffer.write();
    let range = buffer.unmapped_range(offset, size)?;
    let texel = clear_value(ctx, internal, format, type_, data)?;
    let is_aligned = range.start.is_multiple_of(texel.len()) && range.len().is_multiple_of(texel.len());
    ensure!(is_aligned, InvalidValue, "offset {offset} or size {size} is not a multiple of {}", texel.len());
    check_write(ctx, &buffer.storage, range.clone(), Use::BufferUpdate);
    repeat(&texel, &mut buffer.overwrite(range.clone())[range]);
    Ok(())
}

/// One pixel of the client's, as a texel of a buffer texture. A null pointer stands for zeros.
fn clear_value(
    state: &State,
    internal: BufferFormat,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult<Vec<u8>> {
    let invalid = || {
        gl_error!(
            InvalidValue,
            "{} and {} are not the format and type of a colour",
            Named(format),
            Named(type_)
        )
    };
    let client =
        ClientFormat::new(state, format, type_).ok().filter(|it| it.is_color()).ok_or_else(invalid)?;
    let suits = client.content == internal.internal.format.content();
    ensure!(
        suits,
        InvalidOperation,
        "only one of {} and {} is an integer format",
        Named(format),
        Named(internal)
    );
    let mut texel = vec![0; internal.encoding().bytes()];
    if !data.is_null() {
        let conversion =
            Conversion::new(client.encoding, internal.encoding(), client.content, Finish::default());
        conversion.run(data.bytes_at(0, client.encoding.bytes())?, &mut texel);
    }
    Ok(texel)
}

/// Fills whole texels with copies that double in length, which is as fast as memory for any size of texel.
fn repeat(texel: &[u8], bytes: &mut [u8]) {
    const CACHED: usize = 12 << 10;
    let Some(first) = bytes.get_mut(..texel.len()) else { return };
    first.copy_from_slice(texel);
    let mut filled = texel.len();
    while filled < bytes.len() {
        let length = filled.min(bytes.len() - filled).min(CACHED);
        bytes.copy_within(..length, filled);
        filled += length;
    }
}

fn to_invalidate(ctx: &Context, name: u32) -> GlResult<Shared<Buffer>> {
    lookup(ctx, name).ok_or_else(|| gl_error!(InvalidValue, "{name} is not the name of a buffer"))
}

/// Only checks: the old contents are as good as any.
pub fn invalidate_range(ctx: &mut Context, name: u32, offset: isize, length: isize) -> GlResult {
    to_invalidate(ctx, name)?.read().unmapped_range(offset, length).map(drop)
}

pub fn invalidate(ctx: &mut Context, name: u32) -> GlResult {
    let buffer = to_invalidate(ctx, name)?;
    let mut buffer = buffer.write();
    let length = buffer.unmapped()?.len();
    // Leaves the old bytes to queued draws, so that the writes to come do not wait.
    buffer.storage.discard(0..length);
    Ok(())
}
