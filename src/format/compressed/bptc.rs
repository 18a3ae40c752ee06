//! BPTC, also known as BC7 and BC6H. Encoding uses only each format's mode with one pair of endpoints and
//! four bits for each texel.

use super::{SIDE, nearest};
use half::f16;
use std::array::from_fn;

const TEXELS: usize = SIDE * SIDE;
/// The share of the second endpoint for each index, in 64ths.
const WEIGHTS: [i32; 16] = [0, 4, 9, 13, 17, 21, 26, 30, 34, 38, 43, 47, 51, 55, 60, 64];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bptc {
    /// Decoded to RGBA bytes.
    Unorm,
    /// Decoded to four half floats.
    Float { is_signed: bool },
}

/// A block that is being written from its lowest bit up.
#[derive(Default)]
struct Bits {
    block: u128,
    length: u32,
}

impl Bits {
    fn push(&mut self, value: i32, bits: u32) {
        self.block |= (value as u128 & ((1 << bits) - 1)) << self.length;
        self.length += bits;
    }
}

/// Two endpoints, and where each texel lies between them.
struct Line {
    ends: [[i32; 4]; 2],
    indices: [i32; TEXELS],
}

impl Line {
    /// The endpoints are the two texels farthest apart.
    fn fit(texels: [[i32; 4]; TEXELS]) -> Self {
        let distance =
            |a: [i32; 4], b: [i32; 4]| (0..4).map(|lane| a[lane].abs_diff(b[lane]).pow(2)).sum::<u32>();
        let farthest = |from| texels.into_iter().max_by_key(|&texel| distance(from, texel)).unwrap_or(from);
        let first = farthest(texels[0]);
        let second = farthest(first);
        let palette =
            WEIGHTS.map(|it| from_fn(|lane| (first[lane] * (64 - it) + second[lane] * it + 32) >> 6));
        let indices = texels.map(|texel| nearest(&palette, |entry| distance(entry, texel)).1 as i32);
        // The first index has no high bit.
        match indices[0] < 8 {
            true => Self { ends: [first, second], indices },
            false => Self { ends: [second, first], indices: indices.map(|index| 15 - index) },
        }
    }

    fn finish(&self, mut bits: Bits) -> u128 {
        bits.push(self.indices[0], 3);
        self.indices[1..].iter().for_each(|&index| bits.push(index, 4));
        bits.block
    }
}

impl Bptc {
    pub(super) fn decode(self, block: &[u8], texels: &mut [u8]) {
        let Self::Float { is_signed } = self else { return bcdec_rs::bc7(block, texels, 4 * SIDE) };
        let mut halves = [0; 3 * TEXELS];
        bcdec_rs::bc6h_half(block, &mut halves, 3 * SIDE, is_signed);
        for (texel, &[red, green, blue]) in texels.as_chunks_mut::<8>().0.iter_mut().zip(halves.as_chunks().0)
        {
            *texel = bytemuck::cast([red, green, blue, f16::ONE.to_bits()]);
        }
    }

    pub(super) fn encode(self, texels: &[u8]) -> u128 {
        match self {
            Self::Unorm => encode_bytes(from_fn(|index| from_fn(|lane| texels[4 * index + lane].into()))),
            Self::Float { is_signed } => {
                let half = |index: usize| f16::from_le_bytes(texels.as_chunks().0[index]);
                let component =
                    |index, lane| if lane < 3 { quantize(half(4 * index + lane), is_signed) } else { 0 };
                encode_halves(from_fn(|index| from_fn(|lane| component(index, lane))))
            }
        }
    }
}

/// BC7's mode 6: each endpoint has seven bits a channel, and one low bit for all of them.
fn encode_bytes(texels: [[i32; 4]; TEXELS]) -> u128 {
    let (line, mut bits) = (Line::fit(texels), Bits::default());
    bits.push(1 << 6, 7);
    for lane in 0..4 {
        line.ends.iter().for_each(|end| bits.push(end[lane] >> 1, 7));
    }
    // Alpha decides the low bit, so that opaque and transparent texels stay so.
    line.ends.iter().for_each(|end| bits.push(end[3] & 1, 1));
    line.finish(bits)
}

/// The ten bits of a BC6H endpoint that decode nearest to `value`.
fn quantize(value: f16, is_signed: bool) -> i32 {
    let magnitude = if value.is_nan() { 0 } else { i32::from(value.to_bits() & 0x7fff).min(0x7bff) };
    match (is_signed, value.is_sign_negative()) {
        (false, false) => magnitude / 31,
        (false, true) => 0,
        (true, false) => magnitude / 62,
        (true, true) => -magnitude / 62,
    }
}

/// BC6H's mode 11: each endpoint has ten bits a channel.
fn encode_halves(texels: [[i32; 4]; TEXELS]) -> u128 {
    let (line, mut bits) = (Line::fit(texels), Bits::default());
    bits.push(0b00011, 5);
    line.ends.iter().flat_map(|end| &end[..3]).for_each(|&component| bits.push(component, 10));
    line.finish(bits)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn round_trip<const N: usize>(bptc: Bptc, texels: [u8; N]) -> [u8; N] {
        let mut decoded = [0; N];
        bptc.decode(&bptc.encode(&texels).to_le_bytes(), &mut decoded);
        decoded
    }

    #[test]
    fn a_ramp_of_bytes_survives_in_either_direction() {
        for ramp in [|step: u8| step * 17, |step: u8| 255 - step * 17] {
            let texels: [u8; 64] =
                from_fn(|at| [ramp(at as u8 / 4), 40, 255 - ramp(at as u8 / 4), 255][at % 4]);
            let decoded = round_trip(Bptc::Unorm, texels);
            assert!(texels.iter().zip(decoded).all(|(&given, got)| given.abs_diff(got) <= 3), "{decoded:?}");
        }
    }

    #[test]
    fn two_float_colours_survive_within_four_percent() {
        for (is_signed, low) in [(false, 0.25), (true, -0.25)] {
            let colors = [[low, 2.0, 100.0, 1.0], [0.5, 0.0, 7.0, 1.0]];
            let halves: [f16; 64] = from_fn(|at| f16::from_f32(colors[at / 4 % 2][at % 4]));
            let decoded: [f16; 64] =
                bytemuck::cast(round_trip::<128>(Bptc::Float { is_signed }, bytemuck::cast(halves)));
            for (given, got) in halves.map(f16::to_f32).into_iter().zip(decoded.map(f16::to_f32)) {
                assert!((given - got).abs() <= 0.04 * given.abs(), "{given} became {got}");
            }
        }
    }
}
