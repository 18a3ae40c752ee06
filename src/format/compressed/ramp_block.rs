//! One channel of an RGTC or DXT5 block: two 8-bit endpoints, and three bits for each pixel.

use super::{Texels, nearest};

#[derive(Clone, Copy)]
pub enum Ramp {
    Unsigned,
    Signed,
}

impl Ramp {
    fn value(self, byte: u8) -> i32 {
        match self {
            Self::Unsigned => byte.into(),
            Self::Signed => (byte as i8).into(),
        }
    }

    fn limits(self) -> [i32; 2] {
        match self {
            Self::Unsigned => [0, 255],
            Self::Signed => [-127, 127],
        }
    }

    /// Eight even steps if the first endpoint is the greater; otherwise six, and the two limits.
    fn palette(self, first: i32, second: i32) -> [i32; 8] {
        let steps = if first > second { 7 } else { 5 };
        let [min, max] = self.limits();
        let (first, second) = (first.max(min), second.max(min));
        let mut palette = [first, second, 0, 0, 0, 0, min, max];
        for step in 1..steps {
            palette[step as usize + 1] =
                (first * (steps - step) + second * step + steps / 2).div_euclid(steps);
        }
        palette
    }

    pub fn decode(self, bits: u64, texels: &mut Texels, channel: usize) {
        let palette = self.palette(self.value(bits as u8), self.value((bits >> 8) as u8));
        for (index, texel) in texels.iter_mut().enumerate() {
            texel[channel] = palette[(bits >> (16 + 3 * index) & 7) as usize] as u8;
        }
    }

    /// Tries both kinds of palette, and keeps the closer.
    pub fn encode(self, texels: &Texels, channel: usize) -> u64 {
        let [min, max] = self.limits();
        let values = texels.map(|texel| self.value(texel[channel]).max(min));
        let widen = |(low, high): (i32, i32), value: i32| (low.min(value), high.max(value));
        let (low, high) = values.into_iter().fold((max, min), widen);
        let inner = values.into_iter().filter(|&value| min < value && value < max).fold((max, min), widen);
        self.fit(values, high, low).min(self.fit(values, inner.0, inner.1)).1
    }

    /// The squared error with these endpoints, and the block.
    fn fit(self, values: [i32; 16], first: i32, second: i32) -> (u32, u64) {
        let palette = self.palette(first, second);
        let (error, indices) = values.iter().rfold((0, 0), |(total, indices), &value| {
            let (error, index) = nearest(&palette, |entry| entry.abs_diff(value).pow(2));
            (total + error, indices << 3 | index)
        });
        (error, indices << 16 | u64::from(second as u8) << 8 | u64::from(first as u8))
    }
}
