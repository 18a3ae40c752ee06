//! Choices that a generator makes by the length of its program, made alike at every width.
//!
//! The same generator records more operations for 16 lanes than for 8. If it stops unrolling loops at some
//! length, and unrolling changes a rounding, the two widths would give different bytes.

use std::cell::Cell;

use crate::builder;

thread_local! {
    static TO_REPEAT: Cell<Option<Growth>> = const { Cell::new(None) };
}

/// How many times a program was let grow before it was too long.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Growth(pub(crate) u32);

impl Growth {
    /// While `generate` runs, [`may_grow`] answers as it did for the program that this is from.
    pub fn repeat<T>(self, generate: impl FnOnce() -> T) -> T {
        struct Restore(Option<Growth>);
        impl Drop for Restore {
            fn drop(&mut self) {
                TO_REPEAT.set(self.0);
            }
        }
        let _restore = Restore(TO_REPEAT.replace(Some(self)));
        generate()
    }
}

/// Gives `is_short`, which must stay false once it has been, except inside [`Growth::repeat`].
pub fn may_grow(is_short: bool) -> bool {
    builder::with(|builder| {
        let so_far = &mut builder.graph.growth;
        let may = TO_REPEAT.get().map_or(is_short, |Growth(all)| *so_far < all);
        *so_far += u32::from(may);
        may
    })
}
