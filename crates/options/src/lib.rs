//! What the launcher and the libraries it loads tell each other: options one way, a report back.
#![forbid(unsafe_code)]

pub mod capture;
pub mod check;
mod file_name;
mod keys;
pub mod report;
pub mod text;
pub mod variable;

use std::fmt;
use std::io::Write;
use std::num::NonZeroU32;
use std::str::FromStr;

pub use file_name::FileName;
pub use keys::{Input, Keys};

/// Where an animation stops when no limit is given: one second of the virtual clock.
pub const DEFAULT_FRAMES: u32 = 60;

/// Prints a line on standard error. With that closed, there is no one to tell.
pub fn warn(text: &str) {
    let _ = writeln!(std::io::stderr(), "tilegl: {text}");
}

/// Parses a frame limit.
pub fn parse_frames(text: &str) -> Result<NonZeroU32, String> {
    text.parse().map_err(|_| "expected a whole number, 1 or more".into())
}

/// Parses the number of a draw.
pub fn parse_draw(text: &str) -> Result<u64, String> {
    let number = text.trim().parse().ok().filter(|&number| number > 0);
    number.ok_or_else(|| "expected the number of a draw, which counts from 1 in each frame".into())
}

/// Parses how many passes of a loop a trace shows before the last.
pub fn parse_passes(text: &str) -> Result<u32, String> {
    text.trim().parse().map_err(|_| "expected a whole number of passes, such as 100".into())
}

/// The `gl_GlobalInvocationID` of a compute invocation, written `X,Y,Z`. What is left off the end is zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Invocation(pub [u32; 3]);

impl FromStr for Invocation {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let given: Option<Vec<u32>> = text.split(',').map(|part| part.trim().parse().ok()).collect();
        let given = given.filter(|given| given.len() <= 3);
        let given = given.ok_or("expected a gl_GlobalInvocationID as X,Y,Z, such as 17,4,0")?;
        Ok(Self([0, 1, 2].map(|axis| given.get(axis).copied().unwrap_or(0))))
    }
}

impl fmt::Display for Invocation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self([x, y, z]) = self;
        write!(f, "{x},{y},{z}")
    }
}

/// The size of a window in pixels, written `WxH`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    pub width: i32,
    pub height: i32,
}

impl Size {
    pub const MAX_SIDE: i32 = 16384;

    /// The size, if both sides are from 1 to [`Self::MAX_SIDE`].
    pub fn new(width: i32, height: i32) -> Option<Self> {
        [width, height]
            .iter()
            .all(|side| (1..=Self::MAX_SIDE).contains(side))
            .then_some(Self { width, height })
    }

    pub fn pixels(self) -> usize {
        self.width as usize * self.height as usize
    }
}

impl FromStr for Size {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.split_once(['x', 'X'])
            .and_then(|(width, height)| Self::new(width.parse().ok()?, height.parse().ok()?))
            .ok_or_else(|| {
                format!("expected WIDTHxHEIGHT, such as 640x480, each from 1 to {}", Self::MAX_SIDE)
            })
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}x{}", self.width, self.height)
    }
}

/// A pixel of a picture, written `X,Y` and counted from the top left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pixel {
    pub x: i32,
    pub y: i32,
}

impl FromStr for Pixel {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let coordinate = |text: &str| text.trim().parse().ok().filter(|at| (0..Size::MAX_SIDE).contains(at));
        text.split_once(',')
            .and_then(|(x, y)| Some(Self { x: coordinate(x)?, y: coordinate(y)? }))
            .ok_or_else(|| format!("expected X,Y, such as 320,240, each from 0 to {}", Size::MAX_SIDE - 1))
    }
}

impl fmt::Display for Pixel {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{},{}", self.x, self.y)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_need_two_sides_in_range() {
        assert_eq!("640x480".parse(), Ok(Size { width: 640, height: 480 }));
        for bad in ["", "640", "640x", "0x5", "-1x5", "16385x1", "1x2x3", "99999999999x1"] {
            assert!(bad.parse::<Size>().is_err(), "{bad}");
        }
    }

    #[test]
    fn frame_limits_are_positive() {
        assert_eq!(parse_frames("3").map(u32::from), Ok(3));
        for bad in ["0", "-1", "many", ""] {
            assert!(parse_frames(bad).is_err(), "{bad}");
        }
    }
}
