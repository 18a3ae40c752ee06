//! A geometry shader as the geometry stage.

use super::{ShaderStage, not_in_stage, slots, varyings};
use crate::routines::slot::Slot;
use crate::routines::stage::{Bindings, GeometryInputs, GeometryStage};
use glsl::lower::{Interface, Lanes, Outputs};
use glsl::{Builtin, Storage, Variable};
use jit::I32;

impl Interface for GeometryInputs<'_> {
    fn input(&self, variable: &Variable, word: usize) -> I32 {
        if let Some((vertex, slot)) = slots::vertex_and_slot(variable, word) {
            return (self.vertex)(vertex, slot).bits();
        }
        match variable.storage {
            Storage::BuiltinInput(Builtin::PrimitiveId) => self.primitive_id,
            Storage::BuiltinInput(Builtin::InvocationId) => self.invocation,
            _ => not_in_stage(variable),
        }
    }

    fn emit_vertex(&self, outputs: &Outputs, stream: u32, mask: I32) {
        (self.emit)(&varyings(outputs), stream, mask);
    }

    /// Only points can go to several streams, and they have no strips to end.
    fn end_primitive(&self, _stream: u32, mask: I32) {
        (self.end_primitive)(mask);
    }
}

impl GeometryStage for ShaderStage {
    fn inputs(&self) -> Vec<Slot> {
        let read = self.input_words().filter_map(|(variable, word)| slots::vertex_and_slot(variable, word));
        let mut slots: Vec<Slot> = read.map(|(_, slot)| slot).collect();
        slots.sort_unstable();
        slots.dedup();
        slots
    }

    fn shade(&self, inputs: &GeometryInputs, bindings: Bindings) {
        self.run(bindings, inputs, Lanes { live: I32::splat(-1), real: inputs.real });
    }
}
