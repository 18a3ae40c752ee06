//! The render mode, which sends primitives to the rasterizer, to selection or to feedback.

use super::{PixelToken, feedback, select};
use crate::gl::draw::CapturedPrimitive;
use crate::gl::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum RenderMode {
    #[default]
    Render,
    Select,
    Feedback,
}

glenum!(impl RenderMode { Render = GL_RENDER, Select = GL_SELECT, Feedback = GL_FEEDBACK });

#[inline]
pub fn render_mode(ctx: &Context) -> RenderMode {
    *ctx.queries.mode
}

pub fn set(ctx: &mut Context, mode: RenderMode) -> GlResult<i32> {
    let state = &mut ctx.queries;
    let has_buffer = match mode {
        RenderMode::Render => true,
        RenderMode::Select => state.selection.buffer.is_given(),
        RenderMode::Feedback => state.feedback.buffer.is_given(),
    };
    ensure!(has_buffer, InvalidOperation, "no buffer has been given for {}", Named(mode));
    let count = match *state.mode {
        RenderMode::Render => Some(0),
        RenderMode::Select => state.selection.finish(),
        RenderMode::Feedback => state.feedback.buffer.rewind(),
    };
    state.mode.set(mode);
    Ok(count.map_or(-1, |count| count as i32))
}

/// Takes a primitive in place of the rasterizer.
pub fn capture(ctx: &mut Context, primitive: CapturedPrimitive) {
    match (render_mode(ctx), &primitive) {
        (RenderMode::Render, _) => {}
        (RenderMode::Select, CapturedPrimitive::Point(vertex)) => select::hit(ctx, &[*vertex]),
        (RenderMode::Select, CapturedPrimitive::Line { ends, .. }) => select::hit(ctx, ends),
        (RenderMode::Select, CapturedPrimitive::Polygon(vertices)) => select::hit(ctx, vertices),
        (RenderMode::Feedback, _) => feedback::write_primitive(ctx, &primitive),
    }
}

/// Takes a pixel rectangle or bitmap in place of the rasterizer. False if it should be drawn instead.
///
/// It causes no selection hit: setting the raster position did (GL 3.3 section 5.2).
pub fn capture_pixels(ctx: &mut Context, token: PixelToken) -> bool {
    let position = ctx.rasterization.raster_position;
    if render_mode(ctx) == RenderMode::Feedback && position.is_valid {
        feedback::write(ctx, &[token.to_gl()], &[position.vertex]);
    }
    render_mode(ctx) != RenderMode::Render
}
