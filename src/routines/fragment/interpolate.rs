//! Interpolates a fragment stage's inputs straight from the shaded vertices (GL 3.3 section 3.6.1).

use super::blocks::Blocks;
use super::{FragmentConstants, FragmentKey, ShadingRate};
use crate::raster::records::{Primitive, tag};
use crate::routines::slot::{Slot, Varyings};
use crate::routines::stage::{FragmentInput, FragmentInputs, Interpolation, Sampling};
use crate::routines::vertex::word_of;
use jit::{F32, I32};
use std::mem::offset_of;

/// The word of a shaded vertex that holds its clip w.
const W_WORD: usize = 3;

/// The weights of the second and the third vertex, each over w.
fn weights_over_w(blocks: &Blocks, at: [F32; 2]) -> [F32; 2] {
    [offset_of!(Primitive, weight_1), offset_of!(Primitive, weight_2)].map(|plane| blocks.plane(plane, at))
}

/// The weights of the second and the third vertex, in perspective.
pub fn weights(blocks: &Blocks, at: [F32; 2]) -> [F32; 2] {
    let w = 1.0 / blocks.plane(offset_of!(Primitive, inverse_w), at);
    weights_over_w(blocks, at).map(|weight| weight * w)
}

/// A word of one of the vertices of each block's primitive.
fn word(blocks: &Blocks, vertex: usize, word: usize) -> F32 {
    blocks.vertex_word(vertex, [word; 2])
}

impl FragmentKey {
    /// The value at each vertex, of the side that faces the viewer.
    fn vertex_values(&self, blocks: &Blocks, slots: &[Slot], slot: Slot) -> [F32; 3] {
        let front = word_of(slots, slot);
        let back = slot.back().filter(|_| self.is_two_sided).map_or(front, |back| word_of(slots, back));
        [0, 1, 2].map(|vertex| blocks.vertex_word(vertex, [front, back]))
    }

    /// An input at these positions from the primitive's origin. `in_perspective` are the [`weights`] there.
    pub(super) fn input_at(
        &self,
        blocks: &Blocks,
        slots: &[Slot],
        input: FragmentInput,
        at: [F32; 2],
        in_perspective: [F32; 2],
    ) -> F32 {
        let values = self.vertex_values(blocks, slots, input.slot);
        if self.has_one_vertex || self.is_flat(input.interpolation) {
            return values[self.provoking_vertex()];
        }
        if input.slot.is_taint() {
            return values[0].bits().max_unsigned(values[1].bits()).max_unsigned(values[2].bits()).as_f32();
        }
        let [second, third] = if input.interpolation == Interpolation::Linear {
            let over_w = weights_over_w(blocks, at);
            [0, 1].map(|which| over_w[which] * word(blocks, which + 1, W_WORD))
        } else {
            in_perspective
        };
        // As differences, so that a value that all three vertices have comes out exactly.
        (values[2] - values[0]).mul_add(third, (values[1] - values[0]).mul_add(second, values[0]))
    }

    fn provoking_vertex(&self) -> usize {
        if self.provokes_first { 0 } else { 2 }
    }

    /// `at_centres` are the [`weights`] there. `covered` has a mask for each of the blocks' samples, and `in_pixel`
    /// one for each of the pixel's.
    pub(super) fn interpolate(
        &self,
        blocks: &Blocks,
        at_centres: [F32; 2],
        covered: &[I32],
        in_pixel: &[I32],
    ) -> FragmentInputs {
        let (slots, centres, provoking) = (self.slots(), blocks.centres(), self.provoking_vertex());
        let is_at_sample = self.rate != ShadingRate::Pixel && self.tests.is_multisampled;
        let to_sample = is_at_sample.then(|| self.tests.sample_offset(blocks.sample(0).splat()));
        let at_sample = |centres: [F32; 2]| to_sample.map_or(centres, |offset| moved(centres, offset));

        let mut varyings = Varyings::default();
        for input in self.program.stage().inputs() {
            let sampling =
                if self.rate == ShadingRate::SampleWithInputs { Sampling::Sample } else { input.sampling };
            let at = match sampling {
                Sampling::Centroid if self.tests.is_multisampled => {
                    moved(centres, self.centroid_offset(in_pixel))
                }
                Sampling::Centre | Sampling::Centroid => centres,
                Sampling::Sample => at_sample(centres),
            };
            let in_perspective = if at == centres { at_centres } else { weights(blocks, at) };
            varyings[input.slot] = Some(self.input_at(blocks, &slots, input, at, in_perspective));
        }

        let [x, y] = at_sample(blocks.position([F32::splat(0.0); 2]));
        let z = match is_at_sample {
            true => self.tests.depth_at(blocks, 0),
            false => blocks.plane(offset_of!(Primitive, depth), centres),
        };
        let inverse_w = blocks.plane(offset_of!(Primitive, inverse_w), at_sample(centres));
        let primitive_id = match self.has_geometry_shader {
            true => word(blocks, provoking, word_of(&slots, Slot::PRIMITIVE_ID)).bits(),
            false => blocks.field(offset_of!(Primitive, tag)) & tag::ID,
        };
        FragmentInputs {
            varyings,
            position: [x, y, z, inverse_w],
            target_height: blocks.tile.constants.broadcast_f32(offset_of!(FragmentConstants, target_height)),
            is_flipped: self.is_flipped,
            is_front: blocks.is_front(),
            point_coord: [F32::splat(0.0); 2],
            primitive_id,
            covered: any_sample(covered),
        }
    }

    /// From a pixel's centre to its first covered sample, or nothing if it is wholly covered.
    pub(super) fn centroid_offset(&self, covered: &[I32]) -> [F32; 2] {
        let is_whole = covered.iter().fold(I32::splat(-1), |all, &sample| all & sample).sar(31);
        [0, 1].map(|axis| {
            let first = covered.iter().enumerate().rev().fold(F32::splat(0.0), |later, (sample, mask)| {
                mask.select(self.tests.sample_offset(I32::splat(sample as i32))[axis], later)
            });
            first.bits().and_not(is_whole).as_f32()
        })
    }
}

pub fn moved(at: [F32; 2], offset: [F32; 2]) -> [F32; 2] {
    [at[0] + offset[0], at[1] + offset[1]]
}

/// The mask of the pixels that have any of these samples.
pub fn any_sample(covered: &[I32]) -> I32 {
    covered.iter().fold(I32::splat(0), |any, &sample| any | sample).sar(31)
}
