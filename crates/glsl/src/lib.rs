//! The GLSL compiler: [`compile`] checks one shader, [`link`] joins shaders into a [`LinkedProgram`],
//! and [`lower`] turns each of its [`Module`]s into IR.
//!
//! Each group of modules below imports only from itself and from the groups before it.

#![forbid(unsafe_code)]

// The vocabulary.
mod builtin;
mod language;
mod limits;
mod source;
mod stage;
mod std140;
mod types;

// The typed tree, and what holds it before and after linking.
mod cost;
mod expr;
mod program;
mod tree;
mod unit;
mod walk;

// From text to a checked shader.
mod check;
mod fold;
mod keywords;
mod library;
mod preprocess;
mod problem;
mod shader;
mod token;

// From shaders to IR.
mod link;
pub mod lower;

use limits::*;
use tree::*;
use types::*;

pub use builtin::*;
pub use language::CompileOptions;
pub use limits::{LIMITS, Limits};
pub use link::link;
pub use program::*;
pub use shader::{Compiled, Shader, compile};
pub use stage::*;
pub use tree::{Interpolation, Module, Storage, Variable};
pub use types::{Dimension, Field, Name, Numeric, Sampler, Scalar, Struct, Type};
