//! The render mode, which sends primitives to the rasterizer, to selection or to feedback.

use super::feedback::{self, PixelToken};
use super::select;
use crate::gl::draw_request::CapturedPrimitive;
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
pub fn render_mode(state: &State) -> RenderMode {
    *state.queries.mode
}

pub fn set(state: &mut State, mode: RenderMode) -> GlResult<i32> {
    let queries = &mut state.queries;
    let has_buffer = match mode {
        RenderMode::Render => true,
        RenderMode::Select => queries.selection.buffer.is_given(),
        RenderMode::Feedback => queries.feedback.buffer.is_given(),
    };
    ensure!(has_buffer, InvalidOperation, "no buffer has been given for {}", Named(mode));
    let count = match *queries.mode {
        RenderMode::Render => Some(0),
        RenderMode::Select => queries.selection.finish(),
        RenderMode::Feedback => queries.feedback.buffer.rewind(),
    };
    queries.mode.set(mode);
    Ok(count.map_or(-1, |count| count as i32))
}

/// Takes a primitive in place of the rasterizer.
pub fn capture(state: &mut State, primitive: CapturedPrimitive) {
    match (render_mode(state), &primitive) {
        (RenderMode::Render, _) => {}
        (RenderMode::Select, CapturedPrimitive::Point(vertex)) => select::hit(state, &[*vertex]),
        (RenderMode::Select, CapturedPrimitive::Line { ends, .. }) => select::hit(state, ends),
        (RenderMode::Select, CapturedPrimitive::Polygon(vertices)) => select::hit(state, vertices),
        (RenderMode::Feedback, _) => feedback::write_primitive(state, &primitive),
    }
}

/// Takes a pixel rectangle or bitmap in place of the rasterizer. False if it should be drawn instead.
///
/// It causes no selection hit: setting the raster position did (GL 3.3 section 5.2).
pub fn capture_pixels(state: &mut State, token: PixelToken) -> bool {
    let position = state.rasterization.raster_position;
    if render_mode(state) == RenderMode::Feedback && position.is_valid {
        feedback::write(state, &[token.to_gl()], &[position.vertex]);
    }
    render_mode(state) != RenderMode::Render
}
