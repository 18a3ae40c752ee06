//! A rendering context: one field for each area of state.

use super::prelude::*;
use super::{Profile, buffer, draw, es, fragment, framebuffer, list, pixel, program, query};
use super::{rasterization, state, texture, transform, vertex};
use crate::inspect::session;
use crate::objects::ShareGroup;
use crate::objects::drawable::Visual;
use std::sync::Arc;

/// What the window system fixes when it creates a context.
#[derive(Clone, Copy, Debug)]
pub struct ContextConfig {
    pub profile: Profile,
    pub is_forward_compatible: bool,
    pub is_debug: bool,
    pub has_robust_access: bool,
    /// Whether the reset notification strategy is `GL_LOSE_CONTEXT_ON_RESET`.
    pub notifies_of_reset: bool,
    /// None for a context made without a config.
    pub visual: Option<Visual>,
}

pub struct Context {
    pub config: ContextConfig,
    pub shared: Arc<ShareGroup>,
    /// Set by a panic in the driver. A lost context draws nothing.
    pub is_lost: bool,

    pub general: state::GeneralState,
    pub vertex: vertex::VertexState,
    pub lists: list::ListState,
    pub buffers: buffer::BufferState,
    pub transform: transform::TransformState,
    pub rasterization: rasterization::RasterizationState,
    pub fragment: fragment::FragmentState,
    pub pixel: pixel::PixelState,
    pub textures: texture::TextureState,
    pub framebuffers: framebuffer::FramebufferState,
    pub programs: program::ProgramState,
    pub queries: query::QueryState,
    pub es: es::EsState,
    pub renderer: draw::Renderer,
}

impl Context {
    pub fn new(config: ContextConfig, shared: Arc<ShareGroup>) -> Box<Self> {
        crate::fault::report_panics();
        let mut ctx = Box::new(Self {
            config,
            shared,
            is_lost: false,
            general: Default::default(),
            vertex: Default::default(),
            lists: Default::default(),
            buffers: Default::default(),
            transform: Default::default(),
            rasterization: Default::default(),
            fragment: Default::default(),
            pixel: Default::default(),
            textures: texture::TextureState::new(config.profile == Profile::Core),
            framebuffers: framebuffer::FramebufferState::new(config.profile),
            programs: Default::default(),
            queries: Default::default(),
            es: Default::default(),
            renderer: Default::default(),
        });
        state::apply_config(&mut ctx);
        ctx.renderer.set_observer(session::observer());
        ctx
    }

    #[inline]
    pub fn require_outside_primitive(&self) -> GlResult {
        ensure!(
            !self.vertex.is_inside_primitive(),
            InvalidOperation,
            "not allowed between glBegin and glEnd"
        );
        Ok(())
    }

    #[cold]
    pub fn report(&mut self, call: &'static str, error: GlError) {
        state::record_error(self, call, error);
    }

    #[inline]
    pub fn notice_failed_rendering(&mut self) {
        if self.renderer.has_failed() {
            self.lose("queued rendering");
        }
    }

    #[cold]
    pub fn lose(&mut self, call: &'static str) {
        if !std::mem::replace(&mut self.is_lost, true) {
            options::warn(&format!("the context is lost in {call}"));
        }
    }
}
