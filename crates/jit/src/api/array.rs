//! Arrays that live for one call, for dynamic indexing.

use super::emit;
use crate::ir::{FRAME_PARAM, Op};
use crate::{I32, Scalar, Var, Vector, break_if, builder, lane_index, lanes, repeat};

/// An array of vectors in the routine's frame. Indices are unsigned and clamped to the last element.
///
/// Elements are untyped: loads return the vector type asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LocalArray {
    offset: usize,
    last: usize,
}

fn vector_bytes() -> usize {
    4 * lanes()
}

impl LocalArray {
    /// An array of `len` vectors (at least one), set to zero each time control passes here.
    /// All arrays of a program together must stay below 1 GiB.
    pub fn new(len: usize) -> Self {
        const MAX_UNROLLED: usize = 16;
        let (array, len) = (Self::uncleared(len), len.max(1));
        if len <= MAX_UNROLLED {
            (0..len).for_each(|index| array.store(index, I32::splat(0)));
        } else {
            let index = Var::new(Scalar::constant(0));
            repeat(|| {
                array.store(index.get(), I32::splat(0));
                index.set(index.get() + 1);
                break_if(index.get().eq(len));
            });
        }
        array
    }

    /// Like [`Self::new`], but an element holds any bits until it is stored.
    pub fn uncleared(len: usize) -> Self {
        let bytes = len.max(1).saturating_mul(vector_bytes());
        Self { offset: builder::with(|builder| builder.reserve_locals(bytes)), last: len.max(1) - 1 }
    }

    fn element(self, index: Scalar) -> Scalar {
        let frame = Scalar(emit(Op::Param(FRAME_PARAM), []));
        frame + index.min_unsigned(self.last) * vector_bytes() + self.offset
    }

    /// Where the first element is. The others follow it, `4 * lanes()` bytes each.
    pub fn address(self) -> Scalar {
        self.element(0.into())
    }

    fn lane_offsets(self, indices: I32) -> I32 {
        indices.min_unsigned(self.last as u32) * vector_bytes() as u32 + lane_index() * 4
    }

    /// The element at a constant or scalar index.
    pub fn load<T: Vector>(self, index: impl Into<Scalar>) -> T {
        self.element(index.into()).mutable().load_vector(0)
    }

    /// Replaces the element at a constant or scalar index.
    pub fn store(self, index: impl Into<Scalar>, value: impl Vector) {
        self.element(index.into()).store_vector(0, value);
    }

    /// Replaces the lanes of `mask` in the element at a constant or scalar index.
    pub fn store_masked<T: Vector>(self, index: impl Into<Scalar>, value: T, mask: I32) {
        let index = index.into();
        self.store(index, mask.select(value, self.load::<T>(index)));
    }

    /// Each lane of the element that the same lane of `indices` names.
    pub fn load_lanes<T: Vector>(self, indices: I32) -> T {
        if indices.is_uniform() {
            return self.load(indices.first_lane());
        }
        self.address().mutable().gather32(self.lane_offsets(indices)).cast()
    }

    /// Replaces each lane of `mask` in the element that the same lane of `indices` names.
    pub fn store_lanes<T: Vector>(self, indices: I32, value: T, mask: I32) {
        if indices.is_uniform() {
            return self.store_masked(indices.first_lane(), value, mask);
        }
        let merged = mask.select(value, self.load_lanes::<T>(indices));
        self.address().scatter32(self.lane_offsets(indices), merged);
    }
}
