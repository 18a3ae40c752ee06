//! Memory that the caller's thread and queued rendering both use, and the waits that keep them apart.
//!
//! A [`Storage`] has an identity, which lasts, and an allocation, which a write may replace rather than wait
//! for the queued work that still reads it. Views, maps and EGL images [`Pin`] it to one allocation.

mod allocation;
mod borrow;
mod fence;
mod fills;
mod image;
mod reserve;
mod storage;
#[cfg(test)]
mod tests;
mod uses;

pub use borrow::{Borrowed, StorageReader, StorageWriter};
pub use fence::{Fence, Timeline, Unflushed};
pub use fills::{Fill, Fills, Part};
pub use image::{Extent, Image, ImageReader, Rect};
pub use reserve::has_reserve;
pub use storage::{Pin, Storage};
pub use uses::{Access, Dependencies};
