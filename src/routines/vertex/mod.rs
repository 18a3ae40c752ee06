//! The vertex routine: fetches attributes, runs the vertex stage and stores shaded vertices.

mod fetch;
mod geometry;
mod output;
mod projection;

pub use fetch::{Input, StreamKey, StreamRecord};
pub use geometry::GeometryKey;
pub use output::{OutputKey, Projection, word_of};
pub use projection::ProjectionKey;

use super::attributes::Attribute;
use super::cache::WideKey;
use super::lanes::{each, store_records};
use super::program::{SamplerKeys, VertexProgram};
use super::slot::Slot;
use super::stage::{BindingTable, Bindings, VertexInputs};
use crate::raster::Width;
use crate::raster::records::VertexJob;
use jit::{F32, I32, Program, Scalar, Var, build, lane_index, lanes};
use std::mem::offset_of;

/// Its constants are a [`BindingTable`], and then a [`StreamRecord`] for each input.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct VertexKey {
    pub program: VertexProgram,
    pub samplers: SamplerKeys,
    pub inputs: Vec<Input>,
    pub output: OutputKey,
}

impl WideKey for VertexKey {
    const NAMES: &[&str] = &["vertex", "vertex_wide", "vertex_wide"];

    fn may_widen(&self) -> bool {
        self.program.stage().may_widen()
    }

    fn generate(&self, width: Width) -> Program {
        build(width.lanes(), |[constants, view, job]| {
            let cursor = Var::new(job.load_u64(offset_of!(VertexJob, output)));
            let (ids, end) =
                (job.load_u64(offset_of!(VertexJob, ids)), job.load_u64(offset_of!(VertexJob, ids_end)));
            each(ids, end, 4 * lanes(), |ids| {
                let vertex_id: I32 = ids.load_vector(0);
                let instance_id = job.broadcast_i32(offset_of!(VertexJob, instance));
                let attribute = |attribute| self.fetch(attribute, constants, [vertex_id, instance_id]);
                let real = lane_index().lt(((end - ids) >> 2).splat());
                let inputs = VertexInputs { attribute: &attribute, vertex_id, instance_id, real };
                let mut outputs =
                    self.program.stage().shade(&inputs, Bindings::load(constants, &self.samplers));
                outputs[Slot::EDGE_FLAG] = Some(attribute(Attribute::EDGE_FLAG)[0]);
                let size = 4 * self.output.words();
                for (offset, row) in self.output.rows(&outputs, view) {
                    store_records(cursor.get() + offset, size, row);
                }
                cursor.set(cursor.get() + size * lanes());
            });
        })
    }
}

impl VertexKey {
    /// Only outputs that nothing uses can depend on an attribute that is not among the inputs.
    fn fetch(&self, attribute: Attribute, constants: Scalar, [vertex, instance]: [I32; 2]) -> [F32; 4] {
        let Some(index) = self.inputs.iter().position(|input| input.attribute == attribute) else {
            return [0.0, 0.0, 0.0, 1.0].map(F32::splat);
        };
        let record = constants + (size_of::<BindingTable>() + index * size_of::<StreamRecord>());
        self.inputs[index].fetch(record, vertex, instance)
    }
}
