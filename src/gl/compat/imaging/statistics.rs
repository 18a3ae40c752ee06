//! The histogram and the minmax table (GL 3.3 sections 3.7.3, 3.7.6, 6.1.10 and 6.1.11).

use super::{checked_width, color_format, require_target, unknown_parameter};
use crate::format::{Base, Content, InternalFormat, Layout};
use crate::gl::pixel::client_memory::{Destination, Download};
use crate::gl::prelude::*;
use crate::gl::state::compat::imaging::{Histogram, Minmax, NO_EXTREMES, TableFormat};

glenum! {
    pub enum HistogramTarget { Histogram = GL_HISTOGRAM, Proxy = GL_PROXY_HISTOGRAM }
}

glenum! {
    pub enum Statistic { Histogram = GL_HISTOGRAM, Minmax = GL_MINMAX }
}

/// A count of components or an intensity is not a format for statistics.
fn require_countable(format: TableFormat) -> GlResult {
    let is_count = InternalFormat::from_gl(format.name).is_some_and(InternalFormat::is_component_count);
    let is_countable = !is_count && format.base != Base::Intensity;
    ensure!(is_countable, InvalidEnum, "{} is not a valid internalformat", Named(format));
    Ok(())
}

pub fn set_histogram(
    ctx: &mut Context,
    target: HistogramTarget,
    width: i32,
    format: TableFormat,
    is_sink: bool,
) -> GlResult {
    require_countable(format)?;
    let width = checked_width(width, target == HistogramTarget::Proxy)?;
    let (format, width) = width.map_or((TableFormat::REFUSED, 0), |width| (format, width));
    *histogram(ctx, target) = Histogram { format, is_sink, counts: vec![[0; 4]; width] };
    Ok(())
}

pub fn histogram(ctx: &mut Context, target: HistogramTarget) -> &mut Histogram {
    match target {
        HistogramTarget::Histogram => &mut ctx.pixel.imaging.histogram,
        HistogramTarget::Proxy => &mut ctx.pixel.imaging.proxy_histogram,
    }
}

pub fn set_minmax(ctx: &mut Context, target: u32, format: TableFormat, is_sink: bool) -> GlResult {
    require_target(target, Statistic::Minmax)?;
    require_countable(format)?;
    ctx.pixel.imaging.minmax = Minmax { format, is_sink, extremes: NO_EXTREMES };
    Ok(())
}

pub fn reset(ctx: &mut Context, statistic: Statistic, target: u32) -> GlResult {
    require_target(target, statistic)?;
    match statistic {
        Statistic::Histogram => ctx.pixel.imaging.histogram.counts.fill([0; 4]),
        Statistic::Minmax => ctx.pixel.imaging.minmax.extremes = NO_EXTREMES,
    }
    Ok(())
}

pub fn get_histogram_parameter(
    ctx: &mut Context,
    target: HistogramTarget,
    pname: u32,
    params: Out<impl Queried>,
) -> GlResult {
    let Histogram { format, is_sink, counts } = histogram(ctx, target);
    let value = match pname {
        GL_HISTOGRAM_FORMAT => Value::of_enum(*format),
        GL_HISTOGRAM_WIDTH => counts.len().into(),
        GL_HISTOGRAM_SINK if target == HistogramTarget::Histogram => (*is_sink).into(),
        GL_HISTOGRAM_RED_SIZE..=GL_HISTOGRAM_LUMINANCE_SIZE => {
            format.component_size(pname - GL_HISTOGRAM_RED_SIZE, counts.len())
        }
        _ => return Err(unknown_parameter(pname, target)),
    };
    value.write(params)
}

pub fn get_minmax_parameter(
    ctx: &mut Context,
    target: u32,
    pname: u32,
    params: Out<impl Queried>,
) -> GlResult {
    require_target(target, Statistic::Minmax)?;
    let minmax = &ctx.pixel.imaging.minmax;
    match pname {
        GL_MINMAX_FORMAT => Value::of_enum(minmax.format).write(params),
        GL_MINMAX_SINK => Value::from(minmax.is_sink).write(params),
        _ => Err(unknown_parameter(pname, target)),
    }
}

fn pack(
    ctx: &mut Context,
    statistic: Statistic,
    target: u32,
    resets: bool,
    [format, type_]: [u32; 2],
    mut destination: Destination,
) -> GlResult {
    require_target(target, statistic)?;
    let client = color_format(ctx, format, type_)?;
    let (histogram, minmax) = (&ctx.pixel.imaging.histogram, &ctx.pixel.imaging.minmax);
    let download = match statistic {
        Statistic::Minmax => minmax.format.download(&minmax.extremes, Layout::Rgba32F, [2, 1], client),
        // Counts are clamped to the range of the type, not scaled to it.
        Statistic::Histogram => Download {
            content: Content::Integer,
            ..histogram.format.download(
                &histogram.counts,
                Layout::Rgba32Ui,
                [histogram.counts.len() as u32, 1],
                client,
            )
        },
    };
    download.pack(ctx, &mut destination)?;
    if resets { reset(ctx, statistic, target) } else { Ok(()) }
}

pub fn read(
    ctx: &mut Context,
    statistic: Statistic,
    target: u32,
    resets: bool,
    format: u32,
    type_: u32,
    data: Out<u8>,
) -> GlResult {
    pack(ctx, statistic, target, resets, [format, type_], Destination { data, capacity: None })
}

pub fn read_bounded(
    ctx: &mut Context,
    statistic: Statistic,
    target: u32,
    resets: bool,
    format: u32,
    type_: u32,
    capacity: i32,
    data: Out<u8>,
) -> GlResult {
    pack(ctx, statistic, target, resets, [format, type_], Destination { data, capacity: Some(capacity) })
}
