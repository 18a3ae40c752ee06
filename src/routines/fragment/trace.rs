//! What a shading routine stores for pixel history: the values that it computes anyway.

use super::blocks::Blocks;
use super::depth_stencil::{Replacements, StencilKey, TestKey};
use super::{FragmentKey, StencilFaceKey};
use crate::raster::probe::{Step, Trace};
use crate::raster::records::{MAX_LANES, TileJob};
use jit::{F32, I32, Scalar};
use std::mem::offset_of;

const ROW: usize = size_of::<[f32; MAX_LANES]>();

fn trace(blocks: &Blocks) -> Scalar {
    blocks.tile.job.load_u64(offset_of!(TileJob, trace))
}

impl FragmentKey {
    /// `passed` is a mask for each sample.
    pub(super) fn trace_step(&self, blocks: &Blocks, step: Step, passed: &[I32]) {
        if self.is_traced {
            trace(blocks).store_u32(offset_of!(Trace, passed) + 4 * step as usize, Blocks::pack(passed, 0));
        }
    }

    /// Just before the stencil and depth tests. `coverage` is that of antialiasing.
    pub(super) fn trace_fragment(
        &self,
        blocks: &Blocks,
        (color, coverage): (Option<[F32; 4]>, Option<F32>),
        replaced: Replacements,
    ) {
        if !self.is_traced {
            return;
        }
        let (trace, mut color) = (trace(blocks), color.unwrap_or([F32::splat(0.0); 4]));
        color[3] = coverage.map_or(color[3], |coverage| color[3] * coverage);
        for (channel, value) in color.into_iter().enumerate() {
            trace.store_vector(offset_of!(Trace, color) + ROW * channel, value);
        }
        for sample in 0..self.tests.samples {
            let depth = replaced.depth.unwrap_or_else(|| self.tests.depth_at(blocks, sample));
            trace.store_vector(offset_of!(Trace, depth) + ROW * sample, depth);
            if let Some(key) = self.tests.depth {
                trace
                    .store_vector(offset_of!(Trace, encoded_depth) + ROW * sample, key.encode(blocks, depth));
            }
        }
        if let Some(layer) = blocks.layer() {
            trace.store_u32(offset_of!(Trace, layer), layer);
        }
        // The tests give one verdict for both, so the stencil test also runs alone, and writes nothing.
        let faces =
            |key: StencilKey| key.faces.map(|face| StencilFaceKey { func: face.func, ..Default::default() });
        let stencil = self.tests.stencil.map(|key| StencilKey { faces: faces(key), ..key });
        let mut passed = vec![I32::splat(-1); self.tests.samples];
        TestKey { depth: None, stencil, ..self.tests }.apply(blocks, replaced, &mut passed);
        self.trace_step(blocks, Step::StencilTest, &passed);
    }
}
