//! One image of a texture: a level, or one face of a level.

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
    pub fn chain(self, kind: TextureKind) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), move |level| level.halved(kind))
    }
}

pub struct TextureImage {
    pub definition: Definition,
    /// The faces of a cube level that have the same format and size share these, each as its own layer.
    pub pixels: Image,
    /// What `pixels` were decoded from, if the format is compressed.
    pub blocks: Vec<u8>,
}
