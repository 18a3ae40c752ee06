//! A context's vertex array objects, and the array state outside them.

use super::vertex_array::VertexArray;
use crate::gl::prelude::*;
use crate::objects::{Names, Object, Shared};

pub struct ArrayState {
    pub bound: Shared<VertexArray>,
    /// Object 0, which a core profile cannot use.
    pub default: Shared<VertexArray>,
    pub names: Names<Shared<VertexArray>>,
    pub settings: Settings,
}

/// The array state that no vertex array object holds.
#[derive(Clone, Copy, Default)]
pub struct Settings {
    /// The unit of `glClientActiveTexture`.
    pub active_unit: usize,
    pub restart_index: u32,
    /// The first element and the count of `glLockArraysEXT`, a hint that only queries read.
    pub locked: Option<[i32; 2]>,
}

impl Default for ArrayState {
    fn default() -> Self {
        let default = Object::new(0, VertexArray::default());
        Self { bound: default.clone(), default, names: Names::default(), settings: Settings::default() }
    }
}

/// The bound vertex array object, for a call that needs one.
#[inline]
pub fn usable(state: &State) -> GlResult<&Shared<VertexArray>> {
    let bound = &state.vertex.arrays.bound;
    ensure!(bound.name != 0 || !state.is_core(), InvalidOperation, "no vertex array object is bound");
    Ok(bound)
}

pub fn non_negative(value: i32, name: &str) -> GlResult<u32> {
    u32::try_from(value).map_err(|_| gl_error!(InvalidValue, "{name} {value} is negative"))
}
