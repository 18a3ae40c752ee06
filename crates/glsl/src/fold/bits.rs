//! The built-in functions of integers, and those that pack floats into them.

use half::f16;

use crate::{ByteFormat, Intrinsic, ShortFormat};

pub fn pack_short(format: ShortFormat, x: f32) -> u16 {
    match format {
        ShortFormat::Snorm => libm::rintf(x.clamp(-1.0, 1.0) * 32767.0) as i16 as u16,
        ShortFormat::Unorm => libm::rintf(x.clamp(0.0, 1.0) * 65535.0) as u16,
        ShortFormat::Half => f16::from_f32(x).to_bits(),
    }
}

pub fn unpack_short(format: ShortFormat, bits: u16) -> f32 {
    match format {
        ShortFormat::Snorm => (f32::from(bits as i16) / 32767.0).max(-1.0),
        ShortFormat::Unorm => f32::from(bits) / 65535.0,
        ShortFormat::Half => f16::from_bits(bits).to_f32(),
    }
}

pub fn pack_byte(format: ByteFormat, x: f32) -> u8 {
    match format {
        ByteFormat::Snorm => libm::rintf(x.clamp(-1.0, 1.0) * 127.0) as i8 as u8,
        ByteFormat::Unorm => libm::rintf(x.clamp(0.0, 1.0) * 255.0) as u8,
    }
}

pub fn unpack_byte(format: ByteFormat, bits: u8) -> f32 {
    match format {
        ByteFormat::Snorm => (f32::from(bits as i8) / 127.0).max(-1.0),
        ByteFormat::Unorm => f32::from(bits) / 255.0,
    }
}

/// One component of `function`. Arguments that it does not take are zero.
pub fn of_integers(function: Intrinsic, is_signed: bool, [x, y, z, w]: [i128; 4]) -> Option<i128> {
    let low_bits = |count: i128| (1i128 << count.clamp(0, 32)) - 1;
    Some(match function {
        Intrinsic::Abs => x.abs(),
        Intrinsic::Sign => x.signum(),
        Intrinsic::Min => x.min(y),
        Intrinsic::Max => x.max(y),
        Intrinsic::Clamp => x.max(y).min(z),
        Intrinsic::BitfieldExtract => {
            let field = x >> (y & 31) & low_bits(z);
            let is_negative = is_signed && field > low_bits(z) / 2;
            if is_negative { field | !low_bits(z) } else { field }
        }
        Intrinsic::BitfieldInsert => {
            let mask = low_bits(w) << (z & 31);
            x & !mask | y << (z & 31) & mask
        }
        Intrinsic::BitfieldReverse => (x as u32).reverse_bits().into(),
        Intrinsic::BitCount => (x as u32).count_ones().into(),
        Intrinsic::FindLsb if x == 0 => -1,
        Intrinsic::FindLsb => x.trailing_zeros().into(),
        Intrinsic::FindMsb => x.max(!x).checked_ilog2().map_or(-1, i128::from),
        Intrinsic::MultiplyHigh => (x * y) >> 32,
        _ => return None,
    })
}
