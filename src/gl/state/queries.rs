//! Query and sync objects, selection and feedback.

use super::compat::render_mode::{RenderMode, render_mode};
use super::compat::{feedback, select};
use super::query_object;
use crate::gl::prelude::*;
use crate::objects::Names;

#[derive(Default)]
pub struct QueryState {
    pub objects: Names<query_object::Query>,
    pub active: Tracked<query_object::ActiveQueries>,
    pub condition: Option<Condition>,
    pub mode: Tracked<RenderMode>,
    pub selection: select::Selection,
    pub feedback: feedback::Feedback,
}

/// Whether clears, `glAccum`, bitmaps and pixel rectangles have no effect at all (GL 3.3 sections 2.18 and 3.1).
pub fn ignores_pixel_calls(state: &State) -> bool {
    !should_render(state) || state.is_enabled(Capability::RasterizerDiscard)
}

/// Whether those calls reach the framebuffer.
pub fn writes_pixels(state: &State) -> bool {
    !ignores_pixel_calls(state) && render_mode(state) == RenderMode::Render
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    match pname {
        GL_RENDER_MODE => Some(Value::of_enum(render_mode(state))),
        GL_TIMESTAMP => Some(query_object::now().into()),
        // The clock is monotonic, so nothing spoils a timer.
        GL_GPU_DISJOINT_EXT => Some(false.into()),
        GL_MAX_SERVER_WAIT_TIMEOUT => Some(i64::MAX.into()),
        _ => state.queries.selection.get(pname).or_else(|| state.queries.feedback.get(pname)),
    }
}

/// This area's rows of `glGetPointerv`.
pub fn get_pointer(state: &State, pname: u32) -> Option<usize> {
    match pname {
        GL_SELECTION_BUFFER_POINTER => Some(state.queries.selection.buffer.address()),
        GL_FEEDBACK_BUFFER_POINTER => Some(state.queries.feedback.buffer.address()),
        _ => None,
    }
}

pub struct Condition {
    pub name: u32,
    pub holds: bool,
}

/// False while conditional rendering discards draws, clears and pixel rectangles, and once the context is lost.
#[inline]
pub fn should_render(state: &State) -> bool {
    !state.is_lost && state.queries.condition.as_ref().is_none_or(|condition| condition.holds)
}
