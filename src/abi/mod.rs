//! The C boundary.

pub mod dispatch;
pub mod exports;
pub mod types;
pub mod winsys;
