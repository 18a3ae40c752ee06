//! The state of clipping and rasterization, in the rasterizer's terms.

use crate::format::Numeric;
use crate::gl::fragment::scissor;
use crate::gl::prelude::*;
use crate::gl::rasterization::polygon::{PolygonMode, Winding};
use crate::gl::state::Capability;
use crate::gl::transform::clip::{ClipDepth, Origin};
use crate::gl::transform::shading::ProvokingVertex;
use crate::memory::Rect;
use crate::raster::Class;
use crate::raster::feedback::Capture;
use crate::raster::records::{DepthOffset, ONE, SAMPLE_POSITIONS, SetupConstants, View};
use crate::raster::state::{ClipRules, DrawState, LineRules, Outline, PointRules, PolygonRules, Routines};
use crate::routines::texel::largest;
use std::sync::Arc;

pub fn draw_state(ctx: &Context, routines: Arc<Routines>) -> DrawState {
    let (targets, is_multisampled) = (&ctx.renderer.targets, is_multisampled(ctx));
    let scissor = scissor::clip(ctx, targets.bounds());
    let samples = samples(ctx, is_multisampled);
    DrawState {
        routines,
        provokes_first: provokes_first(ctx),
        capture: ctx.renderer.program.feedback.as_ref().map(|feedback| Capture {
            cursors: feedback.cursors.clone(),
            primitives_written: ctx.queries.active.primitives_written().cloned(),
        }),
        primitives_generated: ctx.queries.active.primitives_generated().cloned(),
        view: view(ctx),
        clip: clip(ctx),
        setup: setup(ctx, scissor, is_multisampled),
        point: point(ctx),
        line: line(ctx),
        polygon: polygon(ctx),
        scissor,
        is_multisampled,
        samples,
        has_all_samples: samples.count_ones() == targets.samples,
        probe: ctx.renderer.observer().map(|observer| observer.probe.clone() as _),
        samples_passed: ctx.queries.active.samples_passed().cloned(),
    }
}

pub fn is_multisampled(ctx: &Context) -> bool {
    ctx.renderer.targets.samples > 1 && ctx.is_enabled(Capability::Multisample)
}

pub fn provokes_first(ctx: &Context) -> bool {
    ctx.transform.shading.provoking_vertex == ProvokingVertex::First
}

/// `side` is 0 for front faces and 1 for back faces.
pub fn culls(ctx: &Context, side: usize) -> bool {
    ctx.is_enabled(Capability::CullFace) && ctx.rasterization.polygon.cull_face.includes(side)
}

/// Whether primitives of this class are drawn as triangles.
pub fn triangulates(ctx: &Context, class: Class) -> bool {
    match class {
        Class::Point => is_multisampled(ctx),
        Class::Line => line(ctx).outline != Outline::Snapped,
        Class::Polygon => true,
    }
}

fn is_flipped(ctx: &Context) -> bool {
    ctx.transform.clip_control.origin == Origin::UpperLeft
}

fn view(ctx: &Context) -> View {
    let viewport = &ctx.transform.viewport;
    let ([near, far], [width, height]) =
        (viewport.depth_range, [viewport.width, viewport.height].map(|size| size as f32 / 2.0));
    let (depth_scale, depth_offset) = match ctx.transform.clip_control.depth {
        ClipDepth::NegativeOneToOne => ((far - near) / 2.0, (far + near) / 2.0),
        ClipDepth::ZeroToOne => (far - near, near),
    };
    View {
        scale: [width, if is_flipped(ctx) { -height } else { height }, depth_scale as f32],
        offset: [viewport.x as f32 + width, viewport.y as f32 + height, depth_offset as f32],
        planes: ctx.transform.clip_planes.map(Into::into),
    }
}

pub fn clip(ctx: &Context) -> ClipRules {
    let clamps_depth = ctx.is_enabled(Capability::DepthClamp);
    let [near, far] = ctx.transform.viewport.depth_range.map(|depth| depth as f32);
    ClipRules {
        clamps_depth,
        is_depth_zero_to_one: ctx.transform.clip_control.depth == ClipDepth::ZeroToOne,
        user_planes: ctx.general.enabled.clip_planes.count_ones() as usize,
        depth_limits: if clamps_depth { [near.min(far), near.max(far)] } else { [0.0, 1.0] },
    }
}

fn setup(ctx: &Context, scissor: Rect, is_multisampled: bool) -> SetupConstants {
    let (viewport, polygon) = (&ctx.transform.viewport, &ctx.rasterization.polygon);
    let area = scissor.intersect(Rect::new(viewport.x, viewport.y, viewport.width, viewport.height));
    let area = if area.is_empty() { Rect::default() } else { area };
    let reach = SAMPLE_POSITIONS.as_flattened().iter().map(|at| (at - ONE / 2).abs()).max().unwrap_or(0);
    // Two steps of a fixed-point buffer, so that rounding in the depth's plane cannot undo one unit.
    let depth = ctx.renderer.targets.depth.as_ref().map(|image| image.format().info());
    let unit = depth
        .filter(|info| info.numeric == Numeric::Unorm)
        .map_or(1.0, |info| 2.0 / largest(info.depth.bits) as f32);
    let limits = match polygon.offset.clamp {
        clamp if clamp > 0.0 => [f32::NEG_INFINITY, clamp],
        clamp if clamp < 0.0 => [clamp, f32::INFINITY],
        _ => [f32::NEG_INFINITY, f32::INFINITY],
    };
    SetupConstants {
        low: [area.x0, area.y0],
        high: [area.x1 - 1, area.y1 - 1],
        sample_reach: if is_multisampled { reach } else { 0 },
        is_front_clockwise: -i32::from((polygon.front_face == Winding::Clockwise) != is_flipped(ctx)),
        culls: [0, 1].map(|side| -i32::from(culls(ctx, side))),
        offset: DepthOffset {
            factor: polygon.offset.factor,
            units: if depth.is_some() { polygon.offset.units * unit } else { 0.0 },
            limits,
        },
    }
}

pub fn draws_sprites(ctx: &Context) -> bool {
    ctx.is_core() || ctx.is_enabled(Capability::PointSprite)
}

fn outline(is_exact: bool, is_smooth: bool) -> Outline {
    match (is_exact, is_smooth) {
        (true, _) => Outline::Exact,
        (false, true) => Outline::Smooth,
        (false, false) => Outline::Snapped,
    }
}

pub fn point(ctx: &Context) -> PointRules {
    let (point, is_multisampled) = (&ctx.rasterization.point, is_multisampled(ctx));
    let is_from_shader =
        ctx.renderer.program.stages.vertex.is_some() && ctx.is_enabled(Capability::ProgramPointSize);
    let (min, max) = if is_from_shader { (0.0, f32::INFINITY) } else { (point.min_size, point.max_size) };
    PointRules {
        outline: outline(is_multisampled || draws_sprites(ctx), ctx.is_enabled(Capability::PointSmooth)),
        size: point.size,
        limits: [min, max.min(limits::MAX_POINT_SIZE)],
        fade_threshold: if is_multisampled { point.fade_threshold.min(limits::MAX_POINT_SIZE) } else { 0.0 },
    }
}

pub fn line(ctx: &Context) -> LineRules {
    let line = &ctx.rasterization.line;
    LineRules {
        outline: outline(is_multisampled(ctx), ctx.is_enabled(Capability::LineSmooth)),
        width: limits::MAX_LINE_WIDTH.min(line.width).max(1.0),
        stipple_period: if ctx.is_enabled(Capability::LineStipple) {
            16.0 * f32::from(line.stipple_repeat)
        } else {
            0.0
        },
    }
}

pub fn polygon_modes(ctx: &Context) -> [Class; 2] {
    ctx.rasterization.polygon.modes.map(|mode| match mode {
        PolygonMode::Point => Class::Point,
        PolygonMode::Line => Class::Line,
        PolygonMode::Fill => Class::Polygon,
    })
}

pub fn polygon(ctx: &Context) -> PolygonRules {
    use Capability::*;
    PolygonRules {
        modes: polygon_modes(ctx),
        is_offset: [PolygonOffsetPoint, PolygonOffsetLine, PolygonOffsetFill]
            .map(|offset| ctx.is_enabled(offset)),
        has_float_depth: ctx
            .renderer
            .targets
            .depth
            .as_ref()
            .is_some_and(|image| image.format().info().numeric == Numeric::Float),
        is_smooth: ctx.is_enabled(PolygonSmooth) && !is_multisampled(ctx),
        stipple: ctx.is_enabled(PolygonStipple).then(|| Box::new(ctx.rasterization.polygon_stipple.0)),
    }
}

/// GL 3.3 section 4.1.3.
fn samples(ctx: &Context, is_multisampled: bool) -> u32 {
    let (state, count) = (&ctx.rasterization.multisample, ctx.renderer.targets.samples);
    let mut mask = u32::MAX;
    if is_multisampled && ctx.is_enabled(Capability::SampleCoverage) {
        let covered = (1 << (state.coverage * count as f32 + 0.5) as u32) - 1;
        mask = if state.inverts_coverage { !covered } else { covered };
    }
    if is_multisampled && ctx.is_enabled(Capability::SampleMask) {
        mask &= state.sample_mask;
    }
    (0..count).map(|sample| (mask >> sample & 1) << (8 * sample)).sum()
}
