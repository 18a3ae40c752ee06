//! The tile-parallel rasterizer. It runs routines and knows nothing of OpenGL's state.

mod targets;
mod topology;

pub use targets::Targets;
pub use topology::{IndexType, Topology};
