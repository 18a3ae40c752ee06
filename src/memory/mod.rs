//! Memory that the caller's thread and queued rendering both use, and the waits that keep them apart.

mod compression;
mod fence;
mod fills;
mod image;
mod reserve;
mod storage;

pub use fence::{Fence, Timeline};
pub use fills::{Fill, Fills};
pub use image::{Extent, Image, ImageReader, Rect};
pub use reserve::has_reserve;
pub use storage::{Access, Storage, StorageWriter};
