//! The uncompressed formats of OpenGL ES (ES 3.0 tables 3.2, 3.3 and 3.13, and the extensions).

use super::profile::Profile;
use super::profile::has_constant;
use crate::gl::prelude::*;

/// A `format`, which is also the `internalformat`, a `type`, and the desktop's name for what they specify.
/// Those of 16 bits are stored in 32, for the fastest sampler.
const UNSIZED: &[[u32; 3]] = &[
    [GL_RGBA, GL_UNSIGNED_BYTE, GL_RGBA8],
    [GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, GL_RGBA8],
    [GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, GL_RGBA8],
    [GL_BGRA, GL_UNSIGNED_BYTE, GL_RGBA8],
    [GL_RGB, GL_UNSIGNED_BYTE, GL_RGB8],
    [GL_RGB, GL_UNSIGNED_SHORT_5_6_5, GL_RGB8],
    [GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, GL_LUMINANCE8_ALPHA8],
    [GL_LUMINANCE, GL_UNSIGNED_BYTE, GL_LUMINANCE8],
    [GL_ALPHA, GL_UNSIGNED_BYTE, GL_ALPHA8],
];

/// More of the same, from the extensions that begin with OpenGL ES 2.0.
const UNSIZED_OF_EXTENSIONS: &[[u32; 3]] = &[
    [GL_RG, GL_UNSIGNED_BYTE, GL_RG8],
    [GL_RED, GL_UNSIGNED_BYTE, GL_R8],
    [GL_RGBA, GL_FLOAT, GL_RGBA32F],
    [GL_RGB, GL_FLOAT, GL_RGB32F],
    [GL_RG, GL_FLOAT, GL_RG32F],
    [GL_RED, GL_FLOAT, GL_R32F],
    [GL_LUMINANCE_ALPHA, GL_FLOAT, GL_LUMINANCE_ALPHA32F_ARB],
    [GL_LUMINANCE, GL_FLOAT, GL_LUMINANCE32F_ARB],
    [GL_ALPHA, GL_FLOAT, GL_ALPHA32F_ARB],
    [GL_RGBA, GL_HALF_FLOAT_OES, GL_RGBA16F],
    [GL_RGB, GL_HALF_FLOAT_OES, GL_RGB16F],
    [GL_RG, GL_HALF_FLOAT_OES, GL_RG16F],
    [GL_RED, GL_HALF_FLOAT_OES, GL_R16F],
    [GL_LUMINANCE_ALPHA, GL_HALF_FLOAT_OES, GL_LUMINANCE_ALPHA16F_ARB],
    [GL_LUMINANCE, GL_HALF_FLOAT_OES, GL_LUMINANCE16F_ARB],
    [GL_ALPHA, GL_HALF_FLOAT_OES, GL_ALPHA16F_ARB],
    [GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, GL_DEPTH_COMPONENT],
    [GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, GL_DEPTH_COMPONENT],
    [GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, GL_DEPTH_STENCIL],
];

pub struct SizedFormat {
    pub name: u32,
    /// With one of `types`, what the caller's texels must be.
    format: u32,
    types: &'static [u32],
    is_renderable: bool,
}

const fn renderable(name: u32, format: u32, types: &'static [u32]) -> SizedFormat {
    SizedFormat { name, format, types, is_renderable: true }
}

const fn sampled(name: u32, format: u32, types: &'static [u32]) -> SizedFormat {
    SizedFormat { name, format, types, is_renderable: false }
}

const SIZED: &[SizedFormat] = &[
    renderable(GL_RGBA8, GL_RGBA, &[GL_UNSIGNED_BYTE]),
    renderable(GL_SRGB8_ALPHA8, GL_RGBA, &[GL_UNSIGNED_BYTE]),
    renderable(GL_RGBA4, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_4_4_4_4]),
    renderable(
        GL_RGB5_A1,
        GL_RGBA,
        &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_5_5_1, GL_UNSIGNED_INT_2_10_10_10_REV],
    ),
    renderable(GL_RGB10_A2, GL_RGBA, &[GL_UNSIGNED_INT_2_10_10_10_REV]),
    renderable(GL_RGBA16F, GL_RGBA, &[GL_HALF_FLOAT, GL_FLOAT]),
    renderable(GL_RGBA32F, GL_RGBA, &[GL_FLOAT]),
    sampled(GL_RGBA8_SNORM, GL_RGBA, &[GL_BYTE]),
    renderable(GL_RGB8, GL_RGB, &[GL_UNSIGNED_BYTE]),
    renderable(GL_RGB565, GL_RGB, &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_6_5]),
    renderable(GL_R11F_G11F_B10F, GL_RGB, &[GL_UNSIGNED_INT_10F_11F_11F_REV, GL_HALF_FLOAT, GL_FLOAT]),
    sampled(GL_RGB9_E5, GL_RGB, &[GL_UNSIGNED_INT_5_9_9_9_REV, GL_HALF_FLOAT, GL_FLOAT]),
    sampled(GL_SRGB8, GL_RGB, &[GL_UNSIGNED_BYTE]),
    sampled(GL_RGB8_SNORM, GL_RGB, &[GL_BYTE]),
    sampled(GL_RGB16F, GL_RGB, &[GL_HALF_FLOAT, GL_FLOAT]),
    sampled(GL_RGB32F, GL_RGB, &[GL_FLOAT]),
    renderable(GL_RG8, GL_RG, &[GL_UNSIGNED_BYTE]),
    renderable(GL_RG16F, GL_RG, &[GL_HALF_FLOAT, GL_FLOAT]),
    renderable(GL_RG32F, GL_RG, &[GL_FLOAT]),
    sampled(GL_RG8_SNORM, GL_RG, &[GL_BYTE]),
    renderable(GL_R8, GL_RED, &[GL_UNSIGNED_BYTE]),
    renderable(GL_R16F, GL_RED, &[GL_HALF_FLOAT, GL_FLOAT]),
    renderable(GL_R32F, GL_RED, &[GL_FLOAT]),
    sampled(GL_R8_SNORM, GL_RED, &[GL_BYTE]),
    renderable(GL_RGB10_A2UI, GL_RGBA_INTEGER, &[GL_UNSIGNED_INT_2_10_10_10_REV]),
    renderable(GL_RGBA8UI, GL_RGBA_INTEGER, &[GL_UNSIGNED_BYTE]),
    renderable(GL_RGBA8I, GL_RGBA_INTEGER, &[GL_BYTE]),
    renderable(GL_RGBA16UI, GL_RGBA_INTEGER, &[GL_UNSIGNED_SHORT]),
    renderable(GL_RGBA16I, GL_RGBA_INTEGER, &[GL_SHORT]),
    renderable(GL_RGBA32UI, GL_RGBA_INTEGER, &[GL_UNSIGNED_INT]),
    renderable(GL_RGBA32I, GL_RGBA_INTEGER, &[GL_INT]),
    sampled(GL_RGB8UI, GL_RGB_INTEGER, &[GL_UNSIGNED_BYTE]),
    sampled(GL_RGB8I, GL_RGB_INTEGER, &[GL_BYTE]),
    sampled(GL_RGB16UI, GL_RGB_INTEGER, &[GL_UNSIGNED_SHORT]),
    sampled(GL_RGB16I, GL_RGB_INTEGER, &[GL_SHORT]),
    sampled(GL_RGB32UI, GL_RGB_INTEGER, &[GL_UNSIGNED_INT]),
    sampled(GL_RGB32I, GL_RGB_INTEGER, &[GL_INT]),
    renderable(GL_RG8UI, GL_RG_INTEGER, &[GL_UNSIGNED_BYTE]),
    renderable(GL_RG8I, GL_RG_INTEGER, &[GL_BYTE]),
    renderable(GL_RG16UI, GL_RG_INTEGER, &[GL_UNSIGNED_SHORT]),
    renderable(GL_RG16I, GL_RG_INTEGER, &[GL_SHORT]),
    renderable(GL_RG32UI, GL_RG_INTEGER, &[GL_UNSIGNED_INT]),
    renderable(GL_RG32I, GL_RG_INTEGER, &[GL_INT]),
    renderable(GL_R8UI, GL_RED_INTEGER, &[GL_UNSIGNED_BYTE]),
    renderable(GL_R8I, GL_RED_INTEGER, &[GL_BYTE]),
    renderable(GL_R16UI, GL_RED_INTEGER, &[GL_UNSIGNED_SHORT]),
    renderable(GL_R16I, GL_RED_INTEGER, &[GL_SHORT]),
    renderable(GL_R32UI, GL_RED_INTEGER, &[GL_UNSIGNED_INT]),
    renderable(GL_R32I, GL_RED_INTEGER, &[GL_INT]),
    renderable(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, &[GL_UNSIGNED_SHORT, GL_UNSIGNED_INT]),
    renderable(GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, &[GL_UNSIGNED_INT]),
    renderable(GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, &[GL_FLOAT]),
    renderable(GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, &[GL_UNSIGNED_INT_24_8]),
    renderable(GL_DEPTH32F_STENCIL8, GL_DEPTH_STENCIL, &[GL_FLOAT_32_UNSIGNED_INT_24_8_REV]),
];

/// EXT_texture_compression_s3tc compresses the texels that it is given.
const S3TC: [SizedFormat; 4] = [
    sampled(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGB, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
];

/// The format, type and result of each way to specify a texture with no sized format.
pub fn unsized_rows(profile: Profile) -> impl Iterator<Item = [u32; 3]> + Clone {
    let more = if profile == Profile::Es1 { &[] } else { UNSIZED_OF_EXTENSIONS };
    UNSIZED.iter().chain(more).copied().filter(move |[format, ..]| has_constant(profile, *format))
}

/// A format that a texture can be asked to have by name.
pub fn sized(profile: Profile, name: u32) -> Option<&'static SizedFormat> {
    let rows = if profile >= Profile::Es3 { SIZED } else { &[] };
    rows.iter().chain(&S3TC).find(|row| row.name == name && has_constant(profile, name))
}

impl SizedFormat {
    pub fn takes(&self, format: u32, type_: u32) -> bool {
        let drops_alpha = self.name == GL_COMPRESSED_RGB_S3TC_DXT1_EXT && format == GL_RGBA;
        (self.format == format || drops_alpha) && self.types.contains(&type_)
    }
}

/// Whether a renderbuffer can have the format, and a texture of it can be drawn to.
pub fn is_renderable(profile: Profile, name: u32) -> bool {
    let is_listed =
        name == GL_STENCIL_INDEX8 || SIZED.iter().any(|row| row.name == name && row.is_renderable);
    is_listed && has_constant(profile, name)
}

/// Whether some image takes this format, and some image this type.
pub fn is_of_texels(profile: Profile, format: u32, type_: u32) -> bool {
    let sized = || SIZED.iter().filter(|_| profile >= Profile::Es3);
    (unsized_rows(profile).any(|row| row[0] == format) || sized().any(|row| row.format == format))
        && (unsized_rows(profile).any(|row| row[1] == type_) || sized().any(|row| row.types.contains(&type_)))
}
