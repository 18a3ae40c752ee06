//! Buffer objects.

use crate::error::{GlResult, ensure};
use crate::glenum::{constants::*, glenum};
use crate::memory::{Pin, Storage, StorageWriter};
use std::ops::Range;

glenum! {
    /// A hint, which only queries read.
    pub enum Usage {
        StreamDraw = GL_STREAM_DRAW,
        StreamRead = GL_STREAM_READ,
        StreamCopy = GL_STREAM_COPY,
        StaticDraw = GL_STATIC_DRAW,
        StaticRead = GL_STATIC_READ,
        StaticCopy = GL_STATIC_COPY,
        DynamicDraw = GL_DYNAMIC_DRAW,
        DynamicRead = GL_DYNAMIC_READ,
        DynamicCopy = GL_DYNAMIC_COPY,
    }
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct MapAccess: u32 {
        const READ = GL_MAP_READ_BIT;
        const WRITE = GL_MAP_WRITE_BIT;
        const INVALIDATE_RANGE = GL_MAP_INVALIDATE_RANGE_BIT;
        const INVALIDATE_BUFFER = GL_MAP_INVALIDATE_BUFFER_BIT;
        const FLUSH_EXPLICIT = GL_MAP_FLUSH_EXPLICIT_BIT;
        const UNSYNCHRONIZED = GL_MAP_UNSYNCHRONIZED_BIT;
        const PERSISTENT = GL_MAP_PERSISTENT_BIT;
        const COHERENT = GL_MAP_COHERENT_BIT;
    }

    /// What may be done with a buffer's storage. The first four are the bits of [`MapAccess`] that they allow.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct StorageFlags: u32 {
        const READ = GL_MAP_READ_BIT;
        const WRITE = GL_MAP_WRITE_BIT;
        const PERSISTENT = GL_MAP_PERSISTENT_BIT;
        const COHERENT = GL_MAP_COHERENT_BIT;
        const DYNAMIC = GL_DYNAMIC_STORAGE_BIT;
        const CLIENT = GL_CLIENT_STORAGE_BIT;
    }
}

impl StorageFlags {
    /// What `glBufferData` gives.
    pub const MUTABLE: Self = Self::READ.union(Self::WRITE).union(Self::DYNAMIC);
}

/// The part of a buffer that the client holds a pointer to.
pub struct Mapping {
    pub range: Range<usize>,
    pub access: MapAccess,
    /// Commands may write a persistently mapped buffer, and must not move it away from the client's pointer.
    pub pin: Option<Pin>,
}

pub struct Buffer {
    /// Any write may replace it, so a clone is good only while the object's version stays the same.
    pub storage: Storage,
    pub usage: Usage,
    pub flags: StorageFlags,
    /// Whether `glBufferStorage` has fixed the size and the flags.
    pub is_immutable: bool,
    pub mapping: Option<Mapping>,
}

impl Buffer {
    pub fn empty() -> GlResult<Self> {
        let (usage, flags) = (Usage::StaticDraw, StorageFlags::empty());
        Ok(Self { storage: Storage::zeroed(0)?, usage, flags, is_immutable: false, mapping: None })
    }

    /// The mapping, unless it is persistent: any other kind keeps commands from using the buffer.
    #[inline]
    fn exclusive_mapping(&self) -> Option<&Mapping> {
        self.mapping.as_ref().filter(|mapping| mapping.pin.is_none())
    }

    /// The storage, for a command that may not use a mapped buffer.
    #[inline]
    pub fn unmapped(&self) -> GlResult<&Storage> {
        ensure!(self.exclusive_mapping().is_none(), InvalidOperation, "the buffer is mapped");
        Ok(&self.storage)
    }

    /// Like [`Self::range`], for a command that minds only whether those bytes are mapped.
    pub fn unmapped_range(&self, offset: isize, size: isize) -> GlResult<Range<usize>> {
        let range = self.range(offset, size)?;
        let overlaps = |mapping: &Mapping| range.start < mapping.range.end && mapping.range.start < range.end;
        ensure!(!self.exclusive_mapping().is_some_and(overlaps), InvalidOperation, "the range is mapped");
        Ok(range)
    }

    /// [`Storage::overwrite`], but the client's pointer to a mapped range stays good.
    pub fn overwrite(&mut self, range: Range<usize>) -> StorageWriter<'_> {
        if self.mapping.is_some() { self.storage.write() } else { self.storage.overwrite(range) }
    }

    /// The bytes that a call's `offset` and `size` name, if all are in the buffer.
    pub fn range(&self, offset: isize, size: isize) -> GlResult<Range<usize>> {
        range_within(self.storage.len(), offset, size)
    }
}

/// `size` bytes from `offset`, or `GL_INVALID_VALUE` unless all are among the first `length`.
pub fn range_within(length: usize, offset: isize, size: isize) -> GlResult<Range<usize>> {
    ensure!(offset >= 0, InvalidValue, "offset {offset} is negative");
    ensure!(size >= 0, InvalidValue, "size {size} is negative");
    let end = offset as usize + size as usize;
    ensure!(end <= length, InvalidValue, "offset {offset} and size {size} reach past {length} bytes");
    Ok(offset as usize..end)
}
