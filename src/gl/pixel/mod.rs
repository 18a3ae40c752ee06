//! Pixel storage, transfer and rectangles.

use crate::gl::prelude::*;

#[derive(Default)]
pub struct PixelState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}
