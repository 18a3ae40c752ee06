//! Nearest and linear filtering within one level.

use super::descriptor::Mipmap;
use super::pair::Pair;
use super::wrap::{Place, Span};
use super::{Reduction, Sampler, bytes};
use crate::format::Numeric;
use crate::routines::texel::{self, Words};
use jit::{F32, I32};
use smallvec::SmallVec;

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
        let is_compared =
            self.key.compare.is_some() && point.reference.is_some() && self.key.format.has_depth();
        let span = |axis: usize| {
            let (coordinate, offset) = (point.coordinates[axis], point.offset[axis]);
            self.axis(mipmap, axis).linear(coordinate, offset, point.is_linear, is_compared)
        };
        let spans: SmallVec<[Span; 3]> = (0..axes).map(span).collect();
        let rows = match spans[..] {
            [x, y, z] if !self.key.stays_near_edges() => {
                let planes = self.axis(mipmap, 2).places(z);
                planes.into_iter().flat_map(|plane| self.load_rows(mipmap, &[x, y], plane)).collect()
            }
            _ => self.load_rows(mipmap, &spans, layer),
        };
        match spans[0].steps() {
            Some(across) => self.blend_bytes(&rows, across, &spans),
            None => self.blend_floats(&rows, &spans, point.reference),
        }
    }

    fn blend_bytes(&self, rows: &[Pair], across: I32, spans: &[Span]) -> [F32; 4] {
        let upward = spans.get(1).and_then(|y| y.steps()).unwrap_or(I32::splat(0));
        let plane = |rows: &[Pair]| bytes::bilinear(&rows[0], &rows[rows.len() - 1], across, upward);
        let Some(&z) = spans.get(2) else { return plane(rows) };
        let (near, far) = (plane(&rows[..2]), plane(&rows[2..]));
        std::array::from_fn(|channel| self.mix(near[channel], far[channel], z))
    }

    /// One channel at a time, so that few values wait in registers.
    fn blend_floats(&self, rows: &[Pair], spans: &[Span], reference: Option<F32>) -> [F32; 4] {
        let texels: SmallVec<[Words; 8]> = rows.iter().flat_map(|row| [row.texel(0), row.texel(1)]).collect();
        let blend = |channel: usize| {
            self.blend_channel(&texels, spans, &|words| self.channel(words, channel, reference))
        };
        if self.key.format.has_depth() { [blend(0); 4] } else { std::array::from_fn(blend) }
    }

    /// There are two texels for each span, and those of the last span are the two halves of `texels`.
    fn blend_channel(&self, texels: &[Words], spans: &[Span], decode: &dyn Fn(&Words) -> F32) -> F32 {
        let Some((&span, spans)) = spans.split_last() else { return decode(&texels[0]) };
        let (from, to) = texels.split_at(texels.len() / 2);
        let [from, to] = [from, to].map(|half| self.blend_channel(half, spans, decode));
        self.mix(from, to, span)
    }

    fn mix(&self, from: F32, to: F32, span: Span) -> F32 {
        let weight = span.fraction();
        if let Some(extreme) = self.extreme(from, to) {
            return weight.eq(0.0).select(from, extreme);
        }
        let mixed = span.is_at_second().select(to, (to - from).mul_add(weight, from));
        // Nearest lookups come this way only if the key switches filters.
        if self.key.switches_filter() { self.unless_weightless(weight, mixed, from) } else { mixed }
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
        std::array::from_fn(|channel| self.channel(words, channel, reference))
    }

    fn channel(&self, words: &Words, channel: usize, reference: Option<F32>) -> F32 {
        let format = self.key.format;
        if !format.has_depth() {
            return texel::decode_channel(format, words, channel);
        }
        let Some((func, reference)) = self.key.compare.zip(reference) else {
            return texel::decode_depth(format, words);
        };
        let field = format.info().depth;
        let stored = texel::extract(words, field);
        // GL 3.3 section 3.9.17 clamps the reference only for a fixed-point texture.
        let passes = match format.info().numeric {
            Numeric::Float => func.of_floats(reference, stored.as_f32()),
            _ => func.of_integers(texel::to_unorm(reference.clamp(0.0, 1.0), field.bits), stored),
        };
        (passes & 1.0f32.to_bits()).as_f32()
    }
}
