//! The shading routine: the fragment stage and the per-fragment operations in order (GL 3.3 section 4.1).

use super::blocks::{Blocks, Tile, index_at};
use super::depth_stencil::Replacements;
use super::interpolate::weights;
use super::order::Timing;
use super::packed;
use super::site::Site;
use super::{FragmentConstants, FragmentKey, ShadingRate, Shape};
use crate::raster::Width;
use crate::raster::probe::Step;
use crate::raster::records::{Block, TileJob};
use crate::raster::state::Effect;
use crate::routines::cache::WideKey;
use crate::routines::stage::{Bindings, FragmentOutputs};
use jit::{F32, I32, Program, Scalar, Var, break_if, build, repeat};
use std::mem::offset_of;

impl WideKey for FragmentKey {
    const NAMES: &[&str] = &["shade", "shade_wide", "shade_pairs", "shade_widest", "shade_pixels"];

    fn may_widen(&self) -> bool {
        !self.is_traced && self.program.stage().may_widen()
    }

    fn has_loops(&self) -> bool {
        self.facts.has_loops
    }

    fn generate(&self, width: Width) -> Program {
        // Blocks of two primitives may be in one cell, and the second must fetch what the first writes.
        let width = if width == Width::AnyTwo && self.facts.fetches() { Width::One } else { width };
        build(width.lanes(), |[constants, surfaces, job]| {
            let tile = Tile::new([constants, surfaces, job], self.tests);
            if width == Width::Pixels {
                return packed::for_each_vector(tile, self.effect() != Effect::Opaque, |lanes| {
                    let blocks = Blocks::of_pixels(tile, lanes);
                    self.shade(&blocks, weights(&blocks, blocks.centres()));
                });
            }
            let block = Var::new(job.load_u64(offset_of!(TileJob, blocks)));
            repeat(|| {
                let index = index_at(block.get());
                let load = |address| Blocks::load(tile, width, address, index, self.tests.layer_vertex);
                if width.is_of_one_primitive() {
                    self.shade_primitive(block, index, load);
                } else {
                    let blocks = load(block.get());
                    self.shade(&blocks, weights(&blocks, blocks.centres()));
                    block.set(blocks.end());
                }
                break_if(index_at(block.get()).eq(u32::from(Block::END)));
            });
        })
    }
}

/// Intersects two masks for each sample.
fn both(first: &[I32], second: &[I32]) -> Vec<I32> {
    first.iter().zip(second).map(|(&first, &second)| first & second).collect()
}

impl FragmentKey {
    /// A loop of its own hoists what depends only on the primitive. Each round finds the weights for the next,
    /// which takes the division off the chain of latencies that ends in a texture lookup.
    fn shade_primitive(&self, block: Var<Scalar>, index: Scalar, load: impl Fn(Scalar) -> Blocks) {
        let weights_at = |address| {
            let blocks = load(address);
            weights(&blocks, blocks.centres())
        };
        let ahead = weights_at(block.get()).map(Var::new);
        repeat(|| {
            let (blocks, weights) = (load(block.get()), ahead.map(Var::get));
            block.set(blocks.end());
            ahead.iter().zip(weights_at(block.get())).for_each(|(ahead, next)| ahead.set(next));
            self.shade(&blocks, weights);
            break_if(index_at(block.get()).ne(index));
        });
    }

    fn shade(&self, blocks: &Blocks, weights: [F32; 2]) {
        let in_pixel = blocks.coverage();
        match self.rate {
            ShadingRate::Pixel => self.invoke(blocks, weights, &in_pixel),
            ShadingRate::Sample | ShadingRate::SampleWithInputs => {
                blocks.for_each_sample(|sample| self.invoke(sample, weights, &in_pixel))
            }
        }
    }

    /// One invocation in each lane, for all the samples that `blocks` has. `in_pixel` is the coverage of the pixels.
    fn invoke(&self, blocks: &Blocks, weights: [F32; 2], in_pixel: &[I32]) {
        let covered = blocks.coverage();
        let mut inputs = self.interpolate(blocks, weights, &covered, in_pixel);
        let mut replaced = Replacements::default();
        match self.shape {
            Shape::Point { sprite, .. } => sprite.supply(blocks, &mut inputs),
            Shape::Pixels(content, format) => replaced = content.supply(format, blocks, &mut inputs),
            Shape::Line { .. } | Shape::Polygon { .. } => {}
        }
        let exists = vec![self.shape.exists(blocks); covered.len()];
        self.trace_step(blocks, Step::Shape, &exists);
        let mut passed = both(&covered, &exists);
        if self.facts.tests_early {
            passed = self.test_and_count(blocks, replaced, passed);
        }

        let table = blocks.tile.constants + offset_of!(FragmentConstants, bindings);
        let site = Site { key: self, blocks, in_pixel, covered: &covered, passed: &passed };
        let mut outputs = self.program.stage().shade(&inputs, &site, Bindings::load(table, &self.samplers));
        let coverage = self.shape.coverage(blocks);
        self.trace_color(blocks, outputs.colors[0], coverage);
        for (step, kept) in self.discarding_steps(blocks, &outputs, coverage) {
            self.trace_loss(blocks, step, &passed, &kept);
            passed = both(&passed, &kept);
        }
        if !self.facts.tests_early {
            replaced.depth = outputs.depth.or(replaced.depth);
            replaced.stencil_reference = outputs.stencil_reference.or(replaced.stencil_reference);
            passed = self.test_and_count(blocks, replaced, passed);
        }
        self.write_colors(blocks, &mut outputs, coverage, &passed);
    }

    /// What the shader's outputs let through at each step before the stencil test, as a mask for each sample.
    fn discarding_steps(
        &self,
        blocks: &Blocks,
        outputs: &FragmentOutputs,
        coverage: Option<F32>,
    ) -> [(Step, Vec<I32>); 4] {
        let alpha = outputs.colors[0].map_or(F32::splat(1.0), |color| self.finish(color, coverage)[3]);
        let samples = || (0..blocks.samples).map(|sample| blocks.sample(sample).splat());
        let is_in_mask = |sample: I32| match outputs.sample_mask.filter(|_| self.tests.is_multisampled) {
            Some(mask) => mask.shr_lanes(sample) << 31,
            None => I32::splat(-1),
        };
        let is_under_alpha = |sample: I32| match self.alpha_to_coverage {
            true => alpha.gt((sample.to_f32() + 0.5) * (1.0 / self.tests.samples as f32)),
            false => I32::splat(-1),
        };
        let tested_alpha = if self.alpha_to_one { F32::splat(1.0) } else { alpha };
        [
            (Step::Discard, vec![!outputs.discarded.unwrap_or_else(|| I32::splat(0)); blocks.samples]),
            (Step::SampleMask, samples().map(is_in_mask).collect()),
            (Step::AlphaToCoverage, samples().map(is_under_alpha).collect()),
            (Step::AlphaTest, vec![self.test_alpha(blocks, tested_alpha); blocks.samples]),
        ]
    }

    /// The stencil and depth tests, unless coverage has made them, and the occlusion query. Returns what passes.
    fn test_and_count(&self, blocks: &Blocks, replaced: Replacements, covered: Vec<I32>) -> Vec<I32> {
        self.trace_tests(blocks, replaced);
        let passed = if self.timing() == Timing::Early {
            covered
        } else {
            self.test_in_turns(blocks, replaced, &covered)
        };
        self.trace_step(blocks, Step::DepthTest, &passed);
        if self.updates_counted_samples() {
            blocks.store_coverage(&passed);
        }
        passed
    }

    fn test_in_turns(&self, blocks: &Blocks, replaced: Replacements, covered: &[I32]) -> Vec<I32> {
        let take_turn = |turn: &Blocks| {
            let mut passed = covered.to_vec();
            self.tests.apply(turn, replaced, &mut passed);
            passed
        };
        let passed: Vec<Vec<I32>> = blocks.turns().iter().map(take_turn).collect();
        let (first, last) = (&passed[0], &passed[passed.len() - 1]);
        first.iter().zip(last).map(|(&low, &high)| I32::join_octets([low, high])).collect()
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
            blocks.turns().iter().for_each(|turn| key.write(turn, index, [finish(raw), second], covered));
        }
    }
}
