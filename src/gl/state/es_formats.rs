//! The uncompressed formats of OpenGL ES (ES 3.2 tables 8.2, 8.3 and 8.10, and the extensions).

use super::profile::Profile;
use crate::format::{InternalFormat, Sizing};
use crate::gl::prelude::*;
use offer::Extension::*;
use offer::Offer;

/// A `format`, which is also the `internalformat`, a `type`, and the sized format that they specify.
/// Colours of 16 bits are stored in 32, for the fastest sampler.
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
    [GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, GL_DEPTH_COMPONENT24],
    [GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, GL_DEPTH_COMPONENT24],
    [GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, GL_DEPTH24_STENCIL8],
];

/// From EXT_texture_type_2_10_10_10_REV.
const UNSIZED_OF_TEN_BITS: &[[u32; 3]] = &[
    [GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, GL_RGB10_A2],
    [GL_RGB, GL_UNSIGNED_INT_2_10_10_10_REV, GL_RGB10],
];

/// One way to specify a texture with no sized format.
#[derive(Clone, Copy)]
pub struct UnsizedRow {
    pub internal: u32,
    pub format: u32,
    pub type_: u32,
    pub sized: u32,
}

impl UnsizedRow {
    pub fn effective(self) -> Option<InternalFormat> {
        Some(InternalFormat {
            sizing: Sizing::Effective { asked: self.internal },
            ..InternalFormat::from_gl(self.sized)?
        })
    }
}

/// When a format can be drawn to, in a context that has its constant.
#[derive(Clone, Copy)]
enum Rendering {
    Always,
    Never,
    With(Extension),
}

pub struct SizedFormat {
    pub name: u32,
    /// With one of `types`, what the caller's texels must be.
    format: u32,
    types: &'static [u32],
    rendering: Rendering,
}

const fn renderable(name: u32, format: u32, types: &'static [u32]) -> SizedFormat {
    SizedFormat { name, format, types, rendering: Rendering::Always }
}

const fn renderable_with(extension: Extension, name: u32, format: u32, types: &'static [u32]) -> SizedFormat {
    SizedFormat { name, format, types, rendering: Rendering::With(extension) }
}

const fn sampled(name: u32, format: u32, types: &'static [u32]) -> SizedFormat {
    SizedFormat { name, format, types, rendering: Rendering::Never }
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
    renderable_with(EXT_render_snorm, GL_RGBA8_SNORM, GL_RGBA, &[GL_BYTE]),
    renderable(GL_RGB8, GL_RGB, &[GL_UNSIGNED_BYTE]),
    renderable(GL_RGB565, GL_RGB, &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_6_5]),
    renderable(GL_R11F_G11F_B10F, GL_RGB, &[GL_UNSIGNED_INT_10F_11F_11F_REV, GL_HALF_FLOAT, GL_FLOAT]),
    sampled(GL_RGB9_E5, GL_RGB, &[GL_UNSIGNED_INT_5_9_9_9_REV, GL_HALF_FLOAT, GL_FLOAT]),
    sampled(GL_SRGB8, GL_RGB, &[GL_UNSIGNED_BYTE]),
    sampled(GL_RGB8_SNORM, GL_RGB, &[GL_BYTE]),
    renderable_with(EXT_color_buffer_half_float, GL_RGB16F, GL_RGB, &[GL_HALF_FLOAT, GL_FLOAT]),
    sampled(GL_RGB32F, GL_RGB, &[GL_FLOAT]),
    renderable(GL_RG8, GL_RG, &[GL_UNSIGNED_BYTE]),
    renderable(GL_RG16F, GL_RG, &[GL_HALF_FLOAT, GL_FLOAT]),
    renderable(GL_RG32F, GL_RG, &[GL_FLOAT]),
    renderable_with(EXT_render_snorm, GL_RG8_SNORM, GL_RG, &[GL_BYTE]),
    renderable(GL_R8, GL_RED, &[GL_UNSIGNED_BYTE]),
    renderable(GL_R16F, GL_RED, &[GL_HALF_FLOAT, GL_FLOAT]),
    renderable(GL_R32F, GL_RED, &[GL_FLOAT]),
    renderable_with(EXT_render_snorm, GL_R8_SNORM, GL_RED, &[GL_BYTE]),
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
    renderable(GL_STENCIL_INDEX8, GL_STENCIL_INDEX, &[GL_UNSIGNED_BYTE]),
    sampled(GL_SR8_EXT, GL_RED, &[GL_UNSIGNED_BYTE]),
    sampled(GL_SRG8_EXT, GL_RG, &[GL_UNSIGNED_BYTE]),
    // EXT_texture_norm16
    renderable(GL_RGBA16, GL_RGBA, &[GL_UNSIGNED_SHORT]),
    renderable(GL_RG16, GL_RG, &[GL_UNSIGNED_SHORT]),
    renderable(GL_R16, GL_RED, &[GL_UNSIGNED_SHORT]),
    sampled(GL_RGB16, GL_RGB, &[GL_UNSIGNED_SHORT]),
    renderable_with(EXT_render_snorm, GL_RGBA16_SNORM, GL_RGBA, &[GL_SHORT]),
    renderable_with(EXT_render_snorm, GL_RG16_SNORM, GL_RG, &[GL_SHORT]),
    renderable_with(EXT_render_snorm, GL_R16_SNORM, GL_RED, &[GL_SHORT]),
    sampled(GL_RGB16_SNORM, GL_RGB, &[GL_SHORT]),
    // OES_required_internalformat
    sampled(GL_RGB10, GL_RGB, &[GL_UNSIGNED_INT_2_10_10_10_REV]),
    sampled(GL_ALPHA8, GL_ALPHA, &[GL_UNSIGNED_BYTE]),
    sampled(GL_LUMINANCE8, GL_LUMINANCE, &[GL_UNSIGNED_BYTE]),
    sampled(GL_LUMINANCE4_ALPHA4, GL_LUMINANCE_ALPHA, &[GL_UNSIGNED_BYTE]),
    sampled(GL_LUMINANCE8_ALPHA8, GL_LUMINANCE_ALPHA, &[GL_UNSIGNED_BYTE]),
];

/// The formats that the driver compresses the texels that it is given to.
const COMPRESSED: &[SizedFormat] = &[
    sampled(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGB, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, GL_RGB, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_RED_RGTC1, GL_RED, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_SIGNED_RED_RGTC1, GL_RED, &[GL_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_RG_RGTC2, GL_RG, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_SIGNED_RG_RGTC2, GL_RG, &[GL_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_RGBA_BPTC_UNORM, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM, GL_RGBA, &[GL_UNSIGNED_BYTE, GL_FLOAT]),
    sampled(GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT, GL_RGB, &[GL_HALF_FLOAT, GL_FLOAT]),
    sampled(GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, GL_RGB, &[GL_HALF_FLOAT, GL_FLOAT]),
];

fn has_constant(offer: Offer, name: u32) -> bool {
    offers_with(name) & offer.bit() != 0
}

pub fn unsized_rows(offer: Offer) -> impl Iterator<Item = UnsizedRow> + Clone {
    let only_if = |holds: bool, rows| if holds { rows } else { &[][..] };
    let rows = UNSIZED
        .iter()
        .chain(only_if(offer.profile != Profile::Es1, UNSIZED_OF_EXTENSIONS))
        .chain(only_if(offer.has(EXT_texture_type_2_10_10_10_REV), UNSIZED_OF_TEN_BITS));
    let reversed =
        [(GL_BGRA8_EXT, GL_BGRA, GL_RGBA8), (GL_RGBA, GL_BGRA, GL_RGBA8), (GL_RGB, GL_BGR, GL_RGB8)]
            .into_iter()
            .filter(move |&(internal, ..)| internal == GL_BGRA8_EXT || offer.has(MESA_bgra));
    rows.map(|&[format, type_, sized]| UnsizedRow { internal: format, format, type_, sized })
        .filter(move |row| has_constant(offer, row.format))
        .chain(reversed.map(|(internal, format, sized)| UnsizedRow {
            internal,
            format,
            type_: GL_UNSIGNED_BYTE,
            sized,
        }))
}

/// EXT_texture_format_BGRA8888's formats for storage. They differ from `GL_RGBA8` only in their uploads.
pub fn bgra(name: u32) -> Option<InternalFormat> {
    let row = UnsizedRow { internal: name, format: GL_BGRA, type_: GL_UNSIGNED_BYTE, sized: GL_RGBA8 };
    row.effective().filter(|_| matches!(name, GL_BGRA | GL_BGRA8_EXT))
}

fn sized_rows(offer: Offer) -> impl Iterator<Item = &'static SizedFormat> {
    let has_sized = offer.profile >= Profile::Es3 || offer.has(OES_required_internalformat);
    let has_stencil =
        move |row: &&SizedFormat| row.format != GL_STENCIL_INDEX || offer.has(OES_texture_stencil8);
    SIZED.iter().filter(move |_| has_sized).filter(has_stencil).chain(COMPRESSED)
}

/// A format that a texture can be asked to have by name.
pub fn sized(offer: Offer, name: u32) -> Option<&'static SizedFormat> {
    sized_rows(offer).find(|row| row.name == name && has_constant(offer, name))
}

impl SizedFormat {
    pub fn takes(&self, offer: Offer, format: u32, type_: u32) -> bool {
        let is_own = match (self.name, format) {
            (GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGBA) => true,
            (GL_RGBA8 | GL_SRGB8_ALPHA8, GL_BGRA) | (GL_RGB8 | GL_SRGB8, GL_BGR) => offer.has(MESA_bgra),
            _ => format == self.format,
        };
        let narrows_ten_bits = matches!(self.name, GL_RGB8 | GL_RGB565)
            && [format, type_] == [GL_RGB, GL_UNSIGNED_INT_2_10_10_10_REV]
            && offer.has(OES_required_internalformat)
            && offer.has(EXT_texture_type_2_10_10_10_REV);
        (is_own && self.types.contains(&type_)) || narrows_ten_bits
    }
}

/// Whether a renderbuffer can have the format, and a texture of it can be drawn to.
pub fn is_renderable(offer: Offer, name: u32) -> bool {
    let is_listed = SIZED.iter().find(|row| row.name == name).is_some_and(|row| match row.rendering {
        Rendering::Always => true,
        Rendering::Never => false,
        Rendering::With(extension) => offer.has(extension),
    });
    is_listed && has_constant(offer, name)
}

/// Whether some image takes this format, and some image this type.
pub fn is_of_texels(offer: Offer, format: u32, type_: u32) -> bool {
    let (plain, sized) =
        (|| unsized_rows(offer), || sized_rows(offer).filter(|row| has_constant(offer, row.name)));
    (plain().any(|row| row.format == format) || sized().any(|row| row.format == format))
        && (plain().any(|row| row.type_ == type_) || sized().any(|row| row.types.contains(&type_)))
}
