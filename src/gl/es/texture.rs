//! The rules for specifying textures: OpenGL ES converts no texels, so their format must be the image's.

use crate::format::{Base, Channel, Format, InternalFormat, Numeric};
use crate::gl::Profile;
use crate::gl::commands::texture::decoded;
use crate::gl::commands::texture::sub_image::Existing;
use crate::gl::commands::texture::target::ImageTarget;
use crate::gl::prelude::*;
use crate::gl::state::es_formats;
use crate::gl::state::framebuffer_images::read_images;
use crate::routines::sampling::TextureKind;

fn check_texels(ctx: &Context, format: u32, type_: u32) -> GlResult {
    let is_known = es_formats::is_of_texels(ctx.config.profile, format, type_);
    ensure!(is_known, InvalidEnum, "format {} or type {} is not one of texels", Named(format), Named(type_));
    Ok(())
}

fn mismatch(internal: u32, format: u32, type_: u32) -> GlError {
    let [internal, format, type_] = [internal, format, type_].map(Named);
    gl_error!(InvalidOperation, "a {internal} image cannot take format {format} with type {type_}")
}

/// The desktop's `internalformat` for `glTexImage`.
pub fn specified(ctx: &Context, internal: i32, format: u32, type_: u32) -> GlResult<i32> {
    let (profile, name) = (ctx.config.profile, internal as u32);
    let (mut rows, sized) = (es_formats::unsized_rows(profile), es_formats::sized(profile, name));
    // The extensions to 2.0 make a renderbuffer's format here a mismatch, and not an unknown value.
    let is_known = sized.is_some()
        || (profile == Profile::Es2 && es_formats::is_renderable(profile, name))
        || rows.clone().any(|row| row[0] == name);
    ensure!(is_known, InvalidValue, "{} is not an internal format of textures in {profile}", Named(name));
    check_texels(ctx, format, type_)?;
    let found = match sized {
        Some(sized) => sized.takes(format, type_).then_some(name),
        None => rows.find(|row| name == format && row[..2] == [format, type_]).map(|row| row[2]),
    };
    found.map(u32::cast_signed).ok_or_else(|| mismatch(name, format, type_))
}

fn existing(ctx: &Context, target: u32, level: i32) -> GlResult<InternalFormat> {
    let target: ImageTarget = argument(target, "target")?;
    Ok(Existing::find(ctx, target.kind.image_axes(), target, level)?.definition.internal)
}

pub fn updated(ctx: &Context, target: u32, level: i32, format: u32, type_: u32) -> GlResult {
    check_texels(ctx, format, type_)?;
    let (profile, name) = (ctx.config.profile, existing(ctx, target, level)?.name);
    let suits = es_formats::unsized_rows(profile).any(|row| row == [format, type_, name])
        || es_formats::sized(profile, name).is_some_and(|sized| sized.takes(format, type_));
    if suits { Ok(()) } else { Err(mismatch(name, format, type_)) }
}

/// A copy can drop components, but can neither add one nor change their kind (ES 3.0 section 3.8.5).
/// Gives the format of the read buffer.
fn check_copy(ctx: &mut Context, internal: InternalFormat) -> GlResult<Format> {
    let source = read_images(ctx)?.color.map(|image| image.format());
    let source = source.ok_or_else(|| gl_error!(InvalidOperation, "there is no colour buffer to read"))?;
    let is_in_source = |channel: &Channel| {
        source.bits(if *channel == Channel::Luminance { Channel::Red } else { *channel }) > 0
    };
    let is_compressed = internal.compression().is_some() || decoded::find(ctx, internal.name).is_some();
    let suits = !is_compressed
        && internal.format.base.channels().iter().all(is_in_source)
        && internal.format.info().numeric == source.info().numeric;
    ensure!(suits, InvalidOperation, "the read buffer's components cannot make {}", Named(internal));
    Ok(source)
}

/// The desktop's `internalformat` for `glCopyTexImage2D`.
pub fn copied(ctx: &mut Context, name: u32) -> GlResult<u32> {
    let profile = ctx.config.profile;
    if es_formats::sized(profile, name).is_some() {
        let internal: InternalFormat = argument(name, "internalformat")?;
        let (texels, source) = (internal.format, check_copy(ctx, internal)?);
        let is_alike = texels.base.channels().iter().all(|&it| texels.bits(it) == source.bits(it));
        ensure!(
            is_alike,
            InvalidOperation,
            "the read buffer's components are not as wide as {}'s",
            Named(name)
        );
        return Ok(name);
    }
    let row = es_formats::unsized_rows(profile).find(|row| row[0] == name);
    let [.., sized] = row.ok_or_else(|| gl_error!(InvalidEnum, "a copy cannot be {}", Named(name)))?;
    let source = read_images(ctx)?.color.map(|image| image.format().info().numeric);
    let sized = match (sized, source) {
        (GL_RGBA8, Some(Numeric::Srgb)) => GL_SRGB8_ALPHA8,
        (GL_RGB8, Some(Numeric::Srgb)) => GL_SRGB8,
        _ => sized,
    };
    check_copy(ctx, argument(sized, "internalformat")?).map(|_| sized)
}

pub fn copied_into(ctx: &mut Context, target: u32, level: i32) -> GlResult {
    check_copy(ctx, existing(ctx, target, level)?).map(drop)
}

pub fn stored(ctx: &Context, target: u32, name: u32) -> GlResult {
    let profile = ctx.config.profile;
    if es_formats::sized(profile, name).is_none() {
        let is_known = name != GL_ETC1_RGB8_OES && decoded::find(ctx, name).is_some();
        ensure!(is_known, InvalidEnum, "{} is not a sized format of textures", Named(name));
        ensure!(target != GL_TEXTURE_3D, InvalidOperation, "a GL_TEXTURE_3D cannot be {}", Named(name));
    }
    Ok(())
}

pub fn mipmapped(ctx: &Context, target: u32) -> GlResult {
    let texture = ctx.textures.bound(argument::<TextureKind>(target, "target")?).read();
    let Some(base) = texture.definition(*texture.level_range().start(), 0) else { return Ok(()) };
    let (profile, internal) = (ctx.config.profile, base.internal);
    let is_unsized = es_formats::unsized_rows(profile).any(|row| row[2] == internal.name);
    let has_colors = !matches!(internal.format.base, Base::Depth | Base::DepthStencil);
    let suits = has_colors && (is_unsized || es_formats::is_renderable(profile, internal.name));
    ensure!(suits, InvalidOperation, "{profile} cannot make mipmaps of {}", Named(internal));
    Ok(())
}
