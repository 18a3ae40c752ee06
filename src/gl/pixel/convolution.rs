//! Applying a convolution filter (GL 3.3 section 3.7.6).

use super::grid::Shape;
use super::rows::Pixels;
use crate::format::Encoding;
use crate::gl::prelude::*;
use crate::gl::state::compat::imaging::{Filter, FilterName};
use crate::gl::state::compat::pixel_modes::{BorderMode, FilterModes};
use bytemuck::{cast_slice, cast_slice_mut};
use glam::Vec4;

pub struct Convolution<'a> {
    filter: &'a Filter,
    modes: &'a FilterModes,
    is_separable: bool,
}

impl<'a> Convolution<'a> {
    /// The filter that applies to an image of this shape.
    pub fn enabled(state: &'a State, shape: Shape) -> Option<Self> {
        let name = match shape {
            Shape::Line if state.is_enabled(Capability::Convolution1d) => FilterName::Line,
            Shape::Plane | Shape::Lines if state.is_enabled(Capability::Convolution2d) => FilterName::Plane,
            Shape::Plane | Shape::Lines if state.is_enabled(Capability::Separable2d) => FilterName::Separable,
            _ => return None,
        };
        let (filter, modes) =
            (&state.pixel.imaging.filters[name as usize], &state.pixel.modes.filters[name as usize]);
        Some(Self { filter, modes, is_separable: name == FilterName::Separable })
    }

    pub fn output_size(&self, mut size: [u32; 3]) -> [u32; 3] {
        if self.modes.border_mode == BorderMode::Reduce {
            for (length, side) in size.iter_mut().zip(self.filter.size) {
                *length = length.saturating_sub(side.saturating_sub(1));
            }
        }
        size
    }

    /// The filter's entries row by row, as factors of red, green, blue and alpha. A component that the
    /// filter's format leaves alone passes through its centre.
    fn weights(&self) -> Vec<Vec4> {
        let [width, height] = self.filter.size.map(|side| side as usize);
        let entry = |index: usize| Vec4::from(self.filter.entries[index]);
        let weight = |x, y| {
            let entry = if self.is_separable { entry(x) * entry(width + y) } else { entry(y * width + x) };
            let passed = if (x, y) == (width / 2, height / 2) { 1.0 } else { 0.0 };
            Vec4::from(self.filter.format.lanes().map(|lane| lane.map_or(passed, |lane| entry[lane])))
        };
        (0..width * height).map(|index| weight(index % width, index / width)).collect()
    }

    /// Filters one layer of [`Encoding::FLOAT_COLORS`], and runs `then` on each row of the result.
    pub fn apply(&self, source: &Pixels, then: &(dyn Fn(&mut [u8]) + Sync)) -> GlResult<Pixels<'static>> {
        let (rows, weights, mode) = (source.rows(), self.weights(), self.modes.border_mode);
        let [width, height, _] = rows.grid.size.map(i64::from);
        let [left, bottom] =
            self.filter.size.map(|side| if mode == BorderMode::Reduce { 0 } else { i64::from(side / 2) });
        let inside = |position: i64, length: i64| match mode {
            BorderMode::Replicate => Some(position.clamp(0, length - 1) as usize),
            _ => (0..length).contains(&position).then_some(position as usize),
        };
        Pixels::generate(Encoding::FLOAT_COLORS, self.output_size(rows.grid.size), &|y, _, out| {
            for (line, weights) in
                (i64::from(y) - bottom..).zip(weights.chunks(self.filter.size[0].max(1) as usize))
            {
                let row: Option<&[[f32; 4]]> =
                    inside(line, height).map(|y| cast_slice(rows.row(y as u32, 0)));
                let color = |x| row.zip(inside(x, width)).map_or(self.modes.border_color, |(row, x)| row[x]);
                for (first, sum) in (-left..).zip(cast_slice_mut::<u8, [f32; 4]>(out)) {
                    let terms = (first..).zip(weights).map(|(x, &weight)| Vec4::from(color(x)) * weight);
                    *sum = terms.fold(Vec4::from(*sum), |sum, term| sum + term).into();
                }
            }
            then(out);
        })
    }
}
