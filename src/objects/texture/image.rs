//! One image of a texture: a level, or one face of a level.

use crate::error::GlResult;
use crate::format::{Compression, InternalFormat};
use crate::memory::{Extent, Image, Rect};
use crate::routines::sampling::TextureKind;
use std::ops::Range;

/// All of an image but its texels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Definition {
    pub internal: InternalFormat,
    /// Width, height and depth, with the border.
    pub size: [u32; 3],
    pub border: u32,
    /// 0 without multisampling.
    pub samples: u32,
    pub has_fixed_sample_locations: bool,
}

impl Definition {
    pub fn new(internal: InternalFormat, size: [u32; 3]) -> Self {
        Self { internal, size, border: 0, samples: 0, has_fixed_sample_locations: true }
    }

    pub fn extent(&self, kind: TextureKind) -> Extent {
        kind.storage_extent(self.size, self.samples)
    }

    /// The size of the blocks of a compressed image; otherwise 0.
    pub fn compressed_bytes(&self) -> usize {
        let [width, height, depth] = self.size;
        self.internal
            .compression()
            .map_or(0, |it| it.image_bytes(width, height).saturating_mul(depth as usize))
    }

    /// The border along each axis.
    pub fn borders(&self, kind: TextureKind) -> [u32; 3] {
        std::array::from_fn(|axis| if axis < kind.spatial_axes() { self.border } else { 0 })
    }

    /// The size without the border.
    pub fn interior(&self, kind: TextureKind) -> [u32; 3] {
        let borders = self.borders(kind);
        std::array::from_fn(|axis| self.size[axis] - 2 * borders[axis])
    }

    /// What the next mipmap level must be. None after the last.
    pub fn halved(&self, kind: TextureKind) -> Option<Self> {
        let (interior, mut size) = (self.interior(kind), self.size);
        for axis in 0..kind.spatial_axes() {
            size[axis] = (interior[axis] / 2).max(1) + 2 * self.border;
        }
        let shrinks = kind.has_mipmaps() && size != self.size && !interior.contains(&0);
        shrinks.then_some(Self { size, ..*self })
    }

    /// This and every mipmap level that follows from it.
    pub fn chain(self, kind: TextureKind) -> impl Iterator<Item = Self> + Clone {
        std::iter::successors(Some(self), move |level| level.halved(kind))
    }
}

/// A box of texels inside an image, measured from the corner of its border.
#[derive(Clone, Copy)]
pub struct Region {
    pub offset: [u32; 3],
    pub size: [u32; 3],
}

impl Region {
    pub fn whole(size: [u32; 3]) -> Self {
        Self { offset: [0; 3], size }
    }

    pub fn along(&self, axis: usize) -> Range<u32> {
        self.offset[axis]..self.offset[axis] + self.size[axis]
    }

    fn area(&self) -> Rect {
        Rect::new(self.offset[0] as i32, self.offset[1] as i32, self.size[0] as i32, self.size[1] as i32)
    }
}

pub struct TextureImage {
    pub definition: Definition,
    /// The faces of a cube level that have the same format and size share these, each as its own layer.
    pub pixels: Image,
    /// The layer of `pixels` where this image starts.
    pub face: u32,
    /// What `pixels` were decoded from, if the format is compressed.
    blocks: Vec<u8>,
}

impl TextureImage {
    pub(super) fn new(definition: Definition, pixels: Image, face: u32) -> GlResult<Self> {
        let mut blocks = Vec::new();
        blocks.try_reserve_exact(definition.compressed_bytes())?;
        blocks.resize(definition.compressed_bytes(), 0);
        Ok(Self { definition, pixels, face, blocks })
    }

    /// A view of this image alone.
    pub fn own_pixels(&self, kind: TextureKind) -> Image {
        if kind == TextureKind::Cube { self.pixels.layer(self.face) } else { self.pixels.clone() }
    }

    pub fn blocks(&self) -> &[u8] {
        &self.blocks
    }

    /// Replaces `region`, which is made of whole blocks, with the tightly packed `blocks`.
    pub fn store_blocks(&mut self, compression: Compression, region: Region, blocks: &[u8]) {
        let bytes = |width, height| compression.image_bytes(width, height);
        let ([x, y, _], [width, height, _]) = (region.offset, region.size);
        let [image_width, image_height, _] = self.definition.size;
        if region.size.contains(&0) {
            return;
        }
        let Extent { layers, .. } = self.pixels.extent();
        self.pixels.overwrite(region.size == [image_width, image_height, layers]);
        for (z, layer) in region.along(2).zip(blocks.chunks_exact(bytes(width, height))) {
            compression.decode(layer, &self.pixels, self.face + z, region.area());
            let start = z as usize * bytes(image_width, image_height) + bytes(image_width, y);
            let kept_rows = self.blocks[start..].chunks_exact_mut(bytes(image_width, 1));
            for (kept, row) in kept_rows.zip(layer.chunks_exact(bytes(width, 1))) {
                kept[bytes(x, 1)..][..row.len()].copy_from_slice(row);
            }
        }
    }

    /// If the format is compressed, encodes the texels just written to `region`, and decodes them again
    /// so that draws see what queries return.
    pub fn recompress(&mut self, region: Region) -> GlResult {
        let Some(compression) = self.definition.internal.compression() else { return Ok(()) };
        let layer_bytes = compression.image_bytes(region.size[0], region.size[1]);
        let mut blocks = Vec::new();
        blocks.try_reserve_exact(layer_bytes * region.size[2] as usize)?;
        for z in region.along(2) {
            let start = blocks.len();
            blocks.resize(start + layer_bytes, 0);
            compression.encode(&self.pixels, self.face + z, region.area(), &mut blocks[start..]);
        }
        self.store_blocks(compression, region, &blocks);
        Ok(())
    }
}
