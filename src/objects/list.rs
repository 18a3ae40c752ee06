//! Display lists.

#[derive(Default)]
pub struct DisplayList {}
