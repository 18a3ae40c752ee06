//! `glFlush` and `glFinish`.

use crate::gl::prelude::*;
use crate::gl::state::window;

pub fn flush(ctx: &mut Context) -> GlResult {
    ctx.renderer.flush();
    window::present_front(ctx);
    Ok(())
}

pub fn finish(ctx: &mut Context) -> GlResult {
    ctx.renderer.finish();
    window::present_front(ctx);
    Ok(())
}
