//! The stages of a linked GLSL program.

mod host;
mod loop_limit;
mod slots;

pub use slots::builtin_slot;

use super::slot::{Slot, Varyings};
use super::stage::{Bindings, FragmentInput, FragmentInputs, FragmentOutputs, FragmentStage, Interpolation};
use super::stage::{GeometryInputs, GeometryStage, VertexInputs, VertexStage};
use glsl::lower::{Facts, Results, lower};
use glsl::{Builtin, LinkedProgram, Module, Stage, Storage, Variable};
use host::{Host, varyings};
use jit::{F32, I32};
use std::sync::Arc;

pub struct ShaderStage {
    program: Arc<LinkedProgram>,
    stage: Stage,
    facts: Facts,
    /// The attributes that a vertex shader reads, kept because every change of state asks for them.
    attributes: u64,
}

impl ShaderStage {
    /// None if the program leaves the stage to fixed function.
    pub fn new(program: &Arc<LinkedProgram>, stage: Stage) -> Option<Self> {
        let facts = Facts::new(program.module(stage)?);
        let mut shader = Self { program: program.clone(), stage, facts, attributes: 0 };
        let attributes = shader.input_words().filter_map(|(variable, word)| slots::attribute(variable, word));
        shader.attributes = attributes.fold(0, |set, (attribute, _)| set | attribute.bit());
        Some(shader)
    }

    fn module(&self) -> &Module {
        self.program.module(self.stage).expect("the stage was there when this was made")
    }

    /// Each word of input that the code mentions.
    fn input_words(&self) -> impl Iterator<Item = (&Variable, usize)> {
        let inputs =
            self.module().variables.iter().enumerate().filter(|(_, variable)| variable.storage.is_input());
        inputs
            .flat_map(|(index, variable)| self.facts.mentioned_words(index).map(move |word| (variable, word)))
    }

    fn host<'a>(&self, bindings: Bindings<'a>, input: &'a dyn Fn(&Variable, usize) -> I32) -> Host<'a> {
        Host { stage: self.stage, bindings, input, geometry: None }
    }

    fn run(&self, host: Host, live: I32) -> Results<'_> {
        lower(&self.program, self.module(), &self.facts, &host, live)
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
        let input = &|variable: &Variable, word| match slots::attribute(variable, word) {
            Some((attribute, component)) => (inputs.attribute)(attribute)[component].bits(),
            None if variable.storage == Storage::BuiltinInput(Builtin::VertexId) => inputs.vertex_id,
            None => inputs.instance_id,
        };
        varyings(&self.run(self.host(bindings, input), I32::splat(-1)).outputs)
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
        let input = &|variable: &Variable, word| match slots::vertex_and_slot(variable, word) {
            Some((vertex, slot)) => (inputs.vertex)(vertex, slot).bits(),
            None => inputs.primitive_id,
        };
        self.run(Host { geometry: Some(inputs), ..self.host(bindings, input) }, I32::splat(-1));
    }
}

impl ShaderStage {
    fn frag_coord(&self, inputs: &FragmentInputs, word: usize) -> F32 {
        let (layout, value) = (self.module().frag_coord, inputs.position[word]);
        let value = if word == 1 && layout.origin_upper_left { inputs.target_height - value } else { value };
        if word < 2 && layout.pixel_center_integer { value - 0.5 } else { value }
    }

    /// The covered pixels and, if their results depend on them, the others of their quads.
    fn live_pixels(&self, covered: I32) -> I32 {
        if !self.facts.needs_neighbours {
            return covered;
        }
        let pairs = covered | covered.permute([1, 0, 3, 2]);
        pairs | pairs.swap_groups()
    }
}

impl FragmentStage for ShaderStage {
    fn inputs(&self) -> Vec<FragmentInput> {
        let input = |(variable, word): (&Variable, usize)| {
            let slot = slots::slot(variable, word)?;
            let interpolation = match variable.interpolation {
                glsl::Interpolation::Default if slot.is_color() => Interpolation::ShadeModel,
                glsl::Interpolation::Default | glsl::Interpolation::Smooth => Interpolation::Perspective,
                glsl::Interpolation::Flat => Interpolation::Flat,
                glsl::Interpolation::NoPerspective => Interpolation::Linear,
            };
            Some(FragmentInput { slot, interpolation, is_centroid: variable.centroid })
        };
        self.input_words().filter_map(input).collect()
    }

    fn discards(&self) -> bool {
        self.module().discards
    }

    fn may_widen(&self) -> bool {
        self.facts.may_widen()
    }

    fn writes_depth(&self) -> bool {
        self.module().builtin_output(Builtin::FragDepth).is_some()
    }

    fn shade(&self, inputs: &FragmentInputs, bindings: Bindings) -> FragmentOutputs {
        let input = &|variable: &Variable, word| match (slots::slot(variable, word), variable.storage) {
            (Some(slot), _) => inputs.varyings.get(slot).bits(),
            (_, Storage::BuiltinInput(Builtin::FragCoord)) => self.frag_coord(inputs, word).bits(),
            (_, Storage::BuiltinInput(Builtin::FrontFacing)) => inputs.is_front,
            (_, Storage::BuiltinInput(Builtin::PointCoord)) => inputs.point_coord[word].bits(),
            _ => inputs.primitive_id,
        };
        let results = self.run(self.host(bindings, input), self.live_pixels(inputs.covered));
        let mut outputs =
            FragmentOutputs { discarded: self.discards().then_some(results.discarded), ..Default::default() };
        for (variable, word, value) in results.outputs {
            let rows = slots::words_in_location(variable);
            let colors = match variable.storage {
                Storage::BuiltinOutput(Builtin::FragDepth) => {
                    outputs.depth = Some(value.as_f32());
                    continue;
                }
                Storage::BuiltinOutput(Builtin::FragColor) => &mut outputs.colors[..],
                Storage::FragmentOutput { index: 1, .. } => std::slice::from_mut(&mut outputs.second_color),
                Storage::FragmentOutput { location, .. } => {
                    &mut outputs.colors[location as usize + word / rows..][..1]
                }
                _ => &mut outputs.colors[word / rows..][..1],
            };
            for color in colors {
                color.get_or_insert_with(|| [0.0, 0.0, 0.0, 1.0].map(F32::splat))[word % rows] =
                    value.as_f32();
            }
        }
        outputs
    }
}
