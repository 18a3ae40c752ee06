//! `glTexImage` and `glCopyTexImage`.

use super::definition::{admit, check_format_suits, checked_border, checked_size, padded, texture_format};
use super::sub_image::store;
use super::target::{self, ImageTarget};
use crate::format::InternalFormat;
use crate::gl::pixel::client_format::ClientFormat;
use crate::gl::pixel::texture::{self, Upload};
use crate::gl::prelude::*;
use crate::memory::Rect;
use crate::objects::texture::{Definition, Region};

/// The image that a source of `size` specifies.
fn describe(
    ctx: &Context,
    target: ImageTarget,
    internal: InternalFormat,
    size: [u32; 3],
    border: i32,
) -> GlResult<Definition> {
    check_format_suits(target.kind, internal)?;
    let border = checked_border(ctx, target.kind, internal, border)?;
    let size = texture::transferred_size(ctx, target.shape(), internal.format, size);
    Ok(Definition { border, ..Definition::new(internal, size) })
}

/// Takes the texels from `source` only once the definition is known to be good, and before any change.
fn replace<'a>(
    ctx: &mut Context,
    target: ImageTarget,
    level: u32,
    definition: Definition,
    source: impl FnOnce(&mut Context) -> GlResult<Option<Upload<'a>>>,
) -> GlResult {
    let Some(texture) = admit(ctx, target, level, definition)? else { return Ok(()) };
    let upload = source(ctx)?;
    let mut texture = texture.write();
    texture.levels.define(level, target.face, definition)?;
    store(&mut texture, level, target.face, Region::whole(definition.size), upload)
}

fn specify<const N: usize>(
    ctx: &mut Context,
    (target, level): (ImageTarget, i32),
    internal: i32,
    (size, border): ([i32; N], i32),
    (format, type_, data): (u32, u32, In<u8>),
) -> GlResult {
    target.require_axes(N)?;
    let level = target::level(target.kind, level)?;
    let size = checked_size(padded(size, 1))?;
    let client = ClientFormat::new(ctx, format, type_)?;
    let name = internal as u32;
    let internal = texture_format(ctx, name)
        .ok_or_else(|| gl_error!(InvalidValue, "{} is not an internal format of textures", Named(name)))?;
    let definition = describe(ctx, target, internal, size, border)?;
    client.check_upload(internal.format)?;
    replace(ctx, target, level, definition, |ctx| texture::unpack(ctx, target.shape(), size, client, data))
}

pub fn specify_1d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    internal: i32,
    width: i32,
    border: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    specify(ctx, (target, level), internal, ([width], border), (format, type_, data))
}

pub fn specify_2d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    internal: i32,
    width: i32,
    height: i32,
    border: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    specify(ctx, (target, level), internal, ([width, height], border), (format, type_, data))
}

pub fn specify_3d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    internal: i32,
    width: i32,
    height: i32,
    depth: i32,
    border: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    specify(ctx, (target, level), internal, ([width, height, depth], border), (format, type_, data))
}

fn copy(
    ctx: &mut Context,
    axes: usize,
    target: ImageTarget,
    level: i32,
    name: u32,
    source: [i32; 5],
) -> GlResult {
    let [x, y, width, height, border] = source;
    target.require_texels(axes)?;
    let level = target::level(target.kind, level)?;
    let size = checked_size([width, height, 1])?;
    // A number of components is an internal format only for glTexImage.
    let internal = texture_format(ctx, name).filter(|_| name > 4);
    let internal =
        internal.ok_or_else(|| gl_error!(InvalidEnum, "a copy cannot have the format {}", Named(name)))?;
    let definition = describe(ctx, target, internal, size, border)?;
    let area = Rect::new(x, y, width, height);
    replace(ctx, target, level, definition, |ctx| {
        texture::copy_framebuffer(ctx, target.shape(), area, internal.format)
    })
}

pub fn copy_1d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    internal: u32,
    source: [i32; 4],
) -> GlResult {
    let [x, y, width, border] = source;
    copy(ctx, 1, target, level, internal, [x, y, width, 1, border])
}

pub fn copy_2d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    internal: u32,
    source: [i32; 5],
) -> GlResult {
    copy(ctx, 2, target, level, internal, source)
}
