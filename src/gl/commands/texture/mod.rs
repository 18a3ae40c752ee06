//! The commands of textures and samplers.
//!
//! A command takes a [`subject::Subject`], which is a texture found by its binding or by its name, and most then
//! narrow that to a [`part::Part`] of one level.

pub mod buffer;
pub mod clear;
pub mod compressed;
pub mod copy_image;
mod definition;
pub mod egl_image;
mod es_rules;
pub mod format_query;
pub mod image;
pub mod mipmap;
pub mod object;
mod palette;
pub mod parameter;
mod part;
pub mod query;
pub mod read;
pub mod sampler;
pub mod storage;
pub mod sub_image;
pub mod subject;
pub mod target;
pub mod view;
