//! The GLSL compiler: [`compile`] checks one shader, [`link`] joins shaders into a [`LinkedProgram`],
//! and [`lower`] turns each of its [`Module`]s into IR.

#![forbid(unsafe_code)]

mod builtin;
mod limits;
pub mod lower;
mod program;
pub mod std140;
mod tree;
mod types;

pub use builtin::*;
pub use limits::*;
pub use program::*;
pub use tree::*;
pub use types::*;
