//! The evaluation routine: shades the vertices of one patch's mesh.

use super::{EvaluationInputs, EvaluationProgram, PatchContents, PatchMemory};
use crate::raster::Width;
use crate::raster::records::EvaluationJob;
use crate::raster::tessellator::Domain;
use crate::routines::cache::WideKey;
use crate::routines::lanes::{each, store_records};
use crate::routines::program::SamplerKeys;
use crate::routines::stage::Bindings;
use crate::routines::vertex::OutputKey;
use jit::{F32, I32, Program, build, lane_index, lanes};
use std::mem::offset_of;

/// Its constants are a `BindingTable`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct EvaluationKey {
    pub program: EvaluationProgram,
    pub samplers: SamplerKeys,
    pub domain: Domain,
    pub patch: PatchContents,
    pub output: OutputKey,
}

impl WideKey for EvaluationKey {
    const NAMES: &[&str] = &["evaluation", "evaluation_wide", "evaluation_wide"];

    fn may_widen(&self) -> bool {
        self.program.stage.may_widen()
    }

    fn generate(&self, width: Width) -> Program {
        build(width.lanes(), |[constants, view, job]| {
            let count = job.load_u32(offset_of!(EvaluationJob, count));
            let patch_vertices = job.broadcast_i32(offset_of!(EvaluationJob, patch_vertices));
            let record = job.load_u64(offset_of!(EvaluationJob, patch));
            each(0.into(), count, lanes(), |first| {
                let [u, v]: [F32; 2] = [0, 1].map(|axis| {
                    let list =
                        job.load_u64(offset_of!(EvaluationJob, coordinates) + axis * size_of::<usize>());
                    (list + first * 4).load_vector(0)
                });
                // The coordinates are fixed-point numbers, so this is exact.
                let w = if self.domain == Domain::Triangles { 1.0 - u - v } else { F32::splat(0.0) };
                let inputs = EvaluationInputs {
                    patch: PatchMemory::of_records(record, I32::splat(0), &self.patch, patch_vertices),
                    coordinates: [u, v, w],
                    primitive_id: job.broadcast_i32(offset_of!(EvaluationJob, primitive_id)),
                    patch_vertices,
                    real: (first.splat() + lane_index()).lt(count.splat()),
                };
                let outputs = self.program.stage.shade(&inputs, Bindings::load(constants, &self.samplers));
                let size = 4 * self.output.words();
                let output = job.load_u64(offset_of!(EvaluationJob, output)) + first * size;
                for (offset, row) in self.output.rows(&outputs, view) {
                    store_records(output + offset, size, row);
                }
            });
        })
    }
}
