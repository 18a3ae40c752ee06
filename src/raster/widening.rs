//! Routines in several widths. Two vectors at once hide the latency of long chains such as texture lookups
//! and square roots, but are worth compiling only once a routine is hot.
//!
//! All widths give the same bytes, so it does not matter when another takes over.

use super::packing::pixels_in;
use super::records::Block;
use jit::Routine;
use std::ops::RangeInclusive;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Shading this many vectors costs about what compiling does.
const HOT_VECTORS: usize = 16 << 10;
/// A shader's loop is compiled once, and is taken to run this often.
const TYPICAL_PASSES: usize = 16;
const SAMPLED_BLOCKS: usize = 32;
const SAMPLED_FOR_DENSITY: usize = 8;
/// A packed pixel gathers what a block's pixels share, so packing pays only below this many quarter pixels a block.
/// The longer the shader, the less the gathers matter: the limit rises by one for each [`BYTES_PER_QUARTER`] of code.
const SPARSE_QUARTERS: RangeInclusive<usize> = 9..=20;
const BYTES_PER_QUARTER: usize = 400;
const FEWEST_PACKED: usize = 5;
/// With more blocks than this, a primitive is worth a loop of its own, whose end is mispredicted.
const LARGE_PRIMITIVE: usize = 8;
/// With more blocks than this, taking four at a time leaves few lanes idle.
const HUGE_PRIMITIVE: usize = 15;

/// How many blocks of a list a routine takes at once. Vertices come one vector or any two at a time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Width {
    One,
    TwoOfOnePrimitive,
    AnyTwo,
    /// For a machine on which two blocks fill only one register, and so hide no latency.
    FourOfOnePrimitive,
    /// As many lanes as two blocks have, each with a covered pixel of any primitive.
    Pixels,
}

impl Width {
    pub fn blocks(self) -> usize {
        match self {
            Self::One => 1,
            Self::TwoOfOnePrimitive | Self::AnyTwo | Self::Pixels => 2,
            Self::FourOfOnePrimitive => 4,
        }
    }

    pub fn lanes(self) -> usize {
        8 * self.blocks()
    }

    pub fn is_of_one_primitive(self) -> bool {
        matches!(self, Self::TwoOfOnePrimitive | Self::FourOfOnePrimitive)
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
    /// After this many vectors, a wider routine is compiled.
    hot_vectors: usize,
    two_of_one_primitive: Wide,
    any_two: Wide,
    four_of_one_primitive: Wide,
    pixels: Wide,
    /// Gives None for a width that would gain nothing.
    widen: Box<dyn Fn(Width) -> Option<Routine> + Send + Sync>,
}

impl Widening {
    pub fn new(
        narrow: Routine,
        has_loops: bool,
        widen: impl Fn(Width) -> Option<Routine> + Send + Sync + 'static,
    ) -> Self {
        let (two_of_one_primitive, any_two, four_of_one_primitive, pixels) = Default::default();
        let hot_vectors = if has_loops { HOT_VECTORS / TYPICAL_PASSES } else { HOT_VECTORS };
        Self {
            narrow,
            hot_vectors,
            two_of_one_primitive,
            any_two,
            four_of_one_primitive,
            pixels,
            widen: Box::new(widen),
        }
    }

    /// The routine of [`Width::Pixels`], if these blocks of one sample are sparse enough to gain from it.
    pub(super) fn for_pixels(&self, blocks: &[Block]) -> Option<&Routine> {
        let sampled = blocks.iter().step_by((blocks.len() / SAMPLED_FOR_DENSITY) | 1);
        let extra = self.narrow.machine_code().map_or(0, |code| code.len() / BYTES_PER_QUARTER);
        let quarters = (SPARSE_QUARTERS.start() + extra).min(*SPARSE_QUARTERS.end());
        let is_sparse = 4 * sampled.clone().map(pixels_in).sum::<usize>() < quarters * sampled.len();
        if blocks.len() < FEWEST_PACKED || !is_sparse {
            return None;
        }
        self.heat(&self.pixels, Width::Pixels, blocks.len())?.as_ref()
    }

    pub(super) fn for_blocks(&self, blocks: &[Block]) -> &Routine {
        // An odd spacing does not keep step with primitives of two or four blocks.
        let pairs = blocks.windows(2).step_by((blocks.len() / SAMPLED_BLOCKS) | 1);
        let (sampled, ends) =
            (pairs.len(), pairs.filter(|pair| pair[0].primitive != pair[1].primitive).count());
        let exceed = |size: usize| size * (ends + 1) < sampled;
        let width = match () {
            () if exceed(HUGE_PRIMITIVE) => Width::FourOfOnePrimitive,
            () if exceed(LARGE_PRIMITIVE) => Width::TwoOfOnePrimitive,
            () => Width::AnyTwo,
        };
        self.routine(width, blocks.len())
    }

    pub(super) fn for_vertices(&self, count: usize) -> &Routine {
        self.routine(Width::AnyTwo, count.div_ceil(Width::One.lanes()))
    }

    fn routine(&self, width: Width, vectors: usize) -> &Routine {
        let wide = match width {
            Width::TwoOfOnePrimitive if vectors > 1 => &self.two_of_one_primitive,
            Width::AnyTwo if vectors > 1 => &self.any_two,
            Width::FourOfOnePrimitive => &self.four_of_one_primitive,
            Width::One | Width::TwoOfOnePrimitive | Width::AnyTwo | Width::Pixels => return &self.narrow,
        };
        match self.heat(wide, width, vectors) {
            Some(Some(routine)) => routine,
            Some(None) if width == Width::FourOfOnePrimitive => {
                self.routine(Width::TwoOfOnePrimitive, vectors)
            }
            Some(None) | None => &self.narrow,
        }
    }

    /// None until the routine is hot.
    fn heat<'a>(&self, wide: &'a Wide, width: Width, vectors: usize) -> Option<&'a Option<Routine>> {
        if wide.routine.get().is_none() {
            let before = wide.heat.fetch_add(vectors, Ordering::Relaxed);
            // One thread crosses the line, and the others go on without waiting for it.
            if (before..before + vectors).contains(&self.hot_vectors) {
                wide.routine.get_or_init(|| (self.widen)(width));
            }
        }
        wide.routine.get()
    }
}
