//! Vectors of 64-bit integers, as pairs of words. Few machines can multiply, compare or convert them whole.

use crate::{F32, F64, I32};

const TWO_TO_32: f64 = (1u64 << 32) as f64;

/// A wrapping 64-bit integer in each lane. Plain names are signed; unsigned forms end in `_unsigned`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct I64 {
    low: I32,
    high: I32,
}

impl From<i64> for I64 {
    fn from(value: i64) -> Self {
        Self::splat(value)
    }
}

macro_rules! arithmetic {
    ($($(#[$doc:meta])* $trait:ident $method:ident |$a:ident, $b:ident| $body:expr;)*) => {$(
        $(#[$doc])*
        impl<T: Into<I64>> std::ops::$trait<T> for I64 {
            type Output = I64;
            #[allow(clippy::suspicious_arithmetic_impl)]
            fn $method(self, other: T) -> I64 {
                let ($a, $b): (I64, I64) = (self, other.into());
                $body
            }
        }
    )*};
}
arithmetic! {
    Add add |a, b| {
        let low = a.low + b.low;
        Self { low, high: a.high + b.high - low.lt_unsigned(a.low) }
    };
    Sub sub |a, b| Self { low: a.low - b.low, high: a.high - b.high + a.low.lt_unsigned(b.low) };
    Mul mul |a, b| {
        Self { low: a.low * b.low, high: a.low.mul_high_unsigned(b.low) + a.low * b.high + a.high * b.low }
    };
    /// Truncates toward zero. A zero divisor gives -1, or 1 for a negative dividend.
    Div div |a, b| a.abs().div_unsigned(b.abs()).negate_where((a.high ^ b.high).sar(31));
    /// Has the sign of the dividend. A zero divisor gives the dividend.
    Rem rem |a, b| a.abs().rem_unsigned(b.abs()).negate_where(a.high.sar(31));
    BitAnd bitand |a, b| Self { low: a.low & b.low, high: a.high & b.high };
    BitOr bitor |a, b| Self { low: a.low | b.low, high: a.high | b.high };
    BitXor bitxor |a, b| Self { low: a.low ^ b.low, high: a.high ^ b.high };
}

impl std::ops::Not for I64 {
    type Output = Self;
    fn not(self) -> Self {
        self ^ -1
    }
}

impl std::ops::Neg for I64 {
    type Output = Self;
    fn neg(self) -> Self {
        Self::splat(0) - self
    }
}

impl I64 {
    /// A constant in every lane.
    pub fn splat(value: i64) -> Self {
        Self { low: I32::splat(value as i32), high: I32::splat((value >> 32) as i32) }
    }

    /// The integers with these low and high words. Free.
    pub fn from_words([low, high]: [I32; 2]) -> Self {
        Self { low, high }
    }

    /// The low and the high word of each integer. Free.
    pub fn words(self) -> [I32; 2] {
        [self.low, self.high]
    }

    /// Extends with the sign.
    pub fn from_i32(low: I32) -> Self {
        Self { low, high: low.sar(31) }
    }

    /// Extends with zeros.
    pub fn from_u32(low: I32) -> Self {
        Self { low, high: I32::splat(0) }
    }

    /// `if_set` in the lanes whose sign bit is set in `mask`, and `if_clear` in the others.
    pub fn select(mask: I32, if_set: impl Into<I64>, if_clear: impl Into<I64>) -> Self {
        let (a, b) = (if_set.into(), if_clear.into());
        Self { low: mask.select(a.low, b.low), high: mask.select(a.high, b.high) }
    }

    /// The mask of `self == other`.
    pub fn eq(self, other: impl Into<I64>) -> I32 {
        let other = other.into();
        self.low.eq(other.low) & self.high.eq(other.high)
    }

    /// The mask of `self < other`.
    pub fn lt(self, other: impl Into<I64>) -> I32 {
        let other = other.into();
        self.high.eq(other.high).select(self.low.lt_unsigned(other.low), self.high.lt(other.high))
    }

    /// The mask of unsigned `self < other`.
    pub fn lt_unsigned(self, other: impl Into<I64>) -> I32 {
        (self ^ i64::MIN).lt(other.into() ^ i64::MIN)
    }

    /// The wrapping absolute value.
    pub fn abs(self) -> Self {
        self.negate_where(self.high.sar(31))
    }

    fn negate_where(self, mask: I32) -> Self {
        let mask = Self { low: mask, high: mask };
        (self ^ mask) - mask
    }

    /// Shifts left by each lane's count, modulo 64.
    pub fn shl_lanes(self, count: I32) -> Self {
        let count = count & 63;
        let carried = self.low.shr_lanes(32 - count) | self.low.shl_lanes(count - 32);
        Self { low: self.low.shl_lanes(count), high: self.high.shl_lanes(count) | carried }
    }

    /// Shifts right logically by each lane's count, modulo 64.
    pub fn shr_lanes(self, count: I32) -> Self {
        let count = count & 63;
        let carried = self.high.shl_lanes(32 - count) | self.high.shr_lanes(count - 32);
        Self { low: self.low.shr_lanes(count) | carried, high: self.high.shr_lanes(count) }
    }

    /// Shifts right arithmetically by each lane's count, modulo 64.
    pub fn sar_lanes(self, count: I32) -> Self {
        let sign = Self::from_words([self.high.sar(31); 2]);
        (self ^ sign).shr_lanes(count) ^ sign
    }

    /// The unsigned quotient. A zero divisor gives all ones.
    pub fn div_unsigned(self, divisor: impl Into<I64>) -> Self {
        let divisor = divisor.into();
        // The reciprocal is shrunk by more than all rounding errors together, so each estimate
        // falls short: the first by at most 2^15, the second by at most one.
        let reciprocal = (1.0 - 4.0 * f64::EPSILON) / divisor.unsigned_to_f64();
        let estimate = |dividend: Self| Self::unsigned_from_f64(dividend.unsigned_to_f64() * reciprocal);
        let coarse = estimate(self);
        let fine = coarse + estimate(self - coarse * divisor);
        let is_short = !(self - fine * divisor).lt_unsigned(divisor);
        (fine - Self::from_words([is_short; 2])) | Self::from_words([divisor.eq(0); 2])
    }

    /// The unsigned remainder. A zero divisor gives the dividend.
    pub fn rem_unsigned(self, divisor: impl Into<I64>) -> Self {
        let divisor = divisor.into();
        self - self.div_unsigned(divisor) * divisor
    }

    /// The nearest double.
    pub fn to_f64(self) -> F64 {
        F64::from_i32(self.high).mul_add(TWO_TO_32, F64::from_u32(self.low))
    }

    /// The double nearest to the lane taken as unsigned.
    pub fn unsigned_to_f64(self) -> F64 {
        F64::from_u32(self.high).mul_add(TWO_TO_32, F64::from_u32(self.low))
    }

    /// The nearest float.
    pub fn to_f32(self) -> F32 {
        (self.abs().unsigned_to_f32().bits() | self.high & i32::MIN).as_f32()
    }

    /// The float nearest to the lane taken as unsigned.
    pub fn unsigned_to_f32(self) -> F32 {
        // Rounding twice could break a tie wrongly, so the bits that a double would lose become one sticky bit.
        const LOST: i32 = 0x7ff;
        let sticky = (self.low | ((self.low & LOST) + LOST)) & !LOST;
        Self { low: (self.high >> 21).eq(0).select(self.low, sticky), ..self }.unsigned_to_f64().to_f32()
    }

    /// Truncates. NaN and values out of range give `i64::MIN`.
    pub fn from_f64(value: F64) -> Self {
        Self::select(value.abs().lt(-(i64::MIN as f64)), Self::from_whole(value.trunc()), i64::MIN)
    }

    /// Truncates to unsigned and saturates, as Rust's `as u64` does.
    pub fn unsigned_from_f64(value: F64) -> Self {
        Self::select(value.ge(TWO_TO_32 * TWO_TO_32), -1, Self::from_whole(value.max(0.0).trunc()))
    }

    fn from_whole(value: F64) -> Self {
        let high = (value * TWO_TO_32.recip()).floor();
        Self { low: high.mul_add(-TWO_TO_32, value).low_word_of_integer(), high: high.low_word_of_integer() }
    }
}
