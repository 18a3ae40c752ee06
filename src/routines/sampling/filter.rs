//! Nearest and linear filtering within one level.

use super::descriptor::Mipmap;
use super::wrap::{Place, Span};
use super::{Reduction, Sampler, bytes};
use crate::format::Numeric;
use crate::routines::texel::{self, Words};
use jit::{F32, I32};

/// A lookup with its face or layer chosen.
#[derive(Clone, Copy)]
pub struct Point {
    pub coordinates: [F32; 3],
    pub offset: [i8; 3],
    /// One that exists. A 3D texture ignores it.
    pub layer: I32,
    pub reference: Option<F32>,
    /// The mask of the lanes that use a linear filter, if the key switches filters.
    pub is_linear: I32,
}

impl Sampler<'_> {
    /// What the results of [`Self::filter`] are still to be multiplied by.
    pub(super) fn filter_scale(&self) -> f32 {
        if self.key.filters_bytes() { bytes::SCALE } else { 1.0 }
    }

    /// The stored channels.
    pub(super) fn filter(&self, mipmap: Mipmap, point: Point) -> [F32; 4] {
        let (axes, layer) = (self.key.axes(), Place::inside(point.layer));
        if self.key.is_always_nearest() {
            let mut at = [Place::inside(I32::splat(0)), Place::inside(I32::splat(0)), layer];
            for (axis, place) in at.iter_mut().enumerate().take(axes) {
                *place = self.axis(mipmap, axis).nearest(point.coordinates[axis], point.offset[axis]);
            }
            return self.decode(&self.load(mipmap, at), point.reference);
        }
        let span = |axis: usize| {
            self.axis(mipmap, axis).linear(point.coordinates[axis], point.offset[axis], point.is_linear)
        };
        let (x, y) = (span(0), (axes > 1).then(|| span(1)));
        let plane = |layer| self.filter_plane(mipmap, x, y, layer, point.reference);
        if axes < 3 {
            return plane(layer);
        }
        let z = span(2);
        let [near, far] = self.axis(mipmap, 2).places(z).map(plane);
        self.mix(near, far, z.fraction())
    }

    fn filter_plane(
        &self,
        mipmap: Mipmap,
        x: Span,
        y: Option<Span>,
        layer: Place,
        reference: Option<F32>,
    ) -> [F32; 4] {
        let rows = self.load_rows(mipmap, x, y, layer);
        if let Span::Fixed(across, _) = x {
            let upward = if let Some(Span::Fixed(upward, _)) = y { upward } else { I32::splat(0) };
            return bytes::bilinear(&rows[0], &rows[rows.len() - 1], across, upward);
        }
        let row = |row: usize| {
            let [left, right] = [0, 1].map(|side| self.decode(&rows[row].texel(side), reference));
            self.mix(left, right, x.fraction())
        };
        y.map_or_else(|| row(0), |y| self.mix(row(0), row(1), y.fraction()))
    }

    fn mix(&self, from: [F32; 4], to: [F32; 4], weight: F32) -> [F32; 4] {
        std::array::from_fn(|channel| {
            if let Some(extreme) = self.extreme(from[channel], to[channel]) {
                return weight.eq(0.0).select(from[channel], extreme);
            }
            let mixed = (to[channel] - from[channel]).mul_add(weight, from[channel]);
            // Nearest lookups come this way only if the key switches filters.
            if self.key.switches_filter() {
                self.unless_weightless(weight, mixed, from[channel])
            } else {
                mixed
            }
        })
    }

    /// The lesser or the greater value. None if the filter averages.
    pub(super) fn extreme(&self, a: F32, b: F32) -> Option<F32> {
        match self.key.reduction {
            Reduction::WeightedAverage => None,
            Reduction::Min => Some(a.min(b)),
            Reduction::Max => Some(a.max(b)),
        }
    }

    /// `blended`, except that a texel with no weight cannot spoil it by being infinite or NaN.
    pub(super) fn unless_weightless(&self, weight: F32, blended: F32, without: F32) -> F32 {
        let format = self.key.format;
        let is_unbounded = format.info().numeric == Numeric::Float && format.is_color();
        if is_unbounded { weight.eq(0.0).select(without, blended) } else { blended }
    }

    /// The stored channels. Depth, or the outcome of its comparison, is in all of them.
    pub(super) fn decode(&self, words: &Words, reference: Option<F32>) -> [F32; 4] {
        let format = self.key.format;
        if !format.has_depth() {
            return texel::decode_color(format, words);
        }
        let Some((func, reference)) = self.key.compare.zip(reference) else {
            return [texel::decode_depth(format, words); 4];
        };
        let field = format.info().depth;
        let stored = texel::extract(words, field);
        // GL 3.3 section 3.9.17 clamps the reference only for a fixed-point texture.
        let passes = match format.info().numeric {
            Numeric::Float => func.of_floats(reference, stored.as_f32()),
            _ => func.of_integers(texel::to_unorm(reference.clamp(0.0, 1.0), field.bits), stored),
        };
        [(passes & 1.0f32.to_bits()).as_f32(); 4]
    }
}
