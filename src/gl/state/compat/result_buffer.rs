//! The client arrays that selection and feedback fill.

use crate::client::RetainedOut;
use crate::gl::prelude::*;

/// A client's array, filled until it overflows.
#[derive(Default)]
pub struct ResultBuffer<T> {
    array: Option<RetainedOut<T>>,
    pub capacity: usize,
    /// The values offered so far, including those that did not fit.
    length: usize,
}

impl<T: bytemuck::Pod> ResultBuffer<T> {
    pub fn new(size: i32, mut array: Out<T>) -> GlResult<Self> {
        ensure!(size >= 0, InvalidValue, "size {size} is negative");
        array.bytes_at(0, size as usize)?;
        Ok(Self { array: Some(array.retain()), capacity: size as usize, length: 0 })
    }

    pub fn is_given(&self) -> bool {
        self.array.is_some()
    }

    pub fn address(&self) -> usize {
        self.array.as_ref().map_or(0, RetainedOut::address)
    }

    pub fn extend(&mut self, values: &[T]) {
        let fitting = values.len().min(self.capacity.saturating_sub(self.length));
        let written =
            self.array.as_mut().map(|array| array.output().write_at(self.length, &values[..fitting]));
        debug_assert!(written.is_none_or(|result| result.is_ok()), "`new` checked the pointer");
        self.length = self.length.saturating_add(values.len());
    }

    /// Starts again, and returns how many values were written unless they overflowed.
    pub fn rewind(&mut self) -> Option<usize> {
        Some(std::mem::take(&mut self.length)).filter(|&length| length <= self.capacity)
    }
}
