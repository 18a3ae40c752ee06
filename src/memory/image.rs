//! Pixels in storage: the one layout of textures, renderbuffers and windows.
//!
//! Rows run bottom to top. Each sample of each layer is a plane of its own. Planes are padded to whole
//! 4x4 blocks, so that generated code can load and store a block at any edge.

use super::{Pin, Storage, StorageReader, StorageWriter};
use crate::error::{GlResult, ensure};
use crate::format::Format;
use std::ops::Range;
use std::sync::Arc;

const BLOCK: usize = 4;

/// `layers` counts the slices of a 3D texture, the faces of a cube and the layers of any array.
/// `samples` is 1 without multisampling.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extent {
    pub width: u32,
    pub height: u32,
    pub layers: u32,
    pub samples: u32,
}

impl Extent {
    pub fn flat(width: u32, height: u32) -> Self {
        Self { width, height, layers: 1, samples: 1 }
    }
}

/// The pixels with `x0 <= x < x1` and `y0 <= y < y1`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub x0: i32,
    pub y0: i32,
    pub x1: i32,
    pub y1: i32,
}

impl Rect {
    pub fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self { x0: x, y0: y, x1: x.saturating_add(width), y1: y.saturating_add(height) }
    }

    pub fn intersect(self, other: Rect) -> Rect {
        let (x0, y0) = (self.x0.max(other.x0), self.y0.max(other.y0));
        Rect { x0, y0, x1: self.x1.min(other.x1).max(x0), y1: self.y1.min(other.y1).max(y0) }
    }

    pub fn is_empty(self) -> bool {
        self.x0 >= self.x1 || self.y0 >= self.y1
    }

    pub fn width(self) -> usize {
        self.x1.abs_diff(self.x0) as usize
    }

    pub fn height(self) -> usize {
        self.y1.abs_diff(self.y0) as usize
    }
}

/// A view of pixels. Clones refer to the same pixels.
#[derive(Clone)]
pub struct Image {
    storage: Storage,
    /// Present in a view that another object shares, and in all that is derived from it.
    pin: Option<Arc<Pin>>,
    offset: usize,
    row_stride: usize,
    plane_stride: usize,
    extent: Extent,
    format: Format,
}

impl Image {
    /// Allocates an image of zeros.
    pub fn new(format: Format, extent: Extent) -> GlResult<Self> {
        Self::allocate(format, extent, Storage::zeroed)
    }

    /// Like [`Self::new`], for an image that lasts and is drawn to.
    pub fn target(format: Format, extent: Extent) -> GlResult<Self> {
        Self::allocate(format, extent, Storage::in_huge_pages)
    }

    fn allocate(format: Format, extent: Extent, storage: fn(usize) -> GlResult<Storage>) -> GlResult<Self> {
        let mut row_stride = (extent.width as usize).next_multiple_of(BLOCK) * format.bytes();
        // The rows of a tile must not all fall in the same few cache sets.
        if row_stride.is_multiple_of(1024) && row_stride > 0 && extent.height > 1 {
            row_stride += 64;
        }
        let mut plane_stride = row_stride.saturating_mul((extent.height as usize).next_multiple_of(BLOCK));
        // Nor must the slices that a ray passes through.
        if plane_stride.is_multiple_of(16 << 10) && plane_stride > 0 && extent.layers > 1 {
            plane_stride += 17 * 64;
        }
        let storage = storage(plane_stride.saturating_mul(extent.layers as usize * extent.samples as usize))?;
        Ok(Self { storage, pin: None, offset: 0, row_stride, plane_stride, extent, format })
    }

    /// Views pixels that someone else laid out, from `offset` and with rows `row_stride` apart. Like any
    /// image's, the rows and their number must have room for whole 4x4 blocks.
    #[cfg_attr(not(test), allow(dead_code, reason = "no platform lends memory yet"))]
    pub fn with_stride(
        storage: Storage,
        offset: usize,
        format: Format,
        extent: Extent,
        row_stride: usize,
    ) -> GlResult<Self> {
        let [width, height] =
            [extent.width, extent.height].map(|side| (side as usize).next_multiple_of(BLOCK));
        let is_aligned = offset.is_multiple_of(format.bytes()) && row_stride.is_multiple_of(format.bytes());
        ensure!(
            is_aligned,
            InvalidValue,
            "offset {offset} or stride {row_stride} is not a whole number of pixels"
        );
        ensure!(
            row_stride >= width * format.bytes(),
            InvalidValue,
            "stride {row_stride} is under {width} pixels"
        );
        let plane_stride = row_stride.saturating_mul(height);
        let bytes = plane_stride.saturating_mul(extent.layers as usize * extent.samples as usize);
        let end = bytes.saturating_add(offset);
        ensure!(end <= storage.len(), InvalidValue, "the image needs {end} bytes and has {}", storage.len());
        Ok(Self { storage, pin: None, offset, row_stride, plane_stride, extent, format })
    }

    /// Views `width` tightly packed texels from `offset` as one row, for sampling only. They must fit.
    pub fn over_buffer(storage: Storage, offset: usize, format: Format, width: u32) -> Self {
        let row_stride = width as usize * format.bytes();
        assert!(offset + row_stride <= storage.len());
        let extent = Extent::flat(width, 1);
        Self { storage, pin: None, offset, row_stride, plane_stride: row_stride, extent, format }
    }

    pub fn format(&self) -> Format {
        self.format
    }

    pub fn extent(&self) -> Extent {
        self.extent
    }

    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.extent.width as i32, self.extent.height as i32)
    }

    pub fn storage(&self) -> &Storage {
        &self.storage
    }

    /// The address of the first pixel, for generated code.
    pub fn address(&self) -> usize {
        self.storage.address() + self.offset
    }

    pub fn row_stride(&self) -> usize {
        self.row_stride
    }

    pub fn sample_stride(&self) -> usize {
        self.plane_stride
    }

    pub fn layer_stride(&self) -> usize {
        self.plane_stride * self.extent.samples as usize
    }

    /// A view of one layer, which must exist.
    pub fn layer(&self, layer: u32) -> Image {
        self.layers(layer..layer + 1)
    }

    /// A view of some layers, which must exist.
    pub fn layers(&self, layers: Range<u32>) -> Image {
        assert!(layers.start <= layers.end && layers.end <= self.extent.layers);
        let offset = self.offset + layers.start as usize * self.layer_stride();
        Image { offset, extent: Extent { layers: layers.end - layers.start, ..self.extent }, ..self.clone() }
    }

    /// A view for another object, such as a texture view or an EGL image. While it or any view of it lives,
    /// the pixels stay where they are, so each object sees the other's writes.
    pub fn pinned(&self) -> Image {
        let pin = self.storage.pin();
        Image { storage: pin.storage().clone(), pin: Some(Arc::new(pin)), ..*self }
    }

    /// See [`Storage::follow`].
    pub fn follow(&mut self) {
        self.storage.follow();
    }

    /// The same bytes in another format of the same size, such as sRGB pixels as linear ones.
    pub fn reinterpret(&self, format: Format) -> Image {
        assert_eq!(format.bytes(), self.format.bytes());
        Image { format, ..self.clone() }
    }

    /// False for a view of only some of the layers.
    pub fn is_whole(&self) -> bool {
        self.layer_stride() * self.extent.layers as usize == self.storage.len()
    }

    /// Whether both are views of the same pixels in the same format.
    pub fn is_same(&self, other: &Image) -> bool {
        self.address() == other.address() && self.extent == other.extent && self.format == other.format
    }

    /// Waits for queued rendering to the image.
    pub fn read(&self) -> ImageReader<'_> {
        ImageReader { bytes: self.storage.read(), image: self }
    }

    /// Waits for all queued use of the image. Copy through a temporary if the source shares its storage.
    pub fn write(&self) -> ImageWriter<'_> {
        ImageWriter { bytes: self.storage.write(), image: self }
    }

    /// [`Self::write`] for the texture that owns the image: see [`Storage::discard`]. `is_whole` promises
    /// that every pixel of the image is about to be replaced.
    pub fn overwrite(&mut self, is_whole: bool) -> ImageWriter<'_> {
        if self.pin.is_none() {
            self.storage.discard(0..if is_whole && self.is_whole() { self.storage.len() } else { 0 });
        }
        self.write()
    }

    fn row_range(&self, y: u32, layer: u32, sample: u32) -> Range<usize> {
        let plane = layer as usize * self.extent.samples as usize + sample as usize;
        let start = self.offset + plane * self.plane_stride + y as usize * self.row_stride;
        start..start + self.extent.width as usize * self.format.bytes()
    }
}

#[derive(Clone)]
pub struct ImageReader<'a> {
    bytes: StorageReader<'a>,
    image: &'a Image,
}

impl ImageReader<'_> {
    /// One row's pixels, aligned for the format.
    pub fn row(&self, y: u32, layer: u32, sample: u32) -> &[u8] {
        &self.bytes[self.image.row_range(y, layer, sample)]
    }
}

pub struct ImageWriter<'a> {
    bytes: StorageWriter<'a>,
    image: &'a Image,
}

impl ImageWriter<'_> {
    /// One row's pixels, aligned for the format.
    pub fn row(&mut self, y: u32, layer: u32, sample: u32) -> &mut [u8] {
        &mut self.bytes[self.image.row_range(y, layer, sample)]
    }
}
