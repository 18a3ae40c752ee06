//! Reading the indices of a draw outside the vertex pipeline.

use crate::gl::draw_request::Source;
use crate::gl::prelude::*;
use crate::memory::{Borrowed, Storage};
use crate::raster::IndexType;
use std::ops::Range;

glenum!(impl IndexType { U8 = GL_UNSIGNED_BYTE, U16 = GL_UNSIGNED_SHORT, U32 = GL_UNSIGNED_INT });

/// The indices of one primitive.
#[derive(Clone, Copy)]
pub struct IndexList<'a> {
    /// An offset if there is an element array buffer.
    pub pointer: In<'a, u8>,
    pub kind: IndexType,
    pub count: u32,
    pub base_vertex: i32,
}

impl<'a> IndexList<'a> {
    /// The number of indices that are really there.
    pub fn available(&self, buffer: Option<&Storage>) -> u32 {
        match buffer {
            Some(storage) => {
                let room = self.kind.count_in(storage.len().saturating_sub(self.pointer.address()));
                self.count.min(room as u32)
            }
            None if self.pointer.is_null() => 0,
            None => self.count,
        }
    }

    /// How many whole indices of the buffer come before the list.
    pub fn first_in_buffer(&self) -> u32 {
        self.kind.count_in(self.pointer.address()) as u32
    }

    pub fn misalignment(&self) -> usize {
        self.pointer.address() & (self.kind as usize - 1)
    }

    /// See [`Source::granted`].
    #[inline]
    pub fn copyable_bytes<'s>(&self, buffer: &'s Storage) -> Option<Source<'s>> {
        Source::granted(
            buffer,
            self.pointer.address(),
            self.available(Some(buffer)) as usize * self.kind as usize,
        )
    }

    pub fn client_bytes(&self) -> GlResult<&'a [u8]> {
        self.pointer.bytes_at(0, self.available(None) as usize * self.kind as usize)
    }

    pub fn bytes(&self, buffer: Option<&'a Storage>) -> GlResult<Borrowed<'a>> {
        let Some(storage) = buffer else { return self.client_bytes().map(Borrowed::Slice) };
        let start = self.pointer.address().min(storage.len());
        let length = self.available(buffer) as usize * self.kind as usize;
        Ok(Borrowed::Storage(storage.read().slice(start..start + length)))
    }

    /// A sum outside the range of vertices is undefined, and is clamped.
    pub fn vertex(&self, index: u32) -> u32 {
        index.saturating_add_signed(self.base_vertex).min(u32::MAX - 1)
    }

    /// From the lowest vertex used to the highest; None if there is none.
    pub fn vertices(
        &self,
        buffer: Option<&'a Storage>,
        restart: Option<u32>,
    ) -> GlResult<Option<Range<u32>>> {
        let bytes = &self.bytes(buffer)?;
        let (low, high) = match self.kind {
            IndexType::U8 => extremes::<1>(bytes, restart),
            IndexType::U16 => extremes::<2>(bytes, restart),
            IndexType::U32 => extremes::<4>(bytes, restart),
        };
        Ok((low <= high).then(|| self.vertex(low)..self.vertex(high) + 1))
    }
}

#[inline(always)]
pub fn read_index(bytes: &[u8]) -> u32 {
    match *bytes {
        [byte] => byte.into(),
        [first, second] => u16::from_ne_bytes([first, second]).into(),
        _ => bytemuck::pod_read_unaligned(bytes),
    }
}

/// Free of branches, so that it vectorises.
fn extremes<const WIDTH: usize>(bytes: &[u8], restart: Option<u32>) -> (u32, u32) {
    let (restarts, restart) = (restart.is_some(), restart.unwrap_or(0));
    bytes.chunks_exact(WIDTH).map(read_index).fold((u32::MAX, 0), |(low, high), index| {
        let ignored = u32::from(restarts & (index == restart)).wrapping_neg();
        (low.min(index | ignored), high.max(index & !ignored))
    })
}
