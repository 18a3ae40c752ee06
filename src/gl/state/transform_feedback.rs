//! Beginning and ending transform feedback (GL 3.3 section 2.19).

use crate::gl::prelude::*;
use crate::memory::Storage;
use crate::raster::Class;
use crate::raster::feedback::Cursors;
use std::sync::Arc;

/// Transform feedback between its begin and its end.
#[derive(Clone)]
pub struct ActiveFeedback {
    pub class: Class,
    pub cursors: Arc<Cursors>,
    /// What the cursors point into.
    pub buffers: Vec<Storage>,
}

pub fn begin(state: &mut State, mode: u32) -> GlResult {
    let class = match mode {
        GL_POINTS => Class::Point,
        GL_LINES => Class::Line,
        GL_TRIANGLES => Class::Polygon,
        _ => fail!(InvalidEnum, "primitiveMode {} is not GL_POINTS, GL_LINES or GL_TRIANGLES", Named(mode)),
    };
    ensure!(!state.buffers.is_feedback_active, InvalidOperation, "transform feedback is already active");
    let count =
        state.programs.last_vertex_stage().map_or(0, |executable| executable.linked.feedback.strides.len());
    ensure!(
        count > 0,
        InvalidOperation,
        "no program that captures varyings is in use; see glTransformFeedbackVaryings"
    );
    let (mut cursors, mut buffers) = (Vec::new(), Vec::new());
    for (index, binding) in state.buffers.feedback_bindings[..count].iter().enumerate() {
        let Some(buffer) = &binding.buffer else {
            fail!(InvalidOperation, "GL_TRANSFORM_FEEDBACK_BUFFER has no buffer at index {index}")
        };
        let storage = buffer.read().storage.clone();
        let range = binding.range(storage.len());
        cursors.push(storage.address() + range.start..storage.address() + range.end);
        buffers.push(storage);
    }
    *state.programs.feedback = Some(ActiveFeedback { class, cursors: Arc::new(cursors.into()), buffers });
    state.buffers.is_feedback_active = true;
    Ok(())
}

pub fn end(state: &mut State) -> GlResult {
    ensure!(state.buffers.is_feedback_active, InvalidOperation, "transform feedback is not active");
    *state.programs.feedback = None;
    state.buffers.is_feedback_active = false;
    Ok(())
}
