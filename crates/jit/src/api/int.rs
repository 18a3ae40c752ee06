//! Vectors of 32-bit integers, which also serve as masks.

use super::emit;
use crate::ir::{Binary, MAX_LANES, Op, Shift, Unary, Value};
use crate::{Cond, F32, I16, Scalar, Vector, builder, lanes};

/// A vector of wrapping 32-bit integers. A *mask* has all ones or zero in each lane.
///
/// Operators and plain names are signed; unsigned forms end in `_unsigned`. `<<` and `>>` take a
/// constant, and `>>` is **logical**; see [`sar`](Self::sar) and [`shl_lanes`](Self::shl_lanes).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct I32(pub(crate) Value);

impl From<i32> for I32 {
    fn from(value: i32) -> Self {
        Self::splat(value)
    }
}

impl From<u32> for I32 {
    fn from(value: u32) -> Self {
        Self::splat(value as i32)
    }
}

operators! { I32, i32:
    Add add AddAssign add_assign => Op::Binary(Binary::Add32);
    Sub sub SubAssign sub_assign => Op::Binary(Binary::Sub32);
    Mul mul MulAssign mul_assign => Op::Binary(Binary::Mul32);
    BitAnd bitand BitAndAssign bitand_assign => Op::Binary(Binary::And);
    BitOr bitor BitOrAssign bitor_assign => Op::Binary(Binary::Or);
    BitXor bitxor BitXorAssign bitxor_assign => Op::Binary(Binary::Xor);
}

impl std::ops::Not for I32 {
    type Output = Self;
    fn not(self) -> Self {
        self ^ -1
    }
}

impl std::ops::Neg for I32 {
    type Output = Self;
    fn neg(self) -> Self {
        0 - self
    }
}

impl std::ops::Shl<u32> for I32 {
    type Output = Self;
    fn shl(self, count: u32) -> Self {
        self.shift(Shift::Left32, count)
    }
}

impl std::ops::Shr<u32> for I32 {
    type Output = Self;
    fn shr(self, count: u32) -> Self {
        self.shift(Shift::Right32, count)
    }
}

/// Truncates toward zero. A zero divisor gives -1, or 1 for a negative dividend.
impl<T: Into<I32>> std::ops::Div<T> for I32 {
    type Output = Self;
    fn div(self, divisor: T) -> Self {
        let divisor = divisor.into();
        self.abs().div_unsigned(divisor.abs()).negate_where(self.signs_differ(divisor))
    }
}

/// Has the sign of the dividend. A zero divisor gives the dividend.
impl<T: Into<I32>> std::ops::Rem<T> for I32 {
    type Output = Self;
    fn rem(self, divisor: T) -> Self {
        self.abs().rem_unsigned(divisor.into().abs()).negate_where(self.sar(31))
    }
}

impl I32 {
    /// A constant in every lane.
    pub fn splat(value: i32) -> Self {
        Self(emit(Op::Splat(value as u32), []))
    }

    /// A constant with `value(lane)` in each lane.
    pub fn from_fn(mut value: impl FnMut(usize) -> i32) -> Self {
        let mut constant = [0; MAX_LANES];
        for (lane, bits) in constant.iter_mut().enumerate().take(lanes()) {
            *bits = value(lane) as u32;
        }
        Self(builder::with(|builder| builder.vector_constant(constant)))
    }

    /// The value, if it is one known constant in every lane.
    pub fn as_const(self) -> Option<i32> {
        builder::with(|builder| builder.splat_of(self.0)).map(|bits| bits as i32)
    }

    /// The same bits as floats. Free.
    pub fn as_f32(self) -> F32 {
        F32(self.0)
    }

    /// The same bits as pairs of 16-bit integers. Free.
    pub fn as_i16(self) -> I16 {
        I16(self.0)
    }

    binary_methods! {
        /// The signed minimum.
        min -> I32 = Min32;
        /// The signed maximum.
        max -> I32 = Max32;
        /// The unsigned minimum.
        min_unsigned -> I32 = MinU32;
        /// The unsigned maximum.
        max_unsigned -> I32 = MaxU32;
        /// The mask of `self == other`.
        eq -> I32 = Eq32;
        /// The mask of `self > other`.
        gt -> I32 = Gt32;
        /// Shifts left by each lane's count. Counts above 31 give zero.
        shl_lanes -> I32 = ShlLanes;
        /// Shifts right logically by each lane's count. Counts above 31 give zero.
        shr_lanes -> I32 = ShrLanes;
        /// Shifts right arithmetically by each lane's count. Counts above 31 act as 31.
        sar_lanes -> I32 = SarLanes;
    }

    unary_methods! {
        /// The wrapping absolute value.
        abs -> I32 = Abs32;
        /// The nearest float.
        to_f32 -> F32 = ToFloat;
        /// The float nearest to the lane taken as unsigned.
        unsigned_to_f32 -> F32 = UnsignedToFloat;
    }

    /// `self & !other`.
    pub fn and_not(self, other: impl Into<I32>) -> Self {
        Self(emit(Op::Binary(Binary::NotAnd), [other.into().0, self.0]))
    }

    /// Shifts right arithmetically.
    pub fn sar(self, count: u32) -> Self {
        self.shift(Shift::Arithmetic32, count)
    }

    pub(super) fn shift(self, kind: Shift, count: u32) -> Self {
        Self(emit(Op::Shift(kind, count.min(32) as u8), [self.0]))
    }

    /// Limits to `low..=high`, signed.
    pub fn clamp(self, low: impl Into<I32>, high: impl Into<I32>) -> Self {
        self.max(low).min(high)
    }

    /// The mask of `self != other`.
    pub fn ne(self, other: impl Into<I32>) -> Self {
        !self.eq(other)
    }

    /// The mask of `self < other`.
    pub fn lt(self, other: impl Into<I32>) -> Self {
        other.into().gt(self)
    }

    /// The mask of `self <= other`.
    pub fn le(self, other: impl Into<I32>) -> Self {
        other.into().ge(self)
    }

    /// The mask of `self >= other`.
    pub fn ge(self, other: impl Into<I32>) -> Self {
        let other = other.into();
        match other.as_const().and_then(|bound| bound.checked_sub(1)) {
            Some(below) => self.gt(below),
            None => !other.gt(self),
        }
    }

    /// The mask of unsigned `self < other`.
    pub fn lt_unsigned(self, other: impl Into<I32>) -> Self {
        !self.ge_unsigned(other)
    }

    /// The mask of unsigned `self <= other`.
    pub fn le_unsigned(self, other: impl Into<I32>) -> Self {
        self.min_unsigned(other).eq(self)
    }

    /// The mask of unsigned `self > other`.
    pub fn gt_unsigned(self, other: impl Into<I32>) -> Self {
        !self.le_unsigned(other)
    }

    /// The mask of unsigned `self >= other`.
    pub fn ge_unsigned(self, other: impl Into<I32>) -> Self {
        self.max_unsigned(other).eq(self)
    }

    /// The unsigned quotient. A zero divisor gives all ones.
    pub fn div_unsigned(self, divisor: impl Into<I32>) -> Self {
        let divisor = divisor.into();
        if let Some(power) = divisor.as_const().filter(|constant| constant.count_ones() == 1) {
            return self >> power.trailing_zeros();
        }
        // The reciprocal is shrunk by more than all rounding errors together, so each estimate
        // falls short: the first by at most 2^12, the second by at most one.
        let reciprocal = (1.0 - 4.0 * f32::EPSILON) / divisor.unsigned_to_f32();
        let coarse = (self.unsigned_to_f32() * reciprocal).to_u32();
        let fine = coarse + ((self - coarse * divisor).unsigned_to_f32() * reciprocal).to_i32();
        (fine - (self - fine * divisor).ge_unsigned(divisor)) | divisor.eq(0)
    }

    /// The unsigned remainder. A zero divisor gives the dividend.
    pub fn rem_unsigned(self, divisor: impl Into<I32>) -> Self {
        let divisor = divisor.into();
        self - self.div_unsigned(divisor) * divisor
    }

    fn signs_differ(self, other: I32) -> Self {
        (self ^ other).sar(31)
    }

    fn negate_where(self, mask: I32) -> Self {
        (self ^ mask) - mask
    }

    /// `if_set` in the lanes whose sign bit is set, `if_clear` in the others.
    pub fn select<T: Vector>(self, if_set: T, if_clear: impl Into<T>) -> T {
        T::wrap(emit(Op::Select, [self.0, if_set.value(), if_clear.into().value()]))
    }

    /// The sign bit of lane `i` in bit `i`.
    pub fn sign_bits(self) -> Scalar {
        Scalar(emit(Op::Signs, [self.0]))
    }

    /// Whether some lane has its sign bit set.
    pub fn any(self) -> Cond {
        self.sign_bits().ne(0)
    }

    /// Whether every lane has its sign bit set.
    pub fn all(self) -> Cond {
        self.sign_bits().eq((1u64 << lanes()) - 1)
    }

    /// Whether no lane has its sign bit set.
    pub fn none(self) -> Cond {
        !self.any()
    }

    /// Lane 0, sign-extended.
    pub fn first_lane(self) -> Scalar {
        Scalar(emit(Op::FirstLane, [self.0]))
    }
}
