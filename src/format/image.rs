//! The formats of image units (GL 4.6 tables 8.26 and 8.27).

use super::{Format, InternalFormat};
use crate::glenum::GlEnum;
use crate::glenum::constants::*;

#[rustfmt::skip]
const NAMES: [u32; 39] = [
    GL_RGBA32F, GL_RGBA16F, GL_R32F, GL_RGBA8, GL_RGBA8_SNORM,
    GL_RGBA32UI, GL_RGBA16UI, GL_RGBA8UI, GL_R32UI, GL_RGBA32I, GL_RGBA16I, GL_RGBA8I, GL_R32I,
    GL_RG32F, GL_RG16F, GL_R16F, GL_R11F_G11F_B10F,
    GL_RGB10_A2UI, GL_RG32UI, GL_RG16UI, GL_RG8UI, GL_R16UI, GL_R8UI,
    GL_RG32I, GL_RG16I, GL_RG8I, GL_R16I, GL_R8I,
    GL_RGBA16, GL_RGB10_A2, GL_RG16, GL_RG8, GL_R16, GL_R8,
    GL_RGBA16_SNORM, GL_RG16_SNORM, GL_RG8_SNORM, GL_R16_SNORM, GL_R8_SNORM,
];

/// The `format` argument of `glBindImageTexture`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageFormat {
    name: u32,
    pub format: Format,
}

impl GlEnum for ImageFormat {
    fn from_gl(name: u32) -> Option<Self> {
        let format = InternalFormat::from_gl(name)?.format;
        NAMES.contains(&name).then_some(Self { name, format })
    }

    fn to_gl(self) -> u32 {
        self.name
    }
}
