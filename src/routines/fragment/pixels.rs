//! Loads and stores the pixels of a vector's lanes in one surface.

use crate::routines::texel::{Words, largest};
use jit::{I32, Scalar, transpose4};

pub enum Pixels {
    Rows(Rows),
    /// Each lane has a byte offset of its own. Of two lanes with the same one, the higher is stored last.
    Scattered {
        corner: Scalar,
        offsets: I32,
        bytes: usize,
    },
}

impl Pixels {
    pub fn load(&self) -> Words {
        let zero = I32::splat(0);
        match *self {
            Self::Rows(ref rows) => rows.load(),
            Self::Scattered { corner, offsets, bytes } => match bytes {
                ..4 => [corner.mutable().gather32(offsets) & largest(8 * bytes as u8), zero, zero, zero],
                4 => [corner.mutable().gather32(offsets), zero, zero, zero],
                8 => {
                    let [low, high] = corner.mutable().gather64(offsets);
                    [low, high, zero, zero]
                }
                _ => corner.mutable().gather128(offsets),
            },
        }
    }

    pub fn store(&self, words: Words) {
        match *self {
            Self::Rows(ref rows) => rows.store(words),
            Self::Scattered { corner, offsets, bytes } => match bytes {
                ..4 => corner.scatter_masked(offsets, bytes, words[0], I32::splat(-1)),
                4 | 8 => (0..bytes / 4).for_each(|word| (corner + 4 * word).scatter32(offsets, words[word])),
                _ => corner.scatter128(offsets, words),
            },
        }
    }
}

/// The two rows of each of some blocks.
pub struct Rows {
    /// The address of each block, with the octet of the vector that it is for.
    pub addresses: Vec<(usize, Scalar)>,
    pub stride: Scalar,
    pub bytes: usize,
}

impl Rows {
    fn load(&self) -> Words {
        let part = |index: usize| {
            let addresses = self.addresses.iter().map(|&(_, address)| address + 16 * index);
            Scalar::load_rows_at(addresses, self.stride, self.bytes.min(4))
        };
        let zero = I32::splat(0);
        match self.bytes {
            ..=4 => [part(0), zero, zero, zero],
            8 => {
                let [left, right] = [0, 1].map(part);
                [left.shuffle(right, [0, 2, 0, 2]), left.shuffle(right, [1, 3, 1, 3]), zero, zero]
            }
            _ => transpose4([0, 1, 2, 3].map(part)),
        }
    }

    fn store(&self, words: Words) {
        let parts = match self.bytes {
            ..=4 => vec![words[0]],
            8 => vec![words[0].interleave_low(words[1], 32), words[0].interleave_high(words[1], 32)],
            _ => transpose4(words).to_vec(),
        };
        for (index, part) in parts.into_iter().enumerate() {
            // A block that only repeats the one before must not undo it.
            for &(octet, address) in self.addresses.iter().rev() {
                (address + 16 * index).store_rows_of_octet(octet, self.stride, self.bytes.min(4), part);
            }
        }
    }
}
