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
}
