//! Loads and stores. No access needs alignment, and none is moved above the branch that guards it.

use super::emit;
use crate::ir::{Load, Op, Store, Value};
use crate::{F32, I32, Scalar, Vector, lanes, transpose4};

/// A constant byte offset: an `i32`, `u32` or `usize` (as from `offset_of!`) below 2^31.
pub trait Offset: Copy {
    /// The offset in bytes.
    fn bytes(self) -> i32;
}

impl<T: Copy + TryInto<i32>> Offset for T {
    fn bytes(self) -> i32 {
        self.try_into().ok().expect("a constant offset fits 31 bits")
    }
}

/// A pointer whose loads stay in order with stores. Made by [`Scalar::mutable`].
#[derive(Clone, Copy, Debug)]
pub struct Mutable(pub(super) Value);

macro_rules! loads {
    ($type:ident, ordered: $ordered:literal) => {
        impl $type {
            fn load(self, kind: Load, offset: impl Offset) -> Value {
                emit(Op::Load { kind, offset: offset.bytes(), ordered: $ordered }, [self.0])
            }

            fn gather_part(self, offsets: I32, bytes: u8, part: usize) -> I32 {
                let kind = Load::Gather { bytes, part: part as u8 };
                I32(emit(Op::Load { kind, offset: 0, ordered: $ordered }, [self.0, offsets.0]))
            }

            /// Gathers `N` consecutive words a lane with plain broadcasts, if all lanes agree.
            fn gather_uniform<const N: usize>(self, offsets: I32) -> Option<[I32; N]> {
                offsets.is_uniform().then(|| {
                    let address = Self((Scalar(self.0) + (offsets.first_lane() & u32::MAX)).0);
                    std::array::from_fn(|word| address.broadcast_i32(4 * word))
                })
            }

            /// Loads a byte, zero-extended.
            pub fn load_u8(self, offset: impl Offset) -> Scalar {
                Scalar(self.load(Load::U8, offset))
            }

            /// Loads 16 bits, zero-extended.
            pub fn load_u16(self, offset: impl Offset) -> Scalar {
                Scalar(self.load(Load::U16, offset))
            }

            /// Loads 32 bits, sign-extended.
            pub fn load_i32(self, offset: impl Offset) -> Scalar {
                Scalar(self.load(Load::I32, offset))
            }

            /// Loads 32 bits, zero-extended.
            pub fn load_u32(self, offset: impl Offset) -> Scalar {
                Scalar(self.load(Load::U32, offset))
            }

            /// Loads 64 bits, such as a pointer.
            pub fn load_u64(self, offset: impl Offset) -> Scalar {
                Scalar(self.load(Load::U64, offset))
            }

            /// Loads one float into every lane.
            pub fn broadcast_f32(self, offset: impl Offset) -> F32 {
                F32(self.load(Load::Broadcast, offset))
            }

            /// Loads 32 bits into every lane.
            pub fn broadcast_i32(self, offset: impl Offset) -> I32 {
                I32(self.load(Load::Broadcast, offset))
            }

            /// Loads 16 bytes into every group.
            pub fn broadcast_group<T: Vector>(self, offset: impl Offset) -> T {
                I32(self.load(Load::Group, offset)).cast()
            }

            /// Loads `4 * lanes()` bytes.
            pub fn load_vector<T: Vector>(self, offset: impl Offset) -> T {
                I32(self.load(Load::Vector, offset)).cast()
            }

            /// Loads 32 bits from each lane's unsigned byte offset.
            pub fn gather32(self, offsets: I32) -> I32 {
                self.gather_uniform(offsets).map_or_else(|| self.gather_part(offsets, 4, 0), |[word]| word)
            }

            /// Loads 8 bytes from each lane's unsigned byte offset; result `i` holds word `i`.
            pub fn gather64(self, offsets: I32) -> [I32; 2] {
                self.gather_uniform(offsets).unwrap_or_else(|| {
                    let [low, high] = [0, 1].map(|part| self.gather64_part(offsets, part));
                    [low.shuffle(high, [0, 2, 0, 2]), low.shuffle(high, [1, 3, 1, 3])]
                })
            }

            /// Loads 16 bytes from each lane's unsigned byte offset; result `i` holds word `i`.
            pub fn gather128(self, offsets: I32) -> [I32; 4] {
                self.gather_uniform(offsets).unwrap_or_else(|| {
                    transpose4([0, 1, 2, 3].map(|lane| self.gather128_part(offsets, lane)))
                })
            }

            /// Half of [`gather64`](Self::gather64), untransposed: each group of part 0 holds the 8 bytes of
            /// that group's lanes 0 and 1, and of part 1 those of its lanes 2 and 3.
            pub fn gather64_part(self, offsets: I32, part: usize) -> I32 {
                self.gather_part(offsets, 8, part % 2)
            }

            /// A quarter of [`gather128`](Self::gather128), untransposed: each group holds the 16 bytes of
            /// that group's `lane`.
            pub fn gather128_part(self, offsets: I32, lane: usize) -> I32 {
                self.gather_part(offsets, 16, lane % 4)
            }
        }
    };
}
loads!(Scalar, ordered: false);
loads!(Mutable, ordered: true);

fn row_bytes(element_bytes: usize) -> u8 {
    assert!(matches!(element_bytes, 1 | 2 | 4), "a row element has 1, 2 or 4 bytes");
    4 * element_bytes as u8
}

impl Scalar {
    /// This pointer, for loading memory that the routine also writes.
    pub fn mutable(self) -> Mutable {
        Mutable(self.0)
    }

    fn store<const N: usize>(kind: Store, offset: impl Offset, args: [Value; N]) {
        emit(Op::Store { kind, offset: offset.bytes() }, args);
    }

    /// Stores the low byte.
    pub fn store_u8(self, offset: impl Offset, value: impl Into<Scalar>) {
        Self::store(Store::Scalar { bytes: 1 }, offset, [self.0, value.into().0]);
    }

    /// Stores the low 16 bits.
    pub fn store_u16(self, offset: impl Offset, value: impl Into<Scalar>) {
        Self::store(Store::Scalar { bytes: 2 }, offset, [self.0, value.into().0]);
    }

    /// Stores the low 32 bits, signed or not.
    pub fn store_u32(self, offset: impl Offset, value: impl Into<Scalar>) {
        Self::store(Store::Scalar { bytes: 4 }, offset, [self.0, value.into().0]);
    }

    /// Stores 64 bits.
    pub fn store_u64(self, offset: impl Offset, value: impl Into<Scalar>) {
        Self::store(Store::Scalar { bytes: 8 }, offset, [self.0, value.into().0]);
    }

    /// Stores `4 * lanes()` bytes.
    pub fn store_vector(self, offset: impl Offset, value: impl Vector) {
        Self::store(Store::Vector, offset, [self.0, value.value()]);
    }

    /// Loads group `g` from four elements of 1, 2 or 4 bytes at `self + g * stride`, zero-extended.
    /// Always in order with stores.
    pub fn load_rows(self, stride: impl Into<Scalar>, element_bytes: usize) -> I32 {
        let stride = stride.into();
        Self::load_rows_at((0..lanes() / 8).map(|octet| self + stride * (2 * octet)), stride, element_bytes)
    }

    /// [`load_rows`](Self::load_rows), with an address for each octet. The last serves for all that are left.
    pub fn load_rows_at(
        octets: impl IntoIterator<Item = Scalar>,
        stride: impl Into<Scalar>,
        element_bytes: usize,
    ) -> I32 {
        let (kind, stride) = (Load::Rows { bytes: row_bytes(element_bytes) }, stride.into());
        let octet =
            |first: Scalar| I32(emit(Op::Load { kind, offset: 0, ordered: true }, [first.0, stride.0]));
        let rows = I32::join_octets(octets.into_iter().map(octet));
        if element_bytes == 4 {
            return rows;
        }
        rows.shuffle_bytes(std::array::from_fn(|byte| {
            if byte % 4 < element_bytes { (byte / 4 * element_bytes + byte % 4) as u8 } else { 0x80 }
        }))
    }

    /// Stores group `g` as four elements, truncated to 1, 2 or 4 bytes, at `self + g * stride`.
    pub fn store_rows(self, stride: impl Into<Scalar>, element_bytes: usize, value: impl Vector) {
        let stride = stride.into();
        for octet in 0..lanes() / 8 {
            (self + stride * (2 * octet)).store_rows_of_octet(octet, stride, element_bytes, value);
        }
    }

    /// [`store_rows`](Self::store_rows) for the two groups of one octet.
    pub fn store_rows_of_octet(
        self,
        octet: usize,
        stride: impl Into<Scalar>,
        element_bytes: usize,
        value: impl Vector,
    ) {
        assert!(octet < lanes() / 8, "the program has the octet");
        let mut rows: I32 = value.cast();
        if element_bytes != 4 {
            let source = |byte| ((byte / element_bytes * 4 + byte % element_bytes) % 16) as u8;
            rows = rows.shuffle_bytes(std::array::from_fn(source));
        }
        let kind = Store::Rows { bytes: row_bytes(element_bytes), octet: octet as u8 };
        Self::store(kind, 0, [self.0, stride.into().0, rows.0]);
    }

    /// Hints that the memory at one lane's unsigned byte offset will be read before long. Any address is allowed.
    pub fn prefetch(self, offsets: I32, lane: usize) {
        assert!(lane < lanes(), "the program has the lane");
        Self::store(Store::Prefetch { lane: lane as u8 }, 0, [self.0, offsets.0]);
    }

    /// Stores each lane at its unsigned byte offset, lowest lane first.
    pub fn scatter32(self, offsets: I32, value: impl Vector) {
        for lane in 0..lanes() as u8 {
            Self::store(Store::Lane { lane }, 0, [self.0, offsets.0, value.value()]);
        }
    }

    /// Stores each lane's four words at its unsigned byte offset, lowest lane first.
    pub fn scatter128(self, offsets: I32, words: [I32; 4]) {
        let parts = transpose4(words);
        for lane in 0..lanes() {
            Self::store(Store::Group { lane: lane as u8 }, 0, [self.0, offsets.0, parts[lane % 4].0]);
        }
    }
}
