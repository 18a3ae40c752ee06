//! ETC2 and EAC (ES 3.0 appendix C). ETC1 is the part of ETC2 in which no colour overflows.

use super::SIDE;
use std::array::from_fn;

/// The small and the large step in brightness of each codeword.
const STEPS: [[i32; 2]; 8] = [[2, 8], [5, 17], [9, 29], [13, 42], [18, 60], [24, 80], [33, 106], [47, 183]];
/// The distances of the T and H modes.
const DISTANCES: [i32; 8] = [3, 6, 11, 16, 23, 32, 41, 64];
/// The positive half of each of EAC's tables. The negative half is their complements.
#[rustfmt::skip]
const EAC_STEPS: [[i32; 4]; 16] = [
    [2, 5, 8, 14], [2, 6, 9, 12], [1, 4, 7, 12], [1, 3, 5, 12],
    [2, 5, 7, 11], [2, 6, 8, 10], [3, 6, 7, 10], [2, 4, 7, 10],
    [1, 5, 7, 9], [1, 4, 7, 9], [1, 3, 7, 9], [1, 4, 6, 9],
    [2, 3, 6, 9], [0, 1, 2, 9], [3, 5, 7, 8], [2, 4, 6, 8],
];

type Color = [i32; 3];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Etc {
    Rgb,
    Punchthrough,
    Rgba,
    /// This many channels of 11 bits, which are decoded to 16.
    Unsigned(usize),
    Signed(usize),
}

impl Etc {
    pub(super) fn block_bytes(self) -> usize {
        size_of::<u64>()
            * match self {
                Self::Rgb | Self::Punchthrough => 1,
                Self::Rgba => 2,
                Self::Unsigned(channels) | Self::Signed(channels) => channels,
            }
    }

    /// The bytes of each texel of each row.
    pub(super) fn decode(self, block: &[u8]) -> [[[u8; 4]; SIDE]; SIDE] {
        let (words, _) = block.as_chunks();
        let [first, last] = [0, words.len() - 1].map(|index| Word(u64::from_be_bytes(words[index])));
        let pair = |channels: [u16; 2]| bytemuck::cast(channels);
        let texel = |x, y| match self {
            Self::Rgb => first.color(x, y, false),
            Self::Punchthrough => first.color(x, y, true),
            Self::Rgba => {
                let [red, green, blue, _] = last.color(x, y, false);
                [red, green, blue, first.alpha(x, y)]
            }
            Self::Unsigned(_) => pair([first, last].map(|word| word.unsigned(x, y))),
            Self::Signed(_) => pair([first, last].map(|word| word.signed(x, y) as u16)),
        };
        from_fn(|y| from_fn(|x| texel(x as u32, y as u32)))
    }
}

/// The 64 bits that hold a block's colours, or one of its other channels.
#[derive(Clone, Copy)]
struct Word(u64);

/// Repeats the high bits of a component to make eight.
fn widen(component: i32, bits: u32) -> i32 {
    component << (8 - bits) | component >> (2 * bits - 8)
}

fn opaque([red, green, blue]: Color, step: i32) -> [u8; 4] {
    [red + step, green + step, blue + step, 255].map(|component| component.clamp(0, 255) as u8)
}

impl Word {
    /// The bits from `high` down to `low`, as the specification's tables number them.
    fn bits(self, high: u32, low: u32) -> i32 {
        (self.0 << (63 - high) >> (63 - high + low)) as i32
    }

    fn bit(self, at: u32) -> i32 {
        self.bits(at, at)
    }

    /// Three components of four bits, from bit `high` down.
    fn nibbles(self, high: u32, stride: u32) -> Color {
        [0, 1, 2].map(|channel| high - stride * channel).map(|high| widen(self.bits(high, high - 3), 4))
    }

    fn color(self, x: u32, y: u32, has_punchthrough: bool) -> [u8; 4] {
        let index = (self.bit(16 + 4 * x + y) << 1 | self.bit(4 * x + y)) as usize;
        let is_second_half = if self.bit(32) == 1 { y >= 2 } else { x >= 2 };
        let [small, large] =
            STEPS[if is_second_half { self.bits(36, 34) } else { self.bits(39, 37) } as usize];
        let (has_holes, is_individual) =
            (self.bit(33) == 0 && has_punchthrough, self.bit(33) == 0 && !has_punchthrough);
        let step = [if has_holes { 0 } else { small }, large, -small, -large][index];
        if is_individual {
            return opaque(self.nibbles(if is_second_half { 59 } else { 63 }, 8), step);
        }
        let first = [63, 55, 47].map(|high| self.bits(high, high - 4));
        let deltas = [58, 50, 42].map(|high| self.bits(high, high - 2) << 29 >> 29);
        let second: Color = from_fn(|channel| first[channel] + deltas[channel]);
        // The first component to overflow selects a mode.
        match second.iter().position(|component| !(0..32).contains(component)) {
            Some(2) => opaque(self.planar(x as i32, y as i32), 0),
            _ if has_holes && index == 2 => [0; 4],
            Some(0) => self.t_mode(index),
            Some(_) => self.h_mode(index),
            None => opaque(if is_second_half { second } else { first }.map(|it| widen(it, 5)), step),
        }
    }

    fn t_mode(self, index: usize) -> [u8; 4] {
        let first = [self.bits(60, 59) << 2 | self.bits(57, 56), self.bits(55, 52), self.bits(51, 48)];
        let distance = DISTANCES[(self.bits(35, 34) << 1 | self.bit(32)) as usize];
        match index {
            0 => opaque(first.map(|it| widen(it, 4)), 0),
            _ => opaque(self.nibbles(47, 4), [distance, 0, -distance][index - 1]),
        }
    }

    fn h_mode(self, index: usize) -> [u8; 4] {
        let first =
            [self.bits(62, 59), self.bits(58, 56) << 1 | self.bit(52), self.bit(51) << 3 | self.bits(49, 47)];
        let colors = [first.map(|it| widen(it, 4)), self.nibbles(46, 4)];
        let code = self.bit(34) << 2 | self.bit(32) << 1 | i32::from(colors[0] >= colors[1]);
        opaque(colors[index / 2], DISTANCES[code as usize] * [1, -1][index % 2])
    }

    fn planar(self, x: i32, y: i32) -> Color {
        let origin = [
            self.bits(62, 57),
            self.bit(56) << 6 | self.bits(54, 49),
            self.bit(48) << 5 | self.bits(44, 43) << 3 | self.bits(41, 39),
        ];
        let right = [self.bits(38, 34) << 1 | self.bit(32), self.bits(31, 25), self.bits(24, 19)];
        let above = [self.bits(18, 13), self.bits(12, 6), self.bits(5, 0)];
        from_fn(|channel| {
            let [origin, right, above] =
                [origin, right, above].map(|it| widen(it[channel], [6, 7, 6][channel]));
            (x * (right - origin) + y * (above - origin) + 4 * origin + 2) >> 2
        })
    }

    fn eac_step(self, x: u32, y: u32) -> i32 {
        let high = 47 - 3 * (4 * x + y);
        let step = EAC_STEPS[self.bits(51, 48) as usize][self.bits(high - 1, high - 2) as usize];
        if self.bit(high) == 1 { step } else { !step }
    }

    fn alpha(self, x: u32, y: u32) -> u8 {
        (self.bits(63, 56) + self.eac_step(x, y) * self.bits(55, 52)).clamp(0, 255) as u8
    }

    /// In 11 bits, where a multiplier of zero stands for an eighth.
    fn fine_step(self, x: u32, y: u32) -> i32 {
        self.eac_step(x, y) * (8 * self.bits(55, 52)).max(1)
    }

    fn unsigned(self, x: u32, y: u32) -> u16 {
        let value = (8 * self.bits(63, 56) + 4 + self.fine_step(x, y)).clamp(0, 2047);
        (value << 5 | value >> 6) as u16
    }

    fn signed(self, x: u32, y: u32) -> i16 {
        let value = 8 * i32::from((self.bits(63, 56) as i8).max(-127)) + self.fine_step(x, y);
        let magnitude = value.abs().min(1023);
        ((magnitude << 5 | magnitude >> 5) * value.signum()) as i16
    }
}
