//! Vectors of 16-bit integers, for 8-bit filtering and blending.

use crate::I32;
use crate::ir::{Binary, Op, Shift, Value};

/// A vector with two wrapping 16-bit elements in each lane, the even one in the low bits.
///
/// Plain names are signed, `*` keeps the low half of the product, and `>>` is **logical**.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct I16(pub(crate) Value);

/// Takes the low 16 bits, so that signed and unsigned literals both work.
impl From<i32> for I16 {
    fn from(value: i32) -> Self {
        Self::splat(value as i16)
    }
}

impl From<i16> for I16 {
    fn from(value: i16) -> Self {
        Self::splat(value)
    }
}

impl From<u16> for I16 {
    fn from(value: u16) -> Self {
        Self::splat(value as i16)
    }
}

operators! { I16, i32:
    Add add AddAssign add_assign => Op::Binary(Binary::Add16);
    Sub sub SubAssign sub_assign => Op::Binary(Binary::Sub16);
    Mul mul MulAssign mul_assign => Op::Binary(Binary::Mul16);
    BitAnd bitand BitAndAssign bitand_assign => Op::Binary(Binary::And);
    BitOr bitor BitOrAssign bitor_assign => Op::Binary(Binary::Or);
    BitXor bitxor BitXorAssign bitxor_assign => Op::Binary(Binary::Xor);
}

impl std::ops::Shl<u32> for I16 {
    type Output = Self;
    fn shl(self, count: u32) -> Self {
        self.bits().shift(Shift::Left16, count).as_i16()
    }
}

impl std::ops::Shr<u32> for I16 {
    type Output = Self;
    fn shr(self, count: u32) -> Self {
        self.bits().shift(Shift::Right16, count).as_i16()
    }
}

impl I16 {
    /// A constant in every element.
    pub fn splat(value: i16) -> Self {
        Self::from_bits(u32::from(value as u16) * 0x1_0001)
    }

    /// The value, if it is one known constant in every element.
    pub fn as_const(self) -> Option<i16> {
        self.bits().as_const().filter(|&pair| pair == pair.rotate_left(16)).map(|pair| pair as i16)
    }

    /// The same bits as 32-bit lanes. Free.
    pub fn bits(self) -> I32 {
        I32(self.0)
    }

    /// The same bits as 16-bit elements. Free.
    pub fn from_bits(bits: impl Into<I32>) -> Self {
        Self(bits.into().0)
    }

    /// Shifts right arithmetically.
    pub fn sar(self, count: u32) -> Self {
        self.bits().shift(Shift::Arithmetic16, count).as_i16()
    }

    binary_methods! {
        /// The sum, limited to the signed range.
        saturating_add -> I16 = AddSat16;
        /// The difference, limited to the signed range.
        saturating_sub -> I16 = SubSat16;
        /// The sum, limited to the unsigned range.
        saturating_add_unsigned -> I16 = AddSatU16;
        /// The difference, limited to the unsigned range.
        saturating_sub_unsigned -> I16 = SubSatU16;
        /// The sum of each of the two *bytes*, limited to 255.
        saturating_add_bytes -> I16 = AddSatU8;
        /// The difference of each of the two *bytes*, limited to 0.
        saturating_sub_bytes -> I16 = SubSatU8;
        /// `(self * other) >> 16`, signed.
        mul_high -> I16 = MulHigh16;
        /// `(self * other) >> 16`, unsigned.
        mul_high_unsigned -> I16 = MulHighU16;
        /// `(self * other + 0x4000) >> 15`, signed.
        mulhrs -> I16 = MulRound16;
        /// The signed minimum.
        min -> I16 = Min16;
        /// The signed maximum.
        max -> I16 = Max16;
        /// The unsigned minimum.
        min_unsigned -> I16 = MinU16;
        /// The unsigned maximum.
        max_unsigned -> I16 = MaxU16;
        /// `(self + other + 1) >> 1`, unsigned.
        average -> I16 = AverageU16;
        /// The sum of each lane's two signed products.
        madd -> I32 = MulAdd16;
        /// The saturated sum of the products of `self`'s two unsigned and `other`'s two signed bytes.
        maddubs -> I16 = MulAdd8;
        /// In each group, the eight elements of `self` and then of `other`, saturated to signed bytes.
        pack_i8 -> I32 = PackI8;
        /// In each group, the eight signed elements of `self` and then of `other`, limited to 0..=255.
        pack_u8 -> I32 = PackU8;
    }
}
