//! What pixels hold, whatever their encoding.

use super::{Base, Format};

/// The kinds of pixel group (GL 3.3 section 3.7.6).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Color,
    Integer,
    ColorIndex,
    Depth,
    Stencil,
    DepthStencil,
}

impl Content {
    pub(super) fn is_rgba(self) -> bool {
        matches!(self, Self::Color | Self::Integer)
    }

    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Self::Stencil | Self::DepthStencil)
    }

    pub(super) fn has_index(self) -> bool {
        self.has_stencil() || self == Self::ColorIndex
    }

    /// How a message refers to such pixels.
    pub fn description(self) -> &'static str {
        match self {
            Self::Color => "fixed- or floating-point colours",
            Self::Integer => "integer colours",
            Self::ColorIndex => "colour indices",
            Self::Depth => "depths",
            Self::Stencil => "stencil indices",
            Self::DepthStencil => "depths and stencil indices",
        }
    }
}

impl Format {
    pub fn content(self) -> Content {
        match self.base {
            Base::ColorIndex => Content::ColorIndex,
            Base::Depth => Content::Depth,
            Base::Stencil => Content::Stencil,
            Base::DepthStencil => Content::DepthStencil,
            _ if self.is_integer() => Content::Integer,
            _ => Content::Color,
        }
    }
}
