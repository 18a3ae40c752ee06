//! Vertex arrays, and the calls that draw from them.

pub mod client;
pub mod draw;
pub mod element;
mod indices;
mod inputs;
pub mod interleaved;
pub mod object;
pub mod pointer;
pub mod query;

use crate::gl::prelude::*;
use crate::objects::{Names, Object, Shared};
use object::VertexArray;

pub struct ArrayState {
    pub bound: Shared<VertexArray>,
    /// Object 0, which a core profile cannot use.
    default: Shared<VertexArray>,
    pub names: Names<Shared<VertexArray>>,
    settings: Settings,
}

/// The array state that no vertex array object holds.
#[derive(Clone, Copy, Default)]
struct Settings {
    /// The unit of `glClientActiveTexture`.
    active_unit: usize,
    restart_index: u32,
    /// The first element and the count of `glLockArraysEXT`, a hint that only queries read.
    locked: Option<[i32; 2]>,
}

impl Default for ArrayState {
    fn default() -> Self {
        let default = Object::new(0, VertexArray::default());
        Self { bound: default.clone(), default, names: Names::default(), settings: Settings::default() }
    }
}

/// The bound vertex array object, for a call that needs one.
#[inline]
fn usable(ctx: &Context) -> GlResult<&Object<VertexArray>> {
    let bound = &ctx.vertex.arrays.bound;
    ensure!(bound.name != 0 || !ctx.is_core(), InvalidOperation, "no vertex array object is bound");
    Ok(bound)
}

fn non_negative(value: i32, name: &str) -> GlResult<u32> {
    u32::try_from(value).map_err(|_| gl_error!(InvalidValue, "{name} {value} is negative"))
}
