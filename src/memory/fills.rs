//! What is known of the parts of an image that have been cleared and not drawn to since.
//!
//! Much of a frame is often background, and most of a shadow map. Clearing those parts again changes nothing,
//! and would cost more memory traffic than all that is drawn.

use parking_lot::Mutex;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

/// Every pixel has the bits of `value` that are set in `mask`. The default says nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Fill {
    pub value: u128,
    pub mask: u128,
}

impl Fill {
    pub fn implies(self, other: Fill) -> bool {
        other.mask & (!self.mask | (self.value ^ other.value)) == 0
    }

    /// What holds once `other` has been written to all the pixels.
    pub fn then(self, other: Fill) -> Fill {
        Fill { value: self.value & !other.mask | other.value & other.mask, mask: self.mask | other.mask }
    }
}

/// Some pieces of one of the `count` parts of an image. Different threads may draw different pieces.
#[derive(Clone, Copy)]
pub struct Part {
    pub index: usize,
    pub count: usize,
    /// A bit for each.
    pub pieces: u8,
}

/// A fill holds only for the generation that it was noted in, and for these pieces.
#[derive(Default)]
struct Noted {
    generation: u64,
    pieces: u8,
    fill: Fill,
}

#[derive(Default)]
pub struct Fills {
    parts: OnceLock<Box<[Mutex<Noted>]>>,
    generation: AtomicU64,
    is_disabled: AtomicBool,
}

impl Fills {
    /// For storage that changes behind the rasterizer's back: nothing is known of it from now on.
    pub(super) fn disable(&self) {
        self.is_disabled.store(true, Ordering::Relaxed);
    }

    pub(super) fn forget_all(&self) {
        if self.parts.get().is_some() {
            self.generation.fetch_add(1, Ordering::Relaxed);
        }
    }

    pub fn forget(&self, part: Part) {
        if let Some(known) = self.parts.get().and_then(|parts| parts.get(part.index)) {
            known.lock().pieces &= !part.pieces;
        }
    }

    /// Replaces what is known of the pieces with what `change` makes of it.
    pub fn update(&self, Part { index, count, pieces }: Part, change: impl FnOnce(Fill) -> Fill) {
        let parts = self.parts.get_or_init(|| (0..count).map(|_| Mutex::default()).collect());
        let (mut known, generation) = (parts[index].lock(), self.generation.load(Ordering::Relaxed));
        let still_holds = known.generation == generation && !self.is_disabled.load(Ordering::Relaxed);
        let holding = if still_holds { known.pieces } else { 0 };
        let fill = change(if pieces & !holding == 0 { known.fill } else { Fill::default() });
        *known =
            Noted { generation, pieces: if fill == known.fill { pieces | holding } else { pieces }, fill };
    }
}
