//! Turns shaded primitives into binned [`Primitive`]s. Plain triangles and lines go through a setup routine eight
//! at a time; what needs clipping and the rarer shapes are set up here.

mod line;
mod point;
mod polygon;

pub use line::Bresenham;

use super::bins::{Bins, CoverageKind, Segment};
use super::clip::{Clipper, Corner, Sides};
use super::records::{Handling, Item, ONE, Plane, Primitive, SetupJob, SmoothEdges, tag};
use super::shading::{Primitives, address};
use super::state::DrawState;
use super::topology::Class;
use crate::memory::Rect;
use jit::Routine;
use std::ops::Range;

pub struct Setup<'a> {
    pub state: &'a DrawState,
    pub bins: &'a mut Bins,
    /// Its class and coverage kind are replaced for each primitive.
    pub segment: Segment,
    pub stipple_counter: &'a mut f32,
}

/// What the pieces of one assembled primitive have in common.
#[derive(Clone, Copy)]
struct Source {
    vertices: [u32; 3],
    tag: u32,
    is_front: bool,
}

/// How the weights of a second and a third corner change with window x and y.
type Gradients = [[f32; 2]; 2];

impl Source {
    /// For a primitive that a routine has left to be clipped.
    fn of(primitive: &Primitive) -> Self {
        let vertices = [primitive.vertex_0, primitive.vertex_1, primitive.vertex_2];
        Self { vertices, tag: primitive.tag, is_front: true }
    }

    #[inline]
    fn interpolate(self, corners: [&Corner; 3], [second, third]: Gradients) -> Primitive {
        self.primitive(corners[0], |value| {
            let [at_origin, b, c] = corners.map(value);
            let [dx, dy] = [0, 1].map(|axis| (b - at_origin) * second[axis] + (c - at_origin) * third[axis]);
            Plane { at_origin, dx, dy }
        })
    }

    /// Has the corner's values everywhere.
    #[inline]
    fn level(self, corner: &Corner) -> Primitive {
        self.primitive(corner, |value| Plane { at_origin: value(corner), ..Plane::default() })
    }

    #[inline(always)]
    fn primitive(self, origin: &Corner, plane: impl Fn(fn(&Corner) -> f32) -> Plane) -> Primitive {
        Primitive {
            depth: plane(|corner| corner.z),
            is_front: -i32::from(self.is_front),
            origin: origin.window(),
            tag: self.tag,
            inverse_w: plane(|corner| corner.inverse_w),
            vertex_0: self.vertices[0],
            weight_1: plane(|corner| corner.weights[0] * corner.inverse_w),
            vertex_1: self.vertices[1],
            weight_2: plane(|corner| corner.weights[1] * corner.inverse_w),
            vertex_2: self.vertices[2],
            ..Primitive::default()
        }
    }
}

impl Corner {
    pub fn window(&self) -> [f32; 2] {
        [self.x, self.y].map(|fixed| fixed as f32 / ONE as f32)
    }
}

/// The nearest fixed-point number, with ties away from zero.
fn to_fixed(value: f32) -> i32 {
    (value * ONE as f32 + 0.5f32.copysign(value)) as i32
}

fn snap(window: [f32; 2]) -> [i32; 2] {
    let [low, high] = super::records::GUARD_BAND;
    window.map(|at| to_fixed(at.clamp(low, high)))
}

/// The pixels that have a sample within `reach` of their centre in the fixed-point box from `low` up to `high`.
fn pixels_between(low: [i32; 2], high: [i32; 2], reach: i32) -> Rect {
    let first_past = |edge: i32| (edge - ONE / 2 + ONE - 1) >> ONE.ilog2();
    let ([x0, y0], [x1, y1]) =
        (low.map(|edge| first_past(edge - reach)), high.map(|edge| first_past(edge + reach)));
    Rect { x0, y0, x1, y1 }
}

impl Setup<'_> {
    pub fn run(&mut self, primitives: &Primitives) {
        let clipper = Clipper { state: self.state, vertices: primitives.vertices };
        let sources = primitives.iter().map(|(vertices, tag)| Source { vertices, tag, is_front: true });
        match (primitives.list.class, &self.state.routines.setup) {
            (Class::Point, _) => sources.for_each(|source| {
                if let Some(corner) = clipper.point(source.vertices[0]) {
                    self.point(source, &corner, clipper);
                }
            }),
            (Class::Line, _) => match &self.state.routines.line_setup {
                Some(routine) => self.lines(routine, primitives, clipper),
                None => sources.for_each(|source| self.clip_line(source, clipper)),
            },
            (Class::Polygon, Some(routine)) => self.triangles(routine, primitives, clipper),
            (Class::Polygon, None) => {
                let is_filled = self.state.polygon.modes == [Class::Polygon; 2];
                let sides = if is_filled { Sides::GuardBand } else { Sides::Viewport };
                sources.for_each(|source| self.polygon(source, clipper, sides));
            }
        }
    }

    /// Runs a setup routine, and returns the indices of the primitives that it adds.
    fn call(&mut self, routine: &Routine, constants: usize, primitives: &Primitives) -> Range<usize> {
        let first = self.bins.primitives.len();
        let output = self.bins.primitives.room(primitives.len() + 1).as_mut_ptr() as usize;
        let mut job = SetupJob { input: primitives.for_routine(), output };
        // SAFETY: the rows are padded and name shaded vertices, and the output has room for all and one more.
        unsafe { routine.call([constants, &raw mut job as usize]) };
        let survivors = (job.output - output) / size_of::<Primitive>();
        self.bins.primitives.advance(survivors);
        first..first + survivors
    }

    fn triangles(&mut self, routine: &Routine, primitives: &Primitives, clipper: Clipper) {
        let survivors = self.call(routine, address(&self.state.setup), primitives);
        // Clipped pieces belong to this same segment.
        let segment = self.bins.segment(self.segment_of(Class::Polygon, CoverageKind::Triangle));
        for index in survivors {
            let primitive = &self.bins.primitives[index];
            if primitive.handling != Handling::Clipping as u32 {
                let (low, high) = (primitive.low, primitive.high);
                self.bins.place(Item { primitive: index as u16, segment }, low, high);
            } else {
                self.polygon(Source::of(primitive), clipper, Sides::GuardBand);
            }
        }
    }

    fn lines(&mut self, routine: &Routine, primitives: &Primitives, clipper: Clipper) {
        let survivors = self.call(routine, address(&self.state.thin_constants(Class::Line)), primitives);
        let segment = self.bins.segment(self.segment_of(Class::Line, CoverageKind::Line));
        for index in survivors {
            let primitive = &self.bins.primitives[index];
            if primitive.handling != Handling::Clipping as u32 {
                self.place_line(Item { primitive: index as u16, segment });
            } else {
                self.clip_line(Source::of(primitive), clipper);
            }
        }
    }

    fn clip_line(&mut self, source: Source, clipper: Clipper) {
        self.reset_stipple(source);
        if let Some(ends) = clipper.line(source.vertices) {
            self.line(source, &ends);
        }
    }

    fn reset_stipple(&mut self, source: Source) {
        if source.tag & tag::RESETS_STIPPLE != 0 {
            *self.stipple_counter = 0.0;
        }
    }

    fn segment_of(&self, class: Class, coverage: CoverageKind) -> Segment {
        Segment { class, coverage, ..self.segment }
    }

    /// Adds the primitive to every tile of `area`, and returns whether any of that may be drawn to.
    #[inline]
    fn add(&mut self, class: Class, coverage: CoverageKind, primitive: Primitive, area: Rect) -> bool {
        let Some(primitive) = primitive.bounded_by(area.intersect(self.state.area(class))) else {
            return false;
        };
        let item = self.bins.add(self.segment_of(class, coverage), primitive);
        self.bins.place(item, primitive.low, primitive.high);
        true
    }

    /// Adds the primitive with these fixed-point corners, which run counter-clockwise, as its outline.
    fn add_triangle(&mut self, class: Class, primitive: Primitive, corners: [[i32; 2]; 3]) -> bool {
        let [x, y] = [0, 1].map(|axis| corners.map(|corner| corner[axis]));
        let (low, high) = ([x, y].map(|[a, b, c]| a.min(b).min(c)), [x, y].map(|[a, b, c]| a.max(b).max(c)));
        let area = pixels_between(low, high, self.state.setup.sample_reach);
        self.add(class, CoverageKind::Triangle, Primitive { x, y, ..primitive }, area)
    }

    /// Like [`Self::add_triangle`], in window coordinates.
    fn add_quad(
        &mut self,
        class: Class,
        primitive: Primitive,
        corners: [[f32; 2]; 4],
        edges: Option<SmoothEdges>,
    ) {
        let [a, b, c, d] = corners.map(snap);
        for half in [[a, b, c], [a, c, d]] {
            if self.add_triangle(class, primitive, half)
                && let Some(edges) = edges
            {
                let mut companion = Primitive::default();
                bytemuck::bytes_of_mut(&mut companion)[..size_of::<SmoothEdges>()]
                    .copy_from_slice(bytemuck::bytes_of(&edges));
                self.bins.primitives.push(companion);
            }
        }
    }
}

fn box_corners([x0, y0]: [f32; 2], [x1, y1]: [f32; 2]) -> [[f32; 2]; 4] {
    [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]
}
