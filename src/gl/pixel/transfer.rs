//! The pixel transfer operations (GL 3.3 section 3.7.6).
//!
//! Pixels that no operation changes pass through untouched. Otherwise the operations make a copy in a
//! wide encoding, so that packing and storing need know nothing of them.

use super::grid::Shape;
use super::groups;
use super::imaging::convolution::Convolution;
use super::imaging::statistics;
use super::imaging::table::{Table, TableName};
use super::map::Maps;
use super::modes::ScaleBias;
use super::rows::Pixels;
use crate::format::{Content, Encoding};
use crate::gl::prelude::*;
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

    fn table(ctx: &'a Context, name: TableName) -> Option<Self> {
        name.if_enabled(ctx).map(Self::Table)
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
pub(super) fn apply<'a>(
    ctx: &mut Context,
    pixels: Pixels<'a>,
    shape: Shape,
    content: Content,
    wanted: Content,
) -> GlResult<Option<Pixels<'a>>> {
    let colors = match (content, wanted) {
        (Content::Integer, _) => return Ok(Some(pixels)),
        (Content::Color, _) => transfer_colors(ctx, pixels, shape, false)?,
        (Content::ColorIndex, Content::Color) => {
            transfer_colors(ctx, groups::colors_of_indices(ctx, &pixels)?, shape, true)?
        }
        _ => return groups::transfer(ctx, pixels, content).map(Some),
    };
    Ok(statistics::gather(ctx, &colors).then_some(colors))
}

/// The size of an image of `content` once it is transferred.
pub(super) fn size_after(ctx: &Context, shape: Shape, content: Content, size: [u32; 3]) -> [u32; 3] {
    let convolution = Convolution::enabled(ctx, shape).filter(|_| content == Content::Color);
    convolution.map_or(size, |convolution| convolution.output_size(size))
}

fn transfer_colors<'a>(
    ctx: &Context,
    pixels: Pixels<'a>,
    shape: Shape,
    were_indices: bool,
) -> GlResult<Pixels<'a>> {
    let modes = &ctx.pixel.modes;
    let convolution = Convolution::enabled(ctx, shape);
    let matrix: &Mat4 = &ctx.transform.color.top;
    let before = [
        Step::scale_bias(&modes.color).filter(|_| !were_indices),
        (modes.maps_color && !were_indices).then_some(Step::Maps(&ctx.pixel.maps)),
        Step::table(ctx, TableName::Color),
    ];
    let after = [
        Step::scale_bias(&modes.post_convolution).filter(|_| convolution.is_some()),
        Step::table(ctx, TableName::PostConvolution),
        (*matrix != Mat4::IDENTITY).then_some(Step::Matrix(matrix)),
        Step::scale_bias(&modes.post_color_matrix),
        Step::table(ctx, TableName::PostColorMatrix),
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
