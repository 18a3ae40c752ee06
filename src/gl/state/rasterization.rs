//! Points, lines, polygons, multisampling and the raster position.

use super::compat::raster_position;
use super::{line, multisample, point, polygon};
use crate::gl::prelude::*;

#[derive(Default)]
pub struct RasterizationState {
    pub point: Tracked<point::Point>,
    pub line: Tracked<line::Line>,
    pub polygon: Tracked<polygon::Polygon>,
    pub polygon_stipple: Tracked<polygon::Stipple>,
    pub multisample: Tracked<multisample::Multisample>,
    pub raster_position: raster_position::RasterPosition,
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let topics = [point::get, line::get, polygon::get, multisample::get, raster_position::get];
    topics.iter().find_map(|get| get(state, pname))
}

/// This area's rows of `glGet*i_v`.
pub fn get_indexed(state: &mut State, pname: u32, index: u32) -> Option<GlResult<Value>> {
    (pname == GL_SAMPLE_MASK_VALUE).then(|| multisample::get_mask(state, index))
}

/// The step between the sizes of antialiased points and lines.
pub const SIZE_GRANULARITY: f32 = 0.125;
