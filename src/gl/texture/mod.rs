//! Texture units, images and parameters.

pub mod target;

use crate::gl::prelude::*;

#[derive(Default)]
pub struct TextureState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}
