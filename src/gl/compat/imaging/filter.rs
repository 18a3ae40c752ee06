//! Specifying and querying convolution filters (GL 3.3 sections 3.7.3 and 6.1.9).

use super::{Origin, color_format, require_target, unknown_parameter};
use crate::format::Layout;
use crate::gl::compat::list::{self, saved_image::SavedImage};
use crate::gl::parameter::Parameter;
use crate::gl::pixel::client_memory::Destination;
use crate::gl::pixel::grid::checked_size;
use crate::gl::prelude::*;
use crate::gl::state::compat::imaging::{Filter, FilterName, TableFormat};

const MAX_SIZE: u32 = 64;

fn entries(
    ctx: &mut Context,
    name: FilterName,
    [width, height]: [i32; 2],
    origin: Origin,
) -> GlResult<Vec<[f32; 4]>> {
    let size = checked_size(width, height)?;
    ensure!(
        size[0].max(size[1]) <= MAX_SIZE,
        InvalidValue,
        "a filter of {width}x{height} has a side over {MAX_SIZE}"
    );
    origin.colors(ctx, size, ctx.pixel.modes.filters[name as usize].terms)
}

fn define(
    ctx: &mut Context,
    name: FilterName,
    format: TableFormat,
    size: [i32; 2],
    origin: Origin,
) -> GlResult {
    let entries = entries(ctx, name, size, origin)?;
    ctx.pixel.imaging.filters[name as usize] = Filter { format, size: size.map(|side| side as u32), entries };
    Ok(())
}

pub fn set_line(
    ctx: &mut Context,
    name: FilterName,
    internal: TableFormat,
    width: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    require_target(name, FilterName::Line)?;
    define(ctx, name, internal, [width, 1], Origin::Client(color_format(ctx, format, type_)?, data))
}

pub fn set_plane(
    ctx: &mut Context,
    name: FilterName,
    internal: TableFormat,
    width: i32,
    height: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    require_target(name, FilterName::Plane)?;
    define(ctx, name, internal, [width, height], Origin::Client(color_format(ctx, format, type_)?, data))
}

pub fn copy_line(
    ctx: &mut Context,
    name: FilterName,
    internal: TableFormat,
    x: i32,
    y: i32,
    width: i32,
) -> GlResult {
    require_target(name, FilterName::Line)?;
    define(ctx, name, internal, [width, 1], Origin::Framebuffer { x, y })
}

pub fn copy_plane(
    ctx: &mut Context,
    name: FilterName,
    internal: TableFormat,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
) -> GlResult {
    require_target(name, FilterName::Plane)?;
    define(ctx, name, internal, [width, height], Origin::Framebuffer { x, y })
}

/// The arguments of `glSeparableFilter2D`, but for its images.
#[derive(Clone, Copy)]
pub struct Separable {
    target: u32,
    internal: u32,
    size: [i32; 2],
    format: u32,
    type_: u32,
}

impl Separable {
    fn part(self, ctx: &mut Context, axis: usize, data: In<u8>) -> GlResult<Vec<[f32; 4]>> {
        let origin = Origin::Client(color_format(ctx, self.format, self.type_)?, data);
        entries(ctx, FilterName::Separable, [self.size[axis], 1], origin)
    }

    fn define(self, ctx: &mut Context, parts: [GlResult<Vec<[f32; 4]>>; 2]) -> GlResult {
        require_target(self.target, FilterName::Separable)?;
        let (format, [row, column]) = (argument(self.internal, "internalformat")?, parts);
        let (size, entries) = (self.size.map(|side| side as u32), [row?, column?].concat());
        ctx.pixel.imaging.filters[FilterName::Separable as usize] = Filter { format, size, entries };
        Ok(())
    }
}

/// Records itself in a display list, being the one call with two images.
pub fn set_separable(
    ctx: &mut Context,
    target: u32,
    internal: u32,
    width: i32,
    height: i32,
    format: u32,
    type_: u32,
    row: In<u8>,
    column: In<u8>,
) -> GlResult {
    let call = Separable { target, internal, size: [width, height], format, type_ };
    if ctx.lists.is_recording() {
        let save = |length, data| SavedImage::new(ctx, 1, [length, 1, 1], format, type_, data);
        let saved = [save(width, row)?, save(height, column)?];
        list::record(ctx, move |ctx| {
            let parts = [0, 1].map(|axis| saved[axis].replay(ctx, |ctx, data| call.part(ctx, axis, data)));
            if let Err(error) = ctx.require_outside_primitive().and_then(|()| call.define(ctx, parts)) {
                ctx.report("glSeparableFilter2D", error);
            }
        });
        if !ctx.lists.also_executes() {
            return Ok(());
        }
    }
    let parts = [call.part(ctx, 0, row), call.part(ctx, 1, column)];
    call.define(ctx, parts)
}

pub fn set_parameter(
    ctx: &mut Context,
    name: FilterName,
    pname: u32,
    params: In<impl Component>,
) -> GlResult {
    let modes = &mut ctx.pixel.modes.filters[name as usize];
    match pname {
        GL_CONVOLUTION_BORDER_MODE => modes.border_mode = params.choice()?,
        GL_CONVOLUTION_BORDER_COLOR => modes.border_color = params.color()?,
        GL_CONVOLUTION_FILTER_SCALE => modes.terms.scale = params.floats()?,
        GL_CONVOLUTION_FILTER_BIAS => modes.terms.bias = params.floats()?,
        _ => return Err(unknown_parameter(pname, name)),
    }
    Ok(())
}

pub fn get_parameter(ctx: &mut Context, name: FilterName, pname: u32, params: Out<impl Queried>) -> GlResult {
    let (modes, filter) =
        (&ctx.pixel.modes.filters[name as usize], &ctx.pixel.imaging.filters[name as usize]);
    let value = match pname {
        GL_CONVOLUTION_BORDER_MODE => Value::of_enum(modes.border_mode),
        GL_CONVOLUTION_BORDER_COLOR => Value::normalized(modes.border_color),
        GL_CONVOLUTION_FILTER_SCALE => modes.terms.scale.into(),
        GL_CONVOLUTION_FILTER_BIAS => modes.terms.bias.into(),
        GL_CONVOLUTION_FORMAT => Value::of_enum(filter.format),
        GL_CONVOLUTION_WIDTH => filter.size[0].into(),
        GL_CONVOLUTION_HEIGHT => filter.size[1].into(),
        GL_MAX_CONVOLUTION_WIDTH | GL_MAX_CONVOLUTION_HEIGHT => MAX_SIZE.into(),
        _ => return Err(unknown_parameter(pname, name)),
    };
    value.write(params)
}

fn pack(ctx: &Context, name: FilterName, format: u32, type_: u32, mut destination: Destination) -> GlResult {
    ensure!(name != FilterName::Separable, InvalidEnum, "GL_SEPARABLE_2D is read by glGetSeparableFilter");
    let (filter, client) = (&ctx.pixel.imaging.filters[name as usize], color_format(ctx, format, type_)?);
    filter.format.download(&filter.entries, Layout::Rgba32F, filter.size, client).pack(ctx, &mut destination)
}

pub fn read(ctx: &mut Context, name: FilterName, format: u32, type_: u32, data: Out<u8>) -> GlResult {
    pack(ctx, name, format, type_, Destination { data, capacity: None })
}

pub fn read_bounded(
    ctx: &mut Context,
    name: FilterName,
    format: u32,
    type_: u32,
    capacity: i32,
    data: Out<u8>,
) -> GlResult {
    pack(ctx, name, format, type_, Destination { data, capacity: Some(capacity) })
}

fn pack_separable(
    ctx: &Context,
    name: FilterName,
    format: u32,
    type_: u32,
    destinations: [Destination; 2],
) -> GlResult {
    require_target(name, FilterName::Separable)?;
    let (filter, client) = (&ctx.pixel.imaging.filters[name as usize], color_format(ctx, format, type_)?);
    let (row, column) = filter.entries.split_at(filter.size[0] as usize);
    let [row, column] = [row, column]
        .map(|part| filter.format.download(part, Layout::Rgba32F, [part.len() as u32, 1], client));
    let [mut row_destination, mut column_destination] = destinations;
    column.check(ctx, &mut column_destination)?;
    row.pack(ctx, &mut row_destination)?;
    column.pack(ctx, &mut column_destination)
}

pub fn read_separable(
    ctx: &mut Context,
    name: FilterName,
    format: u32,
    type_: u32,
    row: Out<u8>,
    column: Out<u8>,
    _span: Out<u8>,
) -> GlResult {
    pack_separable(
        ctx,
        name,
        format,
        type_,
        [Destination { data: row, capacity: None }, Destination { data: column, capacity: None }],
    )
}

pub fn read_separable_bounded(
    ctx: &mut Context,
    name: FilterName,
    format: u32,
    type_: u32,
    row_capacity: i32,
    row: Out<u8>,
    column_capacity: i32,
    column: Out<u8>,
    _span: Out<u8>,
) -> GlResult {
    let row = Destination { data: row, capacity: Some(row_capacity) };
    pack_separable(
        ctx,
        name,
        format,
        type_,
        [row, Destination { data: column, capacity: Some(column_capacity) }],
    )
}
