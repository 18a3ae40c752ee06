//! How long a shader's loop may run before it is cut, and how a cut becomes known.

use glsl::Stage;
use jit::{Scalar, when};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU32, Ordering};

const DRAW_LIMIT: u32 = 1 << 18;
const COMPUTE_LIMIT: u32 = 1 << 25;
/// How many passes a dispatch may waste in loops that end by being cut.
const MAX_WASTED_PASSES: u32 = 1 << 27;
/// The least is above the passes of any unrolled loop, and the most keeps a lane's count from overflowing.
const ALLOWED: std::ops::RangeInclusive<u32> = 64..=1 << 30;

static CHOSEN: LazyLock<Option<u32>> = LazyLock::new(|| {
    let text = std::env::var("TILEGL_LOOP_LIMIT").ok().filter(|text| !text.is_empty())?;
    let limit = text.trim().parse().ok().filter(|limit| ALLOWED.contains(limit));
    if limit.is_none() {
        let rule = format!("it must be a number from {} to {}", ALLOWED.start(), ALLOWED.end());
        options::warn(&format!("TILEGL_LOOP_LIMIT={text} is ignored: {rule}"));
    }
    limit
});

/// How many passes an invocation of `stage` may make through a loop and those inside it.
pub fn loop_limit(stage: Stage) -> u32 {
    CHOSEN.unwrap_or(if stage == Stage::Compute { COMPUTE_LIMIT } else { DRAW_LIMIT })
}

/// `limit`, or zero once the dispatch has cut too many loops, which the word at `cuts` counts. A million
/// invocations that each spin to the limit would take days.
pub(super) fn unless_runaway(limit: u32, cuts: Scalar) -> Scalar {
    cuts.mutable().load_u32(0).lt(MAX_WASTED_PASSES.div_ceil(limit)).select(limit, 0)
}

/// Where routines leave word that they have cut a loop: the last stage to do so plus one, or zero.
#[derive(Default)]
#[repr(transparent)]
pub struct CutLoops(AtomicU32);

impl CutLoops {
    /// The value for `BindingTable::state`.
    pub fn address(&self) -> usize {
        self.0.as_ptr() as usize
    }

    /// A stage in which a loop was cut since the last call.
    #[inline]
    pub fn take(&self) -> Option<Stage> {
        if self.0.load(Ordering::Relaxed) == 0 {
            return None;
        }
        let noted = self.0.swap(0, Ordering::Relaxed);
        Stage::ALL.into_iter().find(|&stage| stage as u32 + 1 == noted)
    }

    /// Records code that notes a cut at `address`, unless that is null.
    pub(super) fn note(address: Scalar, stage: Stage) {
        when(address.ne(0), || address.store_u32(0, stage as u32 + 1));
    }
}
