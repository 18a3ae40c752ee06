//! Memory that the caller's thread and queued rendering both use, and the waits that keep them apart.

mod fence;
mod image;
mod storage;

pub use fence::{Fence, Timeline};
pub use image::{Extent, Image, ImageReader, ImageWriter, Rect};
pub use storage::{Access, Storage, StorageWriter};
