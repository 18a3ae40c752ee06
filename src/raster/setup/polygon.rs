//! Triangles that are clipped, antialiased or drawn as outlines (GL 3.3 section 3.6).

use super::{Gradients, Setup, Source, box_corners};
use crate::raster::clip::{Clipper, Corner, Sides, boundary_edges, signed_area};
use crate::raster::records::{ONE, Plane, Primitive};
use crate::raster::topology::Class;
use glam::Vec2;

fn gradients([a, b, c]: [&Corner; 3]) -> Option<Gradients> {
    let area = signed_area(&[*a, *b, *c]);
    let scaled = |difference: i32| (f64::from(difference) * f64::from(ONE) / area as f64) as f32;
    (area != 0).then(|| [[c.y - a.y, a.x - c.x].map(scaled), [a.y - b.y, b.x - a.x].map(scaled)])
}

fn fan(corners: &[Corner]) -> impl Iterator<Item = [&Corner; 3]> {
    corners[1..].windows(2).map(|pair| [&corners[0], &pair[0], &pair[1]])
}

impl Setup<'_> {
    pub(super) fn polygon(&mut self, source: Source, clipper: Clipper, sides: Sides) {
        self.reset_stipple(source);
        let Some(mut corners) = clipper.triangle(source.vertices, source.tag, sides) else { return };
        let Some(side) = self.state.visible_side(&corners) else { return };
        let (source, mode) = (Source { is_front: side == 0, ..source }, self.state.polygon.modes[side]);
        if self.state.polygon.is_offset[mode as usize] {
            let offset = self.depth_offset(source, &corners);
            corners.iter_mut().for_each(|corner| corner.z += offset);
        }
        let edges = boundary_edges(&corners);
        match mode {
            Class::Point => edges.for_each(|[corner, _]| self.point(source, &corner, clipper)),
            Class::Line => edges.for_each(|ends| self.line(source, &ends)),
            Class::Polygon => self.fill(source, &corners),
        }
    }

    /// GL 3.3 section 3.6.5.
    fn depth_offset(&self, source: Source, corners: &[Corner]) -> f32 {
        let largest = fan(corners).max_by_key(|triangle| signed_area(&triangle.map(|corner| *corner)).abs());
        let depth =
            largest.and_then(|triangle| Some(source.interpolate(triangle, gradients(triangle)?).depth));
        let slope = depth.map_or(0.0, |plane| plane.dx.abs().max(plane.dy.abs()));
        let deepest = corners.iter().fold(0.0f32, |deepest, corner| deepest.max(corner.z.abs()));
        let float_step = f32::from_bits(deepest.to_bits() & f32::INFINITY.to_bits()) * f32::EPSILON;
        let offset = self.state.setup.offset;
        let units = offset.units * if self.state.polygon.has_float_depth { float_step } else { 1.0 };
        (slope * offset.factor + units).max(offset.limits[0]).min(offset.limits[1])
    }

    fn fill(&mut self, source: Source, corners: &[Corner]) {
        let winding = signed_area(corners).signum();
        for (index, triangle) in fan(corners).enumerate() {
            // Snapping can turn a sliver of a clipped polygon over, onto its neighbours.
            let is_upright = signed_area(&triangle.map(|corner| *corner)).signum() == winding;
            let Some(gradients) = gradients(triangle).filter(|_| is_upright) else { continue };
            let primitive = source.interpolate(triangle, gradients);
            if self.state.polygon.is_smooth {
                let is_outer = [index == 0, true, index + 3 == corners.len()];
                let is_boundary = [0, 1, 2].map(|n| is_outer[n] && triangle[n].starts_edge);
                self.smooth_triangle(primitive, triangle, is_boundary, winding as f32);
            } else {
                let [a, b, c] = triangle.map(|corner| [corner.x, corner.y]);
                self.add_triangle(Class::Polygon, primitive, if winding > 0 { [a, b, c] } else { [a, c, b] });
            }
        }
    }

    /// Coverage falls off across the pixel on a boundary edge, and at once on an inner one, which leaves no seam.
    fn smooth_triangle(
        &mut self,
        primitive: Primitive,
        triangle: [&Corner; 3],
        is_boundary: [bool; 3],
        winding: f32,
    ) {
        const SHARPNESS: f32 = 4096.0;
        let points = triangle.map(|corner| Vec2::from(corner.window()));
        let mut edges = [Plane { at_origin: 1.0, ..Plane::default() }; 4];
        for n in 0..3 {
            let inward = (points[(n + 1) % 3] - points[n]).perp().normalize_or_zero() * winding;
            let owns_ties = inward.x > 0.0 || (inward.x == 0.0 && inward.y > 0.0);
            let (slope, on_edge) = if is_boundary[n] {
                (inward, 0.5)
            } else {
                (inward * SHARPNESS, if owns_ties { 2.0 } else { -1.0 })
            };
            edges[n] =
                Plane { at_origin: slope.dot(points[0] - points[n]) + on_edge, dx: slope.x, dy: slope.y };
        }
        let (low, high) = (points[0].min(points[1]).min(points[2]), points[0].max(points[1]).max(points[2]));
        self.add_quad(
            Class::Polygon,
            primitive,
            box_corners((low - 0.5).into(), (high + 0.5).into()),
            Some(edges),
        );
    }
}
