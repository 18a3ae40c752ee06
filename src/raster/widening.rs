//! A shading routine in two widths. Taking two blocks at once hides the latency of long chains such as texture
//! lookups, but wastes half its lanes on a primitive's odd block, and is worth compiling only once it is hot.

use super::records::Block;
use jit::Routine;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Shading this many blocks costs about what compiling does.
const HOT_BLOCKS: usize = 16 << 10;
const SAMPLED_BLOCKS: usize = 32;

/// Both widths give the same bytes, so it does not matter when the second takes over.
pub struct Widening {
    narrow: Routine,
    wide: OnceLock<Option<Routine>>,
    widen: Box<dyn Fn() -> Option<Routine> + Send + Sync>,
    /// The blocks that the wide routine would have suited.
    heat: AtomicUsize,
}

impl Widening {
    pub fn new(narrow: Routine, widen: impl Fn() -> Option<Routine> + Send + Sync + 'static) -> Self {
        Self { narrow, wide: OnceLock::new(), widen: Box::new(widen), heat: AtomicUsize::new(0) }
    }

    pub(super) fn routine_for(&self, blocks: &[Block]) -> &Routine {
        let spacing = blocks.len() / SAMPLED_BLOCKS + 1;
        let pairs = blocks.windows(2).step_by(spacing);
        let (sampled, joined) =
            (pairs.len(), pairs.filter(|pair| pair[0].primitive == pair[1].primitive).count());
        if 3 * joined <= 2 * sampled {
            return &self.narrow;
        }
        if self.wide.get().is_none() {
            let before = self.heat.fetch_add(blocks.len(), Ordering::Relaxed);
            // One thread crosses the line, and the others go on without waiting for it.
            if (before..before + blocks.len()).contains(&HOT_BLOCKS) {
                self.wide.get_or_init(&self.widen);
            }
        }
        self.wide.get().and_then(Option::as_ref).unwrap_or(&self.narrow)
    }
}
