//! The GLSL compiler: [`compile`] checks one shader, [`link`] joins shaders into a [`LinkedProgram`],
//! and [`lower`] turns each of its [`Module`]s into IR.
//!
//! Each group of modules below imports only from itself and from the groups before it.

#![forbid(unsafe_code)]

// The vocabulary.
mod builtin;
mod include;
mod language;
mod layout;
mod limits;
mod opaque;
mod source;
mod stage;
mod stage_layout;
mod types;

// The typed tree, and what holds it before and after linking.
mod cost;
mod expr;
mod module;
mod operation;
mod port;
mod program;
mod resource;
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
use module::*;
use operation::*;
use tree::*;
use types::*;

pub use builtin::*;
pub use include::{Includes, NamedStrings, TreePath};
pub use language::CompileOptions;
pub use layout::{FieldLayout, Layout, Packed, Packing};
pub use limits::{LIMITS, Limits};
pub use link::link;
pub use module::{Module, Storage, Variable};
pub use opaque::*;
pub use operation::{AtomicOp, ImageOp};
pub use program::*;
pub use resource::*;
pub use shader::{Compiled, Shader, compile, compile_including};
pub use source::{Position, Quote, Source};
pub use stage::*;
pub use stage_layout::*;
pub use tree::Interpolation;
pub use types::{Field, Name, Numeric, Scalar, Struct, Type};
