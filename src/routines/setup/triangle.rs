//! The setup routine of triangles: culls eight triangles at a time, and computes planes only if some survive.

use super::Survivors;
use crate::raster::records::{
    DepthOffset, Handling, ONE, SMALL_CELLS, SetupConstants, SetupJob, WINDOW_WORD, outside,
};
use crate::routines::cache::Key;
use crate::routines::lanes::{PrimitiveLanes, broadcast_array, each_primitive};
use jit::{F32, I32, Program, Scalar, build};
use std::mem::offset_of;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetupKey {
    pub offsets_depth: bool,
    pub has_float_depth: bool,
    /// The edge functions of small triangles hold only at pixel centres.
    pub is_multisampled: bool,
}

/// What culling works out.
struct Triangles {
    /// Each corner's `WindowPosition`.
    corners: [[I32; 4]; 3],
    /// The corners' x and the corners' y, in fixed point.
    at: [[I32; 3]; 2],
    /// Along x and y, from the first corner to the second and to the third.
    sides: [[F32; 2]; 2],
    area: F32,
    is_front: I32,
    /// Along x and y, the lowest and the highest pixel.
    bounds: [[I32; 2]; 2],
    needs_clipping: I32,
    survives: I32,
}

impl Key for SetupKey {
    const NAME: &'static str = "setup";

    fn generate(&self) -> Program {
        build(8, |[constants, job]| {
            let survivors = Survivors::at(job + offset_of!(SetupJob, output));
            each_primitive(job + offset_of!(SetupJob, input), 1, |primitives| {
                let triangles = cull(&primitives, constants);
                survivors.append(triangles.survives, || self.rows(&primitives, &triangles, constants));
            });
            survivors.end();
        })
    }
}

fn cull(primitives: &PrimitiveLanes, constants: Scalar) -> Triangles {
    let constant = |offset: usize| constants.broadcast_i32(offset);
    let corners =
        [0, 1, 2].map(|corner| (primitives.vertices + 4 * WINDOW_WORD).gather128(primitives.corners[corner]));
    let [[all_x, any_x], [all_y, any_y]] = [0, 1].map(|axis| {
        let [a, b, c] = corners.map(|corner| corner[axis]);
        [a & b & c, a | b | c]
    });
    let may_show = ((all_x & (0xff & !outside::GUARD_BAND)) | (all_y & 0xff)).eq(0) & primitives.exists;
    let needs_clipping = ((any_x & (0xff & !outside::SIDES)) | (any_y & 0xff)).gt(0);

    let at = [0, 1].map(|axis| corners.map(|corner| corner[axis].sar(8)));
    let sides = at.map(|[a, b, c]| [(b - a).to_f32(), (c - a).to_f32()]);
    // Kahan's determinant: the second term is the first's rounding error, so the sign is exact.
    let product = sides[0][1] * sides[1][0];
    let area = sides[0][0].mul_sub(sides[1][1], product) + sides[0][1].neg_mul_add(sides[1][0], product);
    let is_front = area.gt(0.0) ^ constant(offset_of!(SetupConstants, is_front_clockwise));
    let culls = offset_of!(SetupConstants, culls);
    let is_culled = is_front.select(constant(culls), constant(culls + 4)) | area.eq(0.0);

    let reach = constant(offset_of!(SetupConstants, sample_reach));
    let bounds = [0, 1].map(|axis| {
        let [a, b, c] = at[axis];
        let low = (a.min(b).min(c) + (ONE / 2 - 1 - reach)).sar(ONE.ilog2());
        let high = (a.max(b).max(c) + (reach - (ONE / 2 + 1))).sar(ONE.ilog2());
        let limits = [offset_of!(SetupConstants, low), offset_of!(SetupConstants, high)]
            .map(|at| constant(at + 4 * axis));
        [low.max(limits[0]), high.min(limits[1])]
    });
    let is_empty = bounds[0][0].gt(bounds[0][1]) | bounds[1][0].gt(bounds[1][1]);
    let survives = may_show.and_not((is_culled | is_empty).and_not(needs_clipping));
    Triangles { corners, at, sides, area, is_front, bounds, needs_clipping, survives }
}

impl Triangles {
    /// An edge function is in 2^-16ths of a pixel squared, so all but its last sum is exact if that stays below
    /// 256. The last is rounded once, which keeps its sign.
    fn is_small(&self) -> I32 {
        let [width, height] =
            self.at.map(|[a, b, c]| (a.max(b).max(c) - a.min(b).min(c)).to_f32() * (1.0 / ONE as f32));
        let [columns, rows] = [(0, 2), (1, 1)]
            .map(|(axis, shift)| (self.bounds[axis][1] >> shift) - (self.bounds[axis][0] >> shift) + 1);
        width.mul_add(height, width).lt(128.0) & (columns * rows).lt(SMALL_CELLS as i32 + 1)
    }

    /// As planes from the first corner, in pixels, that are not negative inside.
    fn edges(&self) -> [[F32; 3]; 3] {
        const LEAST: f32 = 1.0 / (ONE * ONE) as f32;
        let scale = (F32::splat(1.0 / ONE as f32).bits() | (self.area.bits() & i32::MIN)).as_f32();
        let [[x1, x2], [y1, y2]] = self.sides.map(|sides| sides.map(|side| side * scale));
        let zero = F32::splat(0.0);
        [[zero, -y1, x1], [self.area.abs() * LEAST, y1 - y2, x2 - x1], [zero, y2, -x2]].map(
            |[at_origin, dx, dy]| {
                let owns_ties = dx.gt(0.0) | (dx.eq(0.0) & dy.gt(0.0));
                [at_origin - F32::splat(LEAST).bits().and_not(owns_ties).as_f32(), dx, dy]
            },
        )
    }
}

impl SetupKey {
    /// The rows of a [`Primitive`].
    fn rows(self, primitives: &PrimitiveLanes, triangles: &Triangles, constants: Scalar) -> [[I32; 4]; 8] {
        let Triangles { corners, at, sides: [x, y], area, bounds, .. } = *triangles;
        let scale = ONE as f32 / area;
        let (second, third) = ([y[1] * scale, -x[1] * scale], [-y[0] * scale, x[0] * scale]);
        let plane = |[a, b, c]: [F32; 3]| {
            let [dx, dy] = [0, 1].map(|axis| (b - a).mul_add(second[axis], (c - a) * third[axis]));
            [a, dx, dy]
        };
        let [z, inverse_w] = [2, 3].map(|word| corners.map(|corner| corner[word].as_f32()));
        let mut depth = plane(z);
        if self.offsets_depth {
            depth[0] += self.depth_offset(depth, z, constants + offset_of!(SetupConstants, offset));
        }
        let weight = |gradient: [F32; 2], inverse_w: F32| {
            [F32::splat(0.0), gradient[0] * inverse_w, gradient[1] * inverse_w]
        };
        let row = |[a, b, c]: [F32; 3], last: I32| [a.bits(), b.bits(), c.bits(), last];
        let (is_small, edges) =
            (triangles.is_small().and_not(-i32::from(self.is_multisampled)), triangles.edges());
        let outline = |axis: usize| {
            let ([a, b, c], is_clockwise) = (at[axis], area.bits());
            let corners = [a, is_clockwise.select(c, b), is_clockwise.select(b, c)];
            let words = [0, 1, 2].map(|word| is_small.select(edges[axis][word], corners[word].as_f32()));
            row(words, bounds[0][axis] | bounds[1][axis] << 16)
        };
        let handling = triangles
            .needs_clipping
            .select(I32::splat(Handling::Clipping as i32), is_small & Handling::Small as i32);
        let origin = at.map(|[first, ..]| (first.to_f32() * (1.0 / ONE as f32)).bits());
        [
            outline(0),
            outline(1),
            row(depth, triangles.is_front),
            [origin[0], origin[1], primitives.tag, handling],
            row(plane(inverse_w), primitives.corners[0]),
            row(weight(second, inverse_w[1]), primitives.corners[1]),
            row(weight(third, inverse_w[2]), primitives.corners[2]),
            row(edges[2], handling),
        ]
    }

    /// GL 3.3 section 3.6.5.
    fn depth_offset(self, [_, dx, dy]: [F32; 3], z: [F32; 3], offset: Scalar) -> F32 {
        let mut units = offset.broadcast_f32(offset_of!(DepthOffset, units));
        if self.has_float_depth {
            let deepest = z[0].abs().max(z[1].abs()).max(z[2].abs());
            units *= (deepest.bits() & f32::INFINITY.to_bits()).as_f32() * f32::EPSILON;
        }
        let [low, high] = broadcast_array(offset, offset_of!(DepthOffset, limits));
        dx.abs()
            .max(dy.abs())
            .mul_add(offset.broadcast_f32(offset_of!(DepthOffset, factor)), units)
            .clamp(low, high)
    }
}
