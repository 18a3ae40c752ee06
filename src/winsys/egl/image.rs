//! Images made from textures and renderbuffers (EGL 1.5 section 3.9).

use super::Objects;
use super::constants::*;
use super::context::CONTEXTS;
use super::display::EglDisplay;
use crate::memory::Image;
use crate::objects::ShareGroup;
use crate::routines::sampling::TextureKind;
use crate::winsys::{Attributes, Failure, Handle, Outcome, failure, require, value_in};

const NO_SOURCE: Failure = failure(EGL_BAD_PARAMETER, "the context has no such object of this target");

pub static IMAGES: Objects<Image> = Objects::new(failure(EGL_BAD_PARAMETER, "the display has no such image"));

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
    let is_sibling = IMAGES.handles.find(|other| other.is_same(&image)).is_some();
    require(!is_sibling, EGL_BAD_ACCESS, "an image has been made of these pixels already")?;
    Ok(IMAGES.add(display, image))
}

fn of_renderbuffer(shared: &ShareGroup, name: u32) -> Outcome<Image> {
    let renderbuffer = shared.renderbuffers.lock().get(name).cloned().ok_or(NO_SOURCE)?;
    let image = renderbuffer.read().storage.as_ref().map(|(_, image)| image.clone());
    image
        .filter(|image| image.extent().samples == 1)
        .ok_or(failure(EGL_BAD_PARAMETER, "the renderbuffer is empty or multisampled"))
}

fn of_texture(
    shared: &ShareGroup,
    name: u32,
    kind: TextureKind,
    face: u32,
    attributes: Attributes,
) -> Outcome<Image> {
    let texture =
        shared.textures.lock().get(name).filter(|it| it.read().kind == kind).cloned().ok_or(NO_SOURCE)?;
    let [level, slice] = [EGL_GL_TEXTURE_LEVEL, EGL_GL_TEXTURE_ZOFFSET]
        .map(|key| value_in(attributes, key).unwrap_or(0) as u32);
    let image = texture.read().levels.image(level, face).map(|image| image.own_pixels(kind));
    let code = if level == 0 { EGL_BAD_PARAMETER } else { EGL_BAD_MATCH };
    let image = image.ok_or(failure(code, "the texture does not have that level"))?;
    require(slice < image.extent().layers, EGL_BAD_PARAMETER, "the texture does not have that slice")?;
    Ok(image.layer(slice))
}
