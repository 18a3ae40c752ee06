//! Framebuffer bindings, draw and read buffers, and clears.

use crate::gl::prelude::*;

#[derive(Default)]
pub struct FramebufferState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}
