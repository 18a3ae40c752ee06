//! Moves boxes of pixels, for the commands that upload, copy and read back images.
//!
//! Every call takes a box of [`rows::Pixels`] from the caller's memory or an image, through
//! [`transfer`], into the caller's memory or an image. `format::Conversion` does the work on each row.

pub mod bits;
pub mod blocks;
pub mod client_format;
pub mod client_memory;
mod convolution;
pub mod grid;
mod groups;
pub mod mipmap;
pub mod read_buffer;
pub mod resolve;
pub mod rows;
pub mod scale;
mod statistics;
pub mod texture;
pub mod transfer;
