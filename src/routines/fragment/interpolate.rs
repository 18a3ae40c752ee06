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
    blocks.per_primitive(|primitive| blocks.tile.vertex(primitive, vertex).broadcast_f32(4 * word))
}

impl FragmentKey {
    /// The value at each vertex, of the side that faces the viewer.
    fn vertex_values(&self, blocks: &Blocks, slots: &[Slot], slot: Slot) -> [F32; 3] {
        let front = word_of(slots, slot);
        let Some(back) = slot.back().filter(|_| self.is_two_sided).map(|back| word_of(slots, back)) else {
            return [0, 1, 2].map(|vertex| word(blocks, vertex, front));
        };
        [0, 1, 2].map(|vertex| {
            blocks.per_primitive(|primitive| {
                let offset =
                    primitive.load_i32(offset_of!(Primitive, is_front)).ne(0).select(4 * front, 4 * back);
                (blocks.tile.vertex(primitive, vertex) + offset).broadcast_f32(0)
            })
        })
    }

    /// `at_centres` are the [`weights`] there. `covered` has a mask for each sample.
    pub(super) fn interpolate(
        &self,
        blocks: &Blocks,
        at_centres: [F32; 2],
        covered: &[I32],
    ) -> FragmentInputs {
        let (slots, centres) = (self.slots(), blocks.centres());
        let provoking = if self.provokes_first { 0 } else { 2 };

        let mut varyings = Varyings::default();
        for input in self.program.stage().inputs() {
            let values = self.vertex_values(blocks, &slots, input.slot);
            let centroids =
                (input.is_centroid && self.tests.is_multisampled).then(|| centroids(centres, covered));
            let weights = match input.interpolation {
                _ if self.has_one_vertex || self.is_flat(input.interpolation) => None,
                Interpolation::Flat => None,
                Interpolation::Linear => {
                    let over_w = weights_over_w(blocks, centroids.unwrap_or(centres));
                    Some([0, 1].map(|which| over_w[which] * word(blocks, which + 1, W_WORD)))
                }
                Interpolation::Perspective | Interpolation::ShadeModel => {
                    Some(centroids.map_or(at_centres, |at| weights(blocks, at)))
                }
            };
            // As differences, so that a value that all three vertices have comes out exactly.
            varyings[input.slot] = Some(weights.map_or(values[provoking], |[second, third]| {
                (values[2] - values[0]).mul_add(third, (values[1] - values[0]).mul_add(second, values[0]))
            }));
        }

        let [x, y] = blocks.position([F32::splat(0.0); 2]);
        let [z, inverse_w] = [offset_of!(Primitive, depth), offset_of!(Primitive, inverse_w)]
            .map(|plane| blocks.plane(plane, centres));
        let primitive_id = match self.has_geometry_shader {
            true => word(blocks, provoking, word_of(&slots, Slot::PRIMITIVE_ID)).bits(),
            false => {
                blocks.per_primitive(|primitive| primitive.broadcast_i32(offset_of!(Primitive, tag)))
                    & tag::ID
            }
        };
        FragmentInputs {
            varyings,
            position: [x, y, z, inverse_w],
            target_height: blocks.tile.constants.broadcast_f32(offset_of!(FragmentConstants, target_height)),
            is_flipped: self.is_flipped,
            is_front: blocks.is_front(),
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
