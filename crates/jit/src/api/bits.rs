//! Counting and reversing the bits of each lane, and the high words of products.

use super::emit;
use crate::I32;
use crate::ir::{Binary, Op};

impl I32 {
    /// Replaces the low and the high four bits of each byte by a byte each, from a table.
    fn map_nibbles(self, low: fn(u8) -> u8, high: fn(u8) -> u8) -> [Self; 2] {
        [(self, low), (self >> 4, high)].map(|(nibbles, entry)| {
            let word =
                |lane| i32::from_le_bytes(std::array::from_fn(|byte| entry((lane % 4 * 4 + byte) as u8)));
            Self(emit(Op::Binary(Binary::ShuffleBytes), [Self::from_fn(word).0, (nibbles & 0x0f0f_0f0f).0]))
        })
    }

    /// The number of set bits.
    pub fn count_ones(self) -> Self {
        let count = |nibble: u8| nibble.count_ones() as u8;
        let [low, high] = self.map_nibbles(count, count);
        ((low + high) * 0x0101_0101) >> 24
    }

    /// The bits in the opposite order.
    pub fn reverse_bits(self) -> Self {
        let [low, high] = self.map_nibbles(u8::reverse_bits, |nibble| nibble.reverse_bits() >> 4);
        (low | high).shuffle_bytes(std::array::from_fn(|byte| byte as u8 ^ 3))
    }

    /// The position of the highest set bit; -1 for zero.
    pub fn highest_bit(self) -> Self {
        // With the bit below the highest cleared, the conversion cannot round up to the next power of two.
        let exponent = self.and_not(self >> 1).to_f32().bits() >> 23;
        (exponent - 127).clamp(-1, 31)
    }

    /// The position of the lowest set bit; -1 for zero.
    pub fn lowest_bit(self) -> Self {
        (((self & -self).to_f32().bits() >> 23) - 127).clamp(-1, 31)
    }

    /// The high word of the signed 64-bit product.
    pub fn mul_high(self, other: impl Into<I32>) -> Self {
        self.high_words(Binary::MulWide32, other.into())
    }

    /// The high word of the unsigned 64-bit product.
    pub fn mul_high_unsigned(self, other: impl Into<I32>) -> Self {
        self.high_words(Binary::MulWideU32, other.into())
    }

    fn high_words(self, multiply: Binary, other: I32) -> Self {
        let [first, second] = [[0, 0, 1, 1], [2, 2, 3, 3]]
            .map(|lanes| Self(emit(Op::Binary(multiply), [self.permute(lanes).0, other.permute(lanes).0])));
        first.shuffle(second, [1, 3, 1, 3])
    }
}
