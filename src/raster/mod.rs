//! The tile-parallel rasterizer. It runs routines and knows nothing of OpenGL's state.

mod allowed;
mod assembly;
mod bands;
mod batch;
mod bins;
mod bitmap;
mod capture;
mod clear;
mod clip;
pub mod counters;
mod coverage;
mod dispatch;
pub mod feedback;
mod fork;
mod geometry;
mod pool;
mod prefetch;
pub mod probe;
mod queue;
mod recorder;
pub mod records;
mod resources;
mod schedule;
mod setup;
mod shading;
mod shares;
pub mod state;
mod targets;
pub mod tessellator;
mod tile;
mod topology;
mod visibility;
mod widening;

pub use bands::for_each_band;
pub use batch::{Clear, Constants, IndexList, Rectangle};
pub use bitmap::Bitmap;
pub use capture::{Visible, capture};
#[allow(unused_imports, reason = "compute shaders are its first user")]
pub use dispatch::{Dispatch, Kernel};
pub use pool::thread_count;
pub use queue::Queue;
pub use recorder::{DrawCall, Recording, Run};
pub use targets::Targets;
pub use topology::{Class, IndexType, Topology};
pub use visibility::{Hidden, hidden};
pub use widening::{Widening, Width};
