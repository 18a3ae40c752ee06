//! Pixel formats: one table of layouts, and the conversions derived from it.

mod layout;

pub use layout::{Base, Field, Format, Layout, LayoutInfo, Numeric, Swizzle};
