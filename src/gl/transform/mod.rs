//! Matrices, lighting, texture coordinate generation, clip planes and the viewport.

use crate::gl::prelude::*;

#[derive(Default)]
pub struct TransformState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}
