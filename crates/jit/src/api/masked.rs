//! Memory accesses that only some lanes make. A lane is active if its sign bit is set in the mask.
//! The others touch nothing, so their addresses may be invalid or another thread's.

use super::emit;
use crate::ir::{FRAME_PARAM, Load, Op, Store};
use crate::{I32, Mutable, Offset, Scalar, Var, Vector};
use crate::{break_if, builder, if_else, lanes, repeat, when};

/// A vector in the frame, where a loop can reach its lanes by number. All uses share the same few places.
#[derive(Clone, Copy)]
pub(super) struct Staged(Scalar);

impl Staged {
    pub fn new(place: usize, value: I32) -> Self {
        let offset = builder::with(|builder| builder.staging_offset(place));
        let address = Scalar(emit(Op::Param(FRAME_PARAM), [])) + offset;
        address.store_vector(0, value);
        Self(address)
    }

    pub fn get(self, lane: Scalar) -> Scalar {
        self.at(lane).mutable().load_u32(0)
    }

    pub fn set(self, lane: Scalar, value: Scalar) {
        self.at(lane).store_u32(0, value);
    }

    pub fn vector(self) -> I32 {
        self.0.mutable().load_vector(0)
    }

    fn at(self, lane: Scalar) -> Scalar {
        self.0 + lane * 4
    }
}

/// Runs `body` with the number of each active lane, lowest first.
pub fn for_each_lane(mask: I32, body: impl FnOnce(Scalar)) {
    let left = Var::new(mask.sign_bits());
    when(left.get().ne(0), || {
        repeat(|| {
            body(left.get().trailing_zeros());
            left.set(left.get() & (left.get() - 1));
            break_if(left.get().eq(0));
        });
    });
}

impl Mutable {
    /// [`load_vector`](Self::load_vector) for the active lanes. The others are zero.
    pub fn load_vector_masked<T: Vector>(self, offset: impl Offset, mask: I32) -> T {
        let op = Op::Load { kind: Load::Masked, offset: offset.bytes(), ordered: true };
        let result = Var::new(I32::splat(0));
        // Only AVX-512 masks an access for free, and most vectors are full.
        if_else(
            mask.all(),
            || result.set(self.load_vector::<I32>(offset)),
            || result.set(I32(emit(op, [self.0, mask.0]))),
        );
        result.get().cast()
    }
}

impl Scalar {
    /// [`store_vector`](Self::store_vector) for the active lanes.
    pub fn store_vector_masked(self, offset: impl Offset, value: impl Vector, mask: I32) {
        let op = Op::Store { kind: Store::Masked, offset: offset.bytes() };
        if_else(
            mask.all(),
            || self.store_vector(offset, value),
            || _ = emit(op, [self.0, mask.0, value.value()]),
        );
    }

    /// Stores the low 1, 2 or 4 `bytes` of each active lane at its unsigned byte offset, lowest lane first.
    pub fn scatter_masked(self, offsets: I32, bytes: usize, value: impl Vector, mask: I32) {
        let store = match bytes {
            1 => Self::store_u8,
            2 => Self::store_u16,
            4 => Self::store_u32,
            _ => panic!("a scattered element has 1, 2 or 4 bytes"),
        };
        let (offsets, values) = (Staged::new(0, offsets), Staged::new(1, value.cast()));
        for_each_lane(mask, |lane| store(self + offsets.get(lane), 0, values.get(lane)));
    }

    /// Stores up to four consecutive words for each active lane at its unsigned byte offset, lowest lane first.
    pub fn scatter_words_masked(self, offsets: I32, words: &[I32], mask: I32) {
        assert!(words.len() < builder::STAGING_PLACES, "a lane scatters at most four words");
        let offsets = Staged::new(0, offsets);
        let words: Vec<Staged> = (1..).zip(words).map(|(place, &word)| Staged::new(place, word)).collect();
        for_each_lane(mask, |lane| {
            let address = self + offsets.get(lane);
            (0..).zip(words).for_each(|(index, word)| address.store_u32(4 * index, word.get(lane)));
        });
    }
}

impl I32 {
    /// The lane with this number, modulo [`lanes()`], zero-extended.
    pub fn lane(self, lane: impl Into<Scalar>) -> Scalar {
        Staged::new(0, self).get(lane.into() & (lanes() - 1))
    }
}
