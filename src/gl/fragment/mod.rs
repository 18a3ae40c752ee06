//! Texture environments, fog and the per-fragment operations.

use crate::gl::prelude::*;

#[derive(Default)]
pub struct FragmentState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}
