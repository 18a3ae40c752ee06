//! The current raster position.

use crate::format::scalar::saturate;
use crate::gl::draw::{self, ShadedVertex};
use crate::gl::fragment::fog::FogSource;
use crate::gl::prelude::*;
use crate::gl::{query, transform};
use crate::routines::attributes::Attribute;

const ORIGIN: [f32; 4] = [0.0, 0.0, 0.0, 1.0];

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

fn widen<T: Component, const N: usize>(given: [T; N]) -> [f32; 4] {
    std::array::from_fn(|index| given.get(index).map_or(ORIGIN[index], |value| value.to_f32()))
}

pub fn set<const N: usize>(ctx: &mut Context, position: [impl Component; N]) -> GlResult {
    match draw::shade_point(ctx, widen(position))? {
        Some(vertex) => place(ctx, vertex),
        None => ctx.rasterization.raster_position.is_valid = false,
    }
    Ok(())
}

/// `glWindowPos`, which takes the current attributes as they are: no lighting, generation or matrices.
pub fn set_in_window<const N: usize>(ctx: &mut Context, position: [impl Component; N]) -> GlResult {
    let [x, y, z, _] = widen(position);
    let [near, far] = ctx.transform.viewport.depth_range;
    let depth = near + f64::from(saturate(z)) * (far - near);
    let is_indexed = ctx.is_index_mode();
    let clamps = transform::clamp::clamps_vertices(ctx);
    let current = |attribute| ctx.vertex.current(attribute);
    let color = |attribute| current(attribute).map(|value| if clamps { saturate(value) } else { value });
    let vertex = ShadedVertex {
        position: [x, y, depth as f32, 1.0],
        color: if is_indexed { current(Attribute::COLOR_INDEX) } else { color(Attribute::COLOR) },
        secondary_color: color(Attribute::SECONDARY_COLOR),
        tex_coords: std::array::from_fn(|unit| current(Attribute::tex_coord(unit))),
        fog_distance: match ctx.fragment.fog.source {
            FogSource::FogCoord => current(Attribute::FOG_COORD)[0],
            FogSource::FragmentDepth => 0.0,
        },
    };
    place(ctx, vertex);
    Ok(())
}

fn place(ctx: &mut Context, vertex: ShadedVertex) {
    ctx.rasterization.raster_position = RasterPosition { is_valid: true, vertex };
    query::select::hit(ctx, &[vertex]);
}

pub(super) fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    let RasterPosition { is_valid, vertex } = ctx.rasterization.raster_position;
    Some(match pname {
        GL_CURRENT_RASTER_POSITION => vertex.position.into(),
        GL_CURRENT_RASTER_POSITION_VALID => is_valid.into(),
        GL_CURRENT_RASTER_DISTANCE => vertex.fog_distance.into(),
        GL_CURRENT_RASTER_COLOR => {
            Value::normalized(if ctx.is_index_mode() { [1.0; 4] } else { vertex.color })
        }
        GL_CURRENT_RASTER_SECONDARY_COLOR => Value::normalized(vertex.secondary_color),
        GL_CURRENT_RASTER_INDEX => if ctx.is_index_mode() { vertex.color[0] } else { 1.0 }.into(),
        GL_CURRENT_RASTER_TEXTURE_COORDS => (*vertex.tex_coords.get(ctx.textures.active_unit())?).into(),
        _ => return None,
    })
}
