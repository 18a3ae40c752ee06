//! Images made from textures and renderbuffers (EGL 1.5 section 3.9).

use super::Objects;
use super::constants::*;
use super::context::CONTEXTS;
use super::display::EglDisplay;
use crate::objects::ShareGroup;
use crate::objects::egl_image::{self, EglImage};
use crate::routines::sampling::TextureKind;
use crate::winsys::{Attributes, Failure, Handle, Outcome, failure, require, value_in};
use std::sync::Arc;

const NO_SOURCE: Failure = failure(EGL_BAD_PARAMETER, "the context has no such object of this target");

pub static IMAGES: Objects<Arc<EglImage>> =
    Objects::new(failure(EGL_BAD_PARAMETER, "the display has no such image"));

pub fn create(
    display: &EglDisplay,
    context: Handle,
    target: i32,
    name: u32,
    attributes: Attributes,
) -> Outcome<Handle> {
    let is_known = |(key, _): &(i32, i32)| {
        [EGL_GL_TEXTURE_LEVEL, EGL_GL_TEXTURE_ZOFFSET, EGL_IMAGE_PRESERVED].contains(key)
    };
    require(attributes.iter().all(is_known), EGL_BAD_PARAMETER, "an attribute is unknown")?;
    let shared = CONTEXTS.get(display, context)?.context.shared.clone();
    let image = match target {
        EGL_GL_RENDERBUFFER => of_renderbuffer(&shared, name),
        EGL_GL_TEXTURE_2D => of_texture(&shared, name, TextureKind::D2, 0, attributes),
        EGL_GL_TEXTURE_3D => of_texture(&shared, name, TextureKind::D3, 0, attributes),
        EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X..=EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => of_texture(
            &shared,
            name,
            TextureKind::Cube,
            (target - EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X) as u32,
            attributes,
        ),
        _ => Err(failure(EGL_BAD_PARAMETER, "the target is unknown")),
    }?;
    let is_sibling = IMAGES.handles.find(|other| other.pixels.is_same(&image.pixels)).is_some();
    require(!is_sibling, EGL_BAD_ACCESS, "an image has been made of these pixels already")?;
    let image = Arc::new(image);
    let handle = IMAGES.add(display, image.clone());
    egl_image::register(handle, &image);
    Ok(handle)
}

fn of_renderbuffer(shared: &ShareGroup, name: u32) -> Outcome<EglImage> {
    let renderbuffer = shared.renderbuffers.lock().get(name).cloned().ok_or(NO_SOURCE)?;
    let mut renderbuffer = renderbuffer.write();
    let storage = renderbuffer.storage.clone().filter(|(_, pixels)| pixels.extent().samples == 1);
    let (internal, pixels) =
        storage.ok_or(failure(EGL_BAD_PARAMETER, "the renderbuffer is empty or multisampled"))?;
    renderbuffer.is_sibling = true;
    Ok(EglImage { internal, pixels: pixels.pinned() })
}

fn of_texture(
    shared: &ShareGroup,
    name: u32,
    kind: TextureKind,
    face: u32,
    attributes: Attributes,
) -> Outcome<EglImage> {
    let texture =
        shared.textures.lock().get(name).filter(|it| it.read().kind == kind).cloned().ok_or(NO_SOURCE)?;
    let [level, slice] = [EGL_GL_TEXTURE_LEVEL, EGL_GL_TEXTURE_ZOFFSET]
        .map(|key| value_in(attributes, key).unwrap_or(0) as u32);
    let mut texture = texture.write();
    let code = if level == 0 { EGL_BAD_PARAMETER } else { EGL_BAD_MATCH };
    let missing = || failure(code, "the texture does not have that level");
    let definition = texture.definition(level, face).ok_or_else(missing)?;
    require(slice < definition.size[2], EGL_BAD_PARAMETER, "the texture does not have that slice")?;
    let is_plain = definition.border == 0 && definition.internal.compression().is_none();
    require(is_plain, EGL_BAD_PARAMETER, "the level is compressed or has a border")?;
    let pixels = texture.levels.share(level, face).ok_or_else(missing)?;
    Ok(EglImage { internal: definition.internal, pixels: pixels.layer(slice) })
}
