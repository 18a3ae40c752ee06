//! Attaching renderbuffers and texture images to framebuffer objects.

use super::renderbuffer::RenderbufferTarget;
use crate::gl::commands::texture::target::{self, ImageTarget};
use crate::gl::prelude::*;
use crate::gl::state::framebuffers::Target;
use crate::gl::state::textures::lookup as find_texture;
use crate::objects::framebuffer::{Attachment, Point, Selection};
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

fn attach(ctx: &mut Context, target: Target, attachment: u32, attached: Option<Attachment>) -> GlResult {
    let binding = ctx.framebuffers.binding(target);
    ensure!(!binding.is_window(), InvalidOperation, "nothing can be attached to the default framebuffer");
    for point in points(attachment)? {
        if binding.framebuffer.read().attachment(point) != attached.as_ref() {
            binding.framebuffer.write().attach(point, attached.clone());
        }
    }
    Ok(())
}

pub fn renderbuffer(
    ctx: &mut Context,
    target: Target,
    attachment: u32,
    _: RenderbufferTarget,
    name: u32,
) -> GlResult {
    let renderbuffer = ctx.shared.renderbuffers.lock().get(name).cloned();
    ensure!(name == 0 || renderbuffer.is_some(), InvalidOperation, "{name} is not a renderbuffer");
    attach(ctx, target, attachment, renderbuffer.map(Attachment::Renderbuffer))
}

/// Attaches the layer that `choose_layer` picks for the texture's kind, or detaches if `name` is 0.
fn attach_texture(
    ctx: &mut Context,
    (target, attachment): (Target, u32),
    (name, level): (u32, i32),
    choose_layer: impl FnOnce(TextureKind) -> GlResult<Option<u32>>,
) -> GlResult {
    if name == 0 {
        return attach(ctx, target, attachment, None);
    }
    let texture =
        find_texture(ctx, name).ok_or_else(|| gl_error!(InvalidOperation, "{name} is not a texture"))?;
    let kind = texture.read().kind;
    ensure!(kind != TextureKind::Buffer, InvalidOperation, "texture {name} is a buffer texture");
    let layer = choose_layer(kind)?;
    let level = target::level(kind, level)?;
    attach(ctx, target, attachment, Some(Attachment::Texture { texture, level, layer }))
}

/// The face that `textarget` names, if it suits both the texture and a call for `axes` dimensions.
fn face(kind: TextureKind, textarget: u32, axes: usize) -> GlResult<u32> {
    let name = Named(textarget);
    let image = ImageTarget::from_gl(textarget).filter(|image| !image.is_proxy);
    let is_known = image.is_some() || textarget == GL_TEXTURE_CUBE_MAP;
    ensure!(is_known, InvalidEnum, "{name} is not a valid textarget");
    let suits_call = kind.spatial_axes() == axes && kind.image_axes() == axes;
    let image = image.filter(|image| image.kind == kind && suits_call).ok_or_else(|| {
        gl_error!(InvalidOperation, "textarget {name} is not a {axes}D image of a {} texture", Named(kind))
    })?;
    Ok(image.face)
}

fn checked_layer(layer: i32) -> GlResult<Option<u32>> {
    let limit = limits::MAX_VOLUME_SIZE;
    ensure!((layer as u32) < limit, InvalidValue, "layer {layer} is negative or not below {limit}");
    Ok(Some(layer as u32))
}

pub fn flat_texture(
    ctx: &mut Context,
    axes: usize,
    target: Target,
    attachment: u32,
    textarget: u32,
    name: u32,
    level: i32,
) -> GlResult {
    attach_texture(ctx, (target, attachment), (name, level), |kind| face(kind, textarget, axes).map(Some))
}

pub fn texture_slice(
    ctx: &mut Context,
    target: Target,
    attachment: u32,
    textarget: u32,
    name: u32,
    level: i32,
    slice: i32,
) -> GlResult {
    let choose = |kind| face(kind, textarget, 3).and_then(|_| checked_layer(slice));
    attach_texture(ctx, (target, attachment), (name, level), choose)
}

pub fn texture_layer(
    ctx: &mut Context,
    target: Target,
    attachment: u32,
    name: u32,
    level: i32,
    layer: i32,
) -> GlResult {
    attach_texture(ctx, (target, attachment), (name, level), |kind| {
        let has_layers = kind.can_be_layered() && kind != TextureKind::Cube;
        ensure!(has_layers, InvalidOperation, "texture {name} is a {}, which has no layers", Named(kind));
        checked_layer(layer)
    })
}

pub fn whole_texture(ctx: &mut Context, target: Target, attachment: u32, name: u32, level: i32) -> GlResult {
    // Unlike its siblings, this call gives GL_INVALID_VALUE (GL 3.3 section 4.4.2).
    ensure!(name == 0 || find_texture(ctx, name).is_some(), InvalidValue, "{name} is not a texture");
    attach_texture(ctx, (target, attachment), (name, level), |kind| Ok((!kind.can_be_layered()).then_some(0)))
}
