//! The sRGB encoding of 8-bit components (GL 3.3 sections 3.9.18 and 4.1.8), by tables.

use std::sync::LazyLock;

fn linear_of(encoded: f64) -> f32 {
    (if encoded <= 0.04045 { encoded / 12.92 } else { libm::pow((encoded + 0.055) / 1.055, 2.4) }) as f32
}

/// The linear value of each code.
pub static TO_LINEAR: LazyLock<[f32; 256]> =
    LazyLock::new(|| std::array::from_fn(|code| linear_of(code as f64 / 255.0)));

/// The linear value halfway, in the encoding, between each code and the next.
static THRESHOLDS: LazyLock<[f32; 255]> =
    LazyLock::new(|| std::array::from_fn(|code| linear_of((code as f64 + 0.5) / 255.0)));

pub fn decode(code: u8) -> f32 {
    TO_LINEAR[usize::from(code)]
}

/// The nearest code; 0 for NaN.
pub fn encode(linear: f32) -> u8 {
    THRESHOLDS.partition_point(|&threshold| threshold <= linear) as u8
}
