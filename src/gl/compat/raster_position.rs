//! The current raster position.

use crate::format::scalar::saturate;
use crate::gl::draw::capture;
use crate::gl::draw_request::ShadedVertex;
use crate::gl::prelude::*;
use crate::gl::state::clamp;
use crate::gl::state::compat::fog::FogSource;
use crate::gl::state::compat::raster_position::{ORIGIN, RasterPosition};
use crate::gl::state::compat::select;
use crate::routines::attributes::Attribute;

fn widen<T: Component, const N: usize>(given: [T; N]) -> [f32; 4] {
    std::array::from_fn(|index| given.get(index).map_or(ORIGIN[index], |value| value.to_f32()))
}

pub fn set<const N: usize>(ctx: &mut Context, position: [impl Component; N]) -> GlResult {
    match capture::shade_point(ctx, widen(position))? {
        Some(vertex) => place(ctx, vertex),
        None => ctx.rasterization.raster_position.is_valid = false,
    }
    Ok(())
}

/// `glWindowPos`, which takes the current attributes as they are: no lighting, generation or matrices.
pub fn set_in_window<const N: usize>(ctx: &mut Context, position: [impl Component; N]) -> GlResult {
    let [x, y, z, w] = widen(position);
    let [near, far] = ctx.transform.viewports[0].depth_range;
    let depth = near + f64::from(saturate(z)) * (far - near);
    let is_indexed = ctx.is_index_mode();
    let clamps = clamp::clamps_vertices(ctx);
    let current = |attribute| ctx.vertex.current(attribute);
    let color = |attribute| current(attribute).map(|value| if clamps { saturate(value) } else { value });
    let vertex = ShadedVertex {
        position: [x, y, depth as f32, w],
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
    select::hit(ctx, &[vertex]);
}
