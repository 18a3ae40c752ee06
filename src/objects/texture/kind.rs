//! What each kind of texture makes of a width, a height and a depth.

use crate::glenum::glenum;
use crate::memory::Extent;
use crate::routines::sampling::TextureKind::{self, *};

const CUBE_FACES: u32 = 6;

glenum!(impl TextureKind {
    D1 = GL_TEXTURE_1D,
    D2 = GL_TEXTURE_2D,
    D3 = GL_TEXTURE_3D,
    Cube = GL_TEXTURE_CUBE_MAP,
    Rectangle = GL_TEXTURE_RECTANGLE,
    D1Array = GL_TEXTURE_1D_ARRAY,
    D2Array = GL_TEXTURE_2D_ARRAY,
    Buffer = GL_TEXTURE_BUFFER,
    D2Multisample = GL_TEXTURE_2D_MULTISAMPLE,
    D2MultisampleArray = GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
});

impl TextureKind {
    /// In the order of their discriminants.
    pub const ALL: [Self; 10] =
        [D1, D2, D3, Cube, Rectangle, D1Array, D2Array, Buffer, D2Multisample, D2MultisampleArray];

    /// How many axes have borders and shrink from level to level.
    pub fn spatial_axes(self) -> usize {
        match self {
            D1 | D1Array | Buffer => 1,
            D3 => 3,
            _ => 2,
        }
    }

    /// The spatial axes, and that of the layers of an array: the N of `glTexImageND`.
    pub fn image_axes(self) -> usize {
        self.spatial_axes() + usize::from(matches!(self, D1Array | D2Array | D2MultisampleArray))
    }

    pub fn face_count(self) -> u32 {
        if self == Cube { CUBE_FACES } else { 1 }
    }

    /// Whether attaching a whole level makes a layered attachment.
    pub fn can_be_layered(self) -> bool {
        matches!(self, D3 | Cube | D1Array | D2Array | D2MultisampleArray)
    }

    pub fn is_multisampled(self) -> bool {
        matches!(self, D2Multisample | D2MultisampleArray)
    }

    pub fn has_mipmaps(self) -> bool {
        matches!(self, D1 | D2 | D3 | Cube | D1Array | D2Array)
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
