//! The shading routine: the fragment stage and the per-fragment operations in order (GL 3.3 section 4.1).

use super::blocks::{Blocks, Tile, index_at};
use super::depth_stencil::Replacements;
use super::interpolate::weights;
use super::{FragmentConstants, FragmentKey, Shape};
use crate::raster::Width;
use crate::raster::probe::Step;
use crate::raster::records::{Block, TileJob};
use crate::routines::cache::WideKey;
use crate::routines::stage::{Bindings, FragmentOutputs};
use jit::{F32, I32, Program, Scalar, Var, break_if, build, repeat};
use std::mem::offset_of;

impl WideKey for FragmentKey {
    const NAMES: &[&str] = &["shade", "shade_wide", "shade_pairs", "shade_widest"];

    fn may_widen(&self) -> bool {
        !self.is_traced && self.program.stage().may_widen()
    }

    fn generate(&self, width: Width) -> Program {
        build(width.lanes(), |[constants, surfaces, job]| {
            let tile = Tile { constants, surfaces, job };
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
        let constants = blocks.tile.constants;
        let mut covered: Vec<I32> = (0..self.tests.samples).map(|sample| blocks.covered(sample)).collect();
        let mut inputs = self.interpolate(blocks, weights, &covered);
        let mut replaced = Replacements::default();
        match self.shape {
            Shape::Point { sprite, .. } => sprite.supply(blocks, &mut inputs),
            Shape::Pixels(content, format) => replaced = content.supply(format, blocks, &mut inputs),
            Shape::Line { .. } | Shape::Polygon { .. } => {}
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
            covered = self.test_late(blocks, replaced, &covered);
        }
        self.trace_step(blocks, Step::DepthTest, &covered);
        self.write_colors(blocks, &mut outputs, coverage, &covered);
        if self.counts_samples && (self.tests_late() || self.discards()) {
            for (which, address) in blocks.addresses.iter().enumerate().rev() {
                address.store_u32(offset_of!(Block, mask), Blocks::pack(&covered, which));
            }
        }
    }

    /// Returns what is still covered.
    fn test_late(&self, blocks: &Blocks, replaced: Replacements, covered: &[I32]) -> Vec<I32> {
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
