//! What the rest of the state machine asks to have drawn, and what it gets back.

use super::limits::MAX_TEXTURE_UNITS;
use crate::memory::{Image, Storage};
use crate::raster::{IndexType, Topology};
use crate::routines::attributes::{Attribute, AttributeFormat};
use crate::routines::fragment::PixelContent;
use crate::routines::vertex::StreamKey;
use smallvec::SmallVec;
use std::ops::Range;

/// Where vertices or indices are.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// From this offset to the end of the storage. Reads outside it are clamped.
    Stored(&'a Storage, usize),
    /// A range that [`Storage::spend_allowance`] has granted. It is copied, like borrowed bytes.
    Granted { storage: &'a Storage, start: u32, length: u32 },
    /// Client or batch memory. Streams that overlap, as interleaved ones do, are copied once.
    Borrowed(&'a [u8]),
}

impl<'a> Source<'a> {
    /// `length` bytes from `start`, if they are in the storage and a draw had better copy them.
    #[inline]
    pub fn granted(storage: &'a Storage, start: usize, length: usize) -> Option<Self> {
        let end = start.checked_add(length).filter(|&end| end <= storage.len())?;
        let source = Self::Granted { storage, start: start as u32, length: length as u32 };
        storage.spend_allowance(start..end).then_some(source)
    }
}

/// The array that supplies one attribute. Element 0 is at the start of `source`.
#[derive(Clone, Copy)]
pub struct Stream<'a> {
    pub attribute: Attribute,
    pub format: AttributeFormat,
    pub source: Source<'a>,
    pub stride: u32,
    /// 0 to advance with the vertex; otherwise with every nth instance.
    pub divisor: u32,
}

pub type StreamKeys = SmallVec<[(Attribute, StreamKey); 8]>;

impl Stream<'_> {
    /// What code depends on.
    pub fn key(&self) -> (Attribute, StreamKey) {
        (self.attribute, StreamKey { format: self.format, is_instanced: self.divisor != 0 })
    }
}

#[derive(Clone, Copy)]
pub struct Indices<'a> {
    pub source: Source<'a>,
    pub kind: IndexType,
    pub base_vertex: i32,
    pub restart: Option<u32>,
}

pub struct Draw<'a> {
    /// Attributes with no stream take their current value.
    pub streams: &'a [Stream<'a>],
    pub indices: Option<Indices<'a>>,
    /// Each is a primitive mode and a range of indices, or of vertices if there are none.
    /// One draw of many runs is much cheaper than many draws.
    pub runs: &'a [(Topology, Range<u32>)],
    pub instances: u32,
    /// The vertex that is element 0 of the per-vertex streams that are copied, so that a client array need
    /// only be given from its first used vertex.
    pub first_borrowed: u32,
}

/// Pixels after transfer. The image is read later, so it must not be written again.
pub struct PixelRectangle {
    pub content: PixelContent,
    pub image: Image,
    /// The window position of the corner of pixel (0, 0).
    pub origin: [f32; 2],
    pub zoom: [f32; 2],
}

/// A vertex after the vertex stage and clipping, for the raster position, selection and feedback.
#[derive(Clone, Copy, Debug, Default)]
pub struct ShadedVertex {
    /// Window x, y and z, and clip w.
    pub position: [f32; 4],
    /// In colour index mode the index is in red.
    pub color: [f32; 4],
    pub secondary_color: [f32; 4],
    pub tex_coords: [[f32; 4]; MAX_TEXTURE_UNITS],
    pub fog_distance: f32,
}

/// A clipped primitive that survived culling, in selection or feedback mode.
pub enum CapturedPrimitive<'a> {
    Point(ShadedVertex),
    Line { ends: [ShadedVertex; 2], resets_stipple: bool },
    Polygon(&'a [ShadedVertex]),
}
