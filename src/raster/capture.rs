//! Runs the geometry stage at once and hands back its primitives, for selection, feedback and the raster position.

use super::batch::{DrawPart, Stack};
use super::clip::{Clipper, Corner, Sides};
use super::recorder::DrawCall;
use super::records::tag;
use super::shading::{Primitives, VertexScratch};
use super::topology::Class;

const PRIMITIVES_AT_ONCE: u32 = 256;

/// A clipped primitive that survived culling.
pub struct Visible<'a> {
    pub class: Class,
    pub corners: &'a [Corner],
    /// The words of the three vertices that the corners weigh.
    pub vertices: [&'a [u32]; 3],
    pub is_front: bool,
    pub resets_stipple: bool,
}

/// # Safety
/// Every address that the call's constants and indices lead to is valid for its routines.
pub unsafe fn capture(call: &DrawCall, mut visit: impl FnMut(Visible)) {
    let take = |primitives: &Primitives| {
        let clipper = Clipper { state: call.state, vertices: primitives.vertices };
        for (offsets, flags) in primitives.iter() {
            visit_primitive(clipper, primitives.class, offsets, flags, &mut visit);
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
    let (state, DrawCall { constants, indices, .. }) = (&**call.state, *call);
    for (instance, run) in
        (0..call.instances).flat_map(|instance| call.runs.iter().map(move |run| (instance, run)))
    {
        let part = DrawPart { state: 0, constants, indices, spans: 0..1, instances: instance..instance + 1 };
        let count = run.topology.primitives(run.elements.len() as u32);
        for first in (0..count).step_by(PRIMITIVES_AT_ONCE as usize) {
            let span = run.span(first..count.min(first + PRIMITIVES_AT_ONCE));
            output.clear();
            let mut wants_more = true;
            scratch.run((state, &part, &[span]), &mut output, |primitives| wants_more &= take(primitives));
            if !wants_more {
                return false;
            }
        }
    }
    true
}

fn visit_primitive(
    clipper: Clipper,
    class: Class,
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
