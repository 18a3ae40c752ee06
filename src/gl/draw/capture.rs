//! Draws whose vertices come back to the state machine: selection, feedback and the raster position.

use super::{pipeline, refresh, textures};
use crate::gl::draw_request::{CapturedPrimitive, Draw, ShadedVertex, Source, Stream};
use crate::gl::keys::fragment_key;
use crate::gl::keys::kind::Kind;
use crate::gl::prelude::*;
use crate::gl::state::shading::ShadeModel;
use crate::raster::records::HEADER_WORDS;
use crate::raster::state::DrawState;
use crate::raster::{self, Class, DrawCall, Run, Topology, Visible};
use crate::routines::attributes::{Attribute, AttributeFormat};
use smallvec::SmallVec;
use std::array::from_fn;

/// Where `Slot::of_feedback` puts them.
const TEX_COORDS: usize = HEADER_WORDS + 16;
pub const FOG: usize = TEX_COORDS + 4 * limits::MAX_TEXTURE_UNITS;

/// Runs the vertex stage on one position with the current attributes. None if it is clipped.
pub fn shade_point(ctx: &mut Context, position: [f32; 4]) -> GlResult<Option<ShadedVertex>> {
    // The raster position needs no framebuffer.
    let _ = refresh::refresh(ctx);
    textures::refresh(ctx);
    let (source, format) = (Source::Borrowed(bytemuck::bytes_of(&position)), AttributeFormat::floats(4));
    let streams = &[Stream { attribute: Attribute::POSITION, format, source, stride: 0, divisor: 0 }];
    ctx.renderer.runs.clear();
    ctx.renderer.runs.push(Run { topology: Topology::Points, elements: 0..1, first_id: 0 });
    let (draw, mut shaded) =
        (Draw { streams, indices: None, runs: &[], instances: 1, first_borrowed: 0 }, None);
    run(ctx, Kind::RasterPosition, &draw, |_, primitive| {
        if let CapturedPrimitive::Point(vertex) = primitive {
            shaded = Some(vertex);
        }
    })?;
    Ok(shaded)
}

/// Hands the primitives of the renderer's runs to `take`, which must not draw.
pub fn run(
    ctx: &mut Context,
    kind: Kind,
    draw: &Draw,
    mut take: impl FnMut(&mut Context, CapturedPrimitive),
) -> GlResult {
    pipeline::prepare(ctx, kind, draw.streams);
    let is_two_sided = fragment_key::is_two_sided(ctx, &ctx.renderer.inputs());
    let is_flat = ctx.transform.shading.model == ShadeModel::Flat;
    let queue = ctx.renderer.queue.clone();
    let mut recording = queue.record(&ctx.renderer.targets);
    let call = ctx.renderer.upload_draw(kind, draw, ctx.state.vertex.current_values(), &mut recording)?;
    let DrawCall { constants, indices, instances, .. } = call;
    let (state, runs) = (call.state.clone(), call.runs.to_vec());
    let visit = |visible: Visible| {
        let side = usize::from(is_two_sided && !visible.is_front);
        let mut vertices: SmallVec<[ShadedVertex; 3]> = visible
            .corners
            .iter()
            .map(|corner| interpolate(&state, &visible, corner.weights, side, is_flat))
            .collect();
        vertices.iter_mut().for_each(|it| it.position[1] = ctx.renderer.targets.mirrored_y(it.position[1]));
        let primitive = match visible.class {
            Class::Point => CapturedPrimitive::Point(vertices[0]),
            Class::Line => CapturedPrimitive::Line {
                ends: [vertices[0], vertices[1]],
                resets_stipple: visible.resets_stipple,
            },
            Class::Polygon => CapturedPrimitive::Polygon(&vertices),
        };
        take(ctx, primitive);
    };
    recording.wait_for_inputs();
    // SAFETY: all that the routines read was just uploaded, and stays for as long as `recording` does.
    unsafe {
        raster::capture(&DrawCall { state: &state, constants, indices, runs: &runs, instances }, visit)
    };
    Ok(())
}

fn interpolate(
    state: &DrawState,
    visible: &Visible,
    [second, third]: [f32; 2],
    side: usize,
    is_flat: bool,
) -> ShadedVertex {
    let words = |word: usize| visible.vertices.map(|vertex| f32::from_bits(vertex[word]));
    let weights = [1.0 - second - third, second, third];
    let mixed = |word: usize| -> f32 {
        words(word)
            .into_iter()
            .zip(weights)
            .filter(|&(_, weight)| weight != 0.0)
            .map(|(value, weight)| value * weight)
            .sum()
    };
    let color = |first: usize| {
        let word = |channel: usize| HEADER_WORDS + 8 * side + first + channel;
        from_fn(|channel| {
            if is_flat {
                words(word(channel))[if state.provokes_first { 0 } else { 2 }]
            } else {
                mixed(word(channel))
            }
        })
    };
    let (view, w) = (&state.in_viewport(visible.viewport).view.transform, mixed(3));
    let [x, y, z] = from_fn(|axis| {
        (f64::from(mixed(axis)) / f64::from(w) * f64::from(view.scale[axis]) + f64::from(view.offset[axis]))
            as f32
    });
    ShadedVertex {
        position: [x, y, z.clamp(state.clip.depth_limits[0], state.clip.depth_limits[1]), w],
        color: color(0),
        secondary_color: color(4),
        tex_coords: from_fn(|unit| from_fn(|component| mixed(TEX_COORDS + 4 * unit + component))),
        fog_distance: mixed(FOG),
    }
}
