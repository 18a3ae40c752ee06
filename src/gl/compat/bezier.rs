//! De Casteljau's algorithm.

use glam::Vec4;
use smallvec::SmallVec;

type Points = SmallVec<[Vec4; 8]>;

/// The point at `t`, and a positive multiple of the derivative there. Overwrites the control points.
fn curve(points: &mut [Vec4], t: f32) -> (Vec4, Vec4) {
    let mut tangent = Vec4::ZERO;
    for degree in (1..points.len()).rev() {
        tangent = points[1] - points[0];
        for index in 0..degree {
            points[index] = points[index] * (1.0 - t) + points[index + 1] * t;
        }
    }
    (points[0], tangent)
}

/// The point at `[u, v]` and the tangents along u and v. `points` has `v_order` points for each step of u.
pub fn surface(points: &[Vec4], v_order: usize, [u, v]: [f32; 2]) -> (Vec4, [Vec4; 2]) {
    let (mut column, mut v_tangents): (Points, Points) =
        points.chunks_exact(v_order).map(|row| curve(&mut Points::from_slice(row), v)).unzip();
    let (point, u_tangent) = curve(&mut column, u);
    (point, [u_tangent, curve(&mut v_tangents, u).0])
}
