//! Current attributes, glBegin and glEnd, vertex arrays and evaluators.

use crate::gl::prelude::*;

#[derive(Default)]
pub struct VertexState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}

impl VertexState {
    /// Whether the context is between `glBegin` and `glEnd`.
    #[inline]
    pub fn is_inside_primitive(&self) -> bool {
        false
    }
}

/// Draws the batched vertices.
#[inline]
pub fn flush(_ctx: &mut Context) {}
