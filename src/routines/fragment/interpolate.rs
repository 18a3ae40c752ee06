//! Interpolates a fragment stage's inputs straight from the shaded vertices (GL 3.3 section 3.6.1).

use super::blocks::Blocks;
use super::depth_stencil::sample_offset;
use super::{FragmentConstants, FragmentKey};
use crate::raster::records::{Primitive, tag};
use crate::routines::slot::{Slot, Varyings};
use crate::routines::stage::{FragmentInputs, Interpolation};
use crate::routines::vertex::word_of;
use jit::{F32, I32};
use std::mem::offset_of;

/// The word of a shaded vertex that holds its clip w.
const W_WORD: usize = 3;

impl FragmentKey {
    /// `covered` has a mask for each sample.
    pub(super) fn interpolate(&self, blocks: &Blocks, covered: &[I32]) -> FragmentInputs {
        let (slots, primitive, centres) = (self.slots(), blocks.primitive, blocks.centres());
        let vertices = [0, 1, 2].map(|which| blocks.tile.vertex(primitive, which));
        let provoking = if self.provokes_first { 0 } else { 2 };
        let centroids = if self.tests.is_multisampled { centroids(centres, covered) } else { centres };

        let mut varyings = Varyings::default();
        for input in self.program.stage().inputs() {
            let front = 4 * word_of(&slots, input.slot);
            let offset = match input.slot.back().filter(|_| self.is_two_sided) {
                Some(back) => primitive
                    .load_i32(offset_of!(Primitive, is_front))
                    .ne(0)
                    .select(front, 4 * word_of(&slots, back)),
                None => front.into(),
            };
            let values = vertices.map(|vertex| (vertex + offset).broadcast_f32(0));
            let at = if input.is_centroid { centroids } else { centres };
            let weights = [offset_of!(Primitive, weight_1), offset_of!(Primitive, weight_2)]
                .map(|plane| blocks.plane(plane, at));
            let scales = match input.interpolation {
                any if self.has_one_vertex || self.is_flat(any) => None,
                Interpolation::Linear => Some([1, 2].map(|which| vertices[which].broadcast_f32(4 * W_WORD))),
                _ => Some([1.0 / blocks.plane(offset_of!(Primitive, inverse_w), at); 2]),
            };
            // As differences, so that a value that all three vertices have comes out exactly.
            varyings[input.slot] = Some(scales.map_or(values[provoking], |scales| {
                let [second, third] = [0, 1].map(|which| weights[which] * scales[which]);
                (values[2] - values[0]).mul_add(third, (values[1] - values[0]).mul_add(second, values[0]))
            }));
        }

        let [x, y] = blocks.position([F32::splat(0.0); 2]);
        let [z, inverse_w] = [offset_of!(Primitive, depth), offset_of!(Primitive, inverse_w)]
            .map(|plane| blocks.plane(plane, centres));
        let primitive_id = match self.has_geometry_shader {
            true => vertices[provoking].broadcast_i32(4 * word_of(&slots, Slot::PRIMITIVE_ID)),
            false => primitive.broadcast_i32(offset_of!(Primitive, tag)) & tag::ID,
        };
        FragmentInputs {
            varyings,
            position: [x, y, z, inverse_w],
            target_height: blocks.tile.constants.broadcast_f32(offset_of!(FragmentConstants, target_height)),
            is_front: primitive.broadcast_i32(offset_of!(Primitive, is_front)),
            point_coord: [F32::splat(0.0); 2],
            primitive_id,
            covered: covered.iter().fold(I32::splat(0), |any, &sample| any | sample).sar(31),
        }
    }
}

/// The first covered sample of a partly covered pixel, and the centre of any other.
fn centroids(centres: [F32; 2], covered: &[I32]) -> [F32; 2] {
    let is_whole = covered.iter().fold(I32::splat(-1), |all, &sample| all & sample).sar(31);
    [0, 1].map(|axis| {
        let nearest = covered.iter().enumerate().rev().fold(F32::splat(0.0), |later, (sample, mask)| {
            mask.select(F32::splat(sample_offset(sample)[axis]), later)
        });
        centres[axis] + nearest.bits().and_not(is_whole).as_f32()
    })
}
