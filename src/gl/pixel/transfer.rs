//! The pixel transfer operations (GL 3.3 section 3.7.6).
//!
//! Pixels that no operation changes pass through untouched. Otherwise the operations make a copy in a
//! wide encoding, so that packing and storing need know nothing of them.

use super::convolution::Convolution;
use super::grid::Shape;
use super::rows::Pixels;
use super::{groups, statistics};
use crate::format::{Content, Encoding};
use crate::gl::prelude::*;
use crate::gl::state::compat::imaging::{Table, TableName};
use crate::gl::state::compat::pixel_maps::Maps;
use crate::gl::state::compat::pixel_modes::ScaleBias;
use bytemuck::cast_slice_mut;
use glam::{Mat4, Vec4};

/// An operation on each colour by itself.
enum Step<'a> {
    ScaleBias(&'a ScaleBias),
    Maps(&'a Maps),
    Table(&'a Table),
    Matrix(&'a Mat4),
}

impl<'a> Step<'a> {
    fn scale_bias(terms: &'a ScaleBias) -> Option<Self> {
        (*terms != ScaleBias::default()).then_some(Self::ScaleBias(terms))
    }

    fn table(state: &'a State, name: TableName) -> Option<Self> {
        name.if_enabled(state).map(Self::Table)
    }
}

fn run(steps: &[Option<Step>], row: &mut [u8]) {
    let colors: &mut [[f32; 4]] = cast_slice_mut(row);
    for step in steps.iter().flatten() {
        match step {
            Step::ScaleBias(terms) => terms.apply(colors),
            Step::Maps(maps) => maps.map_colors(colors),
            Step::Table(table) => table.look_up(colors),
            Step::Matrix(matrix) => {
                colors.iter_mut().for_each(|color| *color = (**matrix * Vec4::from(*color)).into());
            }
        }
    }
}

/// Transfers pixels that hold `content` to a place that takes `wanted`, which differs only when colour
/// indices are to become colours. None if the histogram or the minmax table consumes them.
pub fn apply<'a>(
    state: &mut State,
    pixels: Pixels<'a>,
    shape: Shape,
    content: Content,
    wanted: Content,
) -> GlResult<Option<Pixels<'a>>> {
    let colors = match (content, wanted) {
        (Content::Integer, _) => return Ok(Some(pixels)),
        (Content::Color, _) => transfer_colors(state, pixels, shape, false)?,
        (Content::ColorIndex, Content::Color) => {
            transfer_colors(state, groups::colors_of_indices(state, &pixels)?, shape, true)?
        }
        _ => return groups::transfer(state, pixels, content).map(Some),
    };
    Ok(statistics::gather(state, &colors).then_some(colors))
}

/// The size of an image of `content` once it is transferred.
pub fn size_after(state: &State, shape: Shape, content: Content, size: [u32; 3]) -> [u32; 3] {
    let convolution = Convolution::enabled(state, shape).filter(|_| content == Content::Color);
    convolution.map_or(size, |convolution| convolution.output_size(size))
}

fn transfer_colors<'a>(
    state: &State,
    pixels: Pixels<'a>,
    shape: Shape,
    were_indices: bool,
) -> GlResult<Pixels<'a>> {
    let modes = &state.pixel.modes;
    let convolution = Convolution::enabled(state, shape);
    let matrix: &Mat4 = &state.transform.color.top;
    let before = [
        Step::scale_bias(&modes.color).filter(|_| !were_indices),
        (modes.maps_color && !were_indices).then_some(Step::Maps(&state.pixel.maps)),
        Step::table(state, TableName::Color),
    ];
    let after = [
        Step::scale_bias(&modes.post_convolution).filter(|_| convolution.is_some()),
        Step::table(state, TableName::PostConvolution),
        (*matrix != Mat4::IDENTITY).then_some(Step::Matrix(matrix)),
        Step::scale_bias(&modes.post_color_matrix),
        Step::table(state, TableName::PostColorMatrix),
    ];
    let widen =
        |then: &(dyn Fn(&mut [u8]) + Sync)| pixels.converted(Encoding::FLOAT_COLORS, Content::Color, then);
    match convolution {
        Some(convolution) => convolution.apply(&widen(&|row| run(&before, row))?, &|row| run(&after, row)),
        None if before.iter().chain(&after).all(Option::is_none) => Ok(pixels),
        None => widen(&|row| {
            run(&before, row);
            run(&after, row);
        }),
    }
}
