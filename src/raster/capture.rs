//! Runs the geometry stage at once and hands back its primitives, for selection, feedback and the raster position.

use super::assembly::Span;
use super::batch::{DrawPart, Input, Stack};
use super::clip::{Clipper, Corner, Sides};
use super::draw_call::DrawCall;
use super::records::tag;
use super::shading::{Primitives, Sink, VertexScratch, control};
use super::topology::Class;

const PRIMITIVES_AT_ONCE: u32 = 256;

/// A clipped primitive that survived culling.
pub struct Visible<'a> {
    pub class: Class,
    pub corners: &'a [Corner],
    /// The words of the three vertices that the corners weigh.
    pub vertices: [&'a [u32]; 3],
    pub viewport: u8,
    pub is_front: bool,
    pub resets_stipple: bool,
}

/// # Safety
/// Every address that the call's constants and indices lead to is valid for its routines.
pub unsafe fn capture(call: &DrawCall, mut visit: impl FnMut(Visible)) {
    let take = |primitives: &Primitives| {
        let clipper =
            Clipper { state: call.state.in_viewport(primitives.viewport), vertices: primitives.vertices };
        for (offsets, flags) in primitives.iter() {
            visit_primitive(
                clipper,
                (primitives.list.class, primitives.viewport),
                offsets,
                flags,
                &mut visit,
            );
        }
        true
    };
    // SAFETY: the caller's promise.
    unsafe { for_each_part(call, take) };
}

/// Shades the call's primitives a few at a time, for as long as `take` wants more. Returns whether it does.
///
/// # Safety
/// As for [`capture`].
pub(super) unsafe fn for_each_part(call: &DrawCall, mut take: impl FnMut(&Primitives) -> bool) -> bool {
    let (mut scratch, mut output) = (VertexScratch::default(), Stack::default());
    let DrawCall { state, constants, indices, .. } = *call;
    let invocations = 0..state.routines.geometry.as_ref().map_or(1, |shader| shader.invocations);
    let at_once = (PRIMITIVES_AT_ONCE / state.weight(Class::Point) / u32::from(invocations.end)).max(1);
    let mut shade = |input: Input, whole: &Span| {
        let part = DrawPart { state: 0, constants, input, spans: 0..1, invocations: invocations.clone() };
        whole.primitives.clone().step_by(at_once as usize).all(|first| {
            let span = Span { primitives: first..whole.primitives.end.min(first + at_once), ..whole.clone() };
            let mut wants_more = true;
            let rasterize = &mut |primitives: &Primitives| wants_more &= take(primitives);
            output.clear();
            scratch.run(
                state,
                &part,
                &[span],
                &mut Sink { vertices: &mut output, captured: None, rasterize },
            );
            wants_more
        })
    };
    if state.routines.tessellation.is_some() {
        let mut take = |patches: std::sync::Arc<control::Patches>| {
            patches.spans.iter().all(|span| shade(Input::Patches(patches.clone()), span))
        };
        // SAFETY: the caller's promise.
        return unsafe { control::for_each_chunk(call, &mut take) };
    }
    (0..call.instances).all(|instance| {
        let input = Input::Vertices { indices, instances: instance..instance + 1 };
        call.runs.iter().all(|run| shade(input.clone(), &run.span()))
    })
}

fn visit_primitive(
    clipper: Clipper,
    (class, viewport): (Class, u8),
    offsets: [u32; 3],
    flags: u32,
    visit: &mut impl FnMut(Visible),
) {
    let vertices = offsets.map(|offset| &clipper.vertices[offset as usize / 4..]);
    let mut resets_stipple = flags & tag::RESETS_STIPPLE != 0;
    let mut show = |class, corners: &[Corner], is_front| {
        visit(Visible {
            class,
            corners,
            vertices,
            viewport,
            is_front,
            resets_stipple: std::mem::take(&mut resets_stipple),
        });
    };
    match class {
        Class::Point => clipper.point(offsets[0]).into_iter().for_each(|corner| show(class, &[corner], true)),
        Class::Line => clipper.line(offsets).into_iter().for_each(|ends| show(class, &ends, true)),
        Class::Polygon => {
            let Some(corners) = clipper.triangle(offsets, flags, Sides::Viewport) else { return };
            let Some(side) = clipper.state.visible_side(&corners) else { return };
            match clipper.state.polygon.modes[side] {
                Class::Polygon => show(class, &corners, side == 0),
                mode => super::clip::boundary_edges(&corners)
                    .for_each(|ends| show(mode, &ends[..mode.vertices()], side == 0)),
            }
        }
    }
}
