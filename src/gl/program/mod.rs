//! Shaders, programs and uniforms.

use crate::gl::prelude::*;

#[derive(Default)]
pub struct ProgramState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}
