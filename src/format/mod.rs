//! Pixel formats: one table of layouts, and the conversions derived from it.

mod bulk;
mod channel;
mod column;
pub mod compressed;
mod content;
mod conversion;
pub mod dither;
mod encoding;
mod float_rows;
mod halving;
mod image;
mod internal;
mod layout;
mod pixel;
pub mod scalar;
mod shuffle;
mod srgb;
mod swizzle;
mod vectors;
mod view;
mod word;
mod wordwise;

pub use channel::Channel;
pub use compressed::Compression;
pub use content::Content;
pub use conversion::{Conversion, Finish, SPAN};
pub use encoding::Encoding;
pub use float_rows::FloatRows;
pub use halving::Halving;
pub use image::ImageFormat;
pub use internal::{InternalFormat, Sizing};
pub use layout::{Base, Field, Format, Layout, LayoutInfo, Numeric};
pub use swizzle::Swizzle;
pub use vectors::widest;
