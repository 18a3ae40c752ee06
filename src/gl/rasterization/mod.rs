//! Points, lines, polygons, multisampling and the raster position.

use crate::gl::prelude::*;

#[derive(Default)]
pub struct RasterizationState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}
