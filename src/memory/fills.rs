//! What is known of the parts of an image that have been cleared and not drawn to since.
//!
//! Much of a frame is often background, and most of a shadow map. Clearing those parts again changes nothing,
//! and would cost more memory traffic than all that is drawn.

use parking_lot::Mutex;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};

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

/// A fill holds only for the generation that it was noted in.
type Noted = (u64, Fill);

#[derive(Default)]
pub struct Fills {
    parts: OnceLock<Box<[Mutex<Noted>]>>,
    generation: AtomicU64,
}

impl Fills {
    pub(super) fn forget_all(&self) {
        if self.parts.get().is_some() {
            self.generation.fetch_add(1, Ordering::Relaxed);
        }
    }

    pub fn forget(&self, part: usize) {
        if let Some(known) = self.parts.get().and_then(|parts| parts.get(part)) {
            known.lock().1 = Fill::default();
        }
    }

    /// Replaces what is known of one of `count` parts with what `change` makes of it.
    pub fn update(&self, part: usize, count: usize, change: impl FnOnce(Fill) -> Fill) {
        let parts = self.parts.get_or_init(|| (0..count).map(|_| Mutex::default()).collect());
        let (mut known, generation) = (parts[part].lock(), self.generation.load(Ordering::Relaxed));
        *known = (generation, change(if known.0 == generation { known.1 } else { Fill::default() }));
    }
}
