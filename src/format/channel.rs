//! The sizes and types that queries report for the components of a format.

use super::{Base, Format, Numeric};
use crate::glenum::constants::*;

/// A component whose size or type can be queried.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channel {
    Red,
    Green,
    Blue,
    Alpha,
    Luminance,
    Intensity,
    Index,
    Depth,
    Stencil,
    SharedExponent,
}

impl Base {
    pub fn channels(self) -> &'static [Channel] {
        use Channel::*;
        match self {
            Self::Alpha => &[Alpha],
            Self::Luminance => &[Luminance],
            Self::LuminanceAlpha => &[Luminance, Alpha],
            Self::Intensity => &[Intensity],
            Self::Red => &[Red],
            Self::Rg => &[Red, Green],
            Self::Rgb => &[Red, Green, Blue],
            Self::Rgba => &[Red, Green, Blue, Alpha],
            Self::ColorIndex => &[Index],
            Self::Depth => &[Depth],
            Self::Stencil => &[Stencil],
            Self::DepthStencil => &[Depth, Stencil],
        }
    }
}

impl Format {
    /// The reported size of a component: 0 if the base format lacks it.
    pub fn bits(self, channel: Channel) -> u8 {
        let info = self.info();
        match channel {
            Channel::SharedExponent if info.numeric == Numeric::SharedExponent => 5,
            _ if !self.base.channels().contains(&channel) => 0,
            Channel::Green => info.color[1].bits,
            Channel::Blue => info.color[2].bits,
            Channel::Alpha => info.color[3].bits,
            Channel::Depth => info.depth.bits,
            Channel::Stencil => info.stencil.bits,
            _ => info.color[0].bits,
        }
    }

    /// The reported type of a component, such as `GL_UNSIGNED_NORMALIZED`: `GL_NONE` if it is absent.
    pub fn component_type(self, channel: Channel) -> u32 {
        match channel {
            _ if self.bits(channel) == 0 => GL_NONE,
            Channel::Stencil => GL_UNSIGNED_INT,
            _ => self.info().numeric.component_type(),
        }
    }
}

impl Numeric {
    /// The name that queries of a component's type give this encoding.
    pub fn component_type(self) -> u32 {
        match self {
            Self::Unorm | Self::Srgb => GL_UNSIGNED_NORMALIZED,
            Self::Snorm => GL_SIGNED_NORMALIZED,
            Self::Float | Self::SharedExponent => GL_FLOAT,
            Self::Uint => GL_UNSIGNED_INT,
            Self::Sint => GL_INT,
        }
    }
}
