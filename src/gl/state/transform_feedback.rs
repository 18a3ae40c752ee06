//! Beginning, pausing, resuming and ending transform feedback (GL 4.6 section 13.3.2).
//!
//! While the bound object is capturing, the program state has a copy of its [`ActiveFeedback`], so draws know of
//! no object.

use super::feedback_objects::{Finished, Session};
use crate::gl::prelude::*;
use crate::memory::Pin;
use crate::raster::Class;
use crate::raster::feedback::Cursors;
use std::sync::Arc;

/// Where draws capture to, between a begin and its end.
#[derive(Clone)]
pub struct ActiveFeedback {
    pub class: Class,
    pub cursors: Arc<Cursors>,
    /// What the cursors point into. A draw must use each of them for writing.
    pub buffers: Vec<Pin>,
}

fn capture_to(state: &mut State, active: Option<ActiveFeedback>) {
    state.buffers.is_feedback_active = active.is_some();
    *state.programs.feedback = active;
}

pub fn begin(state: &mut State, mode: u32) -> GlResult {
    let class = match mode {
        GL_POINTS => Class::Point,
        GL_LINES => Class::Line,
        GL_TRIANGLES => Class::Polygon,
        _ => fail!(InvalidEnum, "primitiveMode {} is not GL_POINTS, GL_LINES or GL_TRIANGLES", Named(mode)),
    };
    ensure!(!state.feedback.is_active(), InvalidOperation, "transform feedback is already active");
    let Some(executable) =
        state.programs.last_vertex_stage().filter(|it| !it.linked.feedback.strides.is_empty()).cloned()
    else {
        fail!(
            InvalidOperation,
            "no program that captures varyings is in use; see glTransformFeedbackVaryings"
        )
    };
    let (mut free, mut buffers, mut room) = (Vec::new(), Vec::new(), u64::MAX);
    for (index, &stride) in executable.linked.feedback.strides.iter().enumerate() {
        let binding = &state.buffers.feedback_bindings[index];
        let Some(buffer) = binding.buffer.as_ref().filter(|_| stride > 0) else {
            ensure!(
                stride == 0,
                InvalidOperation,
                "GL_TRANSFORM_FEEDBACK_BUFFER has no buffer at index {index}"
            );
            free.push(0..0);
            continue;
        };
        let pin = buffer.read().storage.pin();
        let (address, range) = (pin.storage().address(), binding.range(pin.storage().len()));
        room = room.min(range.len() as u64 / (4 * u64::from(stride)));
        free.push(address + range.start..address + range.end);
        buffers.push(pin);
    }
    // SAFETY: the ranges are within `buffers`, which go to every draw with the cursors.
    let active = ActiveFeedback { class, cursors: Arc::new(unsafe { Cursors::new(free) }), buffers };
    capture_to(state, Some(active.clone()));
    state.feedback.bound_mut().session =
        Some(Session { active, executable, is_paused: false, capacity: room, room });
    Ok(())
}

pub fn end(state: &mut State) -> GlResult {
    let ActiveFeedback { cursors, buffers, .. } = &state.feedback.session()?.active;
    let buffers = buffers.iter().map(|pin| pin.storage().clone()).collect();
    let (finished, object) = (Finished { cursors: cursors.clone(), buffers }, state.feedback.bound_mut());
    (object.session, object.finished) = (None, Some(finished));
    capture_to(state, None);
    Ok(())
}

pub fn pause(state: &mut State) -> GlResult {
    let session = state.feedback.session()?;
    ensure!(!session.is_paused, InvalidOperation, "transform feedback is already paused");
    session.is_paused = true;
    capture_to(state, None);
    Ok(())
}

pub fn resume(state: &mut State) -> GlResult {
    let in_use = state.programs.last_vertex_stage().map(|executable| executable.id);
    let session = state.feedback.session()?;
    ensure!(session.is_paused, InvalidOperation, "transform feedback is not paused");
    ensure!(
        in_use == Some(session.executable.id),
        InvalidOperation,
        "the program that it began with is not in use"
    );
    session.is_paused = false;
    let active = session.active.clone();
    capture_to(state, Some(active));
    Ok(())
}
