//! Pbuffers as textures. The texture shares the colour buffer, so nothing is copied.

use super::constants::*;
use super::surface::EglSurface;
use crate::error::GlResult;
use crate::format::{Base, Format, InternalFormat, Layout};
use crate::glenum::argument;
use crate::glenum::constants::{GL_RGB8, GL_RGB565, GL_RGBA8, GL_SRGB8, GL_SRGB8_ALPHA8};
use crate::memory::Image;
use crate::objects::texture::{Definition, Levels, Texture};
use crate::routines::sampling::TextureKind;
use crate::winsys::{Outcome, current, failure, require};

/// Whether the texture keeps the pbuffer's alpha.
fn check(surface: &EglSurface, buffer: i32) -> Outcome<bool> {
    let format = surface
        .attribute(EGL_TEXTURE_FORMAT)?
        .ok_or(failure(EGL_BAD_SURFACE, "the surface is not a pbuffer"))?;
    require(format != EGL_NO_TEXTURE, EGL_BAD_MATCH, "the pbuffer was made with no texture format")?;
    require(buffer == EGL_BACK_BUFFER, EGL_BAD_PARAMETER, "buffer is not EGL_BACK_BUFFER")?;
    Ok(format == EGL_TEXTURE_RGBA)
}

pub fn bind(surface: &EglSurface, buffer: i32) -> Outcome {
    let keeps_alpha = check(surface, buffer)?;
    let mut borrower = surface.texture.lock();
    require(borrower.is_none(), EGL_BAD_ACCESS, "the pbuffer is already bound to a texture")?;
    current::submit_pending();
    let Some(texture) = current::with(|ctx| ctx.textures.bound(TextureKind::D2).clone()) else {
        return Ok(());
    };
    require(texture.read().immutable.is_none(), EGL_BAD_MATCH, "the texture's storage is immutable")?;
    lend(surface.surface.drawable.read().front(), keeps_alpha, &mut texture.write())
        .or(Err(failure(EGL_BAD_ALLOC, "the texture cannot be allocated")))?;
    *borrower = Some(texture);
    Ok(())
}

fn lend(image: &Image, keeps_alpha: bool, texture: &mut Texture) -> GlResult {
    let Format { layout, base } = image.format();
    let name = match (layout, keeps_alpha && base == Base::Rgba) {
        (Layout::Rgb565, _) => GL_RGB565,
        (Layout::Srgb8A8, true) => GL_SRGB8_ALPHA8,
        (Layout::Srgb8A8, false) => GL_SRGB8,
        (_, true) => GL_RGBA8,
        (_, false) => GL_RGB8,
    };
    let internal: InternalFormat = argument(name, "format")?;
    let definition = Definition::new(internal, [image.extent().width, image.extent().height, 1]);
    texture.levels = Levels::over(texture.kind, definition, image);
    Ok(())
}

pub fn release(surface: &EglSurface, buffer: i32) -> Outcome {
    check(surface, buffer)?;
    let Some(texture) = surface.texture.lock().take() else { return Ok(()) };
    current::submit_pending();
    let lent = surface.surface.drawable.read().front().clone();
    let mut texture = texture.write();
    if texture.levels.image(0, 0).is_some_and(|level| level.pixels.storage().is_same(lent.storage())) {
        texture.levels = Levels::new(texture.kind);
    }
    Ok(())
}
