//! When the tests and the shader run. Tests go first, and shading is put off or skipped, wherever nothing can tell.

use super::{ColorKey, CoverageKey, Form, FragmentKey, PixelContent, ShadingRate, Shape, TestKey};
use crate::raster::state::{DepthOrder, Effect};
use crate::routines::modes::CompareFunc;
use crate::routines::sampling::SamplerKey;
use glsl::DepthLayout;

/// Where the stencil and depth tests are made.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Timing {
    /// With coverage, so that the shading routine gets only what passes.
    Early,
    /// In the shading routine, for a shader that asks for early tests which coverage cannot make.
    BeforeShader,
    AfterShader,
}

impl FragmentKey {
    /// Whether the blocks have pixels where the primitive has no fragment.
    fn shape_discards(&self) -> bool {
        match self.shape {
            Shape::Point { is_smooth, .. } | Shape::Polygon { is_smooth } => is_smooth,
            Shape::Line { is_smooth, is_stippled } => is_smooth || is_stippled,
            Shape::Pixels(..) => false,
        }
    }

    fn discards(&self) -> bool {
        self.shape_discards()
            || self.alpha_test != CompareFunc::Always
            || self.alpha_to_coverage
            || self.facts.discards
            || (self.facts.writes_sample_mask && self.tests.is_multisampled)
    }

    fn image_replaces_depth_or_stencil(&self) -> bool {
        use PixelContent::{Depth, DepthStencil, Stencil};
        matches!(self.shape, Shape::Pixels(Depth | Stencil | DepthStencil, _))
    }

    fn shader_replaces_stencil(&self) -> bool {
        self.facts.writes_stencil && self.tests.stencil.is_some()
    }

    /// Whether `gl_SampleMaskIn` has samples that the tests may fail while others pass.
    fn sees_failed_samples(&self) -> bool {
        let is_of_several = self.tests.is_multisampled && self.rate == ShadingRate::Pixel;
        self.facts.reads_sample_mask && is_of_several && !self.facts.has_post_depth_coverage
    }

    /// Whether the shading routine needs even what is sure to fail the tests, or they need it.
    fn shades_all(&self) -> bool {
        self.is_traced || self.sees_failed_samples() || self.image_replaces_depth_or_stencil()
    }

    pub(super) fn timing(&self) -> Timing {
        let facts = &self.facts;
        if !self.tests.does_anything() {
            Timing::Early
        } else if facts.tests_early {
            if self.shades_all() || self.shape_discards() { Timing::BeforeShader } else { Timing::Early }
        } else if self.shades_all()
            || facts.has_side_effects
            || facts.written_depth.is_some()
            || self.shader_replaces_stencil()
            || ((self.discards() || facts.fetches_depth_or_stencil) && self.tests.writes())
        {
            Timing::AfterShader
        } else {
            Timing::Early
        }
    }

    /// Whether a fragment that fails the depth test with its interpolated depth also fails with the shader's
    /// (ARB_conservative_depth).
    fn keeps_depth_failures(&self) -> bool {
        use CompareFunc::{Greater, GreaterEqual, Less, LessEqual};
        let Some(layout) = self.facts.written_depth else { return true };
        let func = self.tests.depth.map(|depth| depth.func);
        // The shader's promise is about the depth at the centre, and the samples have others.
        !self.tests.is_multisampled
            && match layout {
                DepthLayout::Any => false,
                DepthLayout::Greater => matches!(func, Some(Less | LessEqual)),
                DepthLayout::Less => matches!(func, Some(Greater | GreaterEqual)),
                DepthLayout::Unchanged => true,
            }
    }

    /// The key of the routine that runs before shading, if one is worth running.
    fn early_tests(&self) -> Option<TestKey> {
        match self.timing() {
            Timing::Early => self.tests.does_anything().then_some(self.tests),
            Timing::BeforeShader => None,
            Timing::AfterShader => self.tests.without_writes().filter(|_| {
                let is_needed =
                    self.shades_all() || self.facts.has_side_effects || self.shader_replaces_stencil();
                !is_needed && self.keeps_depth_failures()
            }),
        }
    }

    /// The key of the routine that runs on the blocks of points, lines and rectangles.
    pub fn block_tests(&self) -> Option<TestKey> {
        self.early_tests().or((self.tests.form == Form::Square).then(|| self.coverage().tests))
    }

    /// Whether any pixels may be side by side in a vector. It takes a pixel of one sample that sees no other.
    pub fn may_pack_pixels(&self) -> bool {
        let is_plain = self.tests.samples == 1
            && self.tests.layer_vertex.is_none()
            && !matches!(self.shape, Shape::Pixels(..))
            && self.colors.iter().flatten().all(|color| !color.dithers);
        let is_seen = self.is_traced || self.facts.has_side_effects || self.updates_counted_samples();
        is_plain
            && !is_seen
            && !self.facts.fetches()
            && !self
                .program
                .stage()
                .needs_neighbours(self.samplers.iter().flatten().any(SamplerKey::needs_lod))
    }

    pub fn coverage(&self) -> CoverageKey {
        let tests = self.early_tests().unwrap_or(TestKey { depth: None, stencil: None, ..self.tests });
        CoverageKey { tests, lists_blocks: self.needs_shading() || self.counts_samples }
    }

    /// Whether shading takes samples out of the list's masks for an occlusion query. With early tests, the query
    /// comes before the shader too (GL 4.6 section 14.9).
    pub(super) fn updates_counted_samples(&self) -> bool {
        let discards = if self.facts.tests_early { self.shape_discards() } else { self.discards() };
        self.counts_samples && (discards || self.timing() != Timing::Early)
    }

    /// Whether shading has a result besides colours.
    fn has_other_results(&self) -> bool {
        self.is_traced
            || self.facts.has_side_effects
            || self.timing() != Timing::Early
            || self.updates_counted_samples()
    }

    /// What shading means for the blocks before and after it.
    pub fn effect(&self) -> Effect {
        let is_replaced = |color: &Option<ColorKey>| color.is_some_and(|key| key.replaces());
        if self.has_other_results() || self.facts.fetches() || self.tests.layer_vertex.is_some() {
            Effect::Immediate
        } else if !self.discards() && self.colors.iter().all(is_replaced) {
            Effect::Opaque
        } else {
            Effect::Translucent
        }
    }

    pub fn depth_order(&self) -> DepthOrder {
        self.tests.depth_order()
    }

    pub fn needs_shading(&self) -> bool {
        self.colors.iter().any(Option::is_some) || self.has_other_results()
    }
}
