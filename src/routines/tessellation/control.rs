//! The control routine: runs a tessellation control shader on a vector of patches.
//!
//! A lane is a patch, and the invocations take turns. The shader is split at its barriers into phases, each of
//! which loops over all the invocations, so a barrier needs no threads.

use super::{ControlInputs, ControlProgram, PatchContents, PatchMemory};
use crate::raster::records::{ControlJob, HEADER_WORDS};
use crate::raster::state::ControlShader;
use crate::routines::cache::compile;
use crate::routines::checking::as_if_unchecked;
use crate::routines::program::SamplerKeys;
use crate::routines::stage::Bindings;
use crate::routines::vertex::OutputKey;
use jit::{I32, build_phased, lane_index};
use std::mem::offset_of;

/// Its constants are a `BindingTable`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ControlKey {
    pub program: ControlProgram,
    pub samplers: SamplerKeys,
    /// How many vertices an output patch has, which is also the number of invocations.
    pub vertices: u32,
    pub input: OutputKey,
    pub output: PatchContents,
}

impl ControlKey {
    pub fn compile(&self) -> ControlShader {
        let generate = || {
            build_phased(ControlJob::PATCHES, self.vertices as usize, |[constants, job, _], invocation| {
                let patch_vertices = job.broadcast_i32(offset_of!(ControlJob, patch_vertices));
                let vertex_bytes = 4 * self.input.words();
                let input = PatchMemory {
                    address: job.load_u64(offset_of!(ControlJob, input)),
                    start: lane_index() * patch_vertices * vertex_bytes as u32,
                    first_slot: 4 * HEADER_WORDS,
                    vertex_bytes,
                    last_vertex: patch_vertices - 1,
                    slots: &self.input.slots,
                };
                let records = job.load_u64(offset_of!(ControlJob, output));
                let start = lane_index() * (4 * self.output.layout().words(self.vertices)) as u32;
                let inputs = ControlInputs {
                    input,
                    output: PatchMemory::of_records(records, start, &self.output, I32::from(self.vertices)),
                    invocation: invocation.splat(),
                    primitive_id: job.load_u64(offset_of!(ControlJob, ids)).load_vector(0),
                    patch_vertices,
                    real: lane_index().lt(job.broadcast_i32(offset_of!(ControlJob, count))),
                };
                self.program.stage.shade(&inputs, Bindings::load(constants, &self.samplers));
            })
        };
        let phased = as_if_unchecked(generate, |phased| &phased.program);
        let routine = compile(&phased.program, "control");
        ControlShader { routine, vertices: self.vertices, scratch_bytes: phased.scratch_bytes }
    }
}
