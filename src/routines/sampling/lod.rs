//! The level of detail (LOD): which levels a lookup reads, with which filter, and how often (GL 3.3 section 3.9.11).

use super::cube::Hit;
use super::{Filter, Level, MipFilter, Sampler, SamplerKey, TextureDescriptor, TextureKind};
use crate::routines::limits::{MAX_ANISOTROPY, MAX_LOD_BIAS};
use crate::routines::stage::{derivative_x, derivative_y};
use jit::{Cond, F32, I32, Scalar, Var, break_if, repeat};
use std::mem::offset_of;

/// A sum with this keeps 8 bits of a fraction. Weights with so few bits blend bytes without rounding, so
/// that equal texels give exactly their value.
const ROUNDS_TO_8_BITS: f32 = 32768.0;

pub struct Lod {
    /// With the biases, before any clamp.
    pub unclamped: F32,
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
    /// The longer side, in texture coordinates.
    side: [F32; 3],
}

impl SamplerKey {
    pub fn needs_lod(&self) -> bool {
        self.mipmaps != MipFilter::None || self.switches_filter()
    }
}

impl Sampler<'_> {
    /// Whether the LOD chooses a level or a filter.
    pub fn needs_lod(&self) -> bool {
        self.key.needs_lod()
    }

    /// What the key does not use of the result costs nothing.
    pub(super) fn lod(&self, level: &Level, coordinates: [F32; 4], cube: Option<Hit>) -> Lod {
        let coordinates = [coordinates[0], coordinates[1], coordinates[2]];
        let parameter = |offset: usize| self.descriptor.broadcast_f32(offset);
        let mut bias = parameter(offset_of!(TextureDescriptor, lod_bias));
        if let Level::Implicit { bias: Some(extra) } = *level {
            bias += extra;
        }
        let bias = bias.clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
        let of_gradients = |gradients: [[F32; 3]; 2]| {
            let (square, probes) =
                self.measure(gradients.map(|gradient| cube.map_or(gradient, |hit| hit.gradient(gradient))));
            (biased_lod(square, bias), probes)
        };
        let (lod, probes) = match *level {
            Level::Explicit(lod) => (lod + bias, None),
            Level::Gradients(gradients) => of_gradients(gradients),
            Level::Implicit { .. } if cube.is_some() || self.key.is_anisotropic => {
                of_gradients([derivative_x, derivative_y].map(|of| coordinates.map(of)))
            }
            Level::Implicit { .. } => (biased_lod(self.squared_scale_of_quads(coordinates), bias), None),
        };
        let [min, max] = [offset_of!(TextureDescriptor, min_lod), offset_of!(TextureDescriptor, max_lod)];
        let is_minified = lod.clamp(parameter(min), parameter(max)).gt(0.0);
        let [low, high] = [0, 4].map(|end| parameter(offset_of!(TextureDescriptor, level_range) + end));
        let is_linear = if self.key.minification == Filter::Linear { is_minified } else { !is_minified };
        Lod { unclamped: lod, level: lod.clamp(low, high), is_linear, probes }
    }

    /// As `textureQueryLod` gives them: the level that a lookup would read, and its LOD before any clamp.
    pub fn query_lod(&self, coordinates: [F32; 4]) -> [F32; 2] {
        let lod = self.lod(&Level::Implicit { bias: None }, coordinates, self.position(coordinates).cube);
        let level = match self.key.mipmaps {
            MipFilter::None => F32::splat(0.0),
            MipFilter::Nearest => (lod.level + 0.5).ceil() - 1.0,
            MipFilter::Linear => lod.level,
        };
        [level, lod.unclamped]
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

    /// The squared scale factor for the derivatives in x and in y, as EXT_texture_filter_anisotropic gives it.
    fn measure(&self, gradients: [[F32; 3]; 2]) -> (F32, Option<Probes>) {
        let [in_x, in_y] = gradients.map(|gradient| {
            let texels = |axis: usize| gradient[axis] * self.texels_per_unit(axis);
            (1..self.key.axes()).map(texels).fold(texels(0) * texels(0), |sum, side| side.mul_add(side, sum))
        });
        let longer = in_x.max(in_y);
        if !self.key.is_anisotropic {
            return (longer, None);
        }
        // Rounding errors must not double the work for a footprint that is square.
        const TOLERANCE: f32 = 1.0 / 16.0;
        // Probes less than a texel apart add nothing.
        let ratio = (longer / in_x.min(in_y).max(1.0)).sqrt();
        let limit = self.descriptor.broadcast_f32(offset_of!(TextureDescriptor, max_anisotropy));
        let count = (ratio - TOLERANCE).min(limit).ceil().clamp(1.0, MAX_ANISOTROPY);
        let side = std::array::from_fn(|axis| in_x.gt(in_y).select(gradients[0][axis], gradients[1][axis]));
        (longer / (count * count), Some(Probes { count, side }))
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
            MipFilter::Nearest => self.pick_level((level - 0.5).ceil(), live, sample),
            MipFilter::Linear => {
                let level = (level + ROUNDS_TO_8_BITS) - ROUNDS_TO_8_BITS;
                self.fold_levels(level, live, |index, distance, sum| {
                    let (weight, color) = ((1.0 - distance.abs()).max(0.0), sample(index));
                    std::array::from_fn(|channel| {
                        if let Some(extreme) = self.extreme(sum[channel], color[channel]) {
                            // A lane meets the level at or below its LOD first.
                            let so_far = distance.ge(0.0).select(color[channel], extreme);
                            return weight.eq(0.0).select(sum[channel], so_far);
                        }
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
        level: F32,
        live: I32,
        sample: impl FnOnce(Scalar) -> [F32; 4],
    ) -> [F32; 4] {
        if level.is_uniform() {
            return sample(level.to_i32().first_lane());
        }
        self.fold_levels(level, live, |index, distance, found| {
            let color = sample(index);
            std::array::from_fn(|channel| distance.eq(0.0).select(color[channel], found[channel]))
        })
    }

    /// Calls `step` with each level from the first to the last that a live lane needs, and at least with one.
    /// It also gets each lane's distance from that level, and the colour so far.
    fn fold_levels(
        &self,
        level: F32,
        live: I32,
        step: impl FnOnce(Scalar, F32, [F32; 4]) -> [F32; 4],
    ) -> [F32; 4] {
        let (index, position) = (Var::new(Scalar::constant(0)), Var::new(F32::splat(0.0)));
        let advance = || {
            index.set(index.get() + 1);
            position.set(position.get() + 1.0);
        };
        if level.is_uniform() {
            index.set(level.to_i32().first_lane());
            position.set(level.floor());
        } else {
            // Counting up to the first level, and not computing it, lets the processor guess it and start to
            // load texels while the level of detail is still being worked out.
            let start = live.select(level, self.last_level().to_f32());
            repeat(|| {
                break_if(start.lt(position.get() + 1.0).any());
                advance();
            });
        }
        fold_until(|color| {
            let color = step(index.get(), level - position.get(), color);
            let is_done = (live & level.gt(position.get())).none();
            advance();
            (color, is_done)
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

/// The level of detail for a squared scale factor: within 1/256, exact for powers of two, and always finite.
fn biased_lod(square: F32, bias: F32) -> F32 {
    const BULGE: f32 = 0.1733;
    // The bits of a float are its logarithm, with a straight line from each power of two to the next.
    let straight = square.bits().to_f32().mul_add(0.5 / (1 << 23) as f32, bias - 63.5);
    let mantissa = ((square.bits() & 0x007f_ffff) | 1.0f32.to_bits()).as_f32();
    (mantissa - 1.0).mul_add(mantissa.neg_mul_add(BULGE, 2.0 * BULGE), straight)
}
