//! Integers and pointers in general registers, and branch conditions.

use super::emit;
use crate::ir::{Compare, Count, Op, ScalarOp, Value};
use crate::{I32, builder};

/// A wrapping 64-bit integer or a pointer. Shift counts are taken modulo 64; `>>` is **logical**.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Scalar(pub(crate) Value);

macro_rules! scalar_from {
    ($($type:ty)*) => {$(
        impl From<$type> for Scalar {
            fn from(value: $type) -> Self {
                Self::constant(value as i64)
            }
        }
    )*};
}
scalar_from!(i32 u32 u64 usize isize);

impl From<i64> for Scalar {
    fn from(value: i64) -> Self {
        Self::constant(value)
    }
}

operators! { Scalar, i64:
    Add add AddAssign add_assign => Op::Scalar(ScalarOp::Add);
    Sub sub SubAssign sub_assign => Op::Scalar(ScalarOp::Sub);
    Mul mul MulAssign mul_assign => Op::Scalar(ScalarOp::Mul);
    BitAnd bitand BitAndAssign bitand_assign => Op::Scalar(ScalarOp::And);
    BitOr bitor BitOrAssign bitor_assign => Op::Scalar(ScalarOp::Or);
    BitXor bitxor BitXorAssign bitxor_assign => Op::Scalar(ScalarOp::Xor);
    Shl shl ShlAssign shl_assign => Op::Scalar(ScalarOp::Shl);
    Shr shr ShrAssign shr_assign => Op::Scalar(ScalarOp::Shr);
}

impl std::ops::Not for Scalar {
    type Output = Self;
    fn not(self) -> Self {
        self ^ -1
    }
}

impl std::ops::Neg for Scalar {
    type Output = Self;
    fn neg(self) -> Self {
        0 - self
    }
}

macro_rules! comparisons {
    ($($(#[$doc:meta])* $name:ident = $compare:ident;)*) => {$(
        $(#[$doc])*
        pub fn $name(self, other: impl Into<Scalar>) -> Cond {
            Cond::new(Compare::$compare, [self.0, other.into().0])
        }
    )*};
}

impl Scalar {
    /// A constant.
    pub fn constant(value: i64) -> Self {
        Self(emit(Op::Int(value), []))
    }

    /// The value, if it is a known constant.
    pub fn as_const(self) -> Option<i64> {
        builder::with(|builder| builder.int_of(self.0))
    }

    /// The low 32 bits in every lane.
    pub fn splat(self) -> I32 {
        I32(emit(Op::Broadcast, [self.0]))
    }

    /// Shifts right arithmetically.
    pub fn sar(self, count: impl Into<Scalar>) -> Self {
        Self(emit(Op::Scalar(ScalarOp::Sar), [self.0, count.into().0]))
    }

    /// The signed minimum.
    pub fn min(self, other: impl Into<Scalar>) -> Self {
        Self(emit(Op::Scalar(ScalarOp::Min), [self.0, other.into().0]))
    }

    /// The signed maximum.
    pub fn max(self, other: impl Into<Scalar>) -> Self {
        Self(emit(Op::Scalar(ScalarOp::Max), [self.0, other.into().0]))
    }

    /// The unsigned minimum, which clamps an index from both sides at once.
    pub fn min_unsigned(self, other: impl Into<Scalar>) -> Self {
        Self(emit(Op::Scalar(ScalarOp::MinU), [self.0, other.into().0]))
    }

    /// The number of zeros below the lowest set bit; 64 for zero.
    pub fn trailing_zeros(self) -> Self {
        Self(emit(Op::Count(Count::TrailingZeros), [self.0]))
    }

    /// The number of set bits.
    pub fn count_ones(self) -> Self {
        Self(emit(Op::Count(Count::Ones), [self.0]))
    }

    comparisons! {
        /// `self == other`.
        eq = Eq;
        /// `self != other`.
        ne = Ne;
        /// Signed `self < other`.
        lt = Lt;
        /// Signed `self <= other`.
        le = Le;
        /// Signed `self > other`.
        gt = Gt;
        /// Signed `self >= other`.
        ge = Ge;
        /// Unsigned `self < other`.
        lt_unsigned = LtU;
        /// Unsigned `self <= other`.
        le_unsigned = LeU;
        /// Unsigned `self > other`.
        gt_unsigned = GtU;
        /// Unsigned `self >= other`.
        ge_unsigned = GeU;
    }
}

/// A comparison of scalars, made by the jump that uses it. Combines with `!`, `&` and `|`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cond {
    pub(crate) compare: Compare,
    pub(crate) args: [Value; 2],
}

impl From<bool> for Cond {
    fn from(value: bool) -> Self {
        Scalar::constant(value.into()).ne(0)
    }
}

impl std::ops::Not for Cond {
    type Output = Self;
    fn not(self) -> Self {
        Self { compare: self.compare.negated(), ..self }
    }
}

impl std::ops::BitAnd for Cond {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        (self.to_scalar() & other.to_scalar()).ne(0)
    }
}

impl std::ops::BitOr for Cond {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        (self.to_scalar() | other.to_scalar()).ne(0)
    }
}

impl Cond {
    fn new(compare: Compare, args: [Value; 2]) -> Self {
        let (compare, args) =
            builder::with(|builder| builder.simplify_condition(compare, args)).unwrap_or((compare, args));
        Self { compare, args }
    }

    /// The outcome, if it is known.
    pub fn as_const(self) -> Option<bool> {
        let [a, b] = self.args.map(|arg| Scalar(arg).as_const());
        Some(self.compare.holds(a?, b?))
    }

    /// 1 if the condition holds, else 0.
    pub fn to_scalar(self) -> Scalar {
        Scalar(emit(Op::Compare(self.compare), self.args))
    }

    /// A mask with the outcome in every lane.
    pub fn to_mask(self) -> I32 {
        (-self.to_scalar()).splat()
    }

    /// Chooses without a jump.
    pub fn select(self, if_true: impl Into<Scalar>, if_false: impl Into<Scalar>) -> Scalar {
        Scalar(emit(Op::Choose, [self.to_scalar().0, if_true.into().0, if_false.into().0]))
    }
}
