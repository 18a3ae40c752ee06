//! Vectors of floats.

use super::emit;
use crate::I32;
use crate::ir::{Binary, Fma, Op, Unary, Value};

/// A vector of IEEE single-precision floats. `a * b + c` rounds twice; only `mul_add` fuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct F32(pub(crate) Value);

impl From<f32> for F32 {
    fn from(value: f32) -> Self {
        Self::splat(value)
    }
}

operators! { F32, f32:
    Add add AddAssign add_assign => Op::Binary(Binary::AddF);
    Sub sub SubAssign sub_assign => Op::Binary(Binary::SubF);
    Mul mul MulAssign mul_assign => Op::Binary(Binary::MulF);
    Div div DivAssign div_assign => Op::Binary(Binary::DivF);
}

impl std::ops::Neg for F32 {
    type Output = Self;
    fn neg(self) -> Self {
        Self::from_bits(self.bits() ^ i32::MIN)
    }
}

impl F32 {
    /// A constant in every lane.
    pub fn splat(value: f32) -> Self {
        Self::from_bits(value.to_bits())
    }

    /// A constant with `value(lane)` in each lane.
    pub fn from_fn(mut value: impl FnMut(usize) -> f32) -> Self {
        Self::from_bits(I32::from_fn(|lane| value(lane).to_bits() as i32))
    }

    /// The value, if it is one known constant in every lane.
    pub fn as_const(self) -> Option<f32> {
        self.bits().as_const().map(|bits| f32::from_bits(bits as u32))
    }

    /// The same bits as integers. Free.
    pub fn bits(self) -> I32 {
        I32(self.0)
    }

    /// The same bits as floats. Free.
    pub fn from_bits(bits: impl Into<I32>) -> Self {
        Self(bits.into().0)
    }

    binary_methods! {
        /// `if self < other { self } else { other }`, so `other` wins when either is NaN.
        min -> F32 = MinF;
        /// `if self > other { self } else { other }`, so `other` wins when either is NaN.
        max -> F32 = MaxF;
        /// The mask of `self < other`.
        lt -> I32 = LtF;
        /// The mask of `self <= other`.
        le -> I32 = LeF;
        /// The mask of `self > other`.
        gt -> I32 = GtF;
        /// The mask of `self >= other`.
        ge -> I32 = GeF;
        /// The mask of `self == other`.
        eq -> I32 = EqF;
        /// The mask of `self != other`, the only comparison that holds for NaN.
        ne -> I32 = NeF;
    }

    unary_methods! {
        /// The correctly rounded square root.
        sqrt -> F32 = Sqrt;
        /// Rounds down.
        floor -> F32 = Floor;
        /// Rounds up.
        ceil -> F32 = Ceil;
        /// Rounds toward zero.
        trunc -> F32 = Trunc;
        /// Rounds to the nearest integer, ties to even.
        round_even -> F32 = RoundEven;
        /// Truncates. NaN and values out of range give `i32::MIN`.
        to_i32 -> I32 = TruncToInt;
        /// Rounds to nearest, ties to even. NaN and values out of range give `i32::MIN`.
        round_to_i32 -> I32 = RoundToInt;
        /// The nearest half float, in the low 16 bits of each lane.
        to_half -> I32 = ToHalf;
        /// Gives a computed NaN the same bits on every machine. Use it where a program can see a float's
        /// bits. It is free, and changes nothing, if the value was only loaded or made from integers.
        canonical -> F32 = Canonical;
    }

    /// Widens the half float in the low 16 bits of each lane; the high bits are ignored.
    pub fn from_half(half: I32) -> Self {
        Self(emit(Op::Unary(Unary::FromHalf), [half.0]))
    }

    /// Truncates to unsigned and saturates, as Rust's `as u32` does.
    pub fn to_u32(self) -> I32 {
        const TWO_TO_31: f32 = 2_147_483_648.0;
        let positive = self.max(0.0);
        let low = positive.to_i32();
        // `low` is exactly the top bit where the signed conversion overflowed.
        let high = (positive - TWO_TO_31).to_i32() | positive.ge(2.0 * TWO_TO_31);
        low | (high & low.sar(31))
    }

    /// Limits to `low..=high`. NaN gives `low`.
    pub fn clamp(self, low: impl Into<F32>, high: impl Into<F32>) -> Self {
        self.max(low).min(high)
    }

    /// Clears the sign.
    pub fn abs(self) -> Self {
        Self::from_bits(self.bits() & i32::MAX)
    }

    /// The mask of lanes that hold NaN.
    pub fn is_nan(self) -> I32 {
        self.ne(self)
    }

    /// `self * b + c`, rounded once.
    pub fn mul_add(self, b: impl Into<F32>, c: impl Into<F32>) -> Self {
        self.fused(Fma::MulAdd, b.into(), c.into())
    }

    /// `self * b - c`, rounded once.
    pub fn mul_sub(self, b: impl Into<F32>, c: impl Into<F32>) -> Self {
        self.fused(Fma::MulSub, b.into(), c.into())
    }

    /// `c - self * b`, rounded once.
    pub fn neg_mul_add(self, b: impl Into<F32>, c: impl Into<F32>) -> Self {
        self.fused(Fma::NegMulAdd, b.into(), c.into())
    }

    /// `-(self * b) - c`, rounded once.
    pub fn neg_mul_sub(self, b: impl Into<F32>, c: impl Into<F32>) -> Self {
        self.fused(Fma::NegMulSub, b.into(), c.into())
    }

    fn fused(self, kind: Fma, b: F32, c: F32) -> Self {
        Self(emit(Op::Fma(kind), [self.0, b.0, c.0]))
    }
}
