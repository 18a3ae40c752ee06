//! What a fragment shader can ask about the place that it runs for: its samples, its inputs elsewhere in the pixel,
//! and what the framebuffer holds there. Nothing is computed unless it asks.

use super::blocks::Blocks;
use super::color::color_surface;
use super::interpolate::{any_sample, moved, weights};
use super::{FragmentKey, ShadingRate};
use crate::format::Format;
use crate::raster::records::Surfaces;
use crate::routines::stage::{FragmentInput, FragmentSite, TraceAim};
use crate::routines::texel::{self, Words};
use glsl::lower::SamplePoint;
use jit::{F32, I32};
use std::mem::offset_of;

/// The formats of the targets, for a shader that reads them. Empty for any other.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct FetchKey {
    /// Each colour image's draw buffer and format, which is sRGB only if writes are encoded.
    pub colors: Vec<(u8, Format)>,
    pub depth: Option<Format>,
    pub stencil: Option<Format>,
}

pub struct Site<'a> {
    pub key: &'a FragmentKey,
    pub blocks: &'a Blocks,
    /// The primitive's coverage of each of the pixel's samples.
    pub in_pixel: &'a [I32],
    /// For each of the blocks' samples, its coverage and what is left of that after any early tests.
    pub covered: &'a [I32],
    pub passed: &'a [I32],
}

impl Site<'_> {
    /// A shader that fetches runs for each sample, so the blocks have only one.
    fn load(&self, surface: usize, format: Format) -> Words {
        self.blocks.pixels(surface, format.bytes(), 0).load()
    }

    /// Turns an offset along the window's axes into one along the stored rows, and back.
    fn mirrored(&self, [x, y]: [F32; 2]) -> [F32; 2] {
        [x, if self.key.is_flipped { -y } else { y }]
    }
}

impl FragmentSite for Site<'_> {
    fn is_real(&self) -> I32 {
        any_sample(self.passed)
    }

    fn trace_aim(&self) -> Option<TraceAim> {
        let sample = if self.key.rate == ShadingRate::Pixel { I32::splat(-1) } else { self.sample_id() };
        self.key.trace_aim(self.blocks, self.is_real(), sample)
    }

    fn sample_count(&self) -> I32 {
        I32::splat(self.key.tests.samples as i32)
    }

    fn sample_id(&self) -> I32 {
        if self.key.tests.is_multisampled { self.blocks.sample(0).splat() } else { I32::splat(0) }
    }

    fn sample_position(&self) -> [F32; 2] {
        self.mirrored(self.key.tests.sample_offset(self.sample_id())).map(|offset| offset + 0.5)
    }

    fn sample_mask(&self) -> I32 {
        let samples = if self.key.facts.has_post_depth_coverage { self.passed } else { self.covered };
        if self.key.rate != ShadingRate::Pixel || !self.key.tests.is_multisampled {
            return (any_sample(samples) & 1).shl_lanes(self.sample_id());
        }
        (0..).zip(samples).fold(I32::splat(0), |mask, (sample, &covered)| mask | (covered >> 31) << sample)
    }

    fn interpolate(&self, input: FragmentInput, point: SamplePoint) -> F32 {
        let Self { key, blocks, .. } = *self;
        let offset = match point {
            SamplePoint::Centroid => key.centroid_offset(self.in_pixel),
            SamplePoint::Sample(sample) => key.tests.sample_offset(sample),
            SamplePoint::Offset(offset) => self.mirrored(offset),
        };
        let at = moved(blocks.centres(), offset);
        key.input_at(blocks, &key.slots(), input, at, weights(blocks, at))
    }

    fn stored_color(&self, buffer: usize) -> [F32; 4] {
        let mut images = self.key.fetched.colors.iter().enumerate();
        let Some((index, &(_, format))) = images.find(|(_, (own, _))| usize::from(*own) == buffer) else {
            return [F32::splat(0.0); 4];
        };
        let stored = texel::decode_color(format, &self.load(color_surface(index), format));
        let one = if format.is_integer() { F32::from_bits(1) } else { F32::splat(1.0) };
        format.base.swizzle().map(|swizzle| swizzle.pick(stored, F32::splat(0.0), one))
    }

    fn stored_depth(&self) -> F32 {
        let depth = |format| texel::decode_depth(format, &self.load(offset_of!(Surfaces, depth), format));
        self.key.fetched.depth.map_or(F32::splat(0.0), depth)
    }

    fn stored_stencil(&self) -> I32 {
        let stencil = |format: Format| {
            texel::extract(&self.load(offset_of!(Surfaces, stencil), format), format.info().stencil)
        };
        self.key.fetched.stencil.map_or(I32::splat(0), stencil)
    }
}
