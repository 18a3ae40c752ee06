//! The sRGB encoding of 8-bit components (GL 3.3 sections 3.9.18 and 4.1.9), by tables.

use super::scalar::saturate;
use std::sync::LazyLock;

fn linear_of(encoded: f64) -> f32 {
    (if encoded <= 0.04045 { encoded / 12.92 } else { libm::pow((encoded + 0.055) / 1.055, 2.4) }) as f32
}

/// The linear value of each code.
pub static TO_LINEAR: LazyLock<[f32; 256]> =
    LazyLock::new(|| std::array::from_fn(|code| linear_of(code as f64 / 255.0)));

/// Every value below this has the code 0.
const LEAST: f32 = 1.0 / 8192.0;
/// Floats that differ only in this many low bits are at most one code apart.
const BUCKET_SHIFT: u32 = 16;
const BUCKETS: usize = bucket(1.0) + 1;

const fn bucket(linear: f32) -> usize {
    ((linear.to_bits() - LEAST.to_bits()) >> BUCKET_SHIFT) as usize
}

pub struct Encoder {
    /// The linear value halfway, in the encoding, between each code and the next.
    thresholds: [f32; 256],
    /// The code of the least value of each bucket.
    codes: [u8; BUCKETS],
}

pub static ENCODER: LazyLock<Encoder> = LazyLock::new(|| {
    let thresholds: [f32; 256] = std::array::from_fn(|code| linear_of((code as f64 + 0.5) / 255.0));
    let codes = std::array::from_fn(|bucket| {
        let least = f32::from_bits(LEAST.to_bits() + ((bucket as u32) << BUCKET_SHIFT));
        thresholds.partition_point(|&threshold| threshold <= least) as u8
    });
    Encoder { thresholds, codes }
});

impl Encoder {
    /// The nearest code; 0 for NaN.
    #[inline]
    pub fn code(&self, linear: f32) -> u8 {
        let linear = if linear > LEAST { saturate(linear) } else { LEAST };
        let code = self.codes[bucket(linear)];
        code + u8::from(linear >= self.thresholds[usize::from(code)])
    }
}

/// Averages the light of four codes, in fixed point.
pub struct Averager {
    /// A quarter of the light of each code.
    quarters: [u32; 256],
    /// For each 256 sums, the code of the least in the high byte. Adding a sum's low byte carries into
    /// that if the sum has the next code.
    codes: [u16; Self::ONE as usize / 256 + 1],
}

pub static AVERAGER: LazyLock<Averager> = LazyLock::new(|| {
    let fixed = |linear: f32| linear * Averager::ONE as f32;
    let thresholds = ENCODER.thresholds.map(|linear| libm::ceilf(fixed(linear)) as usize);
    let codes = std::array::from_fn(|high_bits| {
        let least = high_bits * 256;
        let code = thresholds.partition_point(|&threshold| threshold <= least);
        (code * 256 + 256usize.saturating_sub(thresholds[code] - least)) as u16
    });
    Averager { quarters: TO_LINEAR.map(|linear| libm::roundf(fixed(linear) / 4.0) as u32), codes }
});

impl Averager {
    /// So fine that neighbouring codes are more than 256 apart.
    const ONE: u32 = 1 << 20;

    #[inline]
    pub fn average(&self, [a, b, c, d]: [u8; 4]) -> u8 {
        let quarter = |code: u8| self.quarters[usize::from(code)];
        let sum = quarter(a) + quarter(b) + quarter(c) + quarter(d);
        ((self.codes[sum as usize / 256] + u16::from(sum as u8)) >> 8) as u8
    }
}

pub fn decode(code: u8) -> f32 {
    TO_LINEAR[usize::from(code)]
}

/// The nearest code; 0 for NaN.
pub fn encode(linear: f32) -> u8 {
    ENCODER.code(linear)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_code_changes_exactly_halfway() {
        for code in 0..255u8 {
            let halfway = linear_of((f64::from(code) + 0.5) / 255.0);
            assert_eq!([halfway.next_down(), halfway, decode(code)].map(encode), [code, code + 1, code]);
        }
        assert_eq!([f32::NAN, -1.0, 1.0, f32::INFINITY].map(encode), [0, 0, 255, 255]);
    }

    #[test]
    fn an_average_has_the_code_of_the_mean_light() {
        for (a, b) in (0..=255).flat_map(|a| (0..=255).map(move |b| (a, b))) {
            let mean = (3.0 * decode(a) + decode(b)) / 4.0;
            let [least, most] = [mean - 4e-6, mean + 4e-6].map(encode);
            assert!((least..=most).contains(&AVERAGER.average([a, a, a, b])), "{a} and {b}");
        }
    }
}
