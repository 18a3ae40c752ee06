//! What OpenGL ES adds to the rules of framebuffer completeness.

use super::es_formats;
use super::profile::Profile;
use crate::gl::prelude::*;
use crate::objects::framebuffer::{Framebuffer, Incomplete, Point, Status};

/// What keeps a framebuffer that is complete on the desktop from being so here.
pub fn check(
    framebuffer: &Framebuffer,
    profile: Profile,
    size_difference: Option<String>,
) -> Result<(), Incomplete> {
    for (point, attachment) in framebuffer.attachments() {
        if let (Point::Color(_), Ok(image)) = (point, attachment.image())
            && !es_formats::is_renderable(profile, image.internal.name)
        {
            let format = Named(image.internal);
            let reason = format!("{point} is {attachment}, and {profile} cannot draw to {format}");
            return Err(Incomplete::new(Status::Attachment, reason));
        }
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
