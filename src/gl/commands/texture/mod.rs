//! Textures and samplers: their names, images and parameters.

pub mod buffer;
pub mod compressed;
pub mod decoded;
mod definition;
pub mod image;
pub mod mipmap;
pub mod object;
pub mod parameter;
pub mod query;
pub mod sampler;
pub mod storage;
pub mod sub_image;
pub mod target;
