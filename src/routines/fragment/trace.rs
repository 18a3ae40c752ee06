//! What a shading routine stores for pixel history: the values that it computes anyway.

use super::blocks::Blocks;
use super::depth_stencil::{Replacements, StencilKey, TestKey};
use super::{FragmentKey, StencilFaceKey};
use crate::raster::probe::{Step, Trace};
use crate::raster::records::{MAX_LANES, MAX_SAMPLES, TileJob};
use crate::routines::stage::TraceAim;
use jit::{F32, I32, Scalar, lane_index};
use std::mem::offset_of;

const ROW: usize = size_of::<[f32; MAX_LANES]>();

fn trace(blocks: &Blocks) -> Scalar {
    blocks.tile.job.load_u64(offset_of!(TileJob, trace))
}

impl FragmentKey {
    /// `real` are the lanes that have an invocation, which early tests may have ended.
    pub(super) fn trace_aim(&self, blocks: &Blocks, real: I32, sample: I32) -> Option<TraceAim> {
        (self.is_traced && crate::routines::trace::is_on()).then(|| {
            let log = trace(blocks).load_u64(offset_of!(Trace, log));
            let is_watched = lane_index().eq(trace(blocks).broadcast_i32(offset_of!(Trace, watched_lane)));
            TraceAim { log, watched: is_watched & real & log.ne(0).to_mask(), sample }
        })
    }

    /// `passed` is a mask for each sample.
    pub(super) fn trace_step(&self, blocks: &Blocks, step: Step, passed: &[I32]) {
        if !self.is_traced {
            return;
        }
        for (sample, passed) in passed.iter().enumerate() {
            let offset = offset_of!(Trace, passed) + MAX_SAMPLES * step as usize;
            (trace(blocks) + blocks.sample(sample)).store_u8(offset, passed.sign_bits());
        }
    }

    /// For a step after the shader. It is not to blame for what early tests have already ended.
    pub(super) fn trace_loss(&self, blocks: &Blocks, step: Step, arrived: &[I32], kept: &[I32]) {
        if self.is_traced {
            let passed: Vec<I32> =
                arrived.iter().zip(kept).map(|(&arrived, &kept)| kept | !arrived).collect();
            self.trace_step(blocks, step, &passed);
        }
    }

    /// `coverage` is that of antialiasing.
    pub(super) fn trace_color(&self, blocks: &Blocks, color: Option<[F32; 4]>, coverage: Option<F32>) {
        if !self.is_traced {
            return;
        }
        let mut color = color.unwrap_or([F32::splat(0.0); 4]);
        color[3] = coverage.map_or(color[3], |coverage| color[3] * coverage);
        for sample in 0..blocks.samples {
            let rows = trace(blocks) + blocks.sample(sample) * (4 * ROW);
            for (channel, value) in color.into_iter().enumerate() {
                rows.store_vector(offset_of!(Trace, color) + ROW * channel, value);
            }
        }
    }

    /// Just before the stencil and depth tests.
    pub(super) fn trace_tests(&self, blocks: &Blocks, replaced: Replacements) {
        if !self.is_traced {
            return;
        }
        let trace = trace(blocks);
        for sample in 0..blocks.samples {
            let row = trace + blocks.sample(sample) * ROW;
            let depth = replaced.depth.unwrap_or_else(|| self.tests.depth_at(blocks, sample));
            row.store_vector(offset_of!(Trace, depth), depth);
            if let Some(key) = self.tests.depth {
                row.store_vector(offset_of!(Trace, encoded_depth), key.encode(blocks, depth));
            }
        }
        if let Some(layer) = blocks.layer() {
            trace.store_u32(offset_of!(Trace, layer), layer);
        }
        // The tests give one verdict for both, so the stencil test also runs alone, and writes nothing.
        let faces =
            |key: StencilKey| key.faces.map(|face| StencilFaceKey { func: face.func, ..Default::default() });
        let stencil = self.tests.stencil.map(|key| StencilKey { faces: faces(key), ..key });
        let mut passed = vec![I32::splat(-1); blocks.samples];
        TestKey { depth: None, stencil, ..self.tests }.apply(blocks, replaced, &mut passed);
        self.trace_step(blocks, Step::StencilTest, &passed);
    }
}
