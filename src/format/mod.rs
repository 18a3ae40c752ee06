//! Pixel formats: one table of layouts, and the conversions derived from it.

mod bulk;
mod column;
pub mod compressed;
mod conversion;
mod encoding;
mod internal;
mod layout;
mod pixel;
pub mod scalar;
mod shuffle;
pub mod srgb;

pub use compressed::Compression;
pub use conversion::{Content, Conversion, Finish, SPAN};
pub use encoding::Encoding;
pub use internal::{Channel, InternalFormat, Sizing};
pub use layout::{Base, Field, Format, Layout, LayoutInfo, Numeric, Swizzle};
