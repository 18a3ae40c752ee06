//! The shading routine: the fragment stage and the per-fragment operations in order (GL 3.3 section 4.1).

use super::blocks::{Blocks, Tile};
use super::depth_stencil::Replacements;
use super::{FragmentConstants, FragmentKey, Shape};
use crate::raster::Widening;
use crate::raster::probe::Step;
use crate::raster::records::{Block, TileJob};
use crate::routines::cache::compile;
use crate::routines::stage::{Bindings, FragmentOutputs};
use jit::{F32, I32, Program, Var, break_if, build, repeat};
use std::mem::offset_of;

/// A longer routine spills too much, or compiles too slowly, to gain from a second block.
const MOST_WIDE_OPERATIONS: usize = 8 << 10;

impl FragmentKey {
    pub fn compile(&self) -> Widening {
        let (narrow, key) = (self.generate(8), self.clone());
        let may_widen = narrow.op_count() <= MOST_WIDE_OPERATIONS;
        Widening::new(compile(&narrow, "shade"), move || {
            may_widen.then(|| compile(&key.generate(16), "shade_wide"))
        })
    }

    /// With 16 lanes, an inner loop takes one primitive's blocks, and what depends only on that is hoisted.
    /// Eight lanes serve small primitives, where leaving such a loop would be mispredicted every time.
    fn generate(&self, lanes: usize) -> Program {
        build(lanes, |[constants, surfaces, job]| {
            let tile = Tile { constants, surfaces, job };
            let block = Var::new(job.load_u64(offset_of!(TileJob, blocks)));
            let next_index = || block.get().mutable().load_u16(offset_of!(Block, primitive));
            repeat(|| {
                let index = next_index();
                let step = || {
                    let blocks = Blocks::load(tile, block.get(), index, self.tests.layer_vertex);
                    self.shade(&blocks);
                    block.set(blocks.addresses[blocks.addresses.len() - 1] + size_of::<Block>());
                };
                match lanes {
                    8 => step(),
                    _ => repeat(|| {
                        step();
                        break_if(next_index().ne(index));
                    }),
                }
                break_if(next_index().eq(u32::from(Block::END)));
            });
        })
    }

    fn shade(&self, blocks: &Blocks) {
        let constants = blocks.tile.constants;
        let mut covered: Vec<I32> = (0..self.tests.samples).map(|sample| blocks.covered(sample)).collect();
        let mut inputs = self.interpolate(blocks, &covered);
        let mut replaced = Replacements::default();
        match self.shape {
            Shape::Point { sprite, .. } => sprite.supply(blocks, &mut inputs),
            Shape::Pixels(content, format) => replaced = content.supply(format, blocks, &mut inputs),
            _ => {}
        }
        let bindings = Bindings::load(constants + offset_of!(FragmentConstants, bindings), &self.samplers);
        let mut outputs = self.program.stage().shade(&inputs, bindings);
        replaced.depth = outputs.depth.or(replaced.depth);

        let coverage = self.shape.coverage(blocks);
        let alpha = outputs.colors[0].map_or(F32::splat(1.0), |color| self.finish(color, coverage)[3]);
        let samples = covered.len();
        let keeps = |sample: usize| match self.alpha_to_coverage {
            true => alpha.gt((sample as f32 + 0.5) / samples as f32),
            false => I32::splat(-1),
        };
        let tested_alpha = if self.alpha_to_one { F32::splat(1.0) } else { alpha };
        let steps = [
            (Step::Shape, vec![self.shape.exists(blocks); samples]),
            (Step::Discard, vec![!outputs.discarded.unwrap_or_else(|| I32::splat(0)); samples]),
            (Step::AlphaToCoverage, (0..samples).map(keeps).collect()),
            (Step::AlphaTest, vec![self.test_alpha(blocks, tested_alpha); samples]),
        ];
        for (step, passed) in steps {
            self.trace_step(blocks, step, &passed);
            covered.iter_mut().zip(passed).for_each(|(covered, passed)| *covered &= passed);
        }
        self.trace_fragment(blocks, (outputs.colors[0], coverage), replaced);
        if self.tests_late() {
            self.tests.apply(blocks, replaced, &mut covered);
        }
        self.trace_step(blocks, Step::DepthTest, &covered);
        self.write_colors(blocks, &mut outputs, coverage, &covered);
        if self.counts_samples && (self.tests_late() || self.discards()) {
            for (which, address) in blocks.addresses.iter().enumerate().rev() {
                address.store_u32(offset_of!(Block, mask), Blocks::pack(&covered, which));
            }
        }
    }

    /// Clamps, and applies antialiasing (GL 3.3 section 3.13).
    fn finish(&self, color: [F32; 4], coverage: Option<F32>) -> [F32; 4] {
        let mut color = if self.clamps_colors { color.map(|channel| channel.clamp(0.0, 1.0)) } else { color };
        match coverage {
            Some(coverage) if self.is_color_index => {
                color[0] = coverage.mul_add(15.0, (color[0].round_to_i32() & !15).to_f32())
            }
            Some(coverage) => color[3] *= coverage,
            None => {}
        }
        color
    }

    fn test_alpha(&self, blocks: &Blocks, alpha: F32) -> I32 {
        let reference = blocks.tile.constants.broadcast_f32(offset_of!(FragmentConstants, alpha_reference));
        let [alpha, reference] = [alpha, reference]
            .map(|value| if self.rounds_alpha { (value * 255.0).round_even() } else { value });
        self.alpha_test.of_floats(alpha, reference)
    }

    fn write_colors(
        &self,
        blocks: &Blocks,
        outputs: &mut FragmentOutputs,
        coverage: Option<F32>,
        covered: &[I32],
    ) {
        for (index, key) in self.colors.iter().enumerate() {
            let Some(key) = key else { continue };
            let raw = outputs.colors[usize::from(key.buffer)].unwrap_or([F32::splat(0.0); 4]);
            let finish = |raw: [F32; 4]| {
                // Storing to a normalized format clamps anyway.
                let is_ready = (key.format.is_integer() && !self.is_color_index)
                    || (key.is_unorm() && coverage.is_none());
                let mut color = if is_ready { raw } else { self.finish(raw, coverage) };
                if self.alpha_to_one && !key.format.is_integer() {
                    color[3] = F32::splat(1.0);
                }
                color
            };
            let second = outputs.second_color.map_or([F32::splat(0.0); 4], finish);
            key.write(blocks, index, [finish(raw), second], covered);
        }
    }
}
