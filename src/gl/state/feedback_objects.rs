//! What transform feedback objects hold (ES 3.0 section 2.15).

use super::buffers::{IndexedBinding, MAX_FEEDBACK_BINDINGS};
use super::transform_feedback::ActiveFeedback;
use crate::gl::prelude::*;
use crate::objects::Names;

#[derive(Default)]
pub struct Feedback {
    /// Empty while the object is bound.
    pub bindings: [IndexedBinding; MAX_FEEDBACK_BINDINGS],
    label: Vec<u8>,
}

/// An object between its begin and its end.
pub struct Run {
    pub object: u32,
    pub program: u32,
    pub mode: u32,
    /// How many more vertices are sure to fit.
    pub room: u64,
    pub paused: Option<ActiveFeedback>,
}

#[derive(Default)]
pub struct FeedbackState {
    pub objects: Names<Feedback>,
    default: Feedback,
    pub bound: u32,
    pub runs: Vec<Run>,
}

impl FeedbackState {
    pub fn object(&mut self, name: u32) -> &mut Feedback {
        if name == 0 { &mut self.default } else { self.objects.get_or_create(name, Feedback::default) }
    }

    pub fn run(&mut self) -> Option<&mut Run> {
        self.runs.iter_mut().find(|run| run.object == self.bound)
    }

    pub fn active(&mut self) -> GlResult<&mut Run> {
        self.run().ok_or_else(|| gl_error!(InvalidOperation, "transform feedback is not active"))
    }

    pub fn label(&mut self, name: u32) -> Option<&mut Vec<u8>> {
        self.objects.get_mut(name).map(|object| &mut object.label)
    }

    pub fn get(&mut self, pname: u32) -> Option<Value> {
        Some(match pname {
            GL_TRANSFORM_FEEDBACK_BINDING => self.bound.into(),
            GL_TRANSFORM_FEEDBACK_ACTIVE => self.run().is_some().into(),
            GL_TRANSFORM_FEEDBACK_PAUSED => self.run().is_some_and(|run| run.paused.is_some()).into(),
            _ => return None,
        })
    }
}
