//! The current raster position, and its queries.

use crate::gl::draw_request::ShadedVertex;
use crate::gl::prelude::*;

pub const ORIGIN: [f32; 4] = [0.0, 0.0, 0.0, 1.0];

#[derive(Clone, Copy)]
pub struct RasterPosition {
    pub is_valid: bool,
    pub vertex: ShadedVertex,
}

impl Default for RasterPosition {
    fn default() -> Self {
        let vertex = ShadedVertex {
            position: ORIGIN,
            color: [1.0; 4],
            secondary_color: ORIGIN,
            tex_coords: [ORIGIN; _],
            fog_distance: 0.0,
        };
        Self { is_valid: true, vertex }
    }
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let RasterPosition { is_valid, vertex } = state.rasterization.raster_position;
    Some(match pname {
        GL_CURRENT_RASTER_POSITION => vertex.position.into(),
        GL_CURRENT_RASTER_POSITION_VALID => is_valid.into(),
        GL_CURRENT_RASTER_DISTANCE => vertex.fog_distance.into(),
        GL_CURRENT_RASTER_COLOR => {
            Value::normalized(if state.is_index_mode() { [1.0; 4] } else { vertex.color })
        }
        GL_CURRENT_RASTER_SECONDARY_COLOR => Value::normalized(vertex.secondary_color),
        GL_CURRENT_RASTER_INDEX => if state.is_index_mode() { vertex.color[0] } else { 1.0 }.into(),
        GL_CURRENT_RASTER_TEXTURE_COORDS => (*vertex.tex_coords.get(state.textures.active_unit())?).into(),
        _ => return None,
    })
}
