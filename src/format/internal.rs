//! The table of internal formats.

use super::compressed::{self, ASTC_FOOTPRINTS, Astc, Bptc, Etc};
use super::{Base, Compression, Format, Layout};
use crate::glenum::GlEnum;
use crate::glenum::constants::*;

/// How much an internal format's name says about its storage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sizing {
    Unsized,
    Sized,
    /// The sized format that OpenGL ES derives from an unsized one and the type of the texels.
    Effective {
        asked: u32,
    },
    /// Decoded as it is specified, with nothing kept of its palette.
    Paletted,
    /// A request for any compression, which is met with none.
    GenericCompressed,
    Compressed(Compression),
}

/// An `internalformat` argument. Made by [`GlEnum::from_gl`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InternalFormat {
    pub name: u32,
    /// How pixels are stored; for a compressed format, how they are once decoded.
    pub format: Format,
    pub sizing: Sizing,
}

const fn s3tc(kind: compressed::S3tc) -> Sizing {
    Sizing::Compressed(Compression::S3tc(kind))
}

const fn bptc(kind: Bptc) -> Sizing {
    Sizing::Compressed(Compression::Bptc(kind))
}

const fn etc(kind: Etc) -> Sizing {
    Sizing::Compressed(Compression::Etc(kind))
}

/// The linear and the sRGB constants both count the footprints in their low four bits.
const fn astc(name: u32) -> Sizing {
    Sizing::Compressed(Compression::Astc(Astc {
        footprint: ASTC_FOOTPRINTS[name as usize % 16],
        is_srgb: name >= GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4,
    }))
}

macro_rules! internal_formats {
    ($name:ident: $($names:pat => $layout:ident, $base:ident, $sizing:expr;)+) => {
        #[allow(non_upper_case_globals, reason = "as the registry spells them")]
        impl GlEnum for InternalFormat {
            fn from_gl($name: u32) -> Option<Self> {
                use {Sizing::*, compressed::S3tc::*};
                let (layout, base, sizing) = match $name {
                    $($names => (Layout::$layout, Base::$base, $sizing),)+
                    _ => return None,
                };
                Some(Self { name: $name, format: Format::new(layout, base), sizing })
            }

            fn to_gl(self) -> u32 {
                self.name
            }
        }
    };
}

// Legacy formats of 8 bits or fewer are all stored as `Rgba8`, so that one fast sampler serves them.
internal_formats! {
    name:
    GL_ALPHA => Rgba8, Alpha, Unsized;
    GL_LUMINANCE | 1 => Rgba8, Luminance, Unsized;
    GL_LUMINANCE_ALPHA | 2 => Rgba8, LuminanceAlpha, Unsized;
    GL_INTENSITY => Rgba8, Intensity, Unsized;
    GL_RED => R8, Red, Unsized;
    GL_RG => Rg8, Rg, Unsized;
    GL_RGB | 3 => Rgba8, Rgb, Unsized;
    GL_RGBA | 4 => Rgba8, Rgba, Unsized;
    GL_SLUMINANCE => Srgb8A8, Luminance, Unsized;
    GL_SLUMINANCE_ALPHA => Srgb8A8, LuminanceAlpha, Unsized;
    GL_SRGB => Srgb8A8, Rgb, Unsized;
    GL_SRGB_ALPHA => Srgb8A8, Rgba, Unsized;
    GL_ALPHA_SNORM => Rgba8Snorm, Alpha, Unsized;
    GL_LUMINANCE_SNORM => R8Snorm, Luminance, Unsized;
    GL_LUMINANCE_ALPHA_SNORM => Rgba8Snorm, LuminanceAlpha, Unsized;
    GL_INTENSITY_SNORM => R8Snorm, Intensity, Unsized;
    GL_RED_SNORM => R8Snorm, Red, Unsized;
    GL_RG_SNORM => Rg8Snorm, Rg, Unsized;
    GL_RGB_SNORM => Rgba8Snorm, Rgb, Unsized;
    GL_RGBA_SNORM => Rgba8Snorm, Rgba, Unsized;
    GL_DEPTH_COMPONENT => D24, Depth, Unsized;
    GL_DEPTH_STENCIL => D24S8, DepthStencil, Unsized;
    GL_STENCIL_INDEX => S8, Stencil, Unsized;

    GL_ALPHA4 | GL_ALPHA8 => Rgba8, Alpha, Sized;
    GL_ALPHA12 | GL_ALPHA16 => Rgba16, Alpha, Sized;
    GL_LUMINANCE4 | GL_LUMINANCE8 => Rgba8, Luminance, Sized;
    GL_LUMINANCE12 | GL_LUMINANCE16 => R16, Luminance, Sized;
    GL_LUMINANCE4_ALPHA4 | GL_LUMINANCE6_ALPHA2 | GL_LUMINANCE8_ALPHA8 => Rgba8, LuminanceAlpha, Sized;
    GL_LUMINANCE12_ALPHA4 | GL_LUMINANCE12_ALPHA12 | GL_LUMINANCE16_ALPHA16 => Rgba16, LuminanceAlpha, Sized;
    GL_INTENSITY4 | GL_INTENSITY8 => Rgba8, Intensity, Sized;
    GL_INTENSITY12 | GL_INTENSITY16 => R16, Intensity, Sized;
    GL_R8 => R8, Red, Sized;
    GL_R16 => R16, Red, Sized;
    GL_RG8 => Rg8, Rg, Sized;
    GL_RG16 => Rg16, Rg, Sized;
    GL_R3_G3_B2 | GL_RGB4 | GL_RGB5 | GL_RGB8 => Rgba8, Rgb, Sized;
    GL_RGB565 => Rgb565, Rgb, Sized;
    GL_RGB10 => Rgb10A2, Rgb, Sized;
    GL_RGB12 | GL_RGB16 => Rgba16, Rgb, Sized;
    GL_RGBA2 | GL_RGBA8 => Rgba8, Rgba, Sized;
    GL_RGBA4 => Rgba4, Rgba, Sized;
    GL_RGB5_A1 => Rgb5A1, Rgba, Sized;
    GL_RGB10_A2 => Rgb10A2, Rgba, Sized;
    GL_RGBA12 | GL_RGBA16 => Rgba16, Rgba, Sized;
    GL_SLUMINANCE8 => Srgb8A8, Luminance, Sized;
    GL_SLUMINANCE8_ALPHA8 => Srgb8A8, LuminanceAlpha, Sized;
    GL_SR8_EXT => Sr8, Red, Sized;
    GL_SRG8_EXT => Srg8, Rg, Sized;
    GL_SRGB8 => Srgb8A8, Rgb, Sized;
    GL_SRGB8_ALPHA8 => Srgb8A8, Rgba, Sized;

    GL_ALPHA8_SNORM => Rgba8Snorm, Alpha, Sized;
    GL_LUMINANCE8_SNORM => R8Snorm, Luminance, Sized;
    GL_LUMINANCE8_ALPHA8_SNORM => Rgba8Snorm, LuminanceAlpha, Sized;
    GL_INTENSITY8_SNORM => R8Snorm, Intensity, Sized;
    GL_R8_SNORM => R8Snorm, Red, Sized;
    GL_RG8_SNORM => Rg8Snorm, Rg, Sized;
    GL_RGB8_SNORM => Rgba8Snorm, Rgb, Sized;
    GL_RGBA8_SNORM => Rgba8Snorm, Rgba, Sized;
    GL_ALPHA16_SNORM => Rgba16Snorm, Alpha, Sized;
    GL_LUMINANCE16_SNORM => R16Snorm, Luminance, Sized;
    GL_LUMINANCE16_ALPHA16_SNORM => Rgba16Snorm, LuminanceAlpha, Sized;
    GL_INTENSITY16_SNORM => R16Snorm, Intensity, Sized;
    GL_R16_SNORM => R16Snorm, Red, Sized;
    GL_RG16_SNORM => Rg16Snorm, Rg, Sized;
    GL_RGB16_SNORM => Rgba16Snorm, Rgb, Sized;
    GL_RGBA16_SNORM => Rgba16Snorm, Rgba, Sized;

    GL_ALPHA16F_ARB => Rgba16F, Alpha, Sized;
    GL_LUMINANCE16F_ARB => R16F, Luminance, Sized;
    GL_LUMINANCE_ALPHA16F_ARB => Rgba16F, LuminanceAlpha, Sized;
    GL_INTENSITY16F_ARB => R16F, Intensity, Sized;
    GL_R16F => R16F, Red, Sized;
    GL_RG16F => Rg16F, Rg, Sized;
    GL_RGB16F => Rgba16F, Rgb, Sized;
    GL_RGBA16F => Rgba16F, Rgba, Sized;
    GL_ALPHA32F_ARB => Rgba32F, Alpha, Sized;
    GL_LUMINANCE32F_ARB => R32F, Luminance, Sized;
    GL_LUMINANCE_ALPHA32F_ARB => Rgba32F, LuminanceAlpha, Sized;
    GL_INTENSITY32F_ARB => R32F, Intensity, Sized;
    GL_R32F => R32F, Red, Sized;
    GL_RG32F => Rg32F, Rg, Sized;
    GL_RGB32F => Rgba32F, Rgb, Sized;
    GL_RGBA32F => Rgba32F, Rgba, Sized;
    GL_R11F_G11F_B10F => R11G11B10F, Rgb, Sized;
    GL_RGB9_E5 => Rgb9E5, Rgb, Sized;

    GL_ALPHA8UI_EXT => Rgba8Ui, Alpha, Sized;
    GL_LUMINANCE8UI_EXT => R8Ui, Luminance, Sized;
    GL_LUMINANCE_ALPHA8UI_EXT => Rgba8Ui, LuminanceAlpha, Sized;
    GL_INTENSITY8UI_EXT => R8Ui, Intensity, Sized;
    GL_R8UI => R8Ui, Red, Sized;
    GL_RG8UI => Rg8Ui, Rg, Sized;
    GL_RGB8UI => Rgba8Ui, Rgb, Sized;
    GL_RGBA8UI => Rgba8Ui, Rgba, Sized;
    GL_ALPHA16UI_EXT => Rgba16Ui, Alpha, Sized;
    GL_LUMINANCE16UI_EXT => R16Ui, Luminance, Sized;
    GL_LUMINANCE_ALPHA16UI_EXT => Rgba16Ui, LuminanceAlpha, Sized;
    GL_INTENSITY16UI_EXT => R16Ui, Intensity, Sized;
    GL_R16UI => R16Ui, Red, Sized;
    GL_RG16UI => Rg16Ui, Rg, Sized;
    GL_RGB16UI => Rgba16Ui, Rgb, Sized;
    GL_RGBA16UI => Rgba16Ui, Rgba, Sized;
    GL_ALPHA32UI_EXT => Rgba32Ui, Alpha, Sized;
    GL_LUMINANCE32UI_EXT => R32Ui, Luminance, Sized;
    GL_LUMINANCE_ALPHA32UI_EXT => Rgba32Ui, LuminanceAlpha, Sized;
    GL_INTENSITY32UI_EXT => R32Ui, Intensity, Sized;
    GL_R32UI => R32Ui, Red, Sized;
    GL_RG32UI => Rg32Ui, Rg, Sized;
    GL_RGB32UI => Rgba32Ui, Rgb, Sized;
    GL_RGBA32UI => Rgba32Ui, Rgba, Sized;
    GL_ALPHA8I_EXT => Rgba8I, Alpha, Sized;
    GL_LUMINANCE8I_EXT => R8I, Luminance, Sized;
    GL_LUMINANCE_ALPHA8I_EXT => Rgba8I, LuminanceAlpha, Sized;
    GL_INTENSITY8I_EXT => R8I, Intensity, Sized;
    GL_R8I => R8I, Red, Sized;
    GL_RG8I => Rg8I, Rg, Sized;
    GL_RGB8I => Rgba8I, Rgb, Sized;
    GL_RGBA8I => Rgba8I, Rgba, Sized;
    GL_ALPHA16I_EXT => Rgba16I, Alpha, Sized;
    GL_LUMINANCE16I_EXT => R16I, Luminance, Sized;
    GL_LUMINANCE_ALPHA16I_EXT => Rgba16I, LuminanceAlpha, Sized;
    GL_INTENSITY16I_EXT => R16I, Intensity, Sized;
    GL_R16I => R16I, Red, Sized;
    GL_RG16I => Rg16I, Rg, Sized;
    GL_RGB16I => Rgba16I, Rgb, Sized;
    GL_RGBA16I => Rgba16I, Rgba, Sized;
    GL_ALPHA32I_EXT => Rgba32I, Alpha, Sized;
    GL_LUMINANCE32I_EXT => R32I, Luminance, Sized;
    GL_LUMINANCE_ALPHA32I_EXT => Rgba32I, LuminanceAlpha, Sized;
    GL_INTENSITY32I_EXT => R32I, Intensity, Sized;
    GL_R32I => R32I, Red, Sized;
    GL_RG32I => Rg32I, Rg, Sized;
    GL_RGB32I => Rgba32I, Rgb, Sized;
    GL_RGBA32I => Rgba32I, Rgba, Sized;
    GL_RGB10_A2UI => Rgb10A2Ui, Rgba, Sized;

    GL_DEPTH_COMPONENT16 => D16, Depth, Sized;
    GL_DEPTH_COMPONENT24 | GL_DEPTH_COMPONENT32 => D24, Depth, Sized;
    GL_DEPTH_COMPONENT32F => D32F, Depth, Sized;
    GL_DEPTH24_STENCIL8 => D24S8, DepthStencil, Sized;
    GL_DEPTH32F_STENCIL8 => D32FS8, DepthStencil, Sized;
    GL_STENCIL_INDEX1 | GL_STENCIL_INDEX4 | GL_STENCIL_INDEX8 | GL_STENCIL_INDEX16 => S8, Stencil, Sized;

    GL_COMPRESSED_ALPHA => Rgba8, Alpha, GenericCompressed;
    GL_COMPRESSED_LUMINANCE => Rgba8, Luminance, GenericCompressed;
    GL_COMPRESSED_LUMINANCE_ALPHA => Rgba8, LuminanceAlpha, GenericCompressed;
    GL_COMPRESSED_INTENSITY => Rgba8, Intensity, GenericCompressed;
    GL_COMPRESSED_RED => R8, Red, GenericCompressed;
    GL_COMPRESSED_RG => Rg8, Rg, GenericCompressed;
    GL_COMPRESSED_RGB => Rgba8, Rgb, GenericCompressed;
    GL_COMPRESSED_RGBA => Rgba8, Rgba, GenericCompressed;
    GL_COMPRESSED_SLUMINANCE => Srgb8A8, Luminance, GenericCompressed;
    GL_COMPRESSED_SLUMINANCE_ALPHA => Srgb8A8, LuminanceAlpha, GenericCompressed;
    GL_COMPRESSED_SRGB => Srgb8A8, Rgb, GenericCompressed;
    GL_COMPRESSED_SRGB_ALPHA => Srgb8A8, Rgba, GenericCompressed;
    GL_COMPRESSED_RGB_S3TC_DXT1_EXT => Rgba8, Rgb, s3tc(Dxt1);
    GL_COMPRESSED_RGBA_S3TC_DXT1_EXT => Rgba8, Rgba, s3tc(Dxt1Alpha);
    GL_COMPRESSED_RGBA_S3TC_DXT3_EXT => Rgba8, Rgba, s3tc(Dxt3);
    GL_COMPRESSED_RGBA_S3TC_DXT5_EXT => Rgba8, Rgba, s3tc(Dxt5);
    GL_COMPRESSED_SRGB_S3TC_DXT1_EXT => Srgb8A8, Rgb, s3tc(Dxt1);
    GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT => Srgb8A8, Rgba, s3tc(Dxt1Alpha);
    GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT => Srgb8A8, Rgba, s3tc(Dxt3);
    GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => Srgb8A8, Rgba, s3tc(Dxt5);
    GL_COMPRESSED_RED_RGTC1 => R8, Red, s3tc(Rgtc1);
    GL_COMPRESSED_SIGNED_RED_RGTC1 => R8Snorm, Red, s3tc(SignedRgtc1);
    GL_COMPRESSED_RG_RGTC2 => Rg8, Rg, s3tc(Rgtc2);
    GL_COMPRESSED_SIGNED_RG_RGTC2 => Rg8Snorm, Rg, s3tc(SignedRgtc2);
    GL_COMPRESSED_LUMINANCE_LATC1_EXT => R8, Luminance, s3tc(Rgtc1);
    GL_COMPRESSED_SIGNED_LUMINANCE_LATC1_EXT => R8Snorm, Luminance, s3tc(SignedRgtc1);
    GL_COMPRESSED_LUMINANCE_ALPHA_LATC2_EXT | GL_COMPRESSED_LUMINANCE_ALPHA_3DC_ATI => Rgba8, LuminanceAlpha, s3tc(Latc2);
    GL_COMPRESSED_SIGNED_LUMINANCE_ALPHA_LATC2_EXT => Rgba8Snorm, LuminanceAlpha, s3tc(SignedLatc2);
    GL_COMPRESSED_RGBA_BPTC_UNORM => Rgba8, Rgba, bptc(Bptc::Unorm);
    GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM => Srgb8A8, Rgba, bptc(Bptc::Unorm);
    GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT => Rgba16F, Rgb, bptc(Bptc::Float { is_signed: true });
    GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT => Rgba16F, Rgb, bptc(Bptc::Float { is_signed: false });
    GL_ETC1_RGB8_OES | GL_COMPRESSED_RGB8_ETC2 => Rgba8, Rgb, etc(Etc::Rgb);
    GL_COMPRESSED_SRGB8_ETC2 => Srgb8A8, Rgb, etc(Etc::Rgb);
    GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2 => Rgba8, Rgba, etc(Etc::Punchthrough);
    GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2 => Srgb8A8, Rgba, etc(Etc::Punchthrough);
    GL_COMPRESSED_RGBA8_ETC2_EAC => Rgba8, Rgba, etc(Etc::Rgba);
    GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC => Srgb8A8, Rgba, etc(Etc::Rgba);
    GL_COMPRESSED_R11_EAC => R16, Red, etc(Etc::Unsigned(1));
    GL_COMPRESSED_RG11_EAC => Rg16, Rg, etc(Etc::Unsigned(2));
    GL_COMPRESSED_SIGNED_R11_EAC => R16Snorm, Red, etc(Etc::Signed(1));
    GL_COMPRESSED_SIGNED_RG11_EAC => Rg16Snorm, Rg, etc(Etc::Signed(2));
    GL_COMPRESSED_RGBA_ASTC_4x4..=GL_COMPRESSED_RGBA_ASTC_12x12 => Rgba8, Rgba, astc(name);
    GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4..=GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x12 => Srgb8A8, Rgba, astc(name);

    GL_PALETTE4_RGB8_OES | GL_PALETTE4_R5_G6_B5_OES | GL_PALETTE8_RGB8_OES | GL_PALETTE8_R5_G6_B5_OES => Rgba8, Rgb, Paletted;
    GL_PALETTE4_RGBA8_OES | GL_PALETTE4_RGBA4_OES | GL_PALETTE4_RGB5_A1_OES => Rgba8, Rgba, Paletted;
    GL_PALETTE8_RGBA8_OES | GL_PALETTE8_RGBA4_OES | GL_PALETTE8_RGB5_A1_OES => Rgba8, Rgba, Paletted;
}

impl InternalFormat {
    pub fn compression(self) -> Option<Compression> {
        match self.sizing {
            Sizing::Compressed(compression) => Some(compression),
            _ => None,
        }
    }

    /// Whether the name is 1, 2, 3 or 4, as in OpenGL 1.0.
    pub fn is_component_count(self) -> bool {
        self.name <= 4
    }

    /// Whether only the compatibility profile has the format.
    pub fn is_legacy(self) -> bool {
        self.is_component_count() || self.format.base.is_legacy()
    }

    pub fn is_color_renderable(self) -> bool {
        let is_only_sampled = matches!(self.format.layout, Layout::Rgb9E5 | Layout::Sr8 | Layout::Srg8);
        self.format.is_color()
            && !is_only_sampled
            && !matches!(self.sizing, Sizing::Compressed(_) | Sizing::Paletted)
    }

    /// Whether a renderbuffer or a multisample texture can have the format.
    pub fn is_renderable(self) -> bool {
        let names_storage = matches!(self.sizing, Sizing::Unsized | Sizing::Sized | Sizing::Effective { .. })
            && !self.is_component_count();
        names_storage && (self.is_color_renderable() || !self.format.is_color())
    }

    /// The name of the sized format that an unsized depth or red, green, blue and alpha format is stored as.
    pub fn sized_name(self) -> u32 {
        match self.name {
            GL_RED => GL_R8,
            GL_RG => GL_RG8,
            GL_RGB | 3 => GL_RGB8,
            GL_RGBA | 4 => GL_RGBA8,
            GL_SRGB => GL_SRGB8,
            GL_SRGB_ALPHA => GL_SRGB8_ALPHA8,
            GL_RED_SNORM => GL_R8_SNORM,
            GL_RG_SNORM => GL_RG8_SNORM,
            GL_RGB_SNORM => GL_RGB8_SNORM,
            GL_RGBA_SNORM => GL_RGBA8_SNORM,
            GL_DEPTH_COMPONENT => GL_DEPTH_COMPONENT24,
            GL_DEPTH_STENCIL => GL_DEPTH24_STENCIL8,
            GL_STENCIL_INDEX => GL_STENCIL_INDEX8,
            name => name,
        }
    }

    /// What `GL_TEXTURE_INTERNAL_FORMAT` returns: a generic compressed format gives way to its base.
    pub fn reported_name(self) -> u32 {
        match self.sizing {
            Sizing::GenericCompressed => self.format.base.to_gl(),
            Sizing::Effective { asked } => asked,
            Sizing::Unsized | Sizing::Sized | Sizing::Paletted | Sizing::Compressed(_) => self.name,
        }
    }
}

crate::glenum::glenum!(impl Base {
    Alpha = GL_ALPHA,
    Luminance = GL_LUMINANCE,
    LuminanceAlpha = GL_LUMINANCE_ALPHA,
    Intensity = GL_INTENSITY,
    Red = GL_RED,
    Rg = GL_RG,
    Rgb = GL_RGB,
    Rgba = GL_RGBA,
    ColorIndex = GL_COLOR_INDEX,
    Depth = GL_DEPTH_COMPONENT,
    Stencil = GL_STENCIL_INDEX,
    DepthStencil = GL_DEPTH_STENCIL,
});

impl Base {
    /// Whether only the compatibility profile has images of this base.
    pub fn is_legacy(self) -> bool {
        matches!(self, Self::Alpha | Self::Luminance | Self::LuminanceAlpha | Self::Intensity)
    }
}
