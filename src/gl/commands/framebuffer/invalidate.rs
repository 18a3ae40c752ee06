//! Invalidation of framebuffer contents. It is a hint: the pixels keep their values.

use super::attach;
use crate::gl::prelude::*;
use crate::gl::state::framebuffers::Subject;
use crate::objects::framebuffer::Selection;

pub fn whole(ctx: &mut Context, subject: Subject, count: i32, attachments: In<u32>) -> GlResult {
    ensure!(count >= 0, InvalidValue, "numAttachments {count} is negative");
    let is_window = subject.is_window();
    for &attachment in attachments.slice(count as usize)?.iter() {
        if !is_window {
            attach::points(attachment)?;
            continue;
        }
        let exists = match attachment {
            GL_COLOR | GL_DEPTH | GL_STENCIL => true,
            GL_ACCUM | GL_AUX0..=GL_AUX3 => ctx.is_compatibility(),
            _ => Selection::from_gl(attachment).is_some_and(|it| it.window_buffers().len() == 1),
        };
        ensure!(exists, InvalidEnum, "{} is not a buffer of the default framebuffer", Named(attachment));
    }
    Ok(())
}

pub fn area(
    ctx: &mut Context,
    subject: Subject,
    count: i32,
    attachments: In<u32>,
    [_, _, width, height]: [i32; 4],
) -> GlResult {
    ensure!(width >= 0 && height >= 0, InvalidValue, "the size {width}x{height} is negative");
    whole(ctx, subject, count, attachments)
}
