//! Which formats can take each other's texels, in texture views and raw copies (GL 4.6 tables 8.22 and 18.4).

use super::compressed::{ASTC_FOOTPRINTS, Bptc, Compression, Etc, S3tc};
use super::{InternalFormat, Numeric, Sizing};
use crate::glenum::constants::*;

/// Formats that are in no class, most of them because they are stored with other sizes than they name.
#[rustfmt::skip]
const UNCLASSED: [u32; 11] = [
    GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB565, GL_RGB10, GL_RGB12,
    GL_RGBA2, GL_RGBA4, GL_RGB5_A1, GL_RGBA12, GL_ETC1_RGB8_OES,
];

impl InternalFormat {
    /// The `GL_VIEW_CLASS_*` of the format, if it has one.
    pub fn view_class(self) -> Option<u32> {
        let format = self.format;
        if !format.is_color() || format.base.is_legacy() || UNCLASSED.contains(&self.name) {
            return None;
        }
        match self.sizing {
            Sizing::Compressed(compression) => return compressed_class(compression),
            Sizing::GenericCompressed | Sizing::Paletted => return None,
            Sizing::Unsized | Sizing::Sized | Sizing::Effective { .. } => {}
        }
        let bits = match format.info().numeric {
            Numeric::SharedExponent => 32,
            _ => format.base.channels().iter().map(|&channel| format.bits(channel)).sum(),
        };
        Some(match bits {
            8 => GL_VIEW_CLASS_8_BITS,
            16 => GL_VIEW_CLASS_16_BITS,
            24 => GL_VIEW_CLASS_24_BITS,
            32 => GL_VIEW_CLASS_32_BITS,
            48 => GL_VIEW_CLASS_48_BITS,
            64 => GL_VIEW_CLASS_64_BITS,
            96 => GL_VIEW_CLASS_96_BITS,
            128 => GL_VIEW_CLASS_128_BITS,
            _ => return None,
        })
    }

    /// Whether a texture of this format can have a view of the other.
    pub fn can_be_viewed_as(self, other: Self) -> bool {
        self.sized_name() == other.sized_name()
            || self.view_class().is_some_and(|it| Some(it) == other.view_class())
    }

    /// Whether `glCopyImageSubData` can copy between the two. It also takes a block for a texel of its size.
    pub fn can_be_copied_as(self, other: Self) -> bool {
        let holds_blocks = |plain: Self, compressed: Self| {
            let class = |it: Compression| {
                if it.block_bytes() == 8 { GL_VIEW_CLASS_64_BITS } else { GL_VIEW_CLASS_128_BITS }
            };
            compressed.compression().is_some_and(|it| plain.view_class() == Some(class(it)))
        };
        self.can_be_viewed_as(other) || holds_blocks(self, other) || holds_blocks(other, self)
    }
}

fn compressed_class(compression: Compression) -> Option<u32> {
    Some(match compression {
        Compression::S3tc(S3tc::Dxt1) => GL_VIEW_CLASS_S3TC_DXT1_RGB,
        Compression::S3tc(S3tc::Dxt1Alpha) => GL_VIEW_CLASS_S3TC_DXT1_RGBA,
        Compression::S3tc(S3tc::Dxt3) => GL_VIEW_CLASS_S3TC_DXT3_RGBA,
        Compression::S3tc(S3tc::Dxt5) => GL_VIEW_CLASS_S3TC_DXT5_RGBA,
        Compression::S3tc(S3tc::Rgtc1 | S3tc::SignedRgtc1) => GL_VIEW_CLASS_RGTC1_RED,
        Compression::S3tc(S3tc::Rgtc2 | S3tc::SignedRgtc2) => GL_VIEW_CLASS_RGTC2_RG,
        Compression::S3tc(S3tc::Latc2 | S3tc::SignedLatc2) => return None,
        Compression::Bptc(Bptc::Unorm) => GL_VIEW_CLASS_BPTC_UNORM,
        Compression::Bptc(Bptc::Float { .. }) => GL_VIEW_CLASS_BPTC_FLOAT,
        Compression::Etc(Etc::Rgb) => GL_VIEW_CLASS_ETC2_RGB,
        Compression::Etc(Etc::Punchthrough) => GL_VIEW_CLASS_ETC2_RGBA,
        Compression::Etc(Etc::Rgba) => GL_VIEW_CLASS_ETC2_EAC_RGBA,
        Compression::Etc(Etc::Unsigned(1) | Etc::Signed(1)) => GL_VIEW_CLASS_EAC_R11,
        Compression::Etc(Etc::Unsigned(_) | Etc::Signed(_)) => GL_VIEW_CLASS_EAC_RG11,
        Compression::Astc(astc) => {
            GL_VIEW_CLASS_ASTC_4x4_RGBA + ASTC_FOOTPRINTS.iter().position(|&it| it == astc.footprint)? as u32
        }
    })
}
