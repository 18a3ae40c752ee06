//! The C boundary.

pub mod absent;
mod dispatch;
pub mod exports;
pub mod types;
pub mod winsys;
