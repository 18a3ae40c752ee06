//! Buffer objects and their bindings.

use crate::gl::prelude::*;

#[derive(Default)]
pub struct BufferState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}
