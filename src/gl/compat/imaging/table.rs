//! Colour tables (GL 3.3 sections 3.7.3 and 6.1.8).

use super::{Origin, checked_width, color_format, unknown_parameter};
use crate::format::Layout;
use crate::format::scalar::saturate;
use crate::gl::parameter::Parameter;
use crate::gl::pixel::client_memory::Destination;
use crate::gl::prelude::*;
use crate::gl::state::compat::imaging::{Table, TableFormat, TableName};

const PROXIES: [u32; 3] =
    [GL_PROXY_COLOR_TABLE, GL_PROXY_POST_CONVOLUTION_COLOR_TABLE, GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE];

/// Where the proxy table `target` is among the tables.
fn proxy_slot(target: u32) -> Option<usize> {
    PROXIES.iter().position(|&proxy| proxy == target).map(|index| PROXIES.len() + index)
}

/// A call on a proxy is not compiled into display lists.
pub fn is_proxy(target: u32) -> bool {
    proxy_slot(target).is_some()
}

fn entries(ctx: &mut Context, name: TableName, width: usize, origin: Origin) -> GlResult<Vec<[f32; 4]>> {
    let colors = origin.colors(ctx, [width as u32, 1, 1], ctx.pixel.modes.tables[name as usize])?;
    Ok(colors.into_iter().map(|color| color.map(saturate)).collect())
}

fn define(ctx: &mut Context, name: TableName, format: TableFormat, width: i32, origin: Origin) -> GlResult {
    let width = checked_width(width, false)?.unwrap_or(0);
    ctx.pixel.imaging.tables[name as usize] =
        Table { format, width, entries: entries(ctx, name, width, origin)? };
    Ok(())
}

pub fn set(
    ctx: &mut Context,
    target: u32,
    internal: TableFormat,
    width: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    let origin = Origin::Client(color_format(ctx, format, type_)?, data);
    let Some(slot) = proxy_slot(target) else {
        return define(ctx, argument(target, "target")?, internal, width, origin);
    };
    let (format, width) =
        checked_width(width, true)?.map_or((TableFormat::REFUSED, 0), |width| (internal, width));
    ctx.pixel.imaging.tables[slot] = Table { format, width, entries: Vec::new() };
    Ok(())
}

pub fn copy(
    ctx: &mut Context,
    name: TableName,
    internal: TableFormat,
    x: i32,
    y: i32,
    width: i32,
) -> GlResult {
    define(ctx, name, internal, width, Origin::Framebuffer { x, y })
}

fn replace(ctx: &mut Context, name: TableName, start: i32, count: i32, origin: Origin) -> GlResult {
    let width = ctx.pixel.imaging.tables[name as usize].width;
    ensure!(
        start >= 0 && count >= 0 && start as usize + count as usize <= width,
        InvalidValue,
        "{count} entries from {start} are not all among the {width} of the table"
    );
    if origin.is_null(ctx) {
        return Ok(());
    }
    let entries = entries(ctx, name, count as usize, origin)?;
    ctx.pixel.imaging.tables[name as usize].entries[start as usize..][..entries.len()]
        .copy_from_slice(&entries);
    Ok(())
}

pub fn set_part(
    ctx: &mut Context,
    name: TableName,
    start: i32,
    count: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    replace(ctx, name, start, count, Origin::Client(color_format(ctx, format, type_)?, data))
}

pub fn copy_part(ctx: &mut Context, name: TableName, start: i32, x: i32, y: i32, count: i32) -> GlResult {
    replace(ctx, name, start, count, Origin::Framebuffer { x, y })
}

pub fn set_parameter(ctx: &mut Context, name: TableName, pname: u32, params: In<impl Component>) -> GlResult {
    let terms = &mut ctx.pixel.modes.tables[name as usize];
    match pname {
        GL_COLOR_TABLE_SCALE => terms.scale = params.floats()?,
        GL_COLOR_TABLE_BIAS => terms.bias = params.floats()?,
        _ => return Err(unknown_parameter(pname, name)),
    }
    Ok(())
}

pub fn get_parameter(ctx: &mut Context, target: u32, pname: u32, params: Out<impl Queried>) -> GlResult {
    let slot = proxy_slot(target)
        .map_or_else(|| argument(target, "target").map(|name: TableName| name as usize), Ok)?;
    let table = &ctx.pixel.imaging.tables[slot];
    let value: Value = match (pname, ctx.pixel.modes.tables.get(slot)) {
        (GL_COLOR_TABLE_SCALE, Some(terms)) => terms.scale.into(),
        (GL_COLOR_TABLE_BIAS, Some(terms)) => terms.bias.into(),
        (GL_COLOR_TABLE_FORMAT, _) => Value::of_enum(table.format),
        (GL_COLOR_TABLE_WIDTH, _) => table.width.into(),
        (GL_COLOR_TABLE_RED_SIZE..=GL_COLOR_TABLE_INTENSITY_SIZE, _) => {
            table.format.component_size(pname - GL_COLOR_TABLE_RED_SIZE, table.width)
        }
        _ => return Err(unknown_parameter(pname, target)),
    };
    value.write(params)
}

fn pack(ctx: &Context, name: TableName, format: u32, type_: u32, mut destination: Destination) -> GlResult {
    let (table, client) = (&ctx.pixel.imaging.tables[name as usize], color_format(ctx, format, type_)?);
    table
        .format
        .download(&table.entries, Layout::Rgba32F, [table.width as u32, 1], client)
        .pack(ctx, &mut destination)
}

pub fn read(ctx: &mut Context, name: TableName, format: u32, type_: u32, data: Out<u8>) -> GlResult {
    pack(ctx, name, format, type_, Destination { data, capacity: None })
}

pub fn read_bounded(
    ctx: &mut Context,
    name: TableName,
    format: u32,
    type_: u32,
    capacity: i32,
    data: Out<u8>,
) -> GlResult {
    pack(ctx, name, format, type_, Destination { data, capacity: Some(capacity) })
}
