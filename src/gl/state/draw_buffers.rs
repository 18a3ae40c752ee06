//! The choice of draw buffers and of the read buffer.

use super::framebuffers::{Binding, Subject, Target, bound};
use crate::gl::limits::MAX_DRAW_BUFFERS;
use crate::gl::prelude::*;
use crate::objects::drawable::ColorBuffer;
use crate::objects::framebuffer::Selection;

impl Binding {
    /// Fails unless `selection` suits the framebuffer and, for a window, one of `needed` exists.
    fn check_selection(&self, selection: Selection, needed: &[ColorBuffer]) -> GlResult {
        let name = Named(selection);
        match selection {
            Selection::None => {}
            Selection::Attachment(index) => {
                ensure!(!self.is_window(), InvalidOperation, "the default framebuffer has no {name}");
                let exists = usize::from(index) < MAX_DRAW_BUFFERS;
                ensure!(exists, InvalidOperation, "{name} is not below GL_MAX_COLOR_ATTACHMENTS");
            }
            Selection::Window(_) => {
                ensure!(self.is_window(), InvalidOperation, "a framebuffer object has no {name} buffer");
                let drawable = self.drawable.as_ref().map(|drawable| drawable.read());
                let exists =
                    drawable.is_none_or(|it| needed.iter().any(|&buffer| it.color(buffer).is_some()));
                ensure!(exists, InvalidOperation, "the default framebuffer has no {name} buffer");
            }
        }
        Ok(())
    }

    pub fn select_for_drawing(&self, selections: [Selection; MAX_DRAW_BUFFERS]) -> GlResult {
        selections.iter().try_for_each(|&it| self.check_selection(it, it.window_buffers()))?;
        if self.framebuffer.read().draw_buffers != selections {
            self.framebuffer.write().draw_buffers = selections;
        }
        Ok(())
    }

    pub fn select_for_reading(&self, selection: Selection) -> GlResult {
        self.check_selection(selection, selection.window_buffers().get(..1).unwrap_or_default())?;
        if self.framebuffer.read().read_buffer != selection {
            self.framebuffer.write().read_buffer = selection;
        }
        Ok(())
    }
}

fn require_in_profile(state: &State, selection: Selection) -> GlResult<Selection> {
    let is_auxiliary = matches!(selection.window_buffers(), [ColorBuffer::Aux(_)]);
    ensure!(!(is_auxiliary && state.is_core()), InvalidEnum, "the core profile has no {}", Named(selection));
    Ok(selection)
}

pub fn set_draw_buffer(state: &mut State, subject: Subject, buffer: Selection) -> GlResult {
    let selections = require_in_profile(state, buffer)?.alone();
    subject.with_binding(state, |binding| binding.select_for_drawing(selections))
}

/// How many of `glDrawBuffers`' names a display list keeps.
pub fn kept_count(n: i32) -> i32 {
    if n as usize <= MAX_DRAW_BUFFERS { n } else { 0 }
}

pub fn set_draw_buffers(state: &mut State, subject: Subject, n: i32, buffers: In<u32>) -> GlResult {
    ensure!(n as usize <= MAX_DRAW_BUFFERS, InvalidValue, "n {n} is not from 0 to GL_MAX_DRAW_BUFFERS");
    let mut selections = Selection::None.alone();
    for index in 0..n as usize {
        let selection = require_in_profile(state, argument(buffers.get(index)?, "draw buffer")?)?;
        let name = Named(selection);
        // Since OpenGL 4.5, GL_BACK alone is the one buffer that a default framebuffer draws to at first.
        let is_back =
            selection == Selection::BACK && subject.is_window() && state.offer().version() >= (4, 5);
        ensure!(!is_back || n == 1, InvalidOperation, "GL_BACK is not the only one of bufs");
        ensure!(
            is_back || selection.window_buffers().len() <= 1,
            InvalidEnum,
            "{name} can name several buffers"
        );
        let selection = if is_back { state.framebuffers.first_buffer() } else { selection };
        let is_repeated = selection != Selection::None && selections.contains(&selection);
        ensure!(!is_repeated, InvalidOperation, "{name} appears twice in bufs");
        selections[index] = selection;
    }
    subject.with_binding(state, |binding| binding.select_for_drawing(selections))
}

pub fn set_read_buffer(state: &mut State, subject: Subject, buffer: Selection) -> GlResult {
    let selection = require_in_profile(state, buffer)?;
    subject.with_binding(state, |binding| binding.select_for_reading(selection))
}

pub fn set_bound_draw_buffer(state: &mut State, buffer: Selection) -> GlResult {
    bound(state, Target::Draw).and_then(|subject| set_draw_buffer(state, subject, buffer))
}

pub fn set_bound_draw_buffers(state: &mut State, n: i32, buffers: In<u32>) -> GlResult {
    bound(state, Target::Draw).and_then(|subject| set_draw_buffers(state, subject, n, buffers))
}

pub fn set_bound_read_buffer(state: &mut State, buffer: Selection) -> GlResult {
    bound(state, Target::Read).and_then(|subject| set_read_buffer(state, subject, buffer))
}
