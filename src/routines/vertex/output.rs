//! Makes a shaded vertex of a stage's outputs: clip codes, the window position, and the slots in order.

use crate::raster::records::{GUARD_BAND, HEADER_WORDS, ONE, Transform, View, WINDOW_WORD, outside};
use crate::routines::lanes::broadcast_array;
use crate::routines::limits::MAX_CLIP_PLANES;
use crate::routines::slot::{Slot, Varyings};
use jit::{F32, I32, Scalar};
use std::mem::offset_of;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Projection {
    pub clamps_depth: bool,
    pub is_depth_zero_to_one: bool,
    /// A bit for each that is enabled.
    pub user_planes: u8,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct OutputKey {
    /// What follows the header.
    pub slots: Vec<Slot>,
    pub clamps_colors: bool,
    /// None for the input of a later stage, whose header is left empty.
    pub projection: Option<Projection>,
}

impl OutputKey {
    pub fn words(&self) -> usize {
        HEADER_WORDS + self.slots.len().next_multiple_of(4)
    }

    /// The word that holds the slot, which is added if need be.
    pub fn place(&mut self, slot: Slot) -> usize {
        if !self.slots.contains(&slot) {
            self.slots.push(slot);
        }
        word_of(&self.slots, slot)
    }

    /// Each four words of the vertex, with their byte offset.
    pub(in crate::routines) fn rows(&self, outputs: &Varyings, view: Scalar) -> Vec<(usize, [I32; 4])> {
        let mut outputs = outputs.clone();
        let mut rows = Vec::new();
        if let Some(projection) = self.projection {
            projection.add_clip_distances(&mut outputs, view);
            rows.push((0, outputs.vector(Slot::POSITION).map(F32::bits)));
            let transform = [offset_of!(Transform, scale), offset_of!(Transform, offset)]
                .map(|at| broadcast_array(view, offset_of!(View, transform) + at));
            let (position, user_codes) = (outputs.vector(Slot::POSITION), projection.user_codes(&outputs));
            rows.push((4 * WINDOW_WORD, projection.window_position(position, transform, user_codes)));
        }
        let value = |&slot: &Slot| match outputs.get(slot) {
            color if self.clamps_colors && slot.is_color() => color.clamp(0.0, 1.0).bits(),
            other => other.bits(),
        };
        for (index, slots) in self.slots.chunks(4).enumerate() {
            rows.push((
                4 * HEADER_WORDS + 16 * index,
                std::array::from_fn(|word| value(&slots[word % slots.len()])),
            ));
        }
        rows
    }
}

/// The word of a vertex with these slots that holds `slot`, which must be among them.
pub fn word_of(slots: &[Slot], slot: Slot) -> usize {
    HEADER_WORDS + slots.iter().position(|&known| known == slot).expect("every slot that is read has a word")
}

impl Projection {
    pub fn planes(self) -> impl Iterator<Item = usize> {
        (0..MAX_CLIP_PLANES).filter(move |plane| self.user_planes >> plane & 1 != 0)
    }

    /// A stage that writes no distances is clipped by its clip vertex, or failing that by its position.
    fn add_clip_distances(self, outputs: &mut Varyings, view: Scalar) {
        if (0..MAX_CLIP_PLANES).any(|plane| outputs[Slot::clip_distance(plane)].is_some()) {
            return;
        }
        let vertex = outputs.vector(if outputs[Slot::CLIP_VERTEX[0]].is_some() {
            Slot::CLIP_VERTEX
        } else {
            Slot::POSITION
        });
        for plane in self.planes() {
            let [a, b, c, d] = broadcast_array(view, offset_of!(View, planes) + 16 * plane);
            let distance = a.mul_add(vertex[0], b.mul_add(vertex[1], c.mul_add(vertex[2], d * vertex[3])));
            outputs[Slot::clip_distance(plane)] = Some(distance);
        }
    }

    /// A bit for each enabled plane that the vertex is outside.
    fn user_codes(self, outputs: &Varyings) -> I32 {
        self.planes().fold(I32::splat(0), |codes, plane| {
            codes | I32::splat(1 << plane).and_not(outputs.get(Slot::clip_distance(plane)).ge(0.0))
        })
    }

    /// The words of a `WindowPosition`.
    pub(super) fn window_position(
        self,
        [x, y, z, w]: [F32; 4],
        [scale, offset]: [[F32; 3]; 2],
        user_codes: I32,
    ) -> [I32; 4] {
        let inverse_w = 1.0 / w;
        let window = [0, 1, 2].map(|axis| ([x, y, z][axis] * inverse_w).mul_add(scale[axis], offset[axis]));

        let (centre, reach) = ((GUARD_BAND[0] + GUARD_BAND[1]) / 2.0, (GUARD_BAND[1] - GUARD_BAND[0]) / 2.0);
        let [fits_x, fits_y] = [0, 1].map(|axis| (window[axis] - centre).abs().le(reach));
        let mut codes = I32::splat(outside::GUARD_BAND).and_not(fits_x & fits_y & inverse_w.gt(0.0));
        for (side, is_outside) in [x.lt(-w), x.gt(w), y.lt(-w), y.gt(w)].into_iter().enumerate() {
            codes |= is_outside & (1 << side);
        }
        if !self.clamps_depth {
            let near = if self.is_depth_zero_to_one { F32::splat(0.0) } else { -w };
            codes |= I32::splat(outside::NEAR).and_not(z.ge(near)) | z.gt(w) & outside::FAR;
        }
        let [fixed_x, fixed_y] = [0, 1].map(|axis| (window[axis] * ONE as f32).round_to_i32() << 8);
        [fixed_x | codes, fixed_y | user_codes, window[2].bits(), inverse_w.bits()]
    }
}
