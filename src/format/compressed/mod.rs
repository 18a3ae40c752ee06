//! S3TC and RGTC. A compressed texture keeps its blocks, and is sampled from a decoded image.

mod color_block;
mod ramp_block;

use color_block::ColorMode;
use ramp_block::Ramp;

/// The side of a block, in pixels.
pub const SIDE: usize = 4;

/// A block's pixels in row order. RGTC uses the first one or two channels.
pub type Texels = [[u8; 4]; SIDE * SIDE];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    Dxt1,
    Dxt1Alpha,
    Dxt3,
    Dxt5,
    Rgtc1,
    SignedRgtc1,
    Rgtc2,
    SignedRgtc2,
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

impl Compression {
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
        }
    }

    pub fn is_s3tc(self) -> bool {
        matches!(self.parts()[0], Part::Color(_))
    }

    pub fn block_bytes(self) -> usize {
        self.parts().len() * size_of::<u64>()
    }

    /// The size of the blocks of one layer.
    pub fn image_bytes(self, width: u32, height: u32) -> usize {
        (width as usize).div_ceil(SIDE) * (height as usize).div_ceil(SIDE) * self.block_bytes()
    }

    pub fn decode_block(self, block: &[u8]) -> Texels {
        let mut texels = Texels::default();
        for (part, &bits) in self.parts().iter().zip(block.as_chunks().0.iter().rev()) {
            part.decode(u64::from_le_bytes(bits), &mut texels);
        }
        texels
    }

    pub fn encode_block(self, texels: &Texels, block: &mut [u8]) {
        for (part, bits) in self.parts().iter().zip(block.as_chunks_mut().0.iter_mut().rev()) {
            *bits = part.encode(texels).to_le_bytes();
        }
    }
}

/// The least `error` of any palette entry, and that entry's index.
fn nearest<T: Copy>(palette: &[T], error: impl Fn(T) -> u32) -> (u32, u64) {
    palette.iter().zip(0..).map(|(&entry, index)| (error(entry), index)).min().unwrap_or_default()
}
