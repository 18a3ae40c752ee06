//! Query and sync objects, selection and feedback.

pub mod conditional;
pub mod feedback;
pub mod object;
pub mod render_mode;
mod result_buffer;
pub mod select;
pub mod sync;

pub use conditional::should_render;
pub use feedback::PixelToken;
pub use render_mode::{RenderMode, capture, capture_pixels, render_mode};

use crate::gl::prelude::*;
use crate::gl::state::Capability;
use crate::objects::Names;

#[derive(Default)]
pub struct QueryState {
    pub objects: Names<object::Query>,
    pub active: Tracked<object::ActiveQueries>,
    condition: Option<conditional::Condition>,
    pub mode: Tracked<RenderMode>,
    selection: select::Selection,
    feedback: feedback::Feedback,
}

/// Whether clears, `glAccum`, bitmaps and pixel rectangles have no effect at all (GL 3.3 sections 2.18 and 3.1).
pub fn ignores_pixel_calls(ctx: &Context) -> bool {
    !should_render(ctx) || ctx.is_enabled(Capability::RasterizerDiscard)
}

/// Whether those calls reach the framebuffer.
pub fn writes_pixels(ctx: &Context) -> bool {
    !ignores_pixel_calls(ctx) && render_mode(ctx) == RenderMode::Render
}

/// This area's rows of `glGet`.
pub fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    match pname {
        GL_RENDER_MODE => Some(Value::of_enum(render_mode(ctx))),
        GL_TIMESTAMP => Some(object::now().into()),
        GL_MAX_SERVER_WAIT_TIMEOUT => Some(i64::MAX.into()),
        _ => ctx.queries.selection.get(pname).or_else(|| ctx.queries.feedback.get(pname)),
    }
}

/// This area's rows of `glGetPointerv`.
pub fn get_pointer(ctx: &Context, pname: u32) -> Option<usize> {
    match pname {
        GL_SELECTION_BUFFER_POINTER => Some(ctx.queries.selection.buffer.address()),
        GL_FEEDBACK_BUFFER_POINTER => Some(ctx.queries.feedback.buffer.address()),
        _ => None,
    }
}
