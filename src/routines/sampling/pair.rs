//! Loading two neighbouring texels at once.

use crate::routines::texel::{self, Words};
use jit::{I32, Scalar, Var, if_else};
use smallvec::{SmallVec, smallvec};

/// Two texels side by side, in the form that is quickest to load. Texels of one or two bytes share a word.
/// Texels of four are as `gather64_part` leaves them. Larger ones are the left words and then the right.
pub struct Pair {
    pub vectors: SmallVec<[I32; 8]>,
    /// The size of one texel.
    pub bytes: usize,
}

impl Pair {
    /// One for each of the `rows`, whose addresses the offsets count from.
    pub fn load(rows: &[Scalar], offsets: I32, bytes: usize, may_be_unscaled: bool) -> Vec<Self> {
        let pairs = |vectors: &dyn Fn(Scalar) -> SmallVec<[I32; 8]>| {
            rows.iter().map(|&row| Self { vectors: vectors(row), bytes }).collect()
        };
        match bytes {
            ..=2 => pairs(&|row| smallvec![row.gather32(offsets)]),
            4 if may_be_unscaled => Self::load_words(rows, offsets),
            4 => pairs(&|row| (0..2).map(|part| row.gather64_part(offsets, part)).collect()),
            _ => pairs(&|row| (0..bytes / 8).flat_map(|part| (row + 16 * part).gather128(offsets)).collect()),
        }
    }

    /// Texels of four bytes, with plain loads if each row of a block has them side by side.
    fn load_words(rows: &[Scalar], offsets: I32) -> Vec<Self> {
        let vectors: Vec<Var<I32>> = (0..2 * rows.len()).map(|_| Var::new(offsets)).collect();
        let set =
            |loaded: Vec<I32>| vectors.iter().zip(loaded).for_each(|(vector, loaded)| vector.set(loaded));
        let in_row = |&row: &Scalar| {
            let [left, right] = [row, row + 4].map(|address| address.gather128_part(offsets, 0));
            [left.interleave_low(right, 32), left.interleave_high(right, 32)]
        };
        if_else(
            texel::are_in_rows(offsets, 4),
            || set(rows.iter().flat_map(in_row).collect()),
            || set(rows.iter().flat_map(|row| [0, 1].map(|part| row.gather64_part(offsets, part))).collect()),
        );
        vectors
            .chunks(2)
            .map(|pair| Self { vectors: pair.iter().map(|it| it.get()).collect(), bytes: 4 })
            .collect()
    }

    pub fn join(left: Words, right: Words, bytes: usize) -> Self {
        let bits = 8 * bytes as u8;
        let vectors = match bytes {
            ..=2 => smallvec![(left[0] & texel::largest(bits)) | right[0] << bits.into()],
            4 => smallvec![left[0].interleave_low(right[0], 32), left[0].interleave_high(right[0], 32)],
            _ => left[..bytes / 4].iter().chain(&right[..bytes / 4]).copied().collect(),
        };
        Self { vectors, bytes }
    }

    /// Side 0 is the left.
    pub fn texel(&self, side: u8) -> Words {
        let (vectors, count) = (&self.vectors, self.bytes.div_ceil(4));
        std::array::from_fn(|word| match self.bytes {
            _ if word >= count => I32::splat(0),
            ..=2 => vectors[0] >> (8 * self.bytes as u32 * u32::from(side)),
            4 => vectors[0].shuffle(vectors[1], [side, side + 2, side, side + 2]),
            _ => vectors[usize::from(side) * count + word],
        })
    }
}
