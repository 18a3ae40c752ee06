//! What the kind of primitive adds to its fragments: sprite coordinates, line stipple and antialiasing.

use super::blocks::Blocks;
use super::{FragmentConstants, Shape, Sprite};
use crate::raster::records::{Plane, Primitive};
use crate::routines::limits::MAX_TEXTURE_UNITS;
use crate::routines::slot::Slot;
use crate::routines::stage::FragmentInputs;
use jit::{F32, I32};
use std::mem::offset_of;

const EXTRA: usize = offset_of!(Primitive, extra);

impl Sprite {
    /// GL 3.3 section 3.4.1.
    pub(super) fn supply(self, blocks: &Blocks, inputs: &mut FragmentInputs) {
        let ([x, y], [size]) = (blocks.centres(), blocks.fields(EXTRA));
        let inverse_size = 1.0 / size;
        let s = x.mul_add(inverse_size, 0.5);
        let t = y.mul_add(if self.is_upper_left { -inverse_size } else { inverse_size }, 0.5);
        inputs.point_coord = [s, t];
        for unit in (0..MAX_TEXTURE_UNITS).filter(|unit| self.units >> unit & 1 != 0) {
            inputs.varyings.set_vector(Slot::tex_coord(unit), [s, t, F32::splat(0.0), F32::splat(1.0)]);
        }
    }
}

impl Shape {
    /// The fraction of each pixel that an antialiased or faded primitive covers.
    pub(super) fn coverage(self, blocks: &Blocks) -> Option<F32> {
        let at @ [x, y] = blocks.centres();
        let [size, fade] = blocks.fields(EXTRA);
        match self {
            Self::Point { is_smooth: true, .. } => {
                // A point narrower than a pixel covers no more than its own area.
                let most = (size * size).min(1.0);
                Some((size.mul_add(0.5, 0.5) - x.mul_add(x, y * y).sqrt()).clamp(0.0, most))
            }
            Self::Point { fades: true, .. } => Some(fade),
            Self::Line { is_smooth: true, .. } | Self::Polygon { is_smooth: true } => (0..4)
                .map(|edge| {
                    blocks.plane(size_of::<Primitive>() + edge * size_of::<Plane>(), at).clamp(0.0, 1.0)
                })
                .reduce(|product, edge| product * edge),
            Self::Point { .. } | Self::Line { .. } | Self::Polygon { .. } | Self::Pixels(..) => None,
        }
    }

    /// The mask of the pixels of its blocks that the primitive has fragments for.
    pub(super) fn exists(self, blocks: &Blocks) -> I32 {
        let is_touched = match self {
            Self::Point { is_smooth: false, .. } => None,
            _ => self.coverage(blocks).map(|coverage| coverage.gt(0.0)),
        };
        let is_touched = is_touched.unwrap_or_else(|| I32::splat(-1));
        let Self::Line { is_stippled: true, .. } = self else { return is_touched };
        let constants = blocks.tile.constants;
        let counter = blocks.plane(EXTRA, blocks.centres()).max(0.0);
        let bit =
            (counter / constants.broadcast_f32(offset_of!(FragmentConstants, stipple_repeat))).to_i32() & 15;
        is_touched
            & (constants.broadcast_i32(offset_of!(FragmentConstants, stipple_pattern)).shr_lanes(bit) << 31)
                .sar(31)
    }
}
