//! Where a level and a spacing cut one edge (GL 4.6 section 11.2.2).

use super::{MAX_LEVEL, Spacing};

/// The length of an edge in fixed point. A float holds every coordinate up to it exactly.
pub const ONE: u32 = 1 << 23;
/// A fractional level is at least this far past the last that had fewer segments, so no two vertices coincide.
const LEAST_FRACTION: f32 = 1.0 / (1 << 14) as f32;

/// With fractional spacing the two shorter segments are the ones nearest the middle, where they grow from nothing
/// as the level rises.
#[derive(Clone, Copy, PartialEq)]
pub struct Edge {
    pub segments: u32,
    /// The length of a full segment.
    step: f32,
}

impl Edge {
    pub const WHOLE: Self = Self { segments: 1, step: ONE as f32 };
    pub const WHOLE_WITH_EMPTY_ENDS: Self = Self { segments: 3, ..Self::WHOLE };

    /// A level that is not a number counts as the lowest.
    pub fn new(level: f32, spacing: Spacing) -> Self {
        let (lowest, highest) = match spacing {
            Spacing::Equal => (1, MAX_LEVEL),
            Spacing::FractionalEven => (2, MAX_LEVEL),
            Spacing::FractionalOdd => (1, MAX_LEVEL - 1),
        };
        let level = level.max(lowest as f32).min(highest as f32);
        let whole = level as u32 + u32::from((level as u32 as f32) < level);
        let segments = match spacing {
            Spacing::Equal => whole,
            Spacing::FractionalEven => whole.next_multiple_of(2),
            Spacing::FractionalOdd => whole | 1,
        };
        let least =
            if spacing == Spacing::Equal { whole as f32 } else { segments as f32 - 2.0 + LEAST_FRACTION };
        Self { segments, step: ONE as f32 / level.max(least) }
    }

    /// Where vertex `index` is, from 0 to [`ONE`].
    #[inline]
    pub fn position(self, index: u32) -> u32 {
        let from_end = index.min(self.segments - index);
        let distance = match self.segments - 2 * from_end {
            0 => ONE / 2,
            1 => ONE / 2 - (self.step * 0.5) as u32,
            2.. => (self.step * from_end as f32) as u32,
        };
        if from_end == index { distance } else { ONE - distance }
    }
}
