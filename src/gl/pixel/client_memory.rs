//! The memory behind a pixel pointer: the caller's, or that of the bound pixel buffer.

use super::bits::BitOrder;
use super::client_format::ClientFormat;
use super::grid::Shape;
use super::rows::{Bytes, Pixels};
use crate::format::{Content, Finish};
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_use, check_write};
use crate::memory::Storage;
use bytemuck::Pod;
use std::borrow::Cow;
use std::ops::Range;

/// The `length` bytes of a pixel buffer that the pointer `offset` to words of `word_bytes` stands for.
fn buffer_range(
    storage: &Storage,
    offset: usize,
    length: usize,
    word_bytes: usize,
) -> GlResult<Range<usize>> {
    ensure!(
        offset.is_multiple_of(word_bytes),
        InvalidOperation,
        "offset {offset} into the pixel buffer is not a multiple of {word_bytes}, the size of the type"
    );
    if length == 0 {
        return Ok(0..0);
    }
    let (end, size) = (offset.saturating_add(length), storage.len());
    ensure!(
        end <= size,
        InvalidOperation,
        "{length} bytes from offset {offset} do not fit the pixel buffer of {size} bytes"
    );
    Ok(offset..end)
}

/// The `length` bytes behind `data`. None if it is a null pointer.
pub fn source<'a, T: Pod>(
    state: &State,
    data: In<'a, T>,
    length: usize,
    word_bytes: usize,
) -> GlResult<Option<Bytes<'a>>> {
    match &state.buffers.pixel_unpack {
        Some(buffer) => {
            let storage = buffer.read().unmapped()?.clone();
            let range = buffer_range(&storage, data.address(), length, word_bytes)?;
            check_use(state, &storage, range.clone(), Use::PixelBuffer);
            Ok(Some(Bytes::Stored(storage, range)))
        }
        None if data.is_null() => Ok(None),
        None => Ok(Some(Bytes::Borrowed(data.bytes_at(0, length / size_of::<T>())?))),
    }
}

/// Where a query returns pixels.
pub struct Destination<'a, T = u8> {
    pub data: Out<'a, T>,
    /// The `bufSize` of a call from ARB_robustness.
    pub capacity: Option<i32>,
}

impl<T: Pod> Destination<'_, T> {
    /// Checks that there is room for `length` bytes, and has `write` fill them unless the pointer is null.
    pub fn write(
        &mut self,
        state: &State,
        length: usize,
        word_bytes: usize,
        write: impl FnOnce(&mut [u8]) -> GlResult,
    ) -> GlResult {
        if let Some(buffer) = &state.buffers.pixel_pack {
            let storage = buffer.write().unmapped()?.clone();
            let range = buffer_range(&storage, self.data.address(), length, word_bytes)?;
            check_write(state, &storage, range.clone(), Use::PixelBuffer);
            return write(&mut storage.write()[range]);
        }
        if let Some(capacity) = self.capacity {
            let fits = length <= usize::try_from(capacity).unwrap_or(0);
            ensure!(
                fits,
                InvalidOperation,
                "bufSize {capacity} is less than the {length} bytes of the result"
            );
        }
        if self.data.is_null() { Ok(()) } else { write(self.data.bytes_at(0, length / size_of::<T>())?) }
    }
}

/// Data that no pixel storage mode applies to. None if `data` is a null pointer.
pub fn unpack_bytes<'a>(state: &State, data: In<'a, u8>, length: usize) -> GlResult<Option<Cow<'a, [u8]>>> {
    source(state, data, length, 1)?.map(Bytes::detach).transpose()
}

/// The caller's image, a bitmap still as bits. None if `data` is a null pointer.
pub fn locate<'a>(
    state: &State,
    shape: Shape,
    size: [u32; 3],
    client: &ClientFormat,
    data: In<'a, u8>,
) -> GlResult<Option<Pixels<'a>>> {
    let grid = state.pixel.unpack.grid(shape, size, client);
    Ok(source(state, data, grid.end(), client.word_bytes.into())?.map(|bytes| Pixels { bytes, grid }))
}

/// The caller's image. None if `data` is a null pointer.
pub fn unpack_pixels<'a>(
    state: &State,
    shape: Shape,
    size: [u32; 3],
    client: &ClientFormat,
    data: In<'a, u8>,
) -> GlResult<Option<Pixels<'a>>> {
    match locate(state, shape, size, client, data)? {
        Some(bits) if client.is_bitmap => {
            let (order, bits) = (BitOrder::of(&state.pixel.unpack), bits.rows());
            let expand = |y, layer, row: &mut [u8]| order.expand(bits.row(y, layer), row);
            Pixels::generate(client.encoding, size, &expand).map(Some)
        }
        pixels => Ok(pixels),
    }
}

/// An image on its way back to the caller.
pub struct Download<'a> {
    pub shape: Shape,
    pub size: [u32; 3],
    pub client: ClientFormat,
    /// None if the pixels were consumed.
    pub pixels: Option<Pixels<'a>>,
    /// Where `pixels` start in the image. The caller's memory for the rest of it is left alone.
    pub offset: [i64; 3],
    pub content: Content,
    pub finish: Finish,
}

impl<'a> Download<'a> {
    /// The whole of `pixels`, with no change but to their encoding.
    pub fn of(pixels: Pixels<'a>, shape: Shape, client: ClientFormat) -> Self {
        let (size, content, finish) = (pixels.grid.size, client.content, Finish::default());
        Self { shape, size, client, pixels: Some(pixels), offset: [0; 3], content, finish }
    }

    /// Fails as [`Self::pack`] would, and writes nothing.
    pub fn check(&self, state: &State, destination: &mut Destination) -> GlResult {
        Self { pixels: None, ..*self }.pack(state, destination)
    }

    pub fn pack(self, state: &State, destination: &mut Destination) -> GlResult {
        let Self { shape, size, client, pixels, mut offset, content, finish } = self;
        let store = &state.pixel.pack;
        let grid = store.grid(shape, size, &client);
        destination.write(state, grid.end(), client.word_bytes.into(), |bytes| {
            let Some(mut pixels) = pixels.filter(|pixels| !pixels.grid.is_empty()) else { return Ok(()) };
            if store.inverts {
                pixels.grid = pixels.grid.flipped();
                offset[1] = i64::from(size[1]) - offset[1] - i64::from(pixels.grid.size[1]);
            }
            if !client.is_bitmap {
                pixels.write_to(bytes, grid, offset, content, finish);
                return Ok(());
            }
            let indices = pixels.converted(client.encoding, content, &|_| {})?;
            let (order, indices) = (BitOrder::of(store), indices.rows());
            for y in 0..indices.grid.size[1] {
                let row = &mut bytes[grid.row(y + offset[1] as u32, 0)];
                order.compress(indices.row(y, 0), offset[0] as usize, row);
            }
            Ok(())
        })
    }
}
