//! `glFlush` and `glFinish`.

use crate::gl::framebuffer;
use crate::gl::prelude::*;

pub fn flush(ctx: &mut Context) -> GlResult {
    ctx.renderer.flush();
    framebuffer::present_front(ctx);
    Ok(())
}

pub fn finish(ctx: &mut Context) -> GlResult {
    ctx.renderer.finish();
    framebuffer::present_front(ctx);
    Ok(())
}
