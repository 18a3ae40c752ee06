//! S3TC, and RGTC and LATC, which are made of the same parts as its alpha.

use super::Texels;
use super::color_block::{self, ColorMode};
use super::ramp_block::Ramp;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum S3tc {
    Dxt1,
    Dxt1Alpha,
    Dxt3,
    Dxt5,
    /// LATC1 too, since luminance is stored in red.
    Rgtc1,
    SignedRgtc1,
    Rgtc2,
    SignedRgtc2,
    Latc2,
    SignedLatc2,
}

/// Every block is one or two of these 64-bit parts.
#[derive(Clone, Copy)]
enum Part {
    Color(ColorMode),
    /// Four bits of alpha for each pixel.
    ExplicitAlpha,
    /// One channel, interpolated.
    Ramp(Ramp, usize),
}

impl Part {
    fn decode(self, bits: u64, texels: &mut Texels) {
        match self {
            Self::Color(mode) => color_block::decode(bits, mode, texels),
            Self::Ramp(ramp, channel) => ramp.decode(bits, texels, channel),
            Self::ExplicitAlpha => {
                for (index, texel) in texels.iter_mut().enumerate() {
                    texel[3] = (bits >> (4 * index) & 15) as u8 * 17;
                }
            }
        }
    }

    fn encode(self, texels: &Texels) -> u64 {
        match self {
            Self::Color(mode) => color_block::encode(texels, mode),
            Self::Ramp(ramp, channel) => ramp.encode(texels, channel),
            Self::ExplicitAlpha => {
                texels.iter().rfold(0, |bits, texel| (bits << 4) | ((u64::from(texel[3]) + 8) / 17))
            }
        }
    }
}

impl S3tc {
    /// The last in memory first, since a colour part sets alpha too.
    fn parts(self) -> &'static [Part] {
        use Ramp::{Signed, Unsigned};
        match self {
            Self::Dxt1 => &[Part::Color(ColorMode::WithBlack)],
            Self::Dxt1Alpha => &[Part::Color(ColorMode::WithTransparent)],
            Self::Dxt3 => &[Part::Color(ColorMode::FourColors), Part::ExplicitAlpha],
            Self::Dxt5 => &[Part::Color(ColorMode::FourColors), Part::Ramp(Unsigned, 3)],
            Self::Rgtc1 => &[Part::Ramp(Unsigned, 0)],
            Self::SignedRgtc1 => &[Part::Ramp(Signed, 0)],
            Self::Rgtc2 => &[Part::Ramp(Unsigned, 1), Part::Ramp(Unsigned, 0)],
            Self::SignedRgtc2 => &[Part::Ramp(Signed, 1), Part::Ramp(Signed, 0)],
            Self::Latc2 => &[Part::Ramp(Unsigned, 3), Part::Ramp(Unsigned, 0)],
            Self::SignedLatc2 => &[Part::Ramp(Signed, 3), Part::Ramp(Signed, 0)],
        }
    }

    /// Whether this is S3TC proper, with RGB565 endpoints.
    pub fn is_dxt(self) -> bool {
        matches!(self.parts()[0], Part::Color(_))
    }

    pub(super) fn block_bytes(self) -> usize {
        self.parts().len() * size_of::<u64>()
    }

    pub(super) fn decode(self, block: &[u8]) -> Texels {
        let mut texels = Texels::default();
        for (part, &bits) in self.parts().iter().zip(block.as_chunks().0.iter().rev()) {
            part.decode(u64::from_le_bytes(bits), &mut texels);
        }
        texels
    }

    pub(super) fn encode(self, texels: &Texels, block: &mut [u8]) {
        for (part, bits) in self.parts().iter().zip(block.as_chunks_mut().0.iter_mut().rev()) {
            *bits = part.encode(texels).to_le_bytes();
        }
    }
}
