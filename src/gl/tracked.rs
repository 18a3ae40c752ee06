//! Dirty bits that cannot be forgotten.

use std::ops::{Deref, DerefMut};

/// A group of state that notes every mutable access, so that a draw re-derives only what may have changed.
/// Assign through it (`*ctx.fragment.blend = saved`), and avoid mutable access that changes nothing.
pub struct Tracked<T> {
    state: T,
    is_dirty: bool,
}

impl<T> Tracked<T> {
    pub fn new(state: T) -> Self {
        Self { state, is_dirty: true }
    }

    /// Whether the group was touched since the last call. For `gl::draw` alone.
    #[inline]
    pub fn take_dirty(&mut self) -> bool {
        std::mem::take(&mut self.is_dirty)
    }
}

impl<T: Copy + PartialEq> Tracked<T> {
    /// Stores `state`, and leaves the group clean if it holds that already.
    #[inline]
    pub fn set(&mut self, state: T) {
        self.is_dirty |= self.state != state;
        self.state = state;
    }

    /// As [`Self::set`], with what `edit` makes of the present state.
    #[inline]
    pub fn update(&mut self, edit: impl FnOnce(&mut T)) {
        let mut state = self.state;
        edit(&mut state);
        self.set(state);
    }
}

impl<T: Default> Default for Tracked<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T> Deref for Tracked<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.state
    }
}

impl<T> DerefMut for Tracked<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        self.is_dirty = true;
        &mut self.state
    }
}
