//! Vectors of doubles.

use super::emit;
use crate::ir::{Binary, Fma, Op, Unary};
use crate::{F32, I32};

/// A double whose low word counts in ones.
const TWO_TO_52: f64 = (1u64 << 52) as f64;
const TWO_TO_31: f64 = (1u64 << 31) as f64;

/// An IEEE double in each lane. `a * b + c` rounds twice; only `mul_add` fuses.
///
/// It takes two registers, its [`parts`](Self::parts). Going to [`words`](Self::words) and straight
/// back costs nothing, so a generator may keep doubles as pairs of words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct F64([I32; 2]);

impl From<f64> for F64 {
    fn from(value: f64) -> Self {
        Self::splat(value)
    }
}

macro_rules! arithmetic {
    ($($trait:ident $method:ident => $op:ident;)*) => {$(
        impl<T: Into<F64>> std::ops::$trait<T> for F64 {
            type Output = F64;
            fn $method(self, other: T) -> F64 {
                self.binary(Binary::$op, other.into())
            }
        }
        impl std::ops::$trait<F64> for f64 {
            type Output = F64;
            fn $method(self, other: F64) -> F64 {
                F64::splat(self).binary(Binary::$op, other)
            }
        }
    )*};
}
arithmetic! { Add add => AddF64; Sub sub => SubF64; Mul mul => MulF64; Div div => DivF64; }

impl std::ops::Neg for F64 {
    type Output = Self;
    fn neg(self) -> Self {
        self.binary(Binary::Xor, Self::splat(-0.0))
    }
}

impl F64 {
    /// A constant in every lane.
    pub fn splat(value: f64) -> Self {
        Self([I32::from_fn(|lane| (value.to_bits() >> (lane % 2 * 32)) as i32); 2])
    }

    /// The doubles with these low and high words.
    pub fn from_words([low, high]: [I32; 2]) -> Self {
        Self([low.interleave_low(high, 32), low.interleave_high(high, 32)])
    }

    /// The low and the high word of each double.
    pub fn words(self) -> [I32; 2] {
        let [first, second] = self.0;
        [first.shuffle(second, [0, 2, 0, 2]), first.shuffle(second, [1, 3, 1, 3])]
    }

    /// The two registers, as [`gather64_part`](crate::Scalar::gather64_part) lays them out. Free, and so
    /// the best form to keep in a [`Var`](crate::Var).
    pub fn parts(self) -> [I32; 2] {
        self.0
    }

    /// The inverse of [`parts`](Self::parts). Free.
    pub fn from_parts(parts: [I32; 2]) -> Self {
        Self(parts)
    }

    fn unary(self, op: Unary) -> Self {
        Self(self.0.map(|part| I32(emit(Op::Unary(op), [part.0]))))
    }

    fn binary(self, op: Binary, other: Self) -> Self {
        Self([0, 1].map(|part| I32(emit(Op::Binary(op), [self.0[part].0, other.0[part].0]))))
    }

    /// `self * b + c`, rounded once.
    pub fn mul_add(self, b: impl Into<F64>, c: impl Into<F64>) -> Self {
        let operands = [self, b.into(), c.into()];
        Self([0, 1].map(|part| I32(emit(Op::Fma(Fma::MulAdd64), operands.map(|x| x.0[part].0)))))
    }

    /// `if self < other { self } else { other }`, so `other` wins when either is NaN.
    pub fn min(self, other: impl Into<F64>) -> Self {
        self.binary(Binary::MinF64, other.into())
    }

    /// `if self > other { self } else { other }`, so `other` wins when either is NaN.
    pub fn max(self, other: impl Into<F64>) -> Self {
        self.binary(Binary::MaxF64, other.into())
    }

    /// The mask of `self < other`.
    pub fn lt(self, other: impl Into<F64>) -> I32 {
        self.binary(Binary::LtF64, other.into()).words()[0]
    }

    /// The mask of `self <= other`.
    pub fn le(self, other: impl Into<F64>) -> I32 {
        self.binary(Binary::LeF64, other.into()).words()[0]
    }

    /// The mask of `self > other`.
    pub fn gt(self, other: impl Into<F64>) -> I32 {
        other.into().lt(self)
    }

    /// The mask of `self >= other`.
    pub fn ge(self, other: impl Into<F64>) -> I32 {
        other.into().le(self)
    }

    /// The mask of `self == other`.
    pub fn eq(self, other: impl Into<F64>) -> I32 {
        self.binary(Binary::EqF64, other.into()).words()[0]
    }

    /// The mask of `self != other`, the only comparison that holds for NaN.
    pub fn ne(self, other: impl Into<F64>) -> I32 {
        !self.eq(other)
    }

    /// The mask of lanes that hold NaN.
    pub fn is_nan(self) -> I32 {
        self.ne(self)
    }

    /// `if_set` in the lanes whose sign bit is set in `mask`, and `if_clear` in the others.
    pub fn select(mask: I32, if_set: impl Into<F64>, if_clear: impl Into<F64>) -> Self {
        let [mask, if_set, if_clear] = [Self::from_words([mask; 2]), if_set.into(), if_clear.into()];
        Self([0, 1].map(|part| mask.0[part].select(if_set.0[part], if_clear.0[part])))
    }

    /// Clears the sign.
    pub fn abs(self) -> Self {
        self.binary(Binary::And, Self::splat(f64::from_bits(i64::MAX as u64)))
    }

    /// The correctly rounded square root.
    pub fn sqrt(self) -> Self {
        self.unary(Unary::Sqrt64)
    }

    /// Rounds down.
    pub fn floor(self) -> Self {
        self.unary(Unary::Floor64)
    }

    /// Rounds up.
    pub fn ceil(self) -> Self {
        self.unary(Unary::Ceil64)
    }

    /// Rounds toward zero.
    pub fn trunc(self) -> Self {
        self.unary(Unary::Trunc64)
    }

    /// Rounds to the nearest integer, ties to even.
    pub fn round_even(self) -> Self {
        self.unary(Unary::RoundEven64)
    }

    /// As [`F32::canonical`].
    pub fn canonical(self) -> Self {
        self.unary(Unary::Canonical64)
    }

    /// Widens exactly.
    pub fn from_f32(value: F32) -> Self {
        Self::from_words([value.bits(); 2]).unary(Unary::FloatToDouble)
    }

    /// The nearest float.
    pub fn to_f32(self) -> F32 {
        self.unary(Unary::DoubleToFloat).words()[0].as_f32()
    }

    /// Converts signed integers exactly.
    pub fn from_i32(value: I32) -> Self {
        Self::plus_two_to_52(value ^ i32::MIN) - (TWO_TO_52 + TWO_TO_31)
    }

    /// Converts unsigned integers exactly.
    pub fn from_u32(value: I32) -> Self {
        Self::plus_two_to_52(value) - TWO_TO_52
    }

    fn plus_two_to_52(unsigned: I32) -> Self {
        Self::from_words([unsigned, I32::splat((TWO_TO_52.to_bits() >> 32) as i32)])
    }

    /// Truncates. NaN and values out of range give `i32::MIN`.
    pub fn to_i32(self) -> I32 {
        self.abs().lt(TWO_TO_31).select(self.trunc().low_word_of_integer(), i32::MIN)
    }

    /// Truncates to unsigned and saturates, as Rust's `as u32` does.
    pub fn to_u32(self) -> I32 {
        self.max(0.0).min(f64::from(u32::MAX)).trunc().low_word_of_integer()
    }

    /// The value modulo 2^32, for a whole number of magnitude below 2^51.
    pub(super) fn low_word_of_integer(self) -> I32 {
        (self + 1.5 * TWO_TO_52).words()[0]
    }
}
