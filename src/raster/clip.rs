//! Clipping in clip space. Only positions are cut: a corner keeps its weights of the original vertices.

use super::records::{GUARD_BAND, ONE, WINDOW_WORD, WindowPosition, outside, tag};
use super::state::DrawState;
use glam::DVec4;
use smallvec::SmallVec;

/// A vertex of a clipped primitive.
#[derive(Clone, Copy, Default)]
pub struct Corner {
    /// The window position, in fixed point.
    pub x: i32,
    pub y: i32,
    pub z: f32,
    pub inverse_w: f32,
    /// The barycentric weights of the second and the third vertex.
    pub weights: [f32; 2],
    /// Whether the edge from here to the next corner is on the boundary of the application's polygon.
    pub starts_edge: bool,
}

pub type Polygon = SmallVec<[Corner; 4]>;

/// Where polygons are cut at the sides.
#[derive(Clone, Copy, PartialEq)]
pub enum Sides {
    Viewport,
    GuardBand,
}

/// A corner while it is being clipped.
#[derive(Clone, Copy)]
struct Cut {
    position: DVec4,
    distances: [f64; 8],
    corner: Corner,
    /// Whether the corner's window position is still to be computed.
    is_new: bool,
}

impl Cut {
    /// Always from the inside outward, so that neighbouring primitives find the same point.
    fn toward(&self, outer: &Cut, distances: [f64; 2]) -> Cut {
        let t = distances[0] / (distances[0] - distances[1]);
        let mix = |from: f64, to: f64| from + t * (to - from);
        let weights =
            [0, 1].map(|n| mix(self.corner.weights[n].into(), outer.corner.weights[n].into()) as f32);
        Cut {
            position: self.position + t * (outer.position - self.position),
            distances: std::array::from_fn(|n| mix(self.distances[n], outer.distances[n])),
            corner: Corner { weights, ..self.corner },
            is_new: true,
        }
    }
}

#[derive(Clone, Copy)]
enum Boundary {
    Fixed(DVec4),
    User(usize),
}

impl Boundary {
    fn distance(self, cut: &Cut) -> f64 {
        match self {
            Self::Fixed(plane) => plane.dot(cut.position),
            Self::User(plane) => cut.distances[plane],
        }
    }
}

/// Takes vertices by their byte offsets.
#[derive(Clone, Copy)]
pub struct Clipper<'a> {
    pub state: &'a DrawState,
    pub vertices: &'a [u32],
}

impl Clipper<'_> {
    pub fn float(&self, vertex: u32, word: usize) -> f32 {
        f32::from_bits(self.vertices[vertex as usize / 4 + word])
    }

    /// The vertex as a corner, and what it is outside, with user planes in the second byte.
    #[inline]
    pub fn corner(&self, vertex: u32, which: usize) -> (Corner, i32) {
        let window: WindowPosition =
            bytemuck::cast_slice(&self.vertices[vertex as usize / 4 + WINDOW_WORD..][..4])[0];
        let WindowPosition { x, y, z, inverse_w } = window;
        let weights = [1, 2].map(|other| f32::from(which == other));
        (
            Corner { x: x >> 8, y: y >> 8, z, inverse_w, weights, starts_edge: true },
            x & 0xff | (y & 0xff) << 8,
        )
    }

    #[inline]
    pub fn point(&self, vertex: u32) -> Option<Corner> {
        let (corner, codes) = self.corner(vertex, 0);
        let ignored = if self.state.clip.cuts_wide_primitives { outside::SIDES } else { 0 };
        (codes & !ignored == 0).then_some(corner)
    }

    #[inline]
    pub fn line(&self, vertices: [u32; 3]) -> Option<[Corner; 2]> {
        let (from, to) = (self.corner(vertices[0], 0), self.corner(vertices[1], 1));
        if from.1 | to.1 == 0 {
            return Some([from.0, to.0]);
        }
        self.cut_line([self.cut(vertices[0], from)?, self.cut(vertices[1], to)?])
    }

    fn cut_line(&self, mut ends: [Cut; 2]) -> Option<[Corner; 2]> {
        // A wide line that is outside the viewport can still have pixels inside.
        let is_cut_by_pixel = self.state.clip.cuts_wide_primitives && self.state.line.width > 1.0;
        for boundary in self.boundaries(if is_cut_by_pixel { Sides::GuardBand } else { Sides::Viewport }) {
            let [from, to] = ends.each_ref().map(|end| boundary.distance(end));
            match (from >= 0.0, to >= 0.0) {
                (true, true) => {}
                (true, false) => ends[1] = ends[0].toward(&ends[1], [from, to]),
                (false, true) => ends[0] = ends[1].toward(&ends[0], [to, from]),
                (false, false) => return None,
            }
        }
        Some([self.project(&ends[0])?, self.project(&ends[1])?])
    }

    /// None if nothing is left.
    pub fn triangle(&self, vertices: [u32; 3], flags: u32, sides: Sides) -> Option<Polygon> {
        let edge_flag = self.state.routines.shape.edge_flag.filter(|_| flags & tag::HAS_EDGE_FLAGS != 0);
        let corners = [0, 1, 2].map(|n| {
            let (corner, codes) = self.corner(vertices[n], n);
            let is_flagged = edge_flag.is_none_or(|word| self.float(vertices[n], word) != 0.0);
            (Corner { starts_edge: is_flagged && flags & tag::INNER_EDGE << n == 0, ..corner }, codes)
        });
        let ignored = if sides == Sides::GuardBand { outside::SIDES } else { 0 };
        if corners.iter().all(|(_, codes)| codes & !ignored == 0) {
            return Some(Polygon::from_slice(&[corners[0].0, corners[1].0, corners[2].0]));
        }
        let mut cuts: SmallVec<[Cut; 8]> =
            (0..3).map(|n| self.cut(vertices[n], corners[n])).collect::<Option<_>>()?;
        for boundary in self.boundaries(sides) {
            if cuts.iter().any(|cut| boundary.distance(cut) < 0.0) {
                cuts = cut_polygon(&cuts, boundary);
            }
        }
        // Each boundary adds one corner to a convex polygon; more come only from rounding in a degenerate one.
        (3..=17).contains(&cuts.len()).then(|| cuts.iter().map(|cut| self.project(cut)).collect()).flatten()
    }

    /// None if the vertex is not finite.
    fn cut(&self, vertex: u32, (corner, codes): (Corner, i32)) -> Option<Cut> {
        let position = DVec4::from_array(std::array::from_fn(|word| self.float(vertex, word).into()));
        let mut distances = [0.0f64; 8];
        for (plane, distance) in distances.iter_mut().enumerate().take(self.state.clip.user_planes) {
            *distance = self.float(vertex, self.state.routines.shape.clip_distances + plane).into();
        }
        let is_finite = position.is_finite() && distances.iter().all(|distance| distance.is_finite());
        is_finite.then_some(Cut { position, distances, corner, is_new: codes & outside::GUARD_BAND != 0 })
    }

    fn boundaries(&self, sides: Sides) -> impl Iterator<Item = Boundary> {
        let (rules, view) = (self.state.clip, &self.state.view.transform);
        let near = DVec4::Z + DVec4::W * f64::from(!rules.is_depth_zero_to_one);
        let depth = [near, DVec4::W - DVec4::Z].into_iter().filter(move |_| !rules.clamps_depth);
        let sides = [0, 1].map(|axis| match sides {
            Sides::Viewport => [DVec4::W + DVec4::AXES[axis], DVec4::W - DVec4::AXES[axis]],
            Sides::GuardBand => {
                let window =
                    DVec4::AXES[axis] * f64::from(view.scale[axis]) + DVec4::W * f64::from(view.offset[axis]);
                [window - DVec4::W * f64::from(GUARD_BAND[0]), DVec4::W * f64::from(GUARD_BAND[1]) - window]
            }
        });
        let fixed = depth.chain(sides.into_iter().flatten()).map(Boundary::Fixed);
        fixed.chain((0..rules.user_planes).map(Boundary::User))
    }

    fn project(&self, cut: &Cut) -> Option<Corner> {
        if !cut.is_new {
            return Some(cut.corner);
        }
        let (view, inverse_w) = (&self.state.view.transform, 1.0 / cut.position.w);
        let window = |axis: usize| {
            cut.position[axis] * inverse_w * f64::from(view.scale[axis]) + f64::from(view.offset[axis])
        };
        let [x, y] = [0, 1].map(|axis| {
            libm::rint(window(axis).clamp(GUARD_BAND[0].into(), GUARD_BAND[1].into()) * f64::from(ONE)) as i32
        });
        let corner = Corner { x, y, z: window(2) as f32, inverse_w: inverse_w as f32, ..cut.corner };
        (corner.inverse_w > 0.0 && corner.inverse_w.is_finite()).then_some(corner)
    }
}

fn cut_polygon(cuts: &[Cut], boundary: Boundary) -> SmallVec<[Cut; 8]> {
    let mut kept = SmallVec::new();
    for (from, to) in cuts.iter().zip(cuts.iter().cycle().skip(1)) {
        let (from_distance, to_distance) = (boundary.distance(from), boundary.distance(to));
        if from_distance >= 0.0 {
            kept.push(*from);
        }
        let (mut cut, starts_edge) = match (from_distance >= 0.0, to_distance >= 0.0) {
            // An edge along the boundary is drawn (GL 3.3 section 2.22), though like Mesa not at the window's rim.
            (true, false) => {
                (from.toward(to, [from_distance, to_distance]), matches!(boundary, Boundary::User(_)))
            }
            (false, true) => (to.toward(from, [to_distance, from_distance]), from.corner.starts_edge),
            (true, true) | (false, false) => continue,
        };
        cut.corner.starts_edge = starts_edge;
        kept.push(cut);
    }
    kept
}

/// Twice the area in fixed point, positive if the corners run counter-clockwise.
pub fn signed_area(corners: &[Corner]) -> i64 {
    let from_first = |corner: &Corner| [corner.x - corners[0].x, corner.y - corners[0].y].map(i64::from);
    let cross = |[x0, y0]: [i64; 2], [x1, y1]: [i64; 2]| x0 * y1 - x1 * y0;
    corners[1..].windows(2).map(|pair| cross(from_first(&pair[0]), from_first(&pair[1]))).sum()
}

impl DrawState {
    /// 0 for a front face and 1 for a back face, or None if it is culled.
    pub fn visible_side(&self, polygon: &[Corner]) -> Option<usize> {
        let side = usize::from((signed_area(polygon) > 0) == (self.setup.is_front_clockwise != 0));
        (self.setup.culls[side] == 0).then_some(side)
    }
}

/// The edges that are drawn when a polygon is outlined.
pub fn boundary_edges(corners: &[Corner]) -> impl Iterator<Item = [Corner; 2]> {
    let following = |index: usize| corners.get(index + 1).unwrap_or(&corners[0]);
    (0..corners.len())
        .filter(|&index| corners[index].starts_edge)
        .map(move |index| [corners[index], *following(index)])
}
