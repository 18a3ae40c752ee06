//! Why a draw shows nothing, by the same clipping and culling that it is about to go through.

use super::capture::for_each_part;
use super::clip::{Clipper, Sides};
use super::draw_call::DrawCall;
use super::records::outside;
use super::topology::Class;
use std::collections::BTreeSet;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hidden {
    NotFinite,
    BehindEye,
    Near,
    Far,
    Sides,
    UserPlane,
    Culled,
}

/// What becomes of the call's primitives, or None as soon as one is visible.
///
/// # Safety
/// Every address that the call's constants and indices lead to is valid for its routines.
pub unsafe fn hidden(call: &DrawCall) -> Option<BTreeSet<Hidden>> {
    // Running the shaders twice would store twice, and count twice.
    if call.state.routines.has_side_effects || !call.state.counters.0.is_empty() {
        return None;
    }
    let mut causes = BTreeSet::new();
    // SAFETY: the caller's promise.
    let is_hidden = unsafe {
        for_each_part(call, |primitives| {
            let clipper =
                Clipper { state: call.state.in_viewport(primitives.viewport), vertices: primitives.vertices };
            let mut fates =
                primitives.iter().map(|(vertices, tag)| fate(clipper, primitives.list.class, vertices, tag));
            fates.all(|fate| fate.map(|cause| causes.insert(cause)).is_some())
        })
    };
    (is_hidden && !causes.is_empty()).then_some(causes)
}

fn fate(clipper: Clipper, class: Class, vertices: [u32; 3], tag: u32) -> Option<Hidden> {
    let survives = match class {
        Class::Point => clipper.point(vertices[0]).is_some(),
        Class::Line => clipper.line(vertices).is_some(),
        Class::Polygon => match clipper.triangle(vertices, tag, Sides::Viewport) {
            Some(corners) => return clipper.state.visible_side(&corners).is_none().then_some(Hidden::Culled),
            None => false,
        },
    };
    (!survives).then(|| why_clipped(clipper, &vertices[..class.vertices()]))
}

fn why_clipped(clipper: Clipper, vertices: &[u32]) -> Hidden {
    let shared = vertices.iter().fold(-1, |shared, &vertex| shared & clipper.corner(vertex, 0).1);
    if vertices.iter().any(|&vertex| (0..4).any(|word| !clipper.float(vertex, word).is_finite())) {
        Hidden::NotFinite
    } else if vertices.iter().all(|&vertex| clipper.float(vertex, 3) <= 0.0) {
        Hidden::BehindEye
    } else if shared & outside::NEAR != 0 {
        Hidden::Near
    } else if shared & outside::FAR != 0 {
        Hidden::Far
    } else if shared >> 8 != 0 {
        Hidden::UserPlane
    } else {
        Hidden::Sides
    }
}
