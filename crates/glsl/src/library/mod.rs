//! Tables of the built-in variables and functions. A name is looked up when a shader first uses it, so
//! nothing is built ahead of time.

pub mod constants;
pub mod family;
pub mod functions;
pub mod memory;
pub mod texture;
pub mod variables;
