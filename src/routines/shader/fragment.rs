//! A fragment shader as the fragment stage.

use super::host::Host;
use super::{ShaderStage, not_in_stage, slots};
use crate::routines::stage::{
    Bindings, FragmentInput, FragmentInputs, FragmentOutputs, FragmentStage, Interpolation,
};
use glsl::lower::{Interface, Lanes, lower};
use glsl::{Builtin, FragCoordLayout, Storage, Variable};
use jit::{F32, I32};

struct Fragments<'a> {
    inputs: &'a FragmentInputs,
    layout: FragCoordLayout,
}

impl Fragments<'_> {
    fn frag_coord(&self, word: usize) -> F32 {
        let Self { inputs, layout } = self;
        let value = inputs.position[word];
        let value = if word == 1 && layout.origin_upper_left != inputs.is_flipped {
            inputs.target_height - value
        } else {
            value
        };
        if word < 2 && layout.pixel_center_integer { value - 0.5 } else { value }
    }
}

impl Interface for Fragments<'_> {
    fn input(&self, variable: &Variable, word: usize) -> I32 {
        let inputs = self.inputs;
        if let Some(slot) = slots::slot(variable, word) {
            return inputs.varyings.get(slot).bits();
        }
        match variable.storage {
            Storage::BuiltinInput(Builtin::FragCoord) => self.frag_coord(word).bits(),
            Storage::BuiltinInput(Builtin::FrontFacing) => inputs.is_front,
            Storage::BuiltinInput(Builtin::PointCoord) => inputs.point_coord[word].bits(),
            Storage::BuiltinInput(Builtin::PrimitiveId) => inputs.primitive_id,
            Storage::BuiltinInput(Builtin::HelperInvocation) => !inputs.covered,
            _ => not_in_stage(variable),
        }
    }
}

impl ShaderStage {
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

    fn has_side_effects(&self) -> bool {
        self.facts.has_side_effects
    }

    fn writes_depth(&self) -> bool {
        self.module().builtin_output(Builtin::FragDepth).is_some()
    }

    fn shade(&self, inputs: &FragmentInputs, bindings: Bindings) -> FragmentOutputs {
        let fragments = Fragments { inputs, layout: self.module().frag_coord };
        let lanes = Lanes { live: self.live_pixels(inputs.covered), real: inputs.covered };
        let host = Host { is_flipped: inputs.is_flipped, ..self.host(bindings) };
        let results = lower(&self.program, self.module(), &self.facts, &host, &fragments, lanes);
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
                Storage::BuiltinOutput(Builtin::FragData) => &mut outputs.colors[word / rows..][..1],
                Storage::BuiltinOutput(Builtin::SecondaryFragColor | Builtin::SecondaryFragData)
                | Storage::FragmentOutput { index: 1, .. } => std::slice::from_mut(&mut outputs.second_color),
                Storage::FragmentOutput { location, .. } => {
                    &mut outputs.colors[location as usize + word / rows..][..1]
                }
                _ => unreachable!("the stage has no output `{}'", variable.name),
            };
            for color in colors {
                color.get_or_insert_with(|| [0.0, 0.0, 0.0, 1.0].map(F32::splat))
                    [variable.component as usize + word % rows] = value.as_f32();
            }
        }
        outputs
    }
}
