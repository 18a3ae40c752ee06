//! Which stored channel, or which constant, each of red, green, blue and alpha reads.

use super::Base;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Swizzle {
    Red,
    Green,
    Blue,
    Alpha,
    Zero,
    One,
}

impl Swizzle {
    pub const IDENTITY: [Swizzle; 4] = [Self::Red, Self::Green, Self::Blue, Self::Alpha];

    pub fn pick<T: Copy>(self, channels: [T; 4], zero: T, one: T) -> T {
        match self {
            Self::Zero => zero,
            Self::One => one,
            channel => channels[channel as usize],
        }
    }

    /// Rearranges every pixel in place.
    pub fn apply<T: Copy>(swizzle: [Swizzle; 4], pixels: &mut [[T; 4]], zero: T, one: T) {
        if swizzle == Self::IDENTITY {
            return;
        }
        if swizzle == Base::Rgb.swizzle() {
            return pixels.iter_mut().for_each(|pixel| pixel[3] = one);
        }
        for pixel in pixels {
            let choices = [pixel[0], pixel[1], pixel[2], pixel[3], zero, one];
            *pixel = swizzle.map(|source| choices[source as usize]);
        }
    }

    /// The channel that this reads, unless it is a constant.
    pub fn lane(self) -> Option<usize> {
        Some(self as usize).filter(|&lane| lane < 4)
    }
}

impl Base {
    /// How stored channels read as RGBA (GL 3.3 table 3.25). The channels that it skips hold anything.
    pub fn swizzle(self) -> [Swizzle; 4] {
        use Swizzle::{Alpha as A, Blue as B, Green as G, One, Red as R, Zero};
        match self {
            Self::Alpha => [Zero, Zero, Zero, A],
            Self::Luminance => [R, R, R, One],
            Self::LuminanceAlpha => [R, R, R, A],
            Self::Intensity => [R, R, R, R],
            Self::Rg => [R, G, Zero, One],
            Self::Rgb => [R, G, B, One],
            Self::Rgba => [R, G, B, A],
            Self::Red | Self::ColorIndex | Self::Depth | Self::Stencil | Self::DepthStencil => {
                [R, Zero, Zero, One]
            }
        }
    }
}
