//! Converts between stored pixels and colours in generated code, by the table of layouts.

use crate::format::{Field, Format, Numeric};
use jit::{Cond, F32, I32, Scalar, Var, if_else, math};

/// The 32-bit words of each lane's pixel. Those past its size are zero; the bits past it may hold anything.
pub type Words = [I32; 4];

pub fn largest(bits: u8) -> u32 {
    u32::MAX.checked_shr(32 - u32::from(bits)).unwrap_or(0)
}

pub fn extract(words: &Words, field: Field) -> I32 {
    let shift = u32::from(field.offset % 32);
    let word = words[usize::from(field.offset / 32)];
    if field.bits == 8 && matches!(shift, 8 | 16) {
        let source = |byte: usize| if byte.is_multiple_of(4) { byte as u8 + shift as u8 / 8 } else { 0x80 };
        return word.shuffle_bytes(std::array::from_fn(source));
    }
    let shifted = word >> shift;
    if shift + u32::from(field.bits) == 32 { shifted } else { shifted & largest(field.bits) }
}

pub fn extract_signed(words: &Words, field: Field) -> I32 {
    let spare = 32 - u32::from(field.bits);
    (words[usize::from(field.offset / 32)] << (spare - u32::from(field.offset % 32))).sar(spare)
}

/// The stored channels, before the base format's swizzle; absent ones are zero. Integers are their bits.
pub fn decode_color(format: Format, words: &Words) -> [F32; 4] {
    std::array::from_fn(|channel| decode_channel(format, words, channel))
}

/// One channel of [`decode_color`].
pub fn decode_channel(format: Format, words: &Words, channel: usize) -> F32 {
    let (numeric, field) = (format.info().numeric, format.info().color[channel]);
    if field.bits == 0 {
        return F32::splat(0.0);
    }
    let raw = || extract(words, field);
    match numeric {
        Numeric::Srgb if channel < 3 => srgb_to_linear(from_unorm(raw(), 8)),
        Numeric::Unorm | Numeric::Srgb => from_unorm(raw(), field.bits),
        Numeric::Snorm => {
            (extract_signed(words, field).to_f32() * (1.0 / largest(field.bits - 1) as f32)).max(-1.0)
        }
        Numeric::Float if field.bits == 32 => raw().as_f32(),
        Numeric::Float => F32::from_half(as_half(words, field)),
        Numeric::SharedExponent => raw().to_f32() * (((words[0] >> 27) + (127 - 15 - 9)) << 23).as_f32(),
        Numeric::Uint => raw().as_f32(),
        Numeric::Sint => extract_signed(words, field).as_f32(),
    }
}

/// A float of up to 16 bits as a half float, below bits that hold anything.
fn as_half(words: &Words, field: Field) -> I32 {
    let (word, offset) = (words[usize::from(field.offset / 32)], u32::from(field.offset % 32));
    if field.bits == 16 {
        return word >> offset;
    }
    // The small floats are half floats with no sign and a shorter mantissa.
    let place = 15 - u32::from(field.bits);
    let moved = if offset < place { word << (place - offset) } else { word >> (offset - place) };
    moved & largest(field.bits) << place
}

pub fn decode_depth(format: Format, words: &Words) -> F32 {
    let field = format.info().depth;
    let raw = extract(words, field);
    match format.info().numeric {
        Numeric::Float => raw.as_f32(),
        // The quotient is always the float after `raw / 2^24`, which this sum rounds to.
        _ if field.bits == 24 => {
            let scale = 1.0 / (1 << 24) as f32;
            raw.to_f32().mul_add(1.25 * scale * scale, raw.to_f32() * scale)
        }
        _ => raw.to_f32() / largest(field.bits) as f32,
    }
}

pub fn from_unorm(raw: I32, bits: u8) -> F32 {
    raw.to_f32() * (1.0 / largest(bits) as f32)
}

/// `value` must lie within 0..=1.
pub fn to_unorm(value: F32, bits: u8) -> I32 {
    (value * largest(bits) as f32).round_to_i32()
}

/// The inverse of [`decode_color`] for a renderable format. Normalized channels must be within their range.
pub fn encode_color(format: Format, color: [F32; 4]) -> Words {
    let info = format.info();
    let mut words = [I32::splat(0); 4];
    for (channel, (value, field)) in color.into_iter().zip(info.color).enumerate() {
        if field.bits == 0 {
            continue;
        }
        let (mask, signed_limit) = (largest(field.bits), largest(field.bits - 1) as i32);
        let raw = match info.numeric {
            Numeric::Srgb if channel < 3 => to_unorm(linear_to_srgb(value), 8),
            Numeric::Unorm | Numeric::Srgb => to_unorm(value, field.bits),
            Numeric::Snorm => to_unorm(value, field.bits - 1) & mask,
            Numeric::Float if field.bits == 32 => value.canonical().bits(),
            Numeric::Float if field.bits == 16 => value.canonical().to_half(),
            Numeric::Uint | Numeric::Sint if field.bits == 32 => value.bits(),
            Numeric::Float | Numeric::SharedExponent => to_small_float(value, field.bits),
            Numeric::Uint => value.bits().min_unsigned(mask),
            Numeric::Sint => value.bits().clamp(!signed_limit, signed_limit) & mask,
        };
        words[usize::from(field.offset / 32)] |= raw << u32::from(field.offset % 32);
    }
    words
}

/// Negative numbers become zero, and finite ones stay finite (GL 3.3 section 2.1.3).
fn to_small_float(value: F32, bits: u8) -> I32 {
    let dropped = 15 - u32::from(bits);
    let infinity = 0x7c00 >> dropped;
    let finite = ((value.clamp(0.0, 65504.0).to_half() + (1 << (dropped - 1))) >> dropped).min(infinity - 1);
    let number = value.eq(f32::INFINITY).select(I32::splat(infinity), finite);
    number | (value.is_nan() & largest(bits))
}

/// GL 3.3 section 3.9.18, as a polynomial that is within a tenth of an 8-bit step once encoded again.
pub fn srgb_to_linear(encoded: F32) -> F32 {
    const CURVE: [f32; 6] = [0.000_966_5, 0.031_463_9, 0.529_028, 0.638_980_1, -0.273_07, 0.072_631_5];
    encoded.le(0.04045).select(encoded * (1.0 / 12.92), math::polynomial(encoded, CURVE))
}

/// GL 3.3 section 4.1.8, to a hundredth of an 8-bit step. `linear` must lie within 0..=1.
pub fn linear_to_srgb(linear: F32) -> F32 {
    const OF_FOURTH_ROOT: [f32; 5] = [-0.064_800_81, 0.197_812_35, 1.117_550_5, -0.329_037_1, 0.078_475_09];
    linear.lt(0.003_130_8).select(linear * 12.92, math::polynomial(linear.sqrt().sqrt(), OF_FOURTH_ROOT))
}

/// Loads at least `bytes`, and at most 16, from each lane's byte offset.
pub fn gather(address: Scalar, offsets: I32, bytes: usize) -> Words {
    let zero = I32::splat(0);
    match bytes {
        ..=4 => [address.gather32(offsets), zero, zero, zero],
        5..=8 => {
            let [low, high] = address.gather64(offsets);
            [low, high, zero, zero]
        }
        _ => address.gather128(offsets),
    }
}

/// Whether each row of a block has its texels side by side, as when an image is drawn at its own size.
pub fn are_in_rows(offsets: I32, bytes: usize) -> Cond {
    (offsets - I32::from_fn(|lane| (lane % 4 * bytes) as i32)).eq(offsets.permute([0; 4])).all()
}

/// [`gather`] for texels, which often need only one load for each row of a block.
pub fn gather_pixels(address: Scalar, offsets: I32, bytes: usize) -> Words {
    if bytes > 8 || offsets.is_uniform() {
        return gather(address, offsets, bytes);
    }
    let words = [(); 4].map(|()| Var::new(I32::splat(0)));
    let set = |values: Words| {
        words.iter().zip(values).take(bytes.div_ceil(4)).for_each(|(word, value)| word.set(value))
    };
    if_else(
        are_in_rows(offsets, bytes),
        || set(load_rows(address, offsets, bytes)),
        || set(gather(address, offsets, bytes)),
    );
    words.map(Var::get)
}

/// For texels of up to 8 bytes that [`are_in_rows`].
fn load_rows(address: Scalar, offsets: I32, bytes: usize) -> Words {
    let (zero, first) = (I32::splat(0), address.gather128_part(offsets, 0));
    match bytes {
        4 => [first, zero, zero, zero],
        8 => {
            let second = (address + 16).gather128_part(offsets, 0);
            [first.shuffle(second, [0, 2, 0, 2]), first.shuffle(second, [1, 3, 1, 3]), zero, zero]
        }
        _ => [
            first.shuffle_bytes(std::array::from_fn(|byte| (byte / 4 * bytes + byte % 4) as u8)),
            zero,
            zero,
            zero,
        ],
    }
}
