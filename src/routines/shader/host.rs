//! What a shader reaches outside itself.

use super::loop_limit::{CutLoops, loop_limit};
use super::slots::slot;
use crate::routines::sampling::{Level, Lookup};
use crate::routines::slot::Varyings;
use crate::routines::stage::{Bindings, GeometryInputs, derivative_x, derivative_y};
use glsl::lower::{self, Lod, Outputs};
use glsl::{Stage, Variable};
use jit::{F32, I32, Scalar};

pub struct Host<'a> {
    pub stage: Stage,
    pub bindings: Bindings<'a>,
    pub input: &'a dyn Fn(&Variable, usize) -> I32,
    pub geometry: Option<&'a GeometryInputs<'a>>,
}

pub fn varyings(outputs: &Outputs) -> Varyings {
    let mut varyings = Varyings::default();
    for &(variable, word, value) in outputs {
        if let Some(slot) = slot(variable, word) {
            varyings[slot] = Some(value.as_f32());
        }
    }
    varyings
}

/// What an incomplete texture gives (GL 3.3 section 3.12.2).
fn incomplete(lookup: &lower::Lookup) -> [I32; 4] {
    let alpha = match lookup.lod {
        Lod::Size(_) => 0,
        _ if lookup.kind.scalar.is_integer() => 1,
        _ => 1f32.to_bits(),
    };
    [0, 0, 0, alpha].map(I32::from)
}

impl lower::Host for Host<'_> {
    fn uniforms(&self) -> Scalar {
        self.bindings.uniforms
    }

    fn block(&self, index: usize) -> (Scalar, Scalar) {
        self.bindings.buffer(index)
    }

    fn input(&self, variable: &Variable, word: usize) -> I32 {
        (self.input)(variable, word)
    }

    fn texture(&self, sampler_index: usize, lookup: &lower::Lookup) -> [I32; 4] {
        let Some(sampler) = self.bindings.sampler(sampler_index) else { return incomplete(lookup) };
        let &lower::Lookup { coordinates, reference, offset, live, .. } = lookup;
        let level = match lookup.lod {
            Lod::Implicit(bias) => Level::Implicit { bias },
            Lod::Explicit(level) => Level::Explicit(level),
            Lod::Gradients(gradients) => Level::Gradients(gradients),
            Lod::Fetch(level) => {
                let texel = [0, 1, 2].map(|axis| coordinates[axis] + i32::from(offset[axis]));
                return sampler.fetch(texel, level, live).map(F32::bits);
            }
            Lod::Size(level) => {
                let [width, height, depth] = sampler.size(level);
                return [width, height, depth, I32::splat(0)];
            }
        };
        let coordinates = [0, 1, 2, 2].map(|axis| coordinates[axis].as_f32());
        let mut texel =
            sampler.sample(&Lookup { coordinates, reference, level, offset, live }).map(F32::bits);
        // GL_DEPTH_TEXTURE_MODE may put a comparison in alpha alone, but a function that returns a float gives it still.
        if lookup.components == 1 && sampler.is_alpha_only() {
            texel[0] = texel[3];
        }
        texel
    }

    fn derivative(&self, value: F32, axis: usize) -> F32 {
        [derivative_x, derivative_y][axis](value)
    }

    fn emit_vertex(&self, outputs: &Outputs, mask: I32) {
        self.geometry.iter().for_each(|geometry| (geometry.emit)(&varyings(outputs), mask));
    }

    fn end_primitive(&self, mask: I32) {
        self.geometry.iter().for_each(|geometry| (geometry.end_primitive)(mask));
    }

    fn loop_limit(&self) -> Scalar {
        loop_limit(self.stage).into()
    }

    fn report_cut_loop(&self) {
        CutLoops::note(self.bindings.state, self.stage);
    }
}
