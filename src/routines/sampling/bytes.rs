//! Bilinear filtering of 8-bit channels, with two multiply-add instructions for each.

use super::pair::Pair;
use super::wrap::FRACTION_BITS;
use jit::{F32, I16, I32};

const ONE_X: i32 = 1 << FRACTION_BITS[0];
const ONE_Y: i32 = 1 << FRACTION_BITS[1];

/// Brings a result to 0..=1. Nothing is rounded before that, so a texel's centre gives exactly its value.
pub const SCALE: f32 = 1.0 / 255.0 / (ONE_X * ONE_Y) as f32;

/// `x` and `y` are the weights of the right and the upper texels.
pub fn bilinear(lower: &Pair, upper: &Pair, x: I32, y: I32) -> [F32; 4] {
    // Both sets of weights are negated, because a signed byte holds -128 but not 128.
    let across = low_half_twice(x) * (1 - 256) + ONE_X;
    let upward = low_half_twice(y) * halves(1, -1) + halves(-ONE_Y, 0);
    by_channel(lower, upper).map(|texels| texels.as_i16().maddubs(across).madd(upward).to_f32())
}

fn halves(low: i32, high: i32) -> I16 {
    I16::from_bits((low & 0xffff) | high << 16)
}

fn low_half_twice(value: I32) -> I16 {
    value.shuffle_bytes(std::array::from_fn(|byte| byte as u8 & !2)).as_i16()
}

/// For each channel, a lane's four bytes: lower left, lower right, upper left, upper right.
fn by_channel(lower: &Pair, upper: &Pair) -> [I32; 4] {
    // Each row becomes the 16-bit pairs of four lanes' red and then green, and the same for blue and alpha.
    let [lower, upper] = [lower, upper].map(|row| match row.vectors[..] {
        [first, second] => {
            let [first, second] = [first, second]
                .map(|part| part.shuffle_bytes([0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15]));
            [first.interleave_low(second, 32), first.interleave_high(second, 32)]
        }
        _ => {
            let source = |byte: usize| (byte % 8 / 2 * 4 + byte % 2 * row.bytes + byte / 8) as u8;
            [row.vectors[0].shuffle_bytes(std::array::from_fn(source)), I32::splat(0)]
        }
    });
    std::array::from_fn(|channel| {
        let (lower, upper) = (lower[channel / 2], upper[channel / 2]);
        if channel % 2 == 0 { lower.interleave_low(upper, 16) } else { lower.interleave_high(upper, 16) }
    })
}
