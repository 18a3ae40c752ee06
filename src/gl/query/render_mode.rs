//! The render mode, and the client buffers that selection and feedback fill.

use super::{PixelToken, feedback, select};
use crate::client::RetainedOut;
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

/// A client's array, filled until it overflows.
#[derive(Default)]
pub(super) struct ResultBuffer<T> {
    array: Option<RetainedOut<T>>,
    pub capacity: usize,
    /// The values offered so far, including those that did not fit.
    length: usize,
}

impl<T: bytemuck::Pod> ResultBuffer<T> {
    pub fn new(size: i32, array: Out<T>) -> GlResult<Self> {
        ensure!(size >= 0, InvalidValue, "size {size} is negative");
        ensure!(size == 0 || !array.is_null(), InvalidValue, "buffer is NULL");
        Ok(Self { array: Some(array.retain()), capacity: size as usize, length: 0 })
    }

    pub fn address(&self) -> usize {
        self.array.as_ref().map_or(0, RetainedOut::address)
    }

    pub fn extend(&mut self, values: &[T]) {
        let fitting = values.len().min(self.capacity.saturating_sub(self.length));
        let written =
            self.array.as_mut().map(|array| array.output().write_at(self.length, &values[..fitting]));
        debug_assert!(written.is_none_or(|result| result.is_ok()), "`new` checked the pointer");
        self.length = self.length.saturating_add(values.len());
    }

    /// Starts again, and returns how many values were written unless they overflowed.
    pub fn rewind(&mut self) -> Option<usize> {
        Some(std::mem::take(&mut self.length)).filter(|&length| length <= self.capacity)
    }
}

#[inline]
pub fn render_mode(ctx: &Context) -> RenderMode {
    *ctx.queries.mode
}

pub fn set(ctx: &mut Context, mode: RenderMode) -> GlResult<i32> {
    let state = &mut ctx.queries;
    let has_buffer = match mode {
        RenderMode::Render => true,
        RenderMode::Select => state.selection.buffer.array.is_some(),
        RenderMode::Feedback => state.feedback.buffer.array.is_some(),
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
