//! Lines (GL 3.3 section 3.5).

use super::{Setup, Source};
use crate::memory::Rect;
use crate::raster::bins::CoverageKind;
use crate::raster::clip::Corner;
use crate::raster::records::{Item, ONE, Plane, Primitive, TILE_SIZE};
use crate::raster::state::Outline;
use crate::raster::topology::Class;
use glam::Vec2;

/// An aliased line along its major axis, in exact arithmetic. A *column* is a pixel position on that axis.
#[derive(Clone, Copy)]
pub struct Bresenham {
    /// 0 for x and 1 for y.
    pub major: usize,
    /// The major and the minor coordinate of a point on the line's first row, in fixed point.
    through: [i32; 2],
    /// Positive.
    run: i32,
    rise: i32,
    pub width: i32,
}

impl Bresenham {
    pub const FRACTION: u32 = 44;

    pub fn of(primitive: &Primitive) -> Self {
        let ([along, run, major], [across, rise, width]) = (primitive.x, primitive.y);
        Self { major: major as usize, through: [along, across], run, rise, width }
    }

    fn store(self, primitive: Primitive) -> Primitive {
        let (x, y) =
            ([self.through[0], self.run, self.major as i32], [self.through[1], self.rise, self.width]);
        Primitive { x, y, ..primitive }
    }

    /// The first row of `column`, and what that gains with each column, over [`Self::FRACTION`] bits.
    /// Rounding errors stay far below the half unit that is added, so a tile's rows are exact.
    #[inline]
    pub fn trace(self, column: i32) -> (i64, i64) {
        let [run, rise, one] = [self.run, self.rise, ONE].map(i64::from);
        // A tie goes where moving the line by (-e, -e * e) takes it (GL 3.3 section 3.5.1).
        let tie = i64::from(self.major == 1 || rise <= 0);
        let centre = i64::from(column) * one + one / 2;
        let height = i64::from(self.through[1]) * run + (centre - i64::from(self.through[0])) * rise - tie;
        let scale = (1i64 << Self::FRACTION) as f64 / (run * one) as f64;
        (((height as f64 + 0.5) * scale) as i64, ((rise * one) as f64 * scale) as i64)
    }

    /// Contains the pixels of the columns from `first` up to `end`.
    fn bounds(self, first: i32, end: i32) -> Rect {
        let slope = self.rise as f32 / self.run as f32;
        let height = |column: i32| {
            self.through[1] + ((column * ONE + ONE / 2 - self.through[0]) as f32 * slope) as i32
        };
        let (from, to) = (height(first), height(end - 1));
        // The margin is for rounding.
        let (low, high) =
            ((from.min(to) - 4) >> ONE.ilog2(), ((from.max(to) + 4) >> ONE.ilog2()) + self.width);
        let along_x = Rect { x0: first, y0: low, x1: end, y1: high };
        if self.major == 0 { along_x } else { Rect { x0: low, y0: first, x1: high, y1: end } }
    }
}

/// The diamond-exit rule: the first column, in the direction of travel, whose diamond is still to be left.
fn next_column(end: [i32; 2], major: usize, is_forward: bool) -> i32 {
    // Moving the end by (-e, -e * e) puts a point on a boundary into the lower pixel.
    let pixel = end.map(|at| (at - 1) >> ONE.ilog2());
    let from_centre = [0, 1].map(|axis| end[axis] - pixel[axis] * ONE - ONE / 2);
    // Like Mesa, a level line between whole x coordinates covers just the pixels between them.
    let owns_boundary = from_centre[0] > 0 && (from_centre[1] != 0 || major == 1);
    let is_inside = from_centre[0].abs() + from_centre[1].abs() - i32::from(owns_boundary) < ONE / 2;
    let has_left = !is_inside && (from_centre[major] > 0) == is_forward;
    pixel[major] + i32::from(has_left) * if is_forward { 1 } else { -1 }
}

impl Setup<'_> {
    #[inline]
    pub(super) fn line(&mut self, source: Source, ends: &[Corner; 2]) {
        let [from, to] = ends;
        if (from.x, from.y) == (to.x, to.y) {
            return;
        }
        let travel = Vec2::from(to.window()) - Vec2::from(from.window());
        let primitive =
            source.interpolate([from, to, from], [(travel / travel.length_squared()).into(), [0.0; 2]]);
        let (counter, length) = match self.state.line.outline {
            Outline::Snapped => (*self.stipple_counter, self.aliased_line(primitive, ends)),
            outline => (*self.stipple_counter, self.rectangular_line(primitive, travel, outline)),
        };
        let period = self.state.line.stipple_period;
        if period > 0.0 {
            *self.stipple_counter = libm::fmodf(counter + length, period);
        }
    }

    /// Returns how far the stipple counter advances.
    fn aliased_line(&mut self, mut primitive: Primitive, [from, to]: &[Corner; 2]) -> f32 {
        let travel = [to.x - from.x, to.y - from.y];
        let major = usize::from(travel[1].abs() > travel[0].abs());
        let (direction, width) = (travel[major].signum(), self.state.line.whole_width());
        // A wide line is its first row repeated, which also decides where it ends (GL 3.3 section 3.5.2).
        let shift = (width - 1) * ONE / 2;
        let [start, end] =
            [from, to].map(|end| if major == 0 { [end.x, end.y - shift] } else { [end.x - shift, end.y] });
        let [first, last] = [start, end].map(|end| next_column(end, major, direction > 0));
        let columns = if direction > 0 { first..last } else { last + 1..first + 1 };
        if columns.is_empty() {
            return 0.0;
        }
        let through = [start[major], start[1 - major]];
        let line = Bresenham {
            major,
            through,
            run: travel[major].abs(),
            rise: travel[1 - major] * direction,
            width,
        };

        let to_first = first as f32 + 0.5 - primitive.origin[major];
        primitive.extra[0] = *self.stipple_counter + 0.5 - direction as f32 * to_first;
        primitive.extra[1 + major] = direction as f32;
        let area = line.bounds(columns.start, columns.end).intersect(self.state.area(Class::Line));
        if let Some(primitive) = line.store(primitive).bounded_by(area) {
            let item = self.bins.add(self.segment_of(Class::Line, CoverageKind::Line), primitive);
            self.place_line(item);
        }
        columns.len() as f32
    }

    #[inline(always)]
    pub(super) fn place_line(&mut self, item: Item) {
        let Primitive { low, high, .. } = self.bins.primitives[usize::from(item.primitive)];
        if (0..2).any(|axis| usize::from(low[axis] ^ high[axis]) < TILE_SIZE) {
            self.bins.place(item, low, high);
        } else {
            self.place_slanted_line(item);
        }
    }

    /// Leaves out the tiles of its bounds that it does not cross.
    fn place_slanted_line(&mut self, item: Item) {
        const SIZE: i32 = TILE_SIZE as i32;
        let primitive = self.bins.primitives[usize::from(item.primitive)];
        let line = Bresenham::of(&primitive);
        let [first, last] = [primitive.low, primitive.high].map(|pixel| i32::from(pixel[line.major]) / SIZE);
        for tile in first..=last {
            let area = line.bounds(tile * SIZE, (tile + 1) * SIZE).intersect(primitive.bounds());
            if let Some(part) = primitive.bounded_by(area) {
                self.bins.place(item, part.low, part.high);
            }
        }
    }

    /// Returns how far the stipple counter advances.
    fn rectangular_line(&mut self, mut primitive: Primitive, travel: Vec2, outline: Outline) -> f32 {
        let (length, half_width) = (travel.length(), self.state.line.width / 2.0);
        let (along, is_smooth) = (travel / length, outline == Outline::Smooth);
        let (across, fringe) = (along.perp(), if is_smooth { 0.5 } else { 0.0 });
        primitive.extra = [*self.stipple_counter, along.x, along.y, 0.0];
        let corner = |[forward, sideways]: [f32; 2]| {
            (Vec2::from(primitive.origin) + along * forward + across * sideways).into()
        };
        let corners =
            super::box_corners([-fringe, -half_width - fringe], [length + fringe, half_width + fringe]);
        let sides = [(along, 0.0), (-along, length), (across, half_width), (-across, half_width)];
        let edges = sides.map(|(inward, depth)| Plane { at_origin: depth + 0.5, dx: inward.x, dy: inward.y });
        self.add_quad(Class::Line, primitive, corners.map(corner), is_smooth.then_some(edges));
        length
    }
}
