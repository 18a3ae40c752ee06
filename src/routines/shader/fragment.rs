//! A fragment shader as the fragment stage.

use super::check::Invocation;
use super::host::Host;
use super::{ShaderStage, not_in_stage, slots};
use crate::routines::stage::{
    Bindings, FragmentFacts, FragmentInput, FragmentInputs, FragmentOutputs, FragmentSite, FragmentStage,
    Interpolation, Sampling,
};
use glsl::lower::{Interface, Lanes, SamplePoint};
use glsl::{Builtin, FragCoordLayout, Storage, Variable};
use jit::{F32, I32};

struct Fragments<'a> {
    inputs: &'a FragmentInputs,
    site: &'a dyn FragmentSite,
    layout: FragCoordLayout,
}

impl Fragments<'_> {
    fn frag_coord(&self, word: usize) -> F32 {
        let Self { inputs, layout, .. } = self;
        let value = inputs.position[word];
        let value = if word == 1 && layout.origin_upper_left != inputs.is_flipped {
            inputs.target_height - value
        } else {
            value
        };
        if word < 2 && layout.pixel_center_integer { value - 0.5 } else { value }
    }
}

/// None unless the word is interpolated from the vertices.
fn interpolated(variable: &Variable, word: usize) -> Option<FragmentInput> {
    let slot = slots::slot(variable, word)?;
    let interpolation = match variable.interpolation {
        glsl::Interpolation::Default if slot.is_color() => Interpolation::ShadeModel,
        glsl::Interpolation::Default | glsl::Interpolation::Smooth => Interpolation::Perspective,
        glsl::Interpolation::Flat => Interpolation::Flat,
        glsl::Interpolation::NoPerspective => Interpolation::Linear,
    };
    let sampling = match (variable.sample, variable.centroid) {
        (true, _) => Sampling::Sample,
        (false, true) => Sampling::Centroid,
        (false, false) => Sampling::Centre,
    };
    Some(FragmentInput { slot, interpolation, sampling })
}

/// The draw buffer and the channel of a word of a colour that starts at `location`.
fn buffer_and_channel(variable: &Variable, location: u32, word: usize) -> (usize, usize) {
    let rows = slots::words_in_location(variable);
    (location as usize + word / rows, variable.component as usize + word % rows)
}

impl Interface for Fragments<'_> {
    fn input(&self, variable: &Variable, word: usize) -> I32 {
        let Self { inputs, site, .. } = *self;
        let fetch = |location: u32| {
            let (buffer, channel) = buffer_and_channel(variable, location, word);
            site.stored_color(buffer)[channel].bits()
        };
        if let Some(slot) = slots::slot(variable, word) {
            return inputs.varyings.get(slot).bits();
        }
        match variable.storage {
            Storage::BuiltinInput(Builtin::FragCoord) => self.frag_coord(word).bits(),
            Storage::BuiltinInput(Builtin::FrontFacing) => inputs.is_front,
            Storage::BuiltinInput(Builtin::PointCoord) => inputs.point_coord[word].bits(),
            Storage::BuiltinInput(Builtin::PrimitiveId) => inputs.primitive_id,
            Storage::BuiltinInput(Builtin::HelperInvocation) => !site.is_real(),
            Storage::BuiltinInput(Builtin::NumSamples) => site.sample_count(),
            Storage::BuiltinInput(Builtin::SampleId) => site.sample_id(),
            Storage::BuiltinInput(Builtin::SamplePosition) => site.sample_position()[word].bits(),
            Storage::BuiltinInput(Builtin::SampleMask) => site.sample_mask(),
            Storage::BuiltinInput(Builtin::LastFragData) => fetch(0),
            Storage::FragmentOutput { location, .. } => fetch(location),
            Storage::BuiltinInput(Builtin::LastFragDepth) => site.stored_depth().bits(),
            Storage::BuiltinInput(Builtin::LastFragStencil) => site.stored_stencil(),
            _ => not_in_stage(variable),
        }
    }

    fn input_taint(&self, variable: &Variable, word: usize) -> I32 {
        slots::slot(variable, word)
            .map_or(I32::splat(0), |slot| self.inputs.varyings.get(slot.taint()).bits())
    }

    fn interpolate(&self, variable: &Variable, word: usize, at: SamplePoint) -> I32 {
        match interpolated(variable, word) {
            Some(input) => self.site.interpolate(input, at).bits(),
            None => self.input(variable, word),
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
        let inputs = self.input_words().filter_map(|(variable, word)| interpolated(variable, word));
        inputs
            .flat_map(|input| self.with_taint(input.slot).map(move |slot| FragmentInput { slot, ..input }))
            .collect()
    }

    fn facts(&self) -> FragmentFacts {
        let module = self.module();
        let reads = |builtin| module.builtin_input(builtin).is_some();
        let writes = |builtin| module.builtin_output(builtin).is_some();
        let is_at_sample = |variable: &Variable| variable.sample && variable.storage.is_input();
        FragmentFacts {
            discards: module.discards,
            written_depth: writes(Builtin::FragDepth).then(|| module.layout.depth.unwrap_or_default()),
            writes_stencil: writes(Builtin::FragStencilRef),
            writes_sample_mask: writes(Builtin::SampleMask),
            has_side_effects: self.facts.has_side_effects,
            tests_early: module.layout.early_fragment_tests,
            reads_sample_mask: reads(Builtin::SampleMask),
            has_post_depth_coverage: module.layout.post_depth_coverage,
            needs_samples: reads(Builtin::SampleId)
                || reads(Builtin::SamplePosition)
                || module.variables.iter().any(is_at_sample),
            fetches_color: reads(Builtin::LastFragData)
                || module.variables.iter().any(|variable| variable.fetched),
            fetches_depth_or_stencil: reads(Builtin::LastFragDepth) || reads(Builtin::LastFragStencil),
            blend_support: module.layout.blend_support,
            has_loops: self.facts.has_loops,
        }
    }

    fn needs_neighbours(&self, has_lod: bool) -> bool {
        self.facts.always_needs_neighbours || (self.facts.needs_neighbours && has_lod)
    }

    fn may_widen(&self) -> bool {
        self.facts.may_widen()
    }

    fn shade(&self, inputs: &FragmentInputs, site: &dyn FragmentSite, bindings: Bindings) -> FragmentOutputs {
        let fragments = Fragments { inputs, site, layout: self.module().frag_coord };
        let lanes = Lanes { live: self.live_pixels(inputs.covered), real: site.is_real() };
        let recorder = site.trace_aim().map(|aim| self.recorder(aim));
        let host = Host { is_flipped: inputs.is_flipped, recorder, ..self.host(bindings) };
        let results = self.run(host, &fragments, lanes, &|| {
            let [x, y, height] =
                [inputs.position[0], inputs.position[1], inputs.target_height].map(F32::to_i32);
            Invocation::fragment(x, height - 1 - y, inputs.primitive_id)
        });
        let mut outputs = FragmentOutputs {
            discarded: self.module().discards.then_some(results.discarded),
            ..Default::default()
        };
        // What a shader leaves alone of an `inout` colour keeps its value.
        for variable in self.module().variables.iter().filter(|variable| variable.fetched) {
            if let Storage::FragmentOutput { location, index: 0 } = variable.storage {
                for buffer in (location as usize..).take(variable.ty.array_length().unwrap_or(1) as usize) {
                    outputs.colors[buffer] = Some(site.stored_color(buffer));
                }
            }
        }
        for (variable, word, value) in results.outputs {
            let rows = slots::words_in_location(variable);
            let colors = match variable.storage {
                Storage::BuiltinOutput(Builtin::FragDepth) => {
                    outputs.depth = Some(value.as_f32());
                    continue;
                }
                Storage::BuiltinOutput(Builtin::FragStencilRef) => {
                    outputs.stencil_reference = Some(value);
                    continue;
                }
                Storage::BuiltinOutput(Builtin::SampleMask) => {
                    outputs.sample_mask = Some(value);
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
