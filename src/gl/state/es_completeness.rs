//! What OpenGL ES adds to the rules of framebuffer completeness.

use super::es_formats;
use super::profile::Profile;
use crate::format::{InternalFormat, Sizing};
use crate::gl::prelude::*;
use crate::objects::framebuffer::{Attachment, Framebuffer, Incomplete, Point, Status};
use offer::Offer;

/// What keeps a framebuffer that is complete on the desktop from being so here.
pub fn check(
    framebuffer: &Framebuffer,
    profile: Profile,
    size_difference: Option<String>,
) -> Result<(), Incomplete> {
    for (point, attachment) in framebuffer.attachments() {
        let fault = match (point, attachment.image()) {
            (Point::Color(_), Ok(image)) if !can_draw_to(Offer::of(profile), image.internal) => {
                format!("{profile} cannot draw to {}", Named(image.internal))
            }
            _ if profile >= Profile::Es3 && is_stray_level(attachment) => {
                "it lacks other mipmaps or faces".into()
            }
            _ => continue,
        };
        return Err(Incomplete::new(Status::Attachment, format!("{point} is {attachment}, and {fault}")));
    }
    match [Point::Depth, Point::Stencil].map(|point| framebuffer.attachment(point)) {
        [Some(depth), Some(stencil)] if depth != stencil && profile >= Profile::Es3 => {
            Err(Incomplete::new(Status::Unsupported, "the depth and stencil attachments are different"))
        }
        _ => size_difference
            .filter(|_| profile < Profile::Es3)
            .map_or(Ok(()), |reason| Err(Incomplete::new(Status::Dimensions, reason))),
    }
}

/// The extensions that give `GL_RGBA` floats and ten bits do not make it renderable, although the sized formats are.
fn can_draw_to(offer: Offer, internal: InternalFormat) -> bool {
    let is_unsized = matches!(internal.sizing, Sizing::Effective { .. });
    es_formats::is_renderable(offer, internal.name)
        && !(is_unsized && matches!(internal.name, GL_RGBA32F | GL_RGB10_A2))
}

/// A level above the base level needs a complete mipmap (ES 3.2 section 9.4.1). As on Mesa, it may be above the
/// maximum level, since programs draw to one level while they limit sampling to the one before.
fn is_stray_level(attachment: &Attachment) -> bool {
    let Attachment::Texture { texture, level, .. } = attachment else { return false };
    let texture = texture.read();
    texture.immutable.is_none() && *level > texture.parameters.base_level && !texture.is_mipmap_complete()
}
