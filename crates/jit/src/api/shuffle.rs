//! Moving data between lanes.

use super::emit;
use crate::ir::{Binary, Groups, Op};
use crate::{F32, I16, I32, Vector, builder, lanes};

/// Transposes the 4x4 matrix that the four vectors form in each group.
pub fn transpose4([a, b, c, d]: [I32; 4]) -> [I32; 4] {
    let (ab_low, cd_low) = (a.interleave_low(b, 32), c.interleave_low(d, 32));
    let (ab_high, cd_high) = (a.interleave_high(b, 32), c.interleave_high(d, 32));
    [
        ab_low.interleave_low(cd_low, 64),
        ab_low.interleave_high(cd_low, 64),
        ab_high.interleave_low(cd_high, 64),
        ab_high.interleave_high(cd_high, 64),
    ]
}

fn interleaves(bits: u32) -> [Op; 2] {
    match bits {
        8 => [Binary::ZipLow8, Binary::ZipHigh8],
        16 => [Binary::ZipLow16, Binary::ZipHigh16],
        32 => [Binary::ZipLow32, Binary::ZipHigh32],
        64 => [Binary::ZipLow64, Binary::ZipHigh64],
        _ => panic!("elements have 8, 16, 32 or 64 bits"),
    }
    .map(Op::Binary)
}

fn reduce<T: Vector>(vector: T, combine: impl Fn(T, T) -> T) -> T {
    if vector.cast::<I32>().is_uniform() {
        return vector;
    }
    let step = |x: T, exchange: &dyn Fn(I32) -> I32| combine(x, exchange(x.cast()).cast());
    let mut result = vector;
    for bit in (0..(lanes() / 8).ilog2()).rev() {
        result = step(result, &|x| I32(emit(Op::SwapOctets(1 << bit), [x.0])));
    }
    result = step(result, &I32::swap_groups);
    result = step(result, &|x| x.permute([2, 3, 0, 1]));
    result = step(result, &|x| x.permute([1, 0, 3, 2]));
    builder::with(|builder| builder.assume_uniform(result.value()));
    result
}

macro_rules! shuffles {
    ($($type:ident)*) => {$(
        impl $type {
            /// In each group, byte `i` becomes byte `pattern[i]`, or zero if that is 0x80 or more.
            pub fn shuffle_bytes(self, pattern: [u8; 16]) -> Self {
                let (words, _) = pattern.as_chunks();
                let control = I32::from_fn(|lane| i32::from_le_bytes(words[lane % 4]));
                Self(emit(Op::Binary(Binary::ShuffleBytes), [self.0, control.0]))
            }

            /// In each group, `[self[i], self[j], other[k], other[l]]`.
            pub fn shuffle(self, other: Self, [i, j, k, l]: [u8; 4]) -> Self {
                assert!(i | j | k | l < 4, "a group has four lanes");
                Self(emit(Op::Shuffle(i | j << 2 | k << 4 | l << 6), [self.0, other.0]))
            }

            /// In each group, lane `i` becomes lane `pattern[i]`.
            pub fn permute(self, pattern: [u8; 4]) -> Self {
                self.shuffle(self, pattern)
            }

            /// In each group, alternates the `bits`-wide (8, 16, 32, 64) elements of the low halves.
            pub fn interleave_low(self, other: impl Into<Self>, bits: u32) -> Self {
                Self(emit(interleaves(bits)[0], [self.0, other.into().0]))
            }

            /// In each group, alternates the `bits`-wide (8, 16, 32, 64) elements of the high halves.
            pub fn interleave_high(self, other: impl Into<Self>, bits: u32) -> Self {
                Self(emit(interleaves(bits)[1], [self.0, other.into().0]))
            }

            /// Exchanges groups 0 and 1, and 2 and 3.
            pub fn swap_groups(self) -> Self {
                Self(emit(Op::Groups(Groups::Swap), [self.0]))
            }

            /// Copies the even group of each pair to both.
            pub fn even_groups(self) -> Self {
                Self(emit(Op::Groups(Groups::Even), [self.0]))
            }

            /// Copies the odd group of each pair to both.
            pub fn odd_groups(self) -> Self {
                Self(emit(Op::Groups(Groups::Odd), [self.0]))
            }
        }
    )*};
}
shuffles!(F32 I32 I16);

impl I32 {
    binary_methods! {
        /// In each group, the four lanes of `self` and then of `other`, saturated to signed 16 bits.
        pack_i16 -> I16 = PackI16;
        /// In each group, the four signed lanes of `self` and then of `other`, limited to 0..=65535.
        pack_u16 -> I16 = PackU16;
    }

    /// Octet `i` of vector `i`. The last vector serves for all that are left. Machine code does not compute
    /// registers that hold only unused octets.
    pub fn join_octets(vectors: impl IntoIterator<Item = Self>) -> Self {
        let numbered = (0..lanes() as u8 / 8).zip(vectors);
        let joined =
            numbered.reduce(|(_, low), (octet, high)| (octet, Self(emit(Op::Join(octet), [low.0, high.0]))));
        joined.expect("there is a vector").1
    }

    /// The signed minimum of all lanes, in every lane.
    pub fn reduce_min(self) -> Self {
        reduce(self, Self::min)
    }

    /// The signed maximum of all lanes, in every lane.
    pub fn reduce_max(self) -> Self {
        reduce(self, Self::max)
    }
}

impl F32 {
    /// The minimum of all lanes, in every lane. Any NaN has an unspecified but repeatable effect.
    pub fn reduce_min(self) -> Self {
        self.total_order().bits().reduce_min().as_f32().total_order()
    }

    /// The maximum of all lanes, in every lane. Any NaN has an unspecified but repeatable effect.
    pub fn reduce_max(self) -> Self {
        self.total_order().bits().reduce_max().as_f32().total_order()
    }

    /// Maps to and from bits that sort as signed integers. Unlike float `min`, that commutes even
    /// for NaN and signed zeros, so all lanes reach the same result.
    fn total_order(self) -> Self {
        (self.bits() ^ (self.bits().sar(31) >> 1)).as_f32()
    }
}
