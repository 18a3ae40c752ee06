//! The arguments of `glDrawBuffer` and `glReadBuffer`.

use crate::glenum::GlEnum;
use crate::glenum::constants::*;
use crate::objects::drawable::ColorBuffer::{self, *};
use crate::routines::limits::MAX_DRAW_BUFFERS;

/// Each name for buffers of a window. Reads use the first of its buffers.
const WINDOW_NAMES: [(u32, &[ColorBuffer]); 13] = [
    (GL_FRONT, &[FrontLeft, FrontRight]),
    (GL_BACK, &[BackLeft, BackRight]),
    (GL_LEFT, &[FrontLeft, BackLeft]),
    (GL_RIGHT, &[FrontRight, BackRight]),
    (GL_FRONT_AND_BACK, &[FrontLeft, BackLeft, FrontRight, BackRight]),
    (GL_FRONT_LEFT, &[FrontLeft]),
    (GL_BACK_LEFT, &[BackLeft]),
    (GL_FRONT_RIGHT, &[FrontRight]),
    (GL_BACK_RIGHT, &[BackRight]),
    (GL_AUX0, &[Aux(0)]),
    (GL_AUX1, &[Aux(1)]),
    (GL_AUX2, &[Aux(2)]),
    (GL_AUX3, &[Aux(3)]),
];

/// The colour buffers that a draw buffer or the read buffer names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    None,
    /// A row of `WINDOW_NAMES`.
    Window(u8),
    /// A colour attachment, which may be past the last that exists.
    Attachment(u8),
}

impl Selection {
    pub const FRONT: Self = Self::Window(0);
    pub const BACK: Self = Self::Window(1);

    pub fn window_buffers(self) -> &'static [ColorBuffer] {
        match self {
            Self::Window(row) => WINDOW_NAMES[usize::from(row)].1,
            _ => &[],
        }
    }

    /// The draw buffers with this as the first and only one.
    pub fn alone(self) -> [Self; MAX_DRAW_BUFFERS] {
        std::array::from_fn(|index| if index == 0 { self } else { Self::None })
    }
}

impl GlEnum for Selection {
    fn from_gl(value: u32) -> Option<Self> {
        match value {
            GL_NONE => Some(Self::None),
            GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31 => {
                Some(Self::Attachment((value - GL_COLOR_ATTACHMENT0) as u8))
            }
            _ => WINDOW_NAMES.iter().position(|(name, _)| *name == value).map(|row| Self::Window(row as u8)),
        }
    }

    fn to_gl(self) -> u32 {
        match self {
            Self::None => GL_NONE,
            Self::Window(row) => WINDOW_NAMES[usize::from(row)].0,
            Self::Attachment(index) => GL_COLOR_ATTACHMENT0 + u32::from(index),
        }
    }
}
