//! The kinds of draw, which each have a pipeline of their own.

use crate::format::Format;
use crate::raster::Class;
use crate::routines::fragment::PixelContent;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Primitives(Class),
    Pixels(PixelContent, Format),
    /// Selection or feedback.
    Capture,
    RasterPosition,
}

impl Kind {
    pub const SLOTS: usize = 6;

    pub fn slot(self) -> usize {
        match self {
            Self::Primitives(class) => class as usize,
            Self::Pixels(..) => 3,
            Self::Capture => 4,
            Self::RasterPosition => 5,
        }
    }
}
