//! Textures whose storage is an EGL image's (OES_EGL_image and EXT_EGL_image_storage).

use super::definition::require_mutable;
use super::subject::Subject;
use crate::gl::prelude::*;
use crate::objects::egl_image;
use crate::objects::texture::{Definition, Immutable, Levels, Region};
use crate::routines::sampling::TextureKind;

fn adopt(subject: &Subject, handle: usize, is_immutable: bool) -> GlResult {
    let (kind, image) = (subject.kind(), egl_image::find(handle)?);
    require_mutable(subject)?;
    let definition = Definition::new(image.internal, Region::of(&image.pixels).size);
    let mut texture = subject.texture.write();
    texture.levels = Levels::over(kind, definition, &image.pixels);
    texture.immutable = is_immutable.then(|| Immutable::new(kind, &definition, 1));
    Ok(())
}

fn is_flat(subject: &Subject) -> bool {
    [TextureKind::D2, TextureKind::External].into_iter().any(|kind| subject.target == kind.into())
}

pub fn specify(_: &mut State, subject: Subject, image: usize) -> GlResult {
    subject.require(is_flat(&subject), format_args!("for EGL images"))?;
    adopt(&subject, image, false)
}

pub fn allocate(_: &mut State, subject: Subject, image: usize, attributes: In<i32>) -> GlResult {
    let has_none = attributes.is_null() || attributes.get(0)? == GL_NONE as i32;
    ensure!(has_none, InvalidValue, "attrib_list is not empty");
    let target = Named(subject.target);
    ensure!(
        is_flat(&subject),
        InvalidOperation,
        "an EGL image has two dimensions, so it cannot be a {target}"
    );
    adopt(&subject, image, true)
}
