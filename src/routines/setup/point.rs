//! The setup routine of points, which rewrites the header of each one's vertex as a `Point` (GL 3.3 section 3.4).
//!
//! It must find the same pixels as `raster::setup::point` does for the points that cannot come this way.

use super::{Area, Survivors};
use crate::raster::records::{ONE, PointJob, ThinConstants, WINDOW_WORD};
use crate::raster::state::Outline;
use crate::routines::cache::Key;
use crate::routines::lanes::{broadcast_array, each, load_records, store_records};
use jit::{F32, I32, Program, Scalar, build, lane_index, lanes};
use std::mem::offset_of;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PointSetupKey {
    pub outline: Outline,
    /// How many words a vertex has, and which of them is its size.
    pub words: usize,
    pub size_word: Option<usize>,
}

impl Key for PointSetupKey {
    const NAME: &'static str = "point_setup";

    fn generate(&self) -> Program {
        build(8, |[constants, job]| {
            let survivors = Survivors::at(job + offset_of!(PointJob, output));
            let (count, stride) = (job.load_u32(offset_of!(PointJob, count)), 4 * self.words);
            each(0.into(), count, lanes(), |first| {
                let vertices = job.load_u64(offset_of!(PointJob, vertices)) + first * stride;
                let [x, y, z, inverse_w] = load_records(vertices + 4 * WINDOW_WORD, stride);
                let (centre, size) = ([x.sar(8), y.sar(8)], self.size(vertices, constants));
                let area = Area::new(centre.map(|centre| self.pixels(centre, size)), constants);
                let origin = centre.map(|centre| (centre.to_f32() * (1.0 / ONE as f32)).bits());
                let tags = (job.load_u64(offset_of!(PointJob, tags)) + first * 4).load_vector(0);
                store_records(vertices, stride, [area.low, area.high, z, inverse_w]);
                store_records(vertices + 16, stride, [origin[0], origin[1], size.bits(), tags]);

                let codes =
                    (x & constants.broadcast_i32(offset_of!(ThinConstants, fatal_codes))) | (y & 0xff);
                let index = first.splat() + lane_index();
                let survives = (codes.eq(0) & index.lt(count.splat())).and_not(area.is_empty);
                survivors.append(survives, || [[index, area.low, area.high, index]]);
            });
            survivors.end();
        })
    }
}

impl PointSetupKey {
    fn size(self, vertices: Scalar, constants: Scalar) -> F32 {
        let asked =
            self.size_word.map_or(constants.broadcast_f32(offset_of!(ThinConstants, point_size)), |word| {
                let size = load_records(vertices + 16 * (word / 4), 4 * self.words)[word % 4].as_f32();
                // An infinite size counts as no number, which is the least size.
                size.abs().lt(f32::INFINITY).select(size, f32::NAN)
            });
        let [least, most] = broadcast_array(constants, offset_of!(ThinConstants, point_size_limits));
        asked.clamp(least, most).max(if self.outline == Outline::Smooth { 0.0 } else { 1.0 })
    }

    /// The first and the last along one axis, from the fixed-point centre.
    fn pixels(self, centre: I32, size: F32) -> [I32; 2] {
        let within = |radius: F32| {
            let half = (radius * ONE as f32 + 0.5).to_i32();
            [centre - half + (ONE / 2 - 1), centre + half - (ONE / 2 + 1)].map(|edge| edge.sar(ONE.ilog2()))
        };
        match self.outline {
            Outline::Exact => within(size * 0.5),
            Outline::Smooth => within(size * 0.5 + 0.5),
            Outline::Snapped => {
                let more = (size + 0.5).to_i32() - 1;
                let first = (centre - more * (ONE / 2)).sar(ONE.ilog2());
                [first, first + more]
            }
        }
    }
}
