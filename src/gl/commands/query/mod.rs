//! Query objects, conditional rendering and sync objects.

pub mod conditional;
pub mod object;
pub mod result;
pub mod sync;
