//! Attaching renderbuffers and texture images to framebuffer objects.

use super::renderbuffer::{self, RenderbufferTarget};
use crate::gl::commands::texture::target::{self, Target};
use crate::gl::prelude::*;
use crate::gl::state::framebuffers::Subject;
use crate::gl::state::textures::lookup as find_texture;
use crate::objects::framebuffer::{Attachment, Point, Selection};
use crate::objects::texture::Immutable;
use crate::routines::sampling::TextureKind;

/// The points that an `attachment` argument names. Only `GL_DEPTH_STENCIL_ATTACHMENT` names two.
pub fn points(attachment: u32) -> GlResult<[Point; 2]> {
    let name = Named(attachment);
    match (attachment, Selection::from_gl(attachment)) {
        (GL_DEPTH_ATTACHMENT, _) => Ok([Point::Depth; 2]),
        (GL_STENCIL_ATTACHMENT, _) => Ok([Point::Stencil; 2]),
        (GL_DEPTH_STENCIL_ATTACHMENT, _) => Ok([Point::Depth, Point::Stencil]),
        (_, Some(Selection::Attachment(index))) => {
            let exists = usize::from(index) < limits::MAX_DRAW_BUFFERS;
            ensure!(exists, InvalidOperation, "{name} is not below GL_MAX_COLOR_ATTACHMENTS");
            Ok([Point::Color(index); 2])
        }
        _ => fail!(InvalidEnum, "{name} is not an attachment point of a framebuffer object"),
    }
}

fn attach(subject: &Subject, attachment: u32, attached: Option<Attachment>) -> GlResult {
    ensure!(!subject.is_window(), InvalidOperation, "nothing can be attached to the default framebuffer");
    for point in points(attachment)? {
        if subject.framebuffer.read().attachment(point) != attached.as_ref() {
            subject.framebuffer.write().attach(point, attached.clone());
        }
    }
    Ok(())
}

pub fn renderbuffer(
    state: &mut State,
    subject: Subject,
    attachment: u32,
    _: RenderbufferTarget,
    name: u32,
) -> GlResult {
    let renderbuffer = (name != 0).then(|| renderbuffer::named(state, name)).transpose()?;
    attach(&subject, attachment, renderbuffer.map(Attachment::Renderbuffer))
}

/// Attaches the layer that `choose_layer` picks for the texture's kind, or detaches if `name` is 0.
fn attach_texture(
    state: &State,
    (subject, attachment): (Subject, u32),
    (name, level): (u32, i32),
    choose_layer: impl FnOnce(TextureKind) -> GlResult<Option<u32>>,
) -> GlResult {
    if name == 0 {
        return attach(&subject, attachment, None);
    }
    let texture =
        find_texture(state, name).ok_or_else(|| gl_error!(InvalidOperation, "{name} is not a texture"))?;
    let (kind, immutable_levels) =
        (texture.read().kind, texture.read().immutable.as_ref().map(Immutable::levels));
    ensure!(kind != TextureKind::Buffer, InvalidOperation, "texture {name} is a buffer texture");
    let layer = choose_layer(kind)?;
    let level = target::level(kind, level)?;
    // Before OpenGL 4.5 and OpenGL ES 3.1, such a level only left the framebuffer incomplete.
    let is_checked = state.offer().version() >= if state.is_es() { (3, 1) } else { (4, 5) };
    let exists = immutable_levels.is_none_or(|count| level < count || !is_checked);
    ensure!(exists, InvalidValue, "the immutable storage of texture {name} has no level {level}");
    attach(&subject, attachment, Some(Attachment::Texture { texture, level, layer }))
}

/// The face that `textarget` names, if it suits both the texture and a call for `axes` dimensions.
fn face(state: &State, kind: TextureKind, textarget: u32, axes: usize) -> GlResult<u32> {
    let name = Named(textarget);
    let suits_call =
        |it: &Target| !it.is_whole_cube() && !it.kind.is_array() && it.kind.spatial_axes() == axes;
    // Only `glFramebufferTexture2D` of OpenGL ES takes another call's target for an unknown one.
    let is_strict = state.is_es() && axes == 2;
    let image = Target::from_gl(textarget).filter(|it| !it.is_proxy && (!is_strict || suits_call(it)));
    let image = image.ok_or_else(|| gl_error!(InvalidEnum, "{name} is not a valid textarget"))?;
    let suits = image.kind == kind && suits_call(&image);
    ensure!(suits, InvalidOperation, "textarget {name} is not a {axes}D image of a {} texture", Named(kind));
    Ok(image.face.unwrap_or(0))
}

fn checked_layer(kind: TextureKind, layer: i32) -> GlResult<Option<u32>> {
    let limit = if kind == TextureKind::Cube { kind.face_count() } else { limits::MAX_VOLUME_SIZE };
    ensure!((layer as u32) < limit, InvalidValue, "layer {layer} is negative or not below {limit}");
    Ok(Some(layer as u32))
}

pub fn flat_texture(
    state: &mut State,
    axes: usize,
    subject: Subject,
    attachment: u32,
    textarget: u32,
    name: u32,
    level: i32,
) -> GlResult {
    attach_texture(state, (subject, attachment), (name, level), |kind| {
        face(state, kind, textarget, axes).map(Some)
    })
}

pub fn texture_slice(
    state: &mut State,
    subject: Subject,
    attachment: u32,
    textarget: u32,
    name: u32,
    level: i32,
    slice: i32,
) -> GlResult {
    let choose = |kind| face(state, kind, textarget, 3).and_then(|_| checked_layer(kind, slice));
    attach_texture(state, (subject, attachment), (name, level), choose)
}

/// `glNamedFramebufferTextureFaceEXT`.
pub fn texture_face(
    state: &mut State,
    subject: Subject,
    attachment: u32,
    name: u32,
    level: i32,
    face: u32,
) -> GlResult {
    flat_texture(state, 2, subject, attachment, face, name, level)
}

pub fn texture_layer(
    state: &mut State,
    subject: Subject,
    attachment: u32,
    name: u32,
    level: i32,
    layer: i32,
) -> GlResult {
    attach_texture(state, (subject, attachment), (name, level), |kind| {
        // The faces of a cube map became layers with direct state access.
        let has_faces = state.has_extension(Extension::ARB_direct_state_access);
        let has_layers = kind.can_be_layered() && (kind != TextureKind::Cube || has_faces);
        ensure!(has_layers, InvalidOperation, "texture {name} is a {}, which has no layers", Named(kind));
        checked_layer(kind, layer)
    })
}

pub fn whole_texture(
    state: &mut State,
    subject: Subject,
    attachment: u32,
    name: u32,
    level: i32,
) -> GlResult {
    // Unlike its siblings, this call gives GL_INVALID_VALUE (GL 4.6 section 9.2.8).
    ensure!(name == 0 || find_texture(state, name).is_some(), InvalidValue, "{name} is not a texture");
    attach_texture(state, (subject, attachment), (name, level), |kind| {
        Ok((!kind.can_be_layered()).then_some(0))
    })
}
