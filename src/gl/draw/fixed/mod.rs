//! The keys and constants of the fixed-function stages, made from the context's state.
//!
//! A key leaves out whatever cannot matter, so that states which draw alike share a routine.

mod environment;
mod fragment;
mod vertex;

pub use fragment::{fragment_key, fragment_state};
pub use vertex::{stage_vertex_state, transforms, vertex_key};
