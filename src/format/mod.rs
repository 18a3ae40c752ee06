//! Pixel formats: one table of layouts, and the conversions derived from it.

mod column;
mod compressed;
mod internal;
mod layout;
mod rows;
pub mod scalar;
pub mod srgb;

pub use column::Column;
pub use compressed::Compression;
pub use internal::{Channel, InternalFormat, Sizing};
pub use layout::{Base, Field, Format, Layout, LayoutInfo, Numeric, Swizzle};
