//! The geometry routine: runs a geometry shader on a vector of primitives.

use super::output::{OutputKey, word_of};
use crate::raster::records::{GeometryJob, emitted, tag};
use crate::routines::cache::Key;
use crate::routines::lanes::each_primitive;
use crate::routines::program::{GeometryProgram, SamplerKeys};
use crate::routines::slot::{Slot, Varyings};
use crate::routines::stage::{Bindings, GeometryInputs};
use jit::{I32, Program, Var, build};
use std::mem::offset_of;

/// Its constants are a `BindingTable`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct GeometryKey {
    pub program: GeometryProgram,
    pub samplers: SamplerKeys,
    pub has_adjacency: bool,
    pub is_instanced: bool,
    pub max_vertices: u32,
    pub output: OutputKey,
}

impl Key for GeometryKey {
    const NAME: &'static str = "geometry";

    fn generate(&self) -> Program {
        let slots = self.program.stage.inputs();
        build(8, |[constants, view, job]| {
            let [output, marks, counts] = [
                offset_of!(GeometryJob, output),
                offset_of!(GeometryJob, marks),
                offset_of!(GeometryJob, counts),
            ]
            .map(|offset| job.load_u64(offset));
            each_primitive(
                job + offset_of!(GeometryJob, input),
                1 + usize::from(self.has_adjacency),
                |primitives| {
                    let (count, starts_strip) = (Var::new(I32::splat(0)), Var::new(I32::splat(-1)));
                    let vertex = |corner: usize, slot: Slot| {
                        let word = word_of(&slots, slot);
                        (primitives.vertices + word / 4 * 16).gather128(primitives.corners[corner])[word % 4]
                            .as_f32()
                    };
                    // An idle lane stores to its next place, which is not counted until a later store fills it.
                    let emit = |outputs: &Varyings, stream: u32, mask: I32| {
                        let place = primitives.index * (self.max_vertices + 1) + count.get();
                        for (offset, row) in self.output.rows(outputs, view) {
                            (output + offset).scatter128(place * (4 * self.output.words() as u32), row);
                        }
                        let mark =
                            starts_strip.get() & emitted::STARTS_STRIP | stream << emitted::STREAM_SHIFT;
                        marks.scatter32(place << 2, mark);
                        starts_strip.set(starts_strip.get().and_not(mask));
                        count.set((count.get() - mask).min(self.max_vertices));
                    };
                    let end_primitive = |mask: I32| starts_strip.set(starts_strip.get() | mask);
                    let primitive_id = primitives.tag & tag::ID;
                    let inputs = GeometryInputs {
                        vertex: &vertex,
                        primitive_id,
                        invocation: if self.is_instanced {
                            primitives.tag >> tag::INVOCATION_SHIFT
                        } else {
                            I32::splat(0)
                        },
                        real: primitives.exists,
                        emit: &emit,
                        end_primitive: &end_primitive,
                    };
                    self.program.stage.shade(&inputs, Bindings::load(constants, &self.samplers));
                    (counts + (primitives.index.first_lane() << 2)).store_vector(0, count.get());
                },
            );
        })
    }
}
