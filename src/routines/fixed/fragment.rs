//! The fixed-function fragment stage: texturing, colour sum and fog.

use super::environment::{CombinerStage, Sources, TextureKey, saturate_if};
use super::vector::{load, mix};
use crate::routines::limits::MAX_TEXTURE_UNITS;
use crate::routines::modes::{CombineSource, FogMode};
use crate::routines::slot::Slot;
use crate::routines::stage::{
    Bindings, FragmentInput, FragmentInputs, FragmentOutputs, FragmentSite, FragmentStage, Interpolation,
    Sampling,
};
use crate::routines::trace::Recorder;
use bytemuck::{Pod, Zeroable};
use glsl::lower::Action;
use jit::{F32, Scalar, math};
use std::mem::offset_of;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct FragmentKey {
    /// The textures that some stage reads.
    pub textures: [Option<TextureKey>; MAX_TEXTURE_UNITS],
    pub stages: [Option<CombinerStage>; MAX_TEXTURE_UNITS],
    pub sums_colors: bool,
    pub fog: Option<FogMode>,
    pub is_indexed: bool,
    /// Whether each step keeps its colours within 0..=1.
    pub clamps: bool,
    /// Whether the vertex stage's colours must be brought there first.
    pub clamps_inputs: bool,
}

/// What is at `Bindings::state`.
#[repr(C)]
#[derive(Clone, Copy, PartialEq, Pod, Zeroable)]
pub struct FragmentConstants {
    pub fog_color: [f32; 4],
    pub fog_index: f32,
    /// Multiplies the fog coordinate. That gives the linear factor with the bias, or else the exponent in base 2.
    pub fog_scale: f32,
    pub fog_bias: f32,
    pub environment_colors: [[f32; 4]; MAX_TEXTURE_UNITS],
}

/// Adds a value to the fragment's trace, if it has one.
type Trace<'a> = &'a dyn Fn(Action, std::fmt::Arguments, &[F32]);

/// How much of the fragment's own colour fog leaves.
fn fog_factor(mode: FogMode, distance: F32, state: Scalar) -> F32 {
    let scale = state.broadcast_f32(offset_of!(FragmentConstants, fog_scale));
    let scaled = distance * scale;
    match mode {
        FogMode::Linear => distance
            .mul_add(scale, state.broadcast_f32(offset_of!(FragmentConstants, fog_bias)))
            .clamp(0.0, 1.0),
        FogMode::Exp => math::exp2(-scaled).min(1.0),
        FogMode::Exp2 => math::exp2(-(scaled * scaled)),
    }
}

impl FragmentKey {
    /// Whether the result depends on the primary colour's red, green and blue, and on its alpha.
    fn primary_halves_read(&self) -> [bool; 2] {
        let either = |a: [bool; 2], b: [bool; 2]| [a[0] || b[0], a[1] || b[1]];
        let (mut direct, mut wanted) = ([false; 2], [true; 2]);
        for stage in self.stages.iter().flatten().rev() {
            direct = either(direct, stage.halves_read(CombineSource::PrimaryColor, wanted));
            wanted = stage.halves_read(CombineSource::Previous, wanted);
        }
        either(direct, wanted)
    }

    fn constant_color(&self, state: Scalar, offset: usize) -> [F32; 4] {
        load(state, offset).map(|channel| saturate_if(self.clamps, channel))
    }

    fn textured(
        &self,
        primary: [F32; 4],
        inputs: &FragmentInputs,
        bindings: Bindings,
        trace: Trace,
    ) -> [F32; 4] {
        let texels = std::array::from_fn(|unit| match self.textures[unit].zip(bindings.sampler(unit)) {
            Some((texture, sampler)) => {
                let texel = texture.sample(unit, sampler, inputs);
                let at: Vec<F32> = texture.slots(unit).map(|slot| inputs.varyings.get(slot)).collect();
                trace(Action::Input, format_args!("coordinates of texture unit {unit}"), &at);
                trace(Action::Read, format_args!("the texel of unit {unit}"), &texel);
                texel
            }
            None => [0.0, 0.0, 0.0, 1.0].map(F32::splat),
        });
        self.stages.iter().enumerate().fold(primary, |previous, (unit, stage)| {
            let Some(stage) = stage else { return previous };
            let offset = offset_of!(FragmentConstants, environment_colors) + 16 * unit;
            let constant = self.constant_color(bindings.state, offset);
            let color =
                stage.apply(&Sources { unit, texels: &texels, constant, primary, previous }, self.clamps);
            trace(Action::Assign, format_args!("colour after texture unit {unit}"), &color);
            color
        })
    }
}

impl FragmentStage for FragmentKey {
    fn inputs(&self) -> Vec<FragmentInput> {
        let [rgb, alpha] = self.primary_halves_read();
        let used = if self.is_indexed { [true, false, false, false] } else { [rgb, rgb, rgb, alpha] };
        let primary =
            Slot::color(0).into_iter().zip(used).filter_map(|(slot, is_used)| is_used.then_some(slot));
        let secondary = Slot::secondary_color(0).into_iter().take(if self.sums_colors { 3 } else { 0 });
        let coordinates = (self.textures.iter().enumerate())
            .flat_map(|(unit, texture)| texture.iter().flat_map(move |texture| texture.slots(unit)));
        let input = |slot: Slot| {
            let interpolation =
                if slot.is_color() { Interpolation::ShadeModel } else { Interpolation::Perspective };
            FragmentInput { slot, interpolation, sampling: Sampling::Centre }
        };
        primary.chain(secondary).chain(coordinates).chain(self.fog.map(|_| Slot::FOG)).map(input).collect()
    }

    fn needs_neighbours(&self, has_lod: bool) -> bool {
        has_lod
    }

    fn shade(&self, inputs: &FragmentInputs, site: &dyn FragmentSite, bindings: Bindings) -> FragmentOutputs {
        let given =
            |slots| inputs.varyings.vector(slots).map(|channel| saturate_if(self.clamps_inputs, channel));
        let recorder = site.trace_aim().map(|aim| Recorder::new(aim, None));
        let trace: Trace =
            &|action, name, values| recorder.iter().for_each(|it| it.floats(action, name, values));
        let primary = given(Slot::color(0));
        match self.primary_halves_read() {
            _ if self.is_indexed => trace(Action::Input, format_args!("colour index"), &primary[..1]),
            [true, has_alpha] => {
                trace(Action::Input, format_args!("colour"), &primary[..3 + usize::from(has_alpha)])
            }
            [false, true] => trace(Action::Input, format_args!("alpha"), &primary[3..]),
            [false, false] => {}
        }
        let mut color = self.textured(primary, inputs, bindings, trace);
        if self.sums_colors {
            trace(Action::Input, format_args!("secondary colour"), &given(Slot::secondary_color(0))[..3]);
            for (channel, secondary) in color[..3].iter_mut().zip(given(Slot::secondary_color(0))) {
                // Without fog, the clamp of the stage's output serves.
                *channel = saturate_if(self.clamps && self.fog.is_some(), *channel + secondary);
            }
        }
        if let Some(mode) = self.fog {
            let factor = fog_factor(mode, inputs.varyings.get(Slot::FOG), bindings.state);
            trace(Action::Input, format_args!("fog distance"), &[inputs.varyings.get(Slot::FOG)]);
            trace(Action::Assign, format_args!("fog factor"), &[factor]);
            if self.is_indexed {
                color[0] +=
                    (1.0 - factor) * bindings.state.broadcast_f32(offset_of!(FragmentConstants, fog_index));
            } else {
                let fog = self.constant_color(bindings.state, offset_of!(FragmentConstants, fog_color));
                (0..3).for_each(|channel| color[channel] = mix(fog[channel], color[channel], factor));
            }
        }
        trace(Action::Output, format_args!("colour"), &color[..if self.is_indexed { 1 } else { 4 }]);
        FragmentOutputs { colors: [Some(color); _], ..Default::default() }
    }
}
