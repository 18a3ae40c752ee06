//! Marks which texels of a target a draw samples and which it draws. The driver compares the two afterwards.

use super::Checks;
use super::records::{CommandRecord, ResourceRecord, Sampling, traits, uses};
use glsl::Dimension;
use glsl::lower::{Lookup, Query};
use jit::{F32, I32, Scalar, unlikely};
use std::mem::offset_of;

impl Checks<'_> {
    fn target_size(&self) -> [I32; 2] {
        [0, 4].map(|axis| self.record.broadcast_i32(offset_of!(CommandRecord, size) + axis))
    }

    /// The lane's pixel, counted like the texels of a target.
    fn own_texel(&self) -> [I32; 2] {
        [self.invocation.place[0], self.target_size()[1] - 1 - self.invocation.place[1]]
    }

    fn drawn(&self) -> Scalar {
        self.record.load_u64(offset_of!(CommandRecord, drawn))
    }

    /// Notes that `lanes` are fragments that go on to be drawn.
    pub(super) fn mark_drawn(&self, lanes: I32) {
        unlikely(self.drawn().ne(0), || {
            let ([x, y], [width, height]) = (self.own_texel(), self.target_size());
            let serial = self.record.broadcast_i32(offset_of!(CommandRecord, serial));
            self.drawn().scatter_masked(
                (y * width + x) << 2,
                4,
                serial,
                lanes & x.lt_unsigned(width) & y.lt_unsigned(height),
            );
        });
    }

    /// Notes the texel that each of `lanes` is nearest to, if the sampler reads a target.
    pub(super) fn mark_sampled(&self, site: u32, index: usize, lookup: &Lookup, lanes: I32) {
        let Some(sampler) = self.bindings.sampler(index) else { return };
        let record = self.texture_record(index);
        let samplings = record.load_u64(offset_of!(ResourceRecord, shadow));
        unlikely(samplings.ne(0), || {
            let (dimension, coordinates) = (lookup.kind.dimension, lookup.coordinates.map(I32::as_f32));
            let lod = match lookup.query {
                _ if !sampler.needs_lod() => F32::splat(0.0),
                Query::Fetch(level)
                    if !matches!(dimension, Dimension::D2Multisample | Dimension::D2MultisampleArray) =>
                {
                    level.to_f32()
                }
                Query::Explicit(lod) => lod.clamp(0.0, (sampler.levels() - 1).to_f32()),
                Query::Implicit(_) => sampler.query_lod(coordinates)[0],
                _ => F32::splat(0.0),
            };
            let [level, reach] = [offset_of!(ResourceRecord, level), offset_of!(ResourceRecord, reach)]
                .map(|at| record.broadcast_f32(at));
            let [x, y, layer] = self.nearest_texel(record, lookup, sampler.size(level.to_i32()));
            let [first_layer, layers] =
                [0, 4].map(|at| record.broadcast_i32(offset_of!(ResourceRecord, layers) + at));
            let ([width, height], own) = (self.target_size(), self.own_texel());
            let is_inside =
                x.lt_unsigned(width) & y.lt_unsigned(height) & (layer - first_layer).lt_unsigned(layers);
            let lanes = lanes & is_inside & (lod - level).abs().lt(reach);

            let texels = (y * width + x) & lanes;
            let drawn_by = self.drawn().mutable().gather32(texels << 2);
            let is_fresh =
                drawn_by.eq(0) | drawn_by.eq(self.record.broadcast_i32(offset_of!(CommandRecord, serial)));
            let is_allowed = self.uses(uses::OWN_TEXEL) & x.eq(own[0]) & y.eq(own[1]) & is_fresh;
            let sampling = [site.into(), self.invocation.order];
            samplings.scatter_words_masked(
                texels * size_of::<Sampling>() as u32,
                &sampling,
                lanes.and_not(is_allowed),
            );
        });
    }

    /// The x, y and layer of the texel in a level of `size`.
    fn nearest_texel(&self, record: Scalar, lookup: &Lookup, size: [I32; 3]) -> [I32; 3] {
        let (dimension, coordinates) = (lookup.kind.dimension, lookup.coordinates.map(I32::as_f32));
        let repeats = (record.broadcast_i32(offset_of!(ResourceRecord, traits)) & traits::REPEATS).ne(0);
        let axes = usize::from(dimension.coordinates());
        let along = |axis: usize| {
            let (at, offset) = (coordinates[axis], i32::from(lookup.offset[axis]));
            let texel = match lookup.query {
                Query::Fetch(_) => return lookup.coordinates[axis] + offset,
                _ if axis == axes => at.round_to_i32(),
                _ if dimension == Dimension::Rectangle => at.to_i32(),
                _ => (repeats.select(at - at.floor(), at) * size[axis].to_f32()).to_i32(),
            };
            (texel + offset).clamp(0, size[axis] - 1)
        };
        if matches!(dimension, Dimension::Cube | Dimension::CubeArray) {
            // Any texel of the face stands for the lane's own.
            let [x, y, z] = [0, 1, 2].map(|axis| coordinates[axis].abs());
            let face = |axis: usize| (coordinates[axis].bits() >> 31) + 2 * axis as u32;
            let face = z.ge(x.max(y)).select(face(2), y.ge(x).select(face(1), face(0)));
            let [own_x, own_y] = self.own_texel();
            return [own_x, own_y, face + coordinates[3].round_to_i32() * 6];
        }
        let layer = if dimension.is_array() {
            along(axes)
        } else if axes == 3 {
            along(2)
        } else {
            I32::splat(0)
        };
        [along(0), if axes > 1 { along(1) } else { I32::splat(0) }, layer]
    }
}
