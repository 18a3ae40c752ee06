//! A rendering context: the state, and the renderer that turns it into queued work.

use super::Renderer;
use crate::gl::state::compat::lists::ListState;
use crate::gl::state::{ContextConfig, State};
use crate::inspect::{Warning, session};
use crate::objects::ShareGroup;
use crate::routines::shader::loop_limit;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

/// Dereferences to its [`State`]. Name `state` where two fields must be borrowed at once.
pub struct Context {
    pub state: State,
    pub renderer: Renderer,
    pub lists: ListState<Context>,
}

impl Context {
    pub fn new(config: ContextConfig, shared: Arc<ShareGroup>) -> Box<Self> {
        crate::fault::report_panics();
        let mut renderer = Renderer::default();
        renderer.set_observer(session::observer());
        let mut state = State::new(config, shared);
        state.checker = renderer.start_checking();
        Box::new(Self { state, renderer, lists: ListState::default() })
    }

    #[inline]
    pub fn notice_failed_rendering(&mut self) {
        if self.renderer.has_failed() {
            self.lose("queued rendering");
        }
    }

    /// Tells of any loop that queued work has cut since the last call.
    #[inline]
    pub fn notice_cut_loops(&mut self) {
        if let Some(stage) = self.renderer.bindings.cut_loops.take() {
            self.warn_of_cut_loop(stage);
        }
    }

    /// At the end of `call`, tells of what the checker has found.
    #[inline]
    pub fn notice_findings(&mut self, call: &'static str) {
        if self.checker.is_some() {
            self.deliver_findings(call);
        }
    }

    #[cold]
    fn deliver_findings(&mut self, call: &'static str) {
        for message in self.checker.as_ref().map(|checker| checker.end_call(call)).unwrap_or_default() {
            crate::gl::state::debug::emit(self, message);
        }
    }

    #[cold]
    fn warn_of_cut_loop(&mut self, stage: glsl::Stage) {
        let limit = loop_limit(stage);
        let advice = "set TILEGL_LOOP_LIMIT to allow more";
        self.warn(
            Warning::CutLoop,
            format_args!("a loop in a {stage} shader was cut after {limit} passes; {advice}"),
        );
    }

    #[cold]
    pub fn report(&mut self, call: &'static str, error: crate::error::GlError) {
        self.state.report(call, error);
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        self.checker.iter().for_each(|checker| checker.collect(true));
    }
}

impl Deref for Context {
    type Target = State;

    #[inline(always)]
    fn deref(&self) -> &State {
        &self.state
    }
}

impl DerefMut for Context {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut State {
        &mut self.state
    }
}
