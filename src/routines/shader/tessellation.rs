//! Tessellation shaders as the control and evaluation stages.

use super::check::Invocation;
use super::{ShaderStage, not_in_stage, slots, varyings};
use crate::raster::records::PatchLayout;
use crate::routines::slot::{Slot, Varyings};
use crate::routines::stage::Bindings;
use crate::routines::tessellation::{
    ControlInputs, ControlStage, EvaluationInputs, EvaluationStage, PatchContents, PatchMemory,
};
use glsl::lower::{Interface, Lanes, PatchWord, Placement, UNSET};
use glsl::{Builtin, LIMITS, Stage, Storage, Variable};
use jit::I32;

/// The word of a patch's record where a per-patch variable starts.
fn patch_word(variable: &Variable) -> Option<usize> {
    match variable.storage {
        Storage::PatchInput { offset } | Storage::PatchOutput { offset } => {
            Some(PatchLayout::VARIABLES + offset as usize)
        }
        Storage::BuiltinInput(builtin) | Storage::BuiltinOutput(builtin) => match builtin {
            Builtin::TessLevelOuter => Some(PatchLayout::OUTER_LEVELS),
            Builtin::TessLevelInner => Some(PatchLayout::INNER_LEVELS),
            Builtin::BoundingBox => Some(PatchLayout::BOUNDING_BOX),
            _ => None,
        },
        _ => None,
    }
}

fn placement(variable: &Variable) -> Placement {
    match patch_word(variable) {
        Some(_) => Placement::PerPatch,
        None if variable.per_vertex && slots::slot(variable, 0).is_some() => Placement::PerVertex,
        None => Placement::Private,
    }
}

/// Each lane's byte offset of the word.
fn locate(memory: PatchMemory, PatchWord { variable, vertex, word }: PatchWord) -> I32 {
    let start = match vertex.zip(slots::slot(variable, 0)) {
        Some((vertex, first)) => memory.slot(vertex, first),
        None => memory.word(patch_word(variable).expect("a variable in a patch is per vertex or per patch")),
    };
    start + (word << 2)
}

/// How many words after those of a per-patch variable its taints are.
const PATCH_TAINTS: usize = LIMITS.patch_components as usize;

/// Each lane's byte offset of the word's taint. The levels and the bounding box have none.
fn locate_taint(memory: PatchMemory, place @ PatchWord { variable, vertex, word }: PatchWord) -> Option<I32> {
    match vertex.zip(slots::slot(variable, 0)) {
        Some((vertex, first)) => Some(memory.slot(vertex, first.taint()) + (word << 2)),
        None => is_user_patch(variable).then(|| locate(memory, place) + 4 * PATCH_TAINTS as u32),
    }
}

fn is_user_patch(variable: &Variable) -> bool {
    matches!(variable.storage, Storage::PatchInput { .. } | Storage::PatchOutput { .. })
}

impl ShaderStage {
    /// Marks a control shader's outputs as unset: those of the invocation's vertex, and before any other
    /// invocation runs, those of the patch.
    fn unset_patch(&self, inputs: &ControlInputs) {
        for variable in self.module().variables.iter().filter(|it| it.storage.is_output()) {
            let (vertex, mask) = match placement(variable) {
                Placement::PerVertex => (Some(inputs.invocation), I32::splat(-1)),
                Placement::PerPatch => (None, inputs.invocation.eq(0)),
                Placement::Private => continue,
            };
            for word in 0..variable.vertex_type().words() {
                inputs.store_taint(
                    PatchWord { variable, vertex, word: word.into() },
                    I32::splat(UNSET),
                    mask,
                );
            }
        }
    }

    /// All the words of the inputs, or of the outputs, since an index may reach any of them.
    fn patch_contents(&self, is_wanted: fn(Storage) -> bool) -> PatchContents {
        let mut contents = PatchContents::default();
        for variable in self.module().variables.iter().filter(|variable| is_wanted(variable.storage)) {
            let words = variable.vertex_type().words() as usize;
            if let Some(first) = patch_word(variable) {
                let taints = if self.is_checked() && is_user_patch(variable) { PATCH_TAINTS } else { 0 };
                let end = (first + words + taints).saturating_sub(PatchLayout::VARIABLES);
                contents.patch_words = contents.patch_words.max(end);
            } else if variable.per_vertex {
                contents.slots.extend(
                    (0..words)
                        .filter_map(|word| slots::slot(variable, word))
                        .flat_map(|slot| self.with_taint(slot)),
                );
            }
        }
        PatchContents::default().union(&contents)
    }
}

impl Interface for ControlInputs<'_> {
    fn input(&self, variable: &Variable, _word: usize) -> I32 {
        match variable.storage {
            Storage::BuiltinInput(Builtin::InvocationId) => self.invocation,
            Storage::BuiltinInput(Builtin::PrimitiveId) => self.primitive_id,
            Storage::BuiltinInput(Builtin::PatchVertices) => self.patch_vertices,
            _ => not_in_stage(variable),
        }
    }

    fn placement(&self, variable: &Variable) -> Placement {
        placement(variable)
    }

    fn load(&self, source: PatchWord) -> I32 {
        match source.variable.storage.is_input() {
            true => self.input.address.gather32(locate(self.input, source)),
            false => self.output.address.mutable().gather32(locate(self.output, source)),
        }
    }

    fn load_taint(&self, source: PatchWord) -> I32 {
        let memory = if source.variable.storage.is_input() { self.input } else { self.output };
        locate_taint(memory, source)
            .map_or(I32::splat(0), |offsets| memory.address.mutable().gather32(offsets))
    }

    fn store_taint(&self, target: PatchWord, taint: I32, mask: I32) {
        if let Some(offsets) = locate_taint(self.output, target) {
            self.output.address.scatter32(offsets, mask.select(taint, self.load_taint(target)));
        }
    }

    /// Each lane has a record to itself, so one that is masked off can store what is there.
    fn store(&self, target: PatchWord, value: I32, mask: I32) {
        let value = if mask.as_const() == Some(-1) { value } else { mask.select(value, self.load(target)) };
        self.output.address.scatter32(locate(self.output, target), value);
    }
}

impl ControlStage for ShaderStage {
    fn inputs(&self) -> Vec<Slot> {
        self.patch_contents(Storage::is_input).slots
    }

    fn outputs(&self) -> PatchContents {
        self.patch_contents(Storage::is_output)
    }

    fn shade(&self, inputs: &ControlInputs, bindings: Bindings) {
        self.run(self.host(bindings), inputs, Lanes { live: I32::splat(-1), real: inputs.real }, &|| {
            self.unset_patch(inputs);
            Invocation::of_primitive(Stage::TessControl, inputs.primitive_id, inputs.invocation)
        });
    }
}

impl Interface for EvaluationInputs<'_> {
    fn input(&self, variable: &Variable, word: usize) -> I32 {
        match variable.storage {
            Storage::BuiltinInput(Builtin::TessCoord) => self.coordinates[word].bits(),
            Storage::BuiltinInput(Builtin::PrimitiveId) => self.primitive_id,
            Storage::BuiltinInput(Builtin::PatchVertices) => self.patch_vertices,
            _ => not_in_stage(variable),
        }
    }

    fn placement(&self, variable: &Variable) -> Placement {
        if variable.storage.is_input() { placement(variable) } else { Placement::Private }
    }

    fn load(&self, source: PatchWord) -> I32 {
        self.patch.address.gather32(locate(self.patch, source))
    }

    fn load_taint(&self, source: PatchWord) -> I32 {
        locate_taint(self.patch, source).map_or(I32::splat(0), |offsets| self.patch.address.gather32(offsets))
    }
}

impl EvaluationStage for ShaderStage {
    fn inputs(&self) -> PatchContents {
        self.patch_contents(Storage::is_input)
    }

    fn may_widen(&self) -> bool {
        self.facts.may_widen()
    }

    fn shade(&self, inputs: &EvaluationInputs, bindings: Bindings) -> Varyings {
        let (lanes, [u, v, _]) = (Lanes { live: I32::splat(-1), real: inputs.real }, inputs.coordinates);
        let invocation = || Invocation::evaluation(inputs.primitive_id, u.bits(), v.bits());
        let results = self.run(self.host(bindings), inputs, lanes, &invocation);
        varyings(&results.outputs, &results.taints)
    }
}
