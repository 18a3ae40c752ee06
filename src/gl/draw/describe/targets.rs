//! The buffers that a pass writes, each named by the object that holds it.

use super::title;
use crate::gl::draw::textures::User;
use crate::gl::prelude::*;
use crate::inspect::capture::{Aspect, Target};
use crate::memory::{Access, Image};
use crate::objects::framebuffer::{Attachment, Point, Selection};
use crate::raster::Targets;

/// The title of the draw framebuffer, and its buffers.
pub fn of_framebuffer(ctx: &Context, targets: &Targets) -> (String, Vec<Target>) {
    let object = &ctx.framebuffers.draw.framebuffer;
    let framebuffer = object.read();
    let target = |role: &str, point: Option<Point>, image: &Image, aspect| {
        let title = match point.and_then(|point| framebuffer.attachment(point)) {
            Some(Attachment::Renderbuffer(it)) => format!("{role}: {}", title("renderbuffer", it)),
            Some(Attachment::Texture { texture, level, layer }) => {
                let level = if *level == 0 { String::new() } else { format!(", level {level}") };
                let layer = layer.filter(|&layer| layer != 0).map(|layer| format!(", layer {layer}"));
                format!("{role}: {}{level}{}", title("texture", texture), layer.unwrap_or_default())
            }
            None => role.into(),
        };
        Target { title, image: image.clone(), aspect }
    };
    let mut listed = Vec::new();
    for (index, image) in &targets.colors {
        let point = match framebuffer.draw_buffers[usize::from(*index)] {
            Selection::Attachment(attachment) => Some(Point::Color(attachment)),
            _ => None,
        };
        let role = if targets.colors.len() == 1 { "colour".into() } else { format!("colour {index}") };
        listed.push(target(&role, point, image, Aspect::of(image)));
    }
    listed.extend(targets.depth.as_ref().map(|it| target("depth", Some(Point::Depth), it, Aspect::Depth)));
    listed.extend(
        targets.stencil.as_ref().map(|it| target("stencil", Some(Point::Stencil), it, Aspect::Index)),
    );
    (if object.name == 0 { "window".into() } else { title("framebuffer", object) }, listed)
}

/// The images that the compute shader may write.
pub fn of_dispatch(ctx: &Context) -> Vec<Target> {
    let images = &ctx.renderer.bindings.textures.sets[User::Program as usize].images;
    let mut listed: Vec<Target> = Vec::new();
    for (binding, bound) in ctx.renderer.program.samplers.iter().zip(images) {
        if let Some(bound) = bound.as_ref().filter(|bound| matches!(bound.access, Access::Write))
            && !listed.iter().any(|known| known.image.is_same(&bound.image))
        {
            let title = format!("image unit {}", binding.unit);
            listed.push(Target { title, image: bound.image.clone(), aspect: Aspect::of(&bound.image) });
        }
    }
    listed
}
