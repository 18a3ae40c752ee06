//! One image of a texture: a level, or one face of a level.

use super::{Blocks, Region};
use crate::format::InternalFormat;
use crate::memory::{Extent, Image};
use crate::routines::sampling::TextureKind;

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
        self.internal.compression().map_or(0, |compression| compression.image_bytes(self.size))
    }

    /// Whether the two are the same, however OpenGL ES arrived at their format.
    pub fn is_like(&self, other: &Self) -> bool {
        self.internal.name == other.internal.name && *self == Self { internal: self.internal, ..*other }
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

#[derive(Clone)]
pub struct TextureImage {
    pub definition: Definition,
    /// The faces of a cube level that have the same format and size share these, each as its own layer.
    pub pixels: Image,
    /// The layer of `pixels` where this image starts.
    pub face: u32,
    /// What `pixels` were decoded from, if the format is compressed. Faces share them in the same way.
    pub blocks: Option<Blocks>,
    /// Whether an EGL image or a pbuffer has the same pixels.
    pub(super) is_sibling: bool,
}

impl TextureImage {
    /// A view of this image alone.
    pub fn own_pixels(&self, kind: TextureKind) -> Image {
        if kind == TextureKind::Cube { self.pixels.layer(self.face) } else { self.pixels.clone() }
    }

    /// Decodes the blocks just written to `region`, which is measured in blocks and in layers of `pixels`.
    pub fn decode(&mut self, region: Region) {
        let Some(blocks) = &self.blocks else { return };
        self.pixels.overwrite(region.size == Region::of(&blocks.image()).size);
        blocks.decode(region, &self.pixels);
    }

    /// If the format is compressed, encodes the texels just written to `region` of `pixels`, and decodes them
    /// again so that draws see what queries return.
    pub fn recompress(&mut self, region: Region) {
        let Some(blocks) = self.blocks.as_ref().filter(|it| it.compression.can_encode()) else { return };
        let region = blocks.covering(region);
        blocks.encode(region, &self.pixels);
        self.decode(region);
    }
}
