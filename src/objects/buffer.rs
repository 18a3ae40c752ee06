//! Buffer objects.

use crate::error::{GlResult, ensure};
use crate::glenum::{constants::*, glenum};
use crate::memory::Storage;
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
    }
}

/// The part of a buffer that the client holds a pointer to.
#[derive(Clone)]
pub struct Mapping {
    pub range: Range<usize>,
    pub access: MapAccess,
}

pub struct Buffer {
    /// Any write may replace it, so a clone is good only while the object's version stays the same.
    pub storage: Storage,
    pub usage: Usage,
    pub mapping: Option<Mapping>,
}

impl Buffer {
    pub fn empty() -> GlResult<Self> {
        Ok(Self { storage: Storage::zeroed(0)?, usage: Usage::StaticDraw, mapping: None })
    }

    /// The storage, for a command that may not use a mapped buffer.
    #[inline]
    pub fn unmapped(&self) -> GlResult<&Storage> {
        ensure!(self.mapping.is_none(), InvalidOperation, "the buffer is mapped");
        Ok(&self.storage)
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
