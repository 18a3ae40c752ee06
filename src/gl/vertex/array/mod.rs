//! Vertex arrays, and the calls that draw from them.

pub mod object;

use crate::objects::{Names, Object, Shared};
use object::VertexArray;

pub struct ArrayState {
    pub bound: Shared<VertexArray>,
    /// Object 0, which a core profile cannot use.
    default: Shared<VertexArray>,
    pub names: Names<Shared<VertexArray>>,
}

impl Default for ArrayState {
    fn default() -> Self {
        let default = Object::new(0, VertexArray::default());
        Self { bound: default.clone(), default, names: Names::default() }
    }
}
