//! The vertex routine: fetches attributes, runs the vertex stage and stores shaded vertices.

mod fetch;
mod geometry;
mod output;

pub use fetch::{Input, StreamKey, StreamRecord};
pub use geometry::GeometryKey;
pub use output::{OutputKey, Projection, word_of};

use super::attributes::Attribute;
use super::cache::Key;
use super::lanes::{each, store_records};
use super::program::{SamplerKeys, VertexProgram};
use super::slot::Slot;
use super::stage::{BindingTable, Bindings, VertexInputs};
use crate::raster::records::VertexJob;
use jit::{F32, I32, Program, Var, build, lanes};
use std::mem::offset_of;

/// Its constants are a [`BindingTable`], and then a [`StreamRecord`] for each input.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct VertexKey {
    pub program: VertexProgram,
    pub samplers: SamplerKeys,
    pub inputs: Vec<Input>,
    pub output: OutputKey,
}

impl Key for VertexKey {
    const NAME: &'static str = "vertex";

    fn generate(&self) -> Program {
        build(8, |[constants, view, job]| {
            let cursor = Var::new(job.load_u64(offset_of!(VertexJob, output)));
            let (ids, end) =
                (job.load_u64(offset_of!(VertexJob, ids)), job.load_u64(offset_of!(VertexJob, ids_end)));
            each(ids, end, 4 * lanes(), |ids| {
                let vertex_id: I32 = ids.load_vector(0);
                let instance_id = job.broadcast_i32(offset_of!(VertexJob, instance));
                let attribute = |attribute: Attribute| match self
                    .inputs
                    .iter()
                    .position(|input| input.attribute == attribute)
                {
                    Some(index) => {
                        let record =
                            constants + (size_of::<BindingTable>() + index * size_of::<StreamRecord>());
                        self.inputs[index].fetch(record, vertex_id, instance_id)
                    }
                    None => [0.0, 0.0, 0.0, 1.0].map(F32::splat),
                };
                let inputs = VertexInputs { attribute: &attribute, vertex_id, instance_id };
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
