//! ASTC's integer sequences, whose values may have a digit in base 3 or 5 above their plain bits.

use super::field;

/// The numbers of levels that endpoints can have, finest first.
const COLOR_LEVELS: [u32; 17] = [256, 192, 160, 128, 96, 80, 64, 48, 40, 32, 24, 20, 16, 12, 10, 8, 6];

/// Values from 0 up to `base << bits`.
#[derive(Clone, Copy)]
pub struct Quantization {
    /// 1, 3 or 5.
    base: u32,
    bits: u32,
}

impl Quantization {
    pub fn new(levels: u32) -> Self {
        Self { base: levels >> levels.trailing_zeros(), bits: levels.trailing_zeros() }
    }

    /// The finest that `count` endpoint values can have in this many bits.
    pub fn finest_for_colors(count: usize, room: u32) -> Option<Self> {
        COLOR_LEVELS.into_iter().map(Self::new).find(|it| it.length(count) <= room)
    }

    /// How many bits of a group's packed digits follow each of its values.
    fn digit_bits(self) -> &'static [u32] {
        match self.base {
            3 => &[2, 2, 1, 2, 1],
            5 => &[3, 2, 2],
            _ => &[0],
        }
    }

    /// The bits in a sequence of `count` values.
    pub fn length(self, count: usize) -> u32 {
        let group = self.digit_bits();
        count as u32 * self.bits + (count as u32 * group.iter().sum::<u32>()).div_ceil(group.len() as u32)
    }

    /// Fills `values` from the low bits of `stream`.
    pub fn decode(self, stream: u128, values: &mut [u8]) {
        // A last group that is cut short reads zeros.
        let mut stream = stream & ((1 << self.length(values.len())) - 1);
        for group in values.chunks_mut(self.digit_bits().len()) {
            let (mut packed, mut position) = (0, 0);
            for (value, &count) in group.iter_mut().zip(self.digit_bits()) {
                *value = field(stream, 0, self.bits) as u8;
                packed |= field(stream, self.bits, count) << position;
                (stream, position) = (stream >> (self.bits + count), position + count);
            }
            let digits = if self.base == 5 { quints(packed) } else { trits(packed) };
            group.iter_mut().zip(digits).for_each(|(value, digit)| *value |= (digit << self.bits) as u8);
        }
    }

    /// An endpoint value from 0 to 255.
    pub fn color(self, value: u8) -> u8 {
        let high = field(value, 1, self.bits.max(1) - 1);
        let (spread, step) = match (self.base, self.bits) {
            (1, bits) => return replicate(value.into(), bits, 8) as u8,
            (3, 1) => (0, 204),
            (3, 2) => (high * 0b1_0001_0110, 93),
            (3, 3) => (high << 7 | high << 2 | high, 44),
            (3, 4) => (high << 6 | high, 22),
            (3, 5) => (high << 5 | high >> 2, 11),
            (3, _) => (high << 4 | high >> 4, 5),
            (_, 1) => (0, 113),
            (_, 2) => (high * 0b1_0000_1100, 54),
            (_, 3) => (high << 7 | high << 1 | high >> 1, 26),
            (_, 4) => (high << 6 | high >> 1, 13),
            (_, _) => (high << 5 | high >> 3, 6),
        };
        self.unscramble(value, spread, step, 8) as u8
    }

    /// A weight from 0 to 64.
    pub fn weight(self, value: u8) -> u8 {
        let high = field(value, 1, self.bits.max(1) - 1);
        let six_bits = match (self.base, self.bits) {
            (1, bits) => replicate(value.into(), bits, 6),
            (3, 0) => [0, 32, 63][usize::from(value)],
            (3, 1) => self.unscramble(value, 0, 50, 6),
            (3, 2) => self.unscramble(value, high * 0b100_0101, 23, 6),
            (3, _) => self.unscramble(value, high << 5 | high, 11, 6),
            (_, 0) => [0, 16, 32, 47, 63][usize::from(value)],
            (_, 1) => self.unscramble(value, 0, 28, 6),
            (_, _) => self.unscramble(value, high * 0b100_0010, 13, 6),
        };
        six_bits as u8 + u8::from(six_bits > 32)
    }

    /// The digit counts steps from `spread`, and the lowest bit mirrors the result into the upper half.
    fn unscramble(self, value: u8, spread: u32, step: u32, width: u32) -> u32 {
        let mirror = field(value, 0, 1) * ((2 << width) - 1);
        mirror & 1 << (width - 1) | (((u32::from(value) >> self.bits) * step + spread) ^ mirror) >> 2
    }
}

/// Repeats `bits` bits to fill `width`.
fn replicate(value: u32, bits: u32, width: u32) -> u32 {
    let copies = width.div_ceil(bits);
    (0..copies).fold(0, |all, _| all << bits | value) >> (copies * bits - width)
}

/// Five digits in base 3 from eight bits.
fn trits(packed: u32) -> [u32; 5] {
    let part = |first, count| field(packed, first, count);
    let (rest, fourth, fifth) = match (part(2, 3), part(5, 2)) {
        (7, _) => (part(5, 3) << 2 | part(0, 2), 2, 2),
        (_, 3) => (part(0, 5), part(7, 1), 2),
        _ => (part(0, 5), part(5, 2), part(7, 1)),
    };
    match (field(rest, 0, 2), field(rest, 2, 2), rest >> 4) {
        (3, middle, top) => [middle.min(2), top, 2, fourth, fifth],
        (low, 3, _) => [low, 2, 2, fourth, fifth],
        (low, middle, top) => [low, middle, top, fourth, fifth],
    }
}

/// Three digits in base 5 from seven bits.
fn quints(packed: u32) -> [u32; 5] {
    let part = |first, count| field(packed, first, count);
    let (rest, third) = match (part(1, 2), part(5, 2)) {
        (3, 0) => return [4, 4, if part(0, 1) == 1 { 4 } else { part(3, 2) }, 0, 0],
        (3, top) => (part(3, 2) << 3 | (3 - top) << 1 | part(0, 1), 4),
        (_, top) => (part(0, 5), top),
    };
    match (rest & 7, rest >> 3) {
        (5, high) => [high, 4, third, 0, 0],
        (low, high) => [low, high, third, 0, 0],
    }
}
