//! Images given and returned as compressed blocks (GL 3.3 section 3.9.5).

use super::definition::{admit, check_format_suits, checked_border, checked_size, padded};
use super::sub_image::Existing;
use super::target::{self, ImageTarget};
use super::{decoded, mipmap};
use crate::format::{Compression, InternalFormat};
use crate::gl::pixel::client_memory;
use crate::gl::prelude::*;
use crate::objects::texture::{Definition, Region, Texture};

/// `GL_COMPRESSED_TEXTURE_FORMATS` lists only those fit for any picture, so neither one-bit alpha nor the
/// sRGB and RGTC formats, whose extensions leave them out.
pub const GENERAL_FORMATS: [u32; 3] =
    [GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT];

fn compression_of(target: ImageTarget, internal: InternalFormat) -> GlResult<Compression> {
    let unspecific = || gl_error!(InvalidEnum, "{} is not a specific compressed format", Named(internal));
    let compression = internal.compression().ok_or_else(unspecific)?;
    check_format_suits(target.kind, internal).map(|()| compression)
}

fn checked_length(internal: InternalFormat, size: [u32; 3], length: i32) -> GlResult<usize> {
    let needed = Definition::new(internal, size).compressed_bytes();
    let is_right = usize::try_from(length) == Ok(needed);
    ensure!(is_right, InvalidValue, "imageSize {length} is not {needed}, the size of the blocks");
    Ok(needed)
}

fn store(
    texture: &mut Texture,
    (level, face): (u32, u32),
    region: Region,
    (compression, blocks): (Compression, Option<&[u8]>),
) -> GlResult {
    let Some(blocks) = blocks else { return Ok(()) };
    texture.levels.edit(level, face, |image| {
        image.store_blocks(compression, region, blocks);
        Ok(())
    })?;
    mipmap::follow_change(texture, level, face)
}

fn specify<const N: usize>(
    ctx: &mut Context,
    (target, level): (ImageTarget, i32),
    name: u32,
    (size, border): ([i32; N], i32),
    (length, data): (i32, In<u8>),
) -> GlResult {
    target.require_axes(N)?;
    if let Some(format) = decoded::find(ctx, name) {
        return decoded::specify(ctx, (target, level), format, (padded(size, 1), border), (length, data));
    }
    let internal = argument(name, "internalformat")?;
    let compression = compression_of(target, internal)?;
    let level = target::level(target.kind, level)?;
    let size = checked_size(padded(size, 1))?;
    checked_border(ctx, target.kind, internal, border)?;
    let length = checked_length(internal, size, length)?;
    let definition = Definition::new(internal, size);
    let Some(texture) = admit(ctx, target, level, definition)? else { return Ok(()) };
    let blocks = client_memory::unpack_bytes(ctx, data, length)?;
    let mut texture = texture.write();
    texture.levels.define(level, target.face, definition)?;
    store(&mut texture, (level, target.face), Region::whole(size), (compression, blocks.as_deref()))
}

pub fn specify_1d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    internal: u32,
    width: i32,
    border: i32,
    length: i32,
    data: In<u8>,
) -> GlResult {
    specify(ctx, (target, level), internal, ([width], border), (length, data))
}

pub fn specify_2d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    internal: u32,
    width: i32,
    height: i32,
    border: i32,
    length: i32,
    data: In<u8>,
) -> GlResult {
    specify(ctx, (target, level), internal, ([width, height], border), (length, data))
}

pub fn specify_3d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    internal: u32,
    width: i32,
    height: i32,
    depth: i32,
    border: i32,
    length: i32,
    data: In<u8>,
) -> GlResult {
    specify(ctx, (target, level), internal, ([width, height, depth], border), (length, data))
}

fn update<const N: usize>(
    ctx: &mut Context,
    (target, level): (ImageTarget, i32),
    (offset, size): ([i32; N], [i32; N]),
    (name, length, data): (u32, i32, In<u8>),
) -> GlResult {
    target.require_texels(N)?;
    if let Some(format) = decoded::find(ctx, name) {
        let image = Existing::find(ctx, N, target, level)?;
        return decoded::update(ctx, image, (padded(offset, 0), padded(size, 1)), format, (length, data));
    }
    let internal = argument(name, "format")?;
    let compression = compression_of(target, internal)?;
    let size = checked_size(padded(size, 1))?;
    let length = checked_length(internal, size, length)?;
    let image = Existing::find(ctx, N, target, level)?;
    let own = image.definition.internal;
    ensure!(
        own == internal,
        InvalidOperation,
        "format {} is not the image's {}",
        Named(internal),
        Named(own)
    );
    let region = image.region(padded(offset, 0), size)?;
    let blocks = client_memory::unpack_bytes(ctx, data, length)?;
    image.change(region, |texture| {
        store(texture, (image.level, target.face), region, (compression, blocks.as_deref()))
    })
}

pub fn update_1d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    x: i32,
    width: i32,
    format: u32,
    length: i32,
    data: In<u8>,
) -> GlResult {
    update(ctx, (target, level), ([x], [width]), (format, length, data))
}

pub fn update_2d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    format: u32,
    length: i32,
    data: In<u8>,
) -> GlResult {
    update(ctx, (target, level), ([x, y], [width, height]), (format, length, data))
}

pub fn update_3d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    x: i32,
    y: i32,
    z: i32,
    width: i32,
    height: i32,
    depth: i32,
    format: u32,
    length: i32,
    data: In<u8>,
) -> GlResult {
    update(ctx, (target, level), ([x, y, z], [width, height, depth]), (format, length, data))
}

pub fn get(ctx: &mut Context, target: ImageTarget, level: i32, out: Out<u8>) -> GlResult {
    get_within(ctx, target, level, i32::MAX, out)
}

pub fn get_within(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    capacity: i32,
    out: Out<u8>,
) -> GlResult {
    let Existing { texture, level, definition, .. } =
        Existing::find(ctx, target.kind.image_axes(), target, level)?;
    let name = Named(definition.internal);
    ensure!(
        definition.internal.compression().is_some(),
        InvalidOperation,
        "the image is {name}, not compressed"
    );
    let texture = texture.read();
    let blocks = texture.levels.image(level, target.face).map(|image| image.blocks());
    client_memory::pack_bytes(ctx, blocks.unwrap_or_default(), Some(capacity), out)
}
