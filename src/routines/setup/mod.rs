//! The setup routines, which turn shaded vertices into primitives eight at a time, and keep those that may show.

mod line;
mod point;
mod triangle;

pub use line::LineSetupKey;
pub use point::PointSetupKey;
pub use triangle::SetupKey;

use crate::raster::records::ThinConstants;
use jit::{I32, Scalar, Var, when};
use std::mem::offset_of;

/// The list that a routine adds to.
#[derive(Clone, Copy)]
struct Survivors {
    /// Where the job keeps the end of the list.
    cursor: Scalar,
    end: Var<Scalar>,
}

impl Survivors {
    fn at(cursor: Scalar) -> Self {
        Self { cursor, end: Var::new(cursor.mutable().load_u64(0)) }
    }

    /// Adds a record of `N` rows of 16 bytes for each lane of the mask.
    fn append<const N: usize>(self, survives: I32, rows: impl FnOnce() -> [[I32; 4]; N]) {
        when(survives.any(), || {
            // A culled lane writes where the next survivor will, and lanes store in order.
            let offsets = count_below(survives) * (16 * N) as u32;
            for (index, row) in rows().into_iter().enumerate() {
                (self.end.get() + 16 * index).scatter128(offsets, row);
            }
            self.end.set(self.end.get() + survives.sign_bits().count_ones() * (16 * N));
        });
    }

    fn end(self) {
        self.cursor.store_u64(0, self.end.get());
    }
}

/// How many of the mask's lanes are below each lane.
fn count_below(mask: I32) -> I32 {
    let shifted = |value: I32, lanes: u8| {
        value.shuffle_bytes(std::array::from_fn(|byte| (byte as u8).wrapping_sub(4 * lanes)))
    };
    let ones = mask >> 31;
    let pairs = ones + shifted(ones, 1);
    let in_group = pairs + shifted(pairs, 2);
    let is_upper_group = I32::from_fn(|lane| -i32::from(lane >= 4));
    in_group - ones + (in_group.permute([3; 4]).swap_groups() & is_upper_group)
}

/// The pixels that a line or a point may cover.
struct Area {
    /// The lowest and the highest, each with x in the low half.
    low: I32,
    high: I32,
    is_empty: I32,
}

impl Area {
    /// Takes the first and the last pixel along x and along y, and cuts them to what the [`ThinConstants`] allow.
    fn new(ranges: [[I32; 2]; 2], constants: Scalar) -> Self {
        let [[x0, x1], [y0, y1]] = [0, 1].map(|axis| {
            let [low, high] = [offset_of!(ThinConstants, low), offset_of!(ThinConstants, high)]
                .map(|limit| constants.broadcast_i32(limit + 4 * axis));
            [ranges[axis][0].max(low), ranges[axis][1].min(high)]
        });
        Self { low: x0 | y0 << 16, high: x1 | y1 << 16, is_empty: x0.gt(x1) | y0.gt(y1) }
    }
}
