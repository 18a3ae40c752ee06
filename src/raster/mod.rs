//! The tile-parallel rasterizer. It runs routines and knows nothing of OpenGL's state.

mod assembly;
mod bands;
mod batch;
mod bins;
mod capture;
mod clear;
mod clip;
mod coverage;
pub mod feedback;
mod fork;
mod geometry;
mod pool;
pub mod probe;
mod queue;
mod recorder;
pub mod records;
mod resources;
mod schedule;
mod setup;
mod shading;
pub mod state;
mod targets;
mod tile;
mod topology;
mod visibility;
mod widening;

pub use bands::for_each_band;
pub use batch::{Clear, Constants, IndexList, Rectangle};
pub use capture::{Visible, capture};
pub use pool::thread_count;
pub use queue::Queue;
pub use recorder::{DrawCall, Recording, Run};
pub use targets::Targets;
pub use topology::{Class, IndexType, Topology};
pub use visibility::{Hidden, hidden};
pub use widening::Widening;
