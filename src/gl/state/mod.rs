//! The state of a context, with a file for each topic: its variables, their setters and their rows of `glGet`.
//!
//! Nothing here draws or waits, since a [`State`] has no renderer.

pub mod array_enable;
pub mod array_format;
pub mod array_query;
pub mod audit;
pub mod blend;
pub mod buffers;
pub mod capability;
pub mod clamp;
pub mod clear_values;
pub mod clip;
pub mod color_mask;
pub mod compat;
pub mod current;
pub mod debug;
pub mod depth;
pub mod draw_buffers;
pub mod earlier_limits;
pub mod error;
pub mod es_completeness;
pub mod es_formats;
pub mod feedback_objects;
pub mod formats;
pub mod fragment;
pub mod framebuffer_images;
pub mod framebuffers;
pub mod general;
pub mod hint;
pub mod identity;
pub mod image_units;
pub mod line;
pub mod logic_op;
pub mod mistakes;
pub mod multisample;
pub mod pixel;
pub mod pixel_store;
pub mod point;
pub mod polygon;
pub mod profile;
pub mod program_limits;
pub mod program_pipelines;
pub mod programs;
pub mod queries;
pub mod query_object;
pub mod rasterization;
pub mod scissor;
pub mod shading;
pub mod stencil;
pub mod tessellation;
pub mod texture_unit;
pub mod textures;
pub mod transform;
pub mod transform_feedback;
pub mod vertex;
pub mod vertex_array;
pub mod vertex_arrays;
pub mod viewport;
pub mod window;

use crate::format::Base;
use crate::gl::prelude::*;
use crate::objects::ShareGroup;
use crate::objects::drawable::Visual;
use offer::Offer;
use profile::Profile;
use std::sync::Arc;

/// What the window system fixes when it creates a context.
#[derive(Clone, Copy, Debug)]
pub struct ContextConfig {
    pub profile: Profile,
    /// The version that the program asked for, or 1.0 if it named none.
    pub requested_version: offer::Version,
    pub is_forward_compatible: bool,
    pub is_debug: bool,
    /// Calls are still checked, but `glGetError` reports only a lack of memory (KHR_no_error).
    pub is_no_error: bool,
    pub has_robust_access: bool,
    /// Whether the reset notification strategy is `GL_LOSE_CONTEXT_ON_RESET`.
    pub notifies_of_reset: bool,
    pub flushes_on_release: bool,
    /// Set where the request could have meant either desktop OpenGL or OpenGL ES 1.1.
    pub has_es1_calls: bool,
    /// None for a context made without a config.
    pub visual: Option<Visual>,
}

pub struct State {
    pub config: ContextConfig,
    offer: Offer,
    /// Kept beside the offer, since every call tests it.
    offer_bit: u32,
    pub shared: Arc<ShareGroup>,
    /// Set by a panic in the driver. A lost context draws nothing.
    pub is_lost: bool,
    /// Present under `TILEGL_CHECK`.
    pub checker: Option<Arc<crate::inspect::check::Checker>>,

    pub general: general::GeneralState,
    pub vertex: vertex::VertexState,
    pub buffers: buffers::BufferState,
    pub transform: transform::TransformState,
    pub tessellation: tessellation::TessellationState,
    pub rasterization: rasterization::RasterizationState,
    pub fragment: fragment::FragmentState,
    pub pixel: pixel::PixelState,
    pub textures: textures::TextureState,
    pub image_units: image_units::ImageUnits,
    pub framebuffers: framebuffers::FramebufferState,
    pub programs: programs::ProgramState,
    pub queries: queries::QueryState,
    pub feedback: feedback_objects::FeedbackState,
}

impl State {
    pub fn new(config: ContextConfig, shared: Arc<ShareGroup>) -> Self {
        let offer = Offer::of(config.profile);
        let mut state = Self {
            config,
            offer,
            offer_bit: offer.bit() | if config.has_es1_calls { Offer::of(Profile::Es1).bit() } else { 0 },
            shared,
            is_lost: false,
            checker: None,
            general: Default::default(),
            vertex: Default::default(),
            buffers: Default::default(),
            transform: Default::default(),
            tessellation: Default::default(),
            rasterization: Default::default(),
            fragment: Default::default(),
            pixel: Default::default(),
            textures: textures::TextureState::new(config.profile),
            image_units: Default::default(),
            framebuffers: framebuffers::FramebufferState::new(config.profile),
            programs: Default::default(),
            queries: Default::default(),
            feedback: Default::default(),
        };
        general::apply_config(&mut state);
        state
    }

    pub fn is_index_mode(&self) -> bool {
        self.config.visual.is_some_and(|visual| visual.color.base == Base::ColorIndex)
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
        error::record_error(self, call, error);
    }

    #[cold]
    pub fn lose(&mut self, call: &'static str) {
        if !std::mem::replace(&mut self.is_lost, true) {
            options::warn(&format!("the context is lost in {call}"));
        }
    }
}
