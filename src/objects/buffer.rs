//! Buffer objects.

#[derive(Default)]
pub struct Buffer {}
