//! GLX_EXT_texture_from_pixmap. The pixmap is the server's, so binding it makes a copy, as on llvmpipe.

use super::constants::*;
use super::{Server, context, drawable, error};
use crate::error::GlResult;
use crate::format::InternalFormat;
use crate::glenum::argument;
use crate::glenum::constants::{GL_RGB8, GL_RGBA8};
use crate::memory::{Extent, Image};
use crate::objects::texture::{Definition, Levels, Texture};
use crate::routines::sampling::TextureKind;
use crate::winsys::config::{RGB8, RGBA8};
use crate::winsys::platform::{Loading, SwapChain};
use crate::winsys::{Attributes, Handle, Outcome, current, failure, require, value_in};
use std::sync::Arc;

/// What a GLX pixmap was made to be bound as.
#[derive(Clone, Copy)]
pub struct Binding {
    pub format: i32,
    pub target: i32,
}

impl Binding {
    pub const NONE: Self = Self { format: GLX_TEXTURE_FORMAT_NONE_EXT, target: GLX_TEXTURE_2D_EXT };

    /// No config has mipmaps, and the attribute that asks for them is then ignored.
    pub(super) fn parse(attributes: Attributes) -> Outcome<Self> {
        let format = value_in(attributes, GLX_TEXTURE_FORMAT_EXT).unwrap_or(Self::NONE.format);
        let target = value_in(attributes, GLX_TEXTURE_TARGET_EXT).unwrap_or(Self::NONE.target);
        let formats = [GLX_TEXTURE_FORMAT_NONE_EXT, GLX_TEXTURE_FORMAT_RGB_EXT, GLX_TEXTURE_FORMAT_RGBA_EXT];
        require(formats.contains(&format), error::BAD_VALUE, "the texture format is unknown")?;
        let is_offered = [GLX_TEXTURE_2D_EXT, GLX_TEXTURE_RECTANGLE_EXT].contains(&target);
        require(is_offered, error::BAD_MATCH, "the FBConfig does not have that texture target")?;
        Ok(Self { format, target })
    }
}

/// `glXReleaseTexImageEXT` only checks its arguments: the texture has its own copy.
pub fn check(server: &Arc<Server>, name: Handle, buffer: i32) -> Outcome<(Binding, Arc<dyn SwapChain>)> {
    let no_pixmap = failure(error::GLX_PIXMAP, "there is no such GLX pixmap");
    let pixmap = drawable::find(server, name).or(Err(no_pixmap))?;
    let (binding, chain) = pixmap.binding.zip(pixmap.surface.swap_chain.clone()).ok_or(no_pixmap)?;
    require(buffer == GLX_FRONT_LEFT_EXT, error::BAD_VALUE, "a pixmap has only a front left buffer")?;
    require(
        binding.format != GLX_TEXTURE_FORMAT_NONE_EXT,
        error::BAD_MATCH,
        "the pixmap was made with no texture format",
    )?;
    Ok((binding, chain))
}

pub fn bind(server: &Arc<Server>, name: Handle, buffer: i32) -> Outcome {
    let (binding, chain) = check(server, name, buffer)?;
    let kind = if binding.target == GLX_TEXTURE_2D_EXT { TextureKind::D2 } else { TextureKind::Rectangle };
    // What this context has drawn to the pixmap must reach the server first.
    let draws_to_it = context::current().is_some_and(|own| own.names[0] == name);
    if draws_to_it {
        current::flush()
    } else {
        current::submit_pending()
    }
    let Some(texture) = current::with(|ctx| ctx.textures.bound(kind).clone()) else { return Ok(()) };
    require(texture.read().immutable.is_none(), error::BAD_MATCH, "the texture's storage is immutable")?;
    copy(&*chain, binding, &texture).or(Err(failure(error::BAD_ALLOC, "the texture cannot be allocated")))
}

fn copy(pixmap: &dyn SwapChain, binding: Binding, texture: &crate::objects::Shared<Texture>) -> GlResult {
    let (format, name) =
        if binding.format == GLX_TEXTURE_FORMAT_RGBA_EXT { (RGBA8, GL_RGBA8) } else { (RGB8, GL_RGB8) };
    let internal: InternalFormat = argument(name, "format")?;
    let (width, height) = pixmap.initial_size();
    let image = Image::target(format, Extent::flat(width, height))?;
    pixmap.load(&image, Loading::Texture);
    let mut texture = texture.write();
    texture.levels = Levels::over(texture.kind, Definition::new(internal, [width, height, 1]), &image);
    Ok(())
}
