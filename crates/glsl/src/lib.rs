//! The GLSL compiler: [`compile`] checks one shader, [`link`] joins shaders into a [`LinkedProgram`],
//! and [`lower`] turns each of its [`Module`]s into IR.

#![forbid(unsafe_code)]

mod builtin;
mod check;
mod fold;
mod keywords;
mod language;
mod library;
mod limits;
mod link;
pub mod lower;
mod preprocess;
mod problem;
mod program;
mod shader;
mod source;
pub mod std140;
mod token;
mod tree;
mod types;
mod walk;

pub use builtin::*;
pub use limits::*;
pub use link::link;
pub use program::*;
pub use shader::{Compiled, Shader, compile};
pub use tree::*;
pub use types::*;
