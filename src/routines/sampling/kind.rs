//! What each kind of texture makes of a width, a height and a depth.

use crate::memory::Extent;
use TextureKind::*;

const CUBE_FACES: u32 = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextureKind {
    D1,
    D2,
    D3,
    Cube,
    Rectangle,
    /// A two-dimensional EGL image (OES_EGL_image_external).
    External,
    D1Array,
    D2Array,
    CubeArray,
    Buffer,
    D2Multisample,
    D2MultisampleArray,
}

impl TextureKind {
    /// In the order of their discriminants.
    pub const ALL: [Self; 12] = [
        D1,
        D2,
        D3,
        Cube,
        Rectangle,
        External,
        D1Array,
        D2Array,
        CubeArray,
        Buffer,
        D2Multisample,
        D2MultisampleArray,
    ];

    /// How many axes have borders and shrink from level to level.
    pub fn spatial_axes(self) -> usize {
        match self {
            D1 | D1Array | Buffer => 1,
            D3 => 3,
            D2 | Cube | Rectangle | External | D2Array | CubeArray | D2Multisample | D2MultisampleArray => 2,
        }
    }

    /// The spatial axes, and that of the layers of an array: the N of `glTexImageND`.
    pub fn image_axes(self) -> usize {
        self.spatial_axes() + usize::from(self.is_array())
    }

    pub fn is_array(self) -> bool {
        matches!(self, D1Array | D2Array | CubeArray | D2MultisampleArray)
    }

    pub fn is_cube(self) -> bool {
        matches!(self, Cube | CubeArray)
    }

    /// How many images a level has. The faces of a cube map array are the layers of one image.
    pub fn face_count(self) -> u32 {
        if self == Cube { CUBE_FACES } else { 1 }
    }

    /// Whether attaching a whole level makes a layered attachment.
    pub fn can_be_layered(self) -> bool {
        matches!(self, D3 | Cube) || self.is_array()
    }

    pub fn is_multisampled(self) -> bool {
        matches!(self, D2Multisample | D2MultisampleArray)
    }

    /// Whether no sampler state applies, since only `texelFetch` reads the texture.
    pub fn is_only_fetched(self) -> bool {
        self == Buffer || self.is_multisampled()
    }

    pub fn has_mipmaps(self) -> bool {
        matches!(self, D1 | D2 | D3 | Cube | D1Array | D2Array | CubeArray)
    }

    /// The size of the images of a level with this storage.
    pub fn image_size(self, Extent { width, height, layers, .. }: Extent) -> [u32; 3] {
        match self {
            D1Array => [width, layers, 1],
            Cube => [width, height, 1],
            _ => [width, height, layers],
        }
    }

    /// The storage of a level whose images have this size.
    pub fn storage_extent(self, [width, height, depth]: [u32; 3], samples: u32) -> Extent {
        let (height, layers) = match self {
            D1Array => (1, height),
            Cube => (height, CUBE_FACES),
            _ => (height, depth),
        };
        Extent { width, height, layers, samples: samples.max(1) }
    }
}
