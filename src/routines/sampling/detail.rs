//! The level of detail: which levels a lookup reads, with which filter, and how often (GL 3.3 section 3.9.11).

use super::cube::Hit;
use super::{Filter, Level, Lookup, MipFilter, Sampler, TextureDescriptor, TextureKind};
use crate::routines::limits::{MAX_ANISOTROPY, MAX_LOD_BIAS};
use crate::routines::stage::{derivative_x, derivative_y};
use jit::{Cond, F32, I32, Scalar, Var, break_if, repeat};
use std::mem::offset_of;

/// Weights with so few bits add up without rounding, so that equal texels give exactly their value.
const BLEND_BITS: u32 = 8;
const BLEND_ONE: i32 = 1 << BLEND_BITS;

pub struct Detail {
    /// Within the levels that exist.
    pub level: F32,
    /// The mask of the lanes that use a linear filter.
    pub is_linear: I32,
    pub probes: Option<Probes>,
}

/// The lookups that anisotropic filtering spreads along the longer side of a pixel's footprint.
#[derive(Clone, Copy)]
pub struct Probes {
    count: F32,
    /// That side, in texture coordinates.
    side: [F32; 3],
}

impl Sampler<'_> {
    /// What the key does not use of the result costs nothing.
    pub(super) fn detail(&self, lookup: &Lookup, cube: Option<Hit>) -> Detail {
        let parameter = |offset: usize| self.descriptor.broadcast_f32(offset);
        let mut bias = parameter(offset_of!(TextureDescriptor, lod_bias));
        let of_gradients = |gradients: [[F32; 3]; 2]| {
            self.measure(gradients.map(|gradient| cube.map_or(gradient, |hit| hit.gradient(gradient))))
        };
        let (unbiased, probes) = match lookup.level {
            Level::Explicit(lod) => (lod, None),
            Level::Gradients(gradients) => of_gradients(gradients),
            Level::Implicit { bias: extra } => {
                bias = extra.map_or(bias, |extra| bias + extra);
                if cube.is_some() || self.key.is_anisotropic {
                    of_gradients([derivative_x, derivative_y].map(|of| lookup.coordinates.map(of)))
                } else {
                    (half_log2(self.squared_scale_of_quads(lookup.coordinates)), None)
                }
            }
        };
        let lod = unbiased + bias.clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
        let [min, max] = [offset_of!(TextureDescriptor, min_lod), offset_of!(TextureDescriptor, max_lod)];
        let is_minified = lod.clamp(parameter(min), parameter(max)).gt(0.0);
        let [low, high] = [0, 4].map(|end| parameter(offset_of!(TextureDescriptor, level_range) + end));
        let is_linear = if self.key.minification == Filter::Linear { is_minified } else { !is_minified };
        Detail { level: lod.clamp(low, high), is_linear, probes }
    }

    /// The texels of the base level in one unit of a coordinate.
    fn texels_per_unit(&self, axis: usize) -> F32 {
        match self.key.kind {
            TextureKind::Rectangle => F32::splat(1.0),
            _ => self.base().size(axis),
        }
    }

    /// One scale factor for each 2x2 pixels, which leaves room to work on two axes and both directions at once.
    fn squared_scale_of_quads(&self, coordinates: [F32; 3]) -> F32 {
        let is_upper_row = I32::from_fn(|lane| -i32::from(lane & 4 != 0));
        let is_second_axis = I32::from_fn(|lane| -i32::from(lane & 2 != 0));
        let axis = |axis: usize| {
            let exists = axis < self.key.axes();
            if exists { (coordinates[axis], self.texels_per_unit(axis)) } else { (0.0.into(), 0.0.into()) }
        };
        let squares = |first: usize| {
            let ((u, width), (v, height)) = (axis(first), axis(first + 1));
            let (left, right) = (u.shuffle(v, [0, 2, 0, 2]), u.shuffle(v, [1, 3, 1, 3]));
            // The lower row gets the change in x, the upper row that in y.
            let change = is_upper_row.select(left, right) - left.even_groups();
            let texels = change * is_second_axis.select(height, width);
            texels * texels
        };
        let squares = if self.key.axes() > 2 { squares(0) + squares(2) } else { squares(0) };
        let lengths = squares.permute([0, 0, 1, 1]) + squares.permute([2, 2, 3, 3]);
        lengths.max(lengths.swap_groups())
    }

    /// The level of detail for the derivatives in x and in y, as EXT_texture_filter_anisotropic gives it.
    fn measure(&self, gradients: [[F32; 3]; 2]) -> (F32, Option<Probes>) {
        let [in_x, in_y] = gradients.map(|gradient| {
            let texels = |axis: usize| gradient[axis] * self.texels_per_unit(axis);
            (1..self.key.axes()).map(texels).fold(texels(0) * texels(0), |sum, side| side.mul_add(side, sum))
        });
        let longer = in_x.max(in_y);
        if !self.key.is_anisotropic {
            return (half_log2(longer), None);
        }
        // Rounding errors must not double the work for a footprint that is square.
        const TOLERANCE: f32 = 1.0 / 16.0;
        // Probes less than a texel apart add nothing.
        let ratio = (longer / in_x.min(in_y).max(1.0)).sqrt();
        let limit = self.descriptor.broadcast_f32(offset_of!(TextureDescriptor, max_anisotropy));
        let count = (ratio - TOLERANCE).min(limit).ceil().clamp(1.0, MAX_ANISOTROPY);
        let side = std::array::from_fn(|axis| in_x.gt(in_y).select(gradients[0][axis], gradients[1][axis]));
        (half_log2(longer / (count * count)), Some(Probes { count, side }))
    }

    /// Blends what `sample` finds in the levels around `level`.
    pub(super) fn blend_levels(
        &self,
        level: F32,
        live: I32,
        sample: impl FnOnce(Scalar) -> [F32; 4],
    ) -> [F32; 4] {
        match self.key.mipmaps {
            MipFilter::None => sample(0.into()),
            MipFilter::Nearest => self.pick_level((level - 0.5).ceil().to_i32(), live, sample),
            MipFilter::Linear => {
                let fixed = (level * BLEND_ONE as f32).round_to_i32();
                let levels = [fixed >> BLEND_BITS, (fixed + (BLEND_ONE - 1)) >> BLEND_BITS];
                let level = fixed.to_f32() * (1.0 / BLEND_ONE as f32);
                self.fold_levels(levels, live, |index, sum| {
                    let weight = (1.0 - (level - index.splat().to_f32()).abs()).max(0.0);
                    let color = sample(index);
                    std::array::from_fn(|channel| {
                        self.unless_weightless(
                            weight,
                            color[channel].mul_add(weight, sum[channel]),
                            sum[channel],
                        )
                    })
                })
            }
        }
    }

    /// What `sample` finds in each lane's level, which must exist.
    pub(super) fn pick_level(
        &self,
        level: I32,
        live: I32,
        sample: impl FnOnce(Scalar) -> [F32; 4],
    ) -> [F32; 4] {
        if level.is_uniform() {
            return sample(level.first_lane());
        }
        self.fold_levels([level; 2], live, |index, found| {
            let (is_wanted, color) = (level.eq(index.splat()), sample(index));
            std::array::from_fn(|channel| is_wanted.select(color[channel], found[channel]))
        })
    }

    /// Visits every level from the lowest `first` to the highest `last` of the live lanes, and at least one.
    fn fold_levels(
        &self,
        [first, last]: [I32; 2],
        live: I32,
        step: impl FnOnce(Scalar, [F32; 4]) -> [F32; 4],
    ) -> [F32; 4] {
        let index = Var::new(live.select(first, self.last_level()).reduce_min().first_lane());
        let end = (last & live).reduce_max().first_lane();
        fold_until(|color| {
            let color = step(index.get(), color);
            index.set(index.get() + 1);
            (color, index.get().gt(end))
        })
    }
}

impl Probes {
    /// The mean of `sample`, which takes coordinates and the mask of the lanes that want them.
    pub fn average(
        self,
        centre: [F32; 3],
        live: I32,
        sample: impl FnOnce([F32; 3], I32) -> [F32; 4],
    ) -> [F32; 4] {
        let (spacing, done) = (1.0 / self.count, Var::new(F32::splat(0.0)));
        let sum = fold_until(|sum| {
            let along = (done.get() - (self.count - 1.0) * 0.5) * spacing;
            let is_wanted = live & done.get().lt(self.count);
            let at = std::array::from_fn(|axis| self.side[axis].mul_add(along, centre[axis]));
            let color = sample(at, is_wanted);
            done.set(done.get() + 1.0);
            let sum =
                std::array::from_fn(|channel| sum[channel] + (color[channel].bits() & is_wanted).as_f32());
            (sum, (live & done.get().lt(self.count)).none())
        });
        sum.map(|channel| channel / self.count)
    }
}

/// Updates a colour that starts as zero, until `step` says that it is done.
fn fold_until(step: impl FnOnce([F32; 4]) -> ([F32; 4], Cond)) -> [F32; 4] {
    let color = [(); 4].map(|()| Var::new(F32::splat(0.0)));
    repeat(|| {
        let (next, is_done) = step(color.map(Var::get));
        color.iter().zip(next).for_each(|(channel, next)| channel.set(next));
        break_if(is_done);
    });
    color.map(Var::get)
}

/// Within 1/256, exact for powers of two, and finite whatever `square` is.
fn half_log2(square: F32) -> F32 {
    // The bits of a float are its logarithm, with a straight line from each power of two to the next.
    let straight = square.bits().to_f32().mul_sub(0.5 / (1 << 23) as f32, 63.5);
    let fraction = ((square.bits() & 0x007f_ffff) | 1.0f32.to_bits()).as_f32() - 1.0;
    fraction.neg_mul_add(fraction, fraction).mul_add(0.1733, straight)
}
