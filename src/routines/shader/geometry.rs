//! A geometry shader as the geometry stage.

use super::check::Invocation;
use super::{ShaderStage, not_in_stage, slots, varyings};
use crate::routines::slot::Slot;
use crate::routines::stage::{Bindings, GeometryInputs, GeometryStage};
use glsl::lower::{Interface, Lanes, Outputs};
use glsl::{Builtin, Stage, Storage, Variable};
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

    fn input_taint(&self, variable: &Variable, word: usize) -> I32 {
        let taint = |(vertex, slot): (usize, Slot)| (self.vertex)(vertex, slot.taint()).bits();
        slots::vertex_and_slot(variable, word).map_or(I32::splat(0), taint)
    }

    fn emit_vertex(&self, outputs: &Outputs, taints: &Outputs, stream: u32, mask: I32) {
        (self.emit)(&varyings(outputs, taints), stream, mask);
    }

    /// Only points can go to several streams, and they have no strips to end.
    fn end_primitive(&self, _stream: u32, mask: I32) {
        (self.end_primitive)(mask);
    }
}

impl GeometryStage for ShaderStage {
    fn inputs(&self) -> Vec<Slot> {
        let read = self.input_words().filter_map(|(variable, word)| slots::vertex_and_slot(variable, word));
        let mut slots: Vec<Slot> = read.flat_map(|(_, slot)| self.with_taint(slot)).collect();
        slots.sort_unstable();
        slots.dedup();
        slots
    }

    fn shade(&self, inputs: &GeometryInputs, bindings: Bindings) {
        let invocation = || Invocation::of_primitive(Stage::Geometry, inputs.primitive_id, inputs.invocation);
        self.run(self.host(bindings), inputs, Lanes { live: I32::splat(-1), real: inputs.real }, &invocation);
    }
}
