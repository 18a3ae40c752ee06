//! A vertex shader as the vertex stage.

use super::check::Invocation;
use super::{ShaderStage, not_in_stage, slots, varyings};
use crate::routines::slot::Varyings;
use crate::routines::stage::{Bindings, VertexInputs, VertexStage};
use glsl::lower::{Interface, Lanes};
use glsl::{Builtin, Storage, Variable};
use jit::I32;

impl Interface for VertexInputs<'_> {
    fn input(&self, variable: &Variable, word: usize) -> I32 {
        if let Some((attribute, component)) = slots::attribute(variable, word) {
            return (self.attribute)(attribute)[component].bits();
        }
        match variable.storage {
            Storage::BuiltinInput(Builtin::VertexId) => self.vertex_id,
            Storage::BuiltinInput(Builtin::InstanceId) => self.instance_id,
            _ => not_in_stage(variable),
        }
    }
}

impl VertexStage for ShaderStage {
    fn attributes(&self) -> u64 {
        self.attributes
    }

    fn may_widen(&self) -> bool {
        self.facts.may_widen()
    }

    fn shade(&self, inputs: &VertexInputs, bindings: Bindings) -> Varyings {
        let lanes = Lanes { live: I32::splat(-1), real: inputs.real };
        let results = self.run(self.host(bindings), inputs, lanes, &|| {
            Invocation::vertex(inputs.vertex_id, inputs.instance_id)
        });
        varyings(&results.outputs, &results.taints)
    }
}
