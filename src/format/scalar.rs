//! The encodings of one number (GL 3.3 sections 2.1.2 to 2.1.5), and of three under a shared exponent.

use half::f16;

/// The largest number of `bits` bits, from 1 to 32.
#[inline]
pub const fn max_unsigned(bits: u8) -> u32 {
    u32::MAX >> (32 - bits)
}

#[inline]
pub fn sign_extend(value: u32, bits: u8) -> i32 {
    (value << (32 - bits)) as i32 >> (32 - bits)
}

/// Clamps to 0..1, and NaN to 0.
#[inline]
pub fn saturate(value: f32) -> f32 {
    let positive = if value > 0.0 { value } else { 0.0 };
    if positive < 1.0 { positive } else { 1.0 }
}

/// The low 32 bits of the nearest integer, ties to even. The addition does the rounding, which
/// vectorises on any CPU.
#[inline]
fn round_to_bits(value: f64) -> u32 {
    (value + (3u64 << 51) as f64).to_bits() as u32
}

/// Scales in single precision as generated code does, unless that cannot hold `max`.
#[inline]
fn quantize(value: f32, max: u32) -> u32 {
    let fits_single = max < 1 << f32::MANTISSA_DIGITS;
    round_to_bits(if fits_single { f64::from(value * max as f32) } else { f64::from(value) * f64::from(max) })
}

#[inline]
pub fn to_unorm(value: f32, bits: u8) -> u32 {
    quantize(saturate(value), max_unsigned(bits))
}

/// [`to_unorm`] for 8 bits, in half the vector width.
#[inline]
pub fn to_unorm8(value: f32) -> u8 {
    (saturate(value) * 255.0 + (1 << 23) as f32).to_bits() as u8
}

#[inline]
pub fn from_unorm(value: u32, bits: u8) -> f32 {
    if bits < 32 {
        value as i32 as f32 / max_unsigned(bits) as f32
    } else {
        (f64::from(value) / f64::from(u32::MAX)) as f32
    }
}

#[inline]
pub fn to_snorm(value: f32, bits: u8) -> u32 {
    if value.is_nan() { 0 } else { quantize(value.clamp(-1.0, 1.0), max_unsigned(bits - 1)) }
}

#[inline]
pub fn from_snorm(value: u32, bits: u8) -> f32 {
    let (code, max) = (sign_extend(value, bits), max_unsigned(bits - 1));
    let quotient =
        if bits < 32 { code as f32 / max as f32 } else { (f64::from(code) / f64::from(max)) as f32 };
    if quotient > -1.0 { quotient } else { -1.0 }
}

/// 2 to the power of an exponent in the normal range.
fn power_of_two(exponent: i32) -> f32 {
    f32::from_bits(((exponent + 127) as u32) << 23)
}

fn floor_log2(value: f32) -> i32 {
    (value.to_bits() >> 23 & 0xff) as i32 - 127
}

/// Encodes an unsigned 11- or 10-bit float. Finite values never round up to infinity.
#[inline(always)]
pub fn to_small_float(value: f32, bits: u8) -> u32 {
    let mantissa_bits = i32::from(bits) - 5;
    let infinity = 31 << mantissa_bits;
    let positive = if value > 0.0 { value } else { 0.0 };
    let bounded = if positive < 65536.0 { positive } else { 65536.0 };
    let exponent = floor_log2(bounded).max(-14);
    // The addition rounds. The implicit leading one of the mantissa carries into the exponent.
    let mantissa = (bounded * power_of_two(mantissa_bits - exponent) + (1 << 23) as f32).to_bits() & 0xff;
    let finite = ((((exponent + 14) as u32) << mantissa_bits) + mantissa).min(infinity - 1);
    let number = if value == f32::INFINITY { infinity } else { finite };
    if value.is_nan() { max_unsigned(bits) } else { number }
}

/// Decodes an unsigned 11- or 10-bit float, which is a half with fewer mantissa bits.
pub fn from_small_float(value: u32, bits: u8) -> f32 {
    f16::from_bits((value << (15 - bits)) as u16).to_f32()
}

const SHARED_MANTISSA_BITS: i32 = 9;
const SHARED_BIAS: i32 = 15;

/// Encodes `GL_RGB9_E5` (GL 3.3 section 3.9.3).
pub fn to_shared_exponent(color: [f32; 4]) -> u32 {
    const LARGEST: f32 = 65408.0;
    let rgb = [color[0], color[1], color[2]].map(|value| if value > 0.0 { value.min(LARGEST) } else { 0.0 });
    let mantissa = |value: f32, exponent: i32| {
        (f64::from(value * power_of_two(SHARED_BIAS + SHARED_MANTISSA_BITS - exponent)) + 0.5) as u32
    };
    let largest = rgb[0].max(rgb[1]).max(rgb[2]);
    let mut exponent = floor_log2(largest).max(-SHARED_BIAS - 1) + 1 + SHARED_BIAS;
    if mantissa(largest, exponent) == 1 << SHARED_MANTISSA_BITS {
        exponent += 1;
    }
    rgb.iter()
        .rfold(exponent as u32, |packed, &value| packed << SHARED_MANTISSA_BITS | mantissa(value, exponent))
}

pub fn from_shared_exponent(packed: u32) -> [f32; 4] {
    let scale = power_of_two((packed >> 27) as i32 - SHARED_BIAS - SHARED_MANTISSA_BITS);
    let [red, green, blue] = [0, 9, 18].map(|shift| (packed >> shift & 0x1ff) as f32 * scale);
    [red, green, blue, 1.0]
}

/// Fills `out` with the rounded means of the bytes of four or eight rows.
pub fn average_rows(rows: &[&[u8]], out: &mut [u8]) {
    fn average<const N: usize>(rows: &[&[u8]], out: &mut [u8]) {
        let rows: [&[u8]; N] = std::array::from_fn(|row| &rows[row][..out.len()]);
        for (index, out) in out.iter_mut().enumerate() {
            *out = (rows.iter().fold(N as u16 / 2, |sum, row| sum + u16::from(row[index])) / N as u16) as u8;
        }
    }
    if rows.len() == 4 { average::<4>(rows, out) } else { average::<8>(rows, out) }
}

#[inline]
pub fn average_bytes([a, b, c, d]: [u8; 4]) -> u8 {
    ((u16::from(a) + u16::from(b) + u16::from(c) + u16::from(d) + 2) >> 2) as u8
}
