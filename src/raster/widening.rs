//! Routines in several widths. Two vectors at once hide the latency of long chains such as texture lookups
//! and square roots, but are worth compiling only once a routine is hot.
//!
//! All widths give the same bytes, so it does not matter when another takes over.

use super::records::Block;
use jit::Routine;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Shading this many vectors costs about what compiling does.
const HOT_VECTORS: usize = 16 << 10;
const SAMPLED_BLOCKS: usize = 32;
/// With more blocks than this, a primitive is worth a loop of its own, whose end is mispredicted.
const LARGE_PRIMITIVE: usize = 8;

/// How many blocks of a list a routine takes at once. Vertices come one vector or any two at a time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Width {
    One,
    TwoOfOnePrimitive,
    AnyTwo,
}

impl Width {
    pub fn lanes(self) -> usize {
        if self == Self::One { 8 } else { 16 }
    }
}

#[derive(Default)]
struct Wide {
    routine: OnceLock<Option<Routine>>,
    /// The vectors that it would have suited.
    heat: AtomicUsize,
}

pub struct Widening {
    narrow: Routine,
    of_one_primitive: Wide,
    of_any: Wide,
    widen: Box<dyn Fn(Width) -> Option<Routine> + Send + Sync>,
}

impl Widening {
    pub fn new(narrow: Routine, widen: impl Fn(Width) -> Option<Routine> + Send + Sync + 'static) -> Self {
        Self { narrow, of_one_primitive: Wide::default(), of_any: Wide::default(), widen: Box::new(widen) }
    }

    pub(super) fn for_blocks(&self, blocks: &[Block]) -> &Routine {
        // An odd spacing does not keep step with primitives of two or four blocks.
        let pairs = blocks.windows(2).step_by((blocks.len() / SAMPLED_BLOCKS) | 1);
        let (sampled, ends) =
            (pairs.len(), pairs.filter(|pair| pair[0].primitive != pair[1].primitive).count());
        let are_large = LARGE_PRIMITIVE * (ends + 1) < sampled;
        self.routine(if are_large { Width::TwoOfOnePrimitive } else { Width::AnyTwo }, blocks.len())
    }

    pub(super) fn for_vertices(&self, count: usize) -> &Routine {
        self.routine(Width::AnyTwo, count.div_ceil(Width::One.lanes()))
    }

    fn routine(&self, width: Width, vectors: usize) -> &Routine {
        if vectors < 2 {
            return &self.narrow;
        }
        let wide = if width == Width::AnyTwo { &self.of_any } else { &self.of_one_primitive };
        if wide.routine.get().is_none() {
            let before = wide.heat.fetch_add(vectors, Ordering::Relaxed);
            // One thread crosses the line, and the others go on without waiting for it.
            if (before..before + vectors).contains(&HOT_VECTORS) {
                wide.routine.get_or_init(|| (self.widen)(width));
            }
        }
        wide.routine.get().and_then(Option::as_ref).unwrap_or(&self.narrow)
    }
}
