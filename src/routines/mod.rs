//! Generators of machine code: each turns a key, the state that selects instructions, into a routine.

pub mod attributes;
pub mod cache;
pub mod checking;
pub mod compute;
pub mod fixed;
pub mod fragment;
pub mod image;
mod lanes;
pub mod limits;
pub mod modes;
pub mod program;
pub mod sampling;
pub mod setup;
pub mod shader;
mod shared;
pub mod slot;
pub mod stage;
pub mod tessellation;
pub mod texel;
pub mod trace;
pub mod vertex;
