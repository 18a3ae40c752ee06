//! The state of clipping and rasterization, in the rasterizer's terms.

use super::DrawInputs;
use crate::format::Numeric;
use crate::gl::prelude::*;
use crate::gl::state::clip::{ClipDepth, Origin};
use crate::gl::state::polygon::{PolygonMode, Winding};
use crate::gl::state::scissor;
use crate::gl::state::shading::ProvokingVertex;
use crate::gl::state::viewport::Viewport;
use crate::memory::Rect;
use crate::raster::Class;
use crate::raster::records::{
    DepthOffset, MAX_VIEWPORTS, ONE, SetupConstants, Transform, View, sample_positions,
};
use crate::raster::state::{
    ClipRules, DrawState, LineRules, Outline, PointRules, PolygonRules, Routines, Viewports,
};
use crate::routines::fragment::FragmentConstants;
use crate::routines::texel::largest;
use std::sync::Arc;

pub fn draw_state(state: &State, draw: &DrawInputs, routines: Arc<Routines>) -> DrawState {
    let viewports = routines.projection.as_ref().map(|_| {
        Box::new(Viewports {
            transforms: std::array::from_fn(|index| transform(state, draw, index)),
            others: (1..MAX_VIEWPORTS)
                .map(|index| in_viewport(state, draw, routines.clone(), index))
                .collect(),
            constants_stride: size_of::<FragmentConstants>(),
        })
    });
    DrawState { viewports, ..in_viewport(state, draw, routines, 0) }
}

fn in_viewport(state: &State, draw: &DrawInputs, routines: Arc<Routines>, index: usize) -> DrawState {
    let (targets, is_multisampled) = (draw.targets, is_multisampled(state, draw));
    let scissor = targets.mirrored(scissor::clip_in_viewport(state, index, targets.bounds()));
    let samples = samples(state, draw, is_multisampled);
    DrawState {
        routines,
        provokes_first: provokes_first(state),
        patch: *state.tessellation.patch,
        feedback: draw.feedback.map(|feedback| feedback.cursors.clone()),
        counters: state.queries.active.counters(),
        viewports: None,
        view: View {
            transform: transform(state, draw, index),
            planes: state.transform.clip_planes.map(Into::into),
        },
        clip: clip(state, index),
        setup: setup(
            state,
            draw,
            scissor.intersect(targets.mirrored(state.transform.viewports[index].pixels())),
            is_multisampled,
        ),
        point: point(state, draw),
        line: line(state, draw),
        polygon: polygon(state, draw),
        scissor,
        is_multisampled,
        samples,
        has_all_samples: samples.count_ones() == targets.samples,
        probe: draw.observer.map(|observer| observer.probe.clone() as _),
        samples_passed: state.queries.active.samples_passed().cloned(),
    }
}

pub fn is_multisampled(state: &State, draw: &DrawInputs) -> bool {
    draw.targets.samples > 1 && state.is_enabled(Capability::Multisample)
}

pub fn provokes_first(state: &State) -> bool {
    state.transform.shading.provoking_vertex == ProvokingVertex::First
}

/// `side` is 0 for front faces and 1 for back faces.
pub fn culls(state: &State, side: usize) -> bool {
    state.is_enabled(Capability::CullFace) && state.rasterization.polygon.cull_face.includes(side)
}

/// Whether primitives of this class are drawn as triangles.
pub fn triangulates(state: &State, draw: &DrawInputs, class: Class) -> bool {
    match class {
        Class::Point => is_multisampled(state, draw),
        Class::Line => line(state, draw).outline != Outline::Snapped,
        Class::Polygon => true,
    }
}

/// Whether y in clip space runs against the stored rows.
pub fn is_flipped(state: &State, draw: &DrawInputs) -> bool {
    (state.transform.clip_control.origin == Origin::UpperLeft) != draw.targets.is_flipped
}

fn transform(state: &State, draw: &DrawInputs, viewport: usize) -> Transform {
    let Viewport { area: [x, y, width, height], depth_range: [near, far] } =
        state.transform.viewports[viewport];
    let (width, height) = (width / 2.0, height / 2.0);
    let (depth_scale, depth_offset) = match state.transform.clip_control.depth {
        ClipDepth::NegativeOneToOne => ((far - near) / 2.0, (far + near) / 2.0),
        ClipDepth::ZeroToOne => (far - near, near),
    };
    Transform {
        scale: [width, if is_flipped(state, draw) { -height } else { height }, depth_scale as f32],
        offset: [x + width, draw.targets.mirrored_y(y + height), depth_offset as f32],
    }
}

pub fn clip(state: &State, viewport: usize) -> ClipRules {
    let clamps_depth = state.is_enabled(Capability::DepthClamp);
    let [near, far] = state.transform.viewports[viewport].depth_range.map(|depth| depth as f32);
    ClipRules {
        clamps_depth,
        is_depth_zero_to_one: state.transform.clip_control.depth == ClipDepth::ZeroToOne,
        cuts_wide_primitives: state.config.profile.is_es(),
        user_planes: state.general.enabled.clip_planes.count_ones() as usize,
        depth_limits: if clamps_depth { [near.min(far), near.max(far)] } else { [0.0, 1.0] },
    }
}

fn setup(state: &State, draw: &DrawInputs, area: Rect, is_multisampled: bool) -> SetupConstants {
    let polygon = &state.rasterization.polygon;
    let area = if area.is_empty() { Rect::default() } else { area };
    let positions = sample_positions(draw.targets.samples as usize);
    let reach = positions.as_flattened().iter().map(|at| (at - ONE / 2).abs()).max().unwrap_or(0);
    // Two steps of a fixed-point buffer, so that rounding in the depth's plane cannot undo one unit.
    let depth = draw.targets.depth.as_ref().map(|image| image.format().info());
    let unit = depth
        .filter(|info| info.numeric == Numeric::Unorm)
        .map_or(1.0, |info| 2.0 / largest(info.depth.bits) as f32);
    // One step of a float buffer is lost where interpolation rounds a tie. OpenGL ES requires that it shows.
    let needs_extra_step =
        state.config.profile.is_es() && depth.is_some_and(|info| info.numeric == Numeric::Float);
    let extra_step = if needs_extra_step { polygon.offset.units.clamp(-1.0, 1.0) } else { 0.0 };
    let limits = match polygon.offset.clamp {
        clamp if clamp > 0.0 => [f32::NEG_INFINITY, clamp],
        clamp if clamp < 0.0 => [clamp, f32::INFINITY],
        _ => [f32::NEG_INFINITY, f32::INFINITY],
    };
    SetupConstants {
        low: [area.x0, area.y0],
        high: [area.x1 - 1, area.y1 - 1],
        sample_reach: if is_multisampled { reach } else { 0 },
        is_front_clockwise: -i32::from((polygon.front_face == Winding::Clockwise) != is_flipped(state, draw)),
        culls: [0, 1].map(|side| -i32::from(culls(state, side))),
        offset: DepthOffset {
            factor: polygon.offset.factor,
            units: if depth.is_some() { (polygon.offset.units + extra_step) * unit } else { 0.0 },
            limits,
        },
    }
}

pub fn draws_sprites(state: &State) -> bool {
    state.is_core() || state.is_enabled(Capability::PointSprite)
}

fn outline(is_exact: bool, is_smooth: bool) -> Outline {
    match (is_exact, is_smooth) {
        (true, _) => Outline::Exact,
        (false, true) => Outline::Smooth,
        (false, false) => Outline::Snapped,
    }
}

pub fn point(state: &State, draw: &DrawInputs) -> PointRules {
    let (point, is_multisampled) = (&state.rasterization.point, is_multisampled(state, draw));
    let is_from_shader = draw.stages.vertex.is_some() && state.is_enabled(Capability::ProgramPointSize);
    let (min, max) = if is_from_shader { (0.0, f32::INFINITY) } else { (point.min_size, point.max_size) };
    PointRules {
        outline: outline(is_multisampled || draws_sprites(state), state.is_enabled(Capability::PointSmooth)),
        size: point.size,
        limits: [min, max.min(limits::MAX_POINT_SIZE)],
        fade_threshold: if is_multisampled { point.fade_threshold.min(limits::MAX_POINT_SIZE) } else { 0.0 },
    }
}

pub fn line(state: &State, draw: &DrawInputs) -> LineRules {
    let line = &state.rasterization.line;
    LineRules {
        outline: outline(is_multisampled(state, draw), state.is_enabled(Capability::LineSmooth)),
        width: limits::MAX_LINE_WIDTH.min(line.width).max(1.0),
        stipple_period: if state.is_enabled(Capability::LineStipple) {
            16.0 * f32::from(line.stipple_repeat)
        } else {
            0.0
        },
    }
}

pub fn polygon_modes(state: &State) -> [Class; 2] {
    state.rasterization.polygon.modes.map(|mode| match mode {
        PolygonMode::Point => Class::Point,
        PolygonMode::Line => Class::Line,
        PolygonMode::Fill => Class::Polygon,
    })
}

pub fn polygon(state: &State, draw: &DrawInputs) -> PolygonRules {
    use Capability::*;
    PolygonRules {
        modes: polygon_modes(state),
        is_offset: [PolygonOffsetPoint, PolygonOffsetLine, PolygonOffsetFill]
            .map(|offset| state.is_enabled(offset)),
        has_float_depth: draw
            .targets
            .depth
            .as_ref()
            .is_some_and(|image| image.format().info().numeric == Numeric::Float),
        is_smooth: state.is_enabled(PolygonSmooth) && !is_multisampled(state, draw),
        stipple: state.is_enabled(PolygonStipple).then(|| Box::new(stipple(state, draw))),
    }
}

/// The rows of the polygon stipple as they fall on the stored rows.
fn stipple(state: &State, draw: &DrawInputs) -> [u32; 32] {
    let window_row = |row: usize| draw.targets.mirrored(Rect::new(0, row as i32, 1, 1)).y0.rem_euclid(32);
    std::array::from_fn(|row| state.rasterization.polygon_stipple.0[window_row(row) as usize])
}

/// GL 3.3 section 4.1.3.
fn samples(state: &State, draw: &DrawInputs, is_multisampled: bool) -> u64 {
    let (multisample, count) = (&state.rasterization.multisample, draw.targets.samples);
    let mut mask = u32::MAX;
    if is_multisampled && state.is_enabled(Capability::SampleCoverage) {
        let covered = (1 << (multisample.coverage * count as f32 + 0.5) as u32) - 1;
        mask = if multisample.inverts_coverage { !covered } else { covered };
    }
    if is_multisampled && state.is_enabled(Capability::SampleMask) {
        mask &= multisample.sample_mask;
    }
    (0..count).map(|sample| u64::from(mask >> sample & 1) << (8 * sample)).sum()
}
