//! Points (GL 3.3 section 3.4).

use super::{Setup, Source, box_corners, pixels_between, snap, to_fixed};
use crate::memory::Rect;
use crate::raster::bins::CoverageKind;
use crate::raster::clip::{Clipper, Corner};
use crate::raster::records::{ONE, Primitive};
use crate::raster::state::Outline;
use crate::raster::topology::Class;

impl Setup<'_> {
    #[inline]
    pub(super) fn point(&mut self, source: Source, corner: &Corner, clipper: Clipper) {
        let rules = self.state.point;
        let asked = self.state.routines.shape.point_size.map_or(rules.size, |word| {
            let [first, second, third] = source.vertices.map(|vertex| clipper.float(vertex, word));
            first + corner.weights[0] * (second - first) + corner.weights[1] * (third - first)
        });
        let derived = asked.max(rules.limits[0]).min(rules.limits[1]);
        let size =
            derived.max(rules.fade_threshold).max(if rules.outline == Outline::Smooth { 0.0 } else { 1.0 });
        let fade = if derived < rules.fade_threshold { derived / rules.fade_threshold } else { 1.0 };
        let mut primitive = Primitive { extra: [size, fade * fade, 0.0, 0.0], ..source.level(corner) };
        let square = |half: i32| {
            pixels_between([corner.x - half, corner.y - half], [corner.x + half, corner.y + half], 0)
        };
        let area = match rules.outline {
            Outline::Exact if self.state.is_multisampled => {
                let [low, high] = [-0.5, 0.5].map(|side| primitive.origin.map(|centre| centre + side * size));
                if self.state.routines.passes[Class::Point as usize].coverage.is_some() {
                    return self.add_quad(Class::Point, primitive, box_corners(low, high), None);
                }
                let [low, high] = [low, high].map(snap);
                [primitive.x, primitive.y] = [0, 1].map(|axis| [low[axis], high[axis], 0]);
                pixels_between(low, high, self.state.setup.sample_reach)
            }
            Outline::Exact => square(to_fixed(size / 2.0)),
            Outline::Smooth => square(to_fixed(size / 2.0 + 0.5)),
            Outline::Snapped => {
                let width = (size + 0.5) as i32;
                let [x, y] =
                    [corner.x, corner.y].map(|centre| (centre - (width - 1) * ONE / 2) >> ONE.ilog2());
                Rect::new(x, y, width, width)
            }
        };
        self.add(Class::Point, CoverageKind::Box, primitive, area);
    }
}
