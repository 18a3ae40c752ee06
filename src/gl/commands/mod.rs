//! The commands that do work: they define objects, move pixels, draw, and answer queries.

pub mod attributes;
pub mod barrier;
pub mod buffer;
pub mod compute;
pub mod draw;
mod draw_batch;
pub mod draw_feedback;
pub mod draw_indirect;
pub mod flush;
pub mod framebuffer;
pub mod get;
pub mod label;
pub mod program;
pub mod query;
pub mod texture;
pub mod vertex_array;
