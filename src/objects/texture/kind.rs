//! The constants that name the kinds of texture.

use crate::glenum::glenum;
use crate::routines::sampling::TextureKind;

glenum!(impl TextureKind {
    D1 = GL_TEXTURE_1D,
    D2 = GL_TEXTURE_2D,
    D3 = GL_TEXTURE_3D,
    Cube = GL_TEXTURE_CUBE_MAP,
    Rectangle = GL_TEXTURE_RECTANGLE,
    D1Array = GL_TEXTURE_1D_ARRAY,
    D2Array = GL_TEXTURE_2D_ARRAY,
    CubeArray = GL_TEXTURE_CUBE_MAP_ARRAY,
    External = GL_TEXTURE_EXTERNAL_OES,
    Buffer = GL_TEXTURE_BUFFER,
    D2Multisample = GL_TEXTURE_2D_MULTISAMPLE,
    D2MultisampleArray = GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
});
