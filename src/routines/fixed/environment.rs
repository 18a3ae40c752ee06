//! Texture lookups and combiners (GL 3.3 section 3.9.16). Every environment mode arrives as a combiner.

use super::vector::{dot, extend, mix};
use crate::routines::limits::MAX_TEXTURE_UNITS;
use crate::routines::modes::{CombineFunc, CombineOperand, CombineSource, Combiner};
use crate::routines::sampling::{Level, Lookup, Sampler};
use crate::routines::slot::Slot;
use crate::routines::stage::FragmentInputs;
use jit::F32;
use std::array::from_fn;

/// How a unit's texture is looked up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TextureKey {
    pub dimensions: u8,
    /// False for a cube map, whose coordinates are a direction.
    pub is_projective: bool,
    pub compares: bool,
    /// Whether texels may be outside 0..=1 and must be brought inside.
    pub clamps: bool,
}

impl TextureKey {
    pub(super) fn slots(self, unit: usize) -> impl Iterator<Item = Slot> {
        let used = [
            true,
            self.dimensions > 1,
            self.dimensions > 2 || self.compares,
            self.is_projective || self.compares,
        ];
        Slot::tex_coord(unit).into_iter().zip(used).filter_map(|(slot, is_used)| is_used.then_some(slot))
    }

    pub(super) fn sample(self, unit: usize, sampler: Sampler, inputs: &FragmentInputs) -> [F32; 4] {
        let [s, t, r, q] = inputs.varyings.vector(Slot::tex_coord(unit));
        let scale = if self.is_projective { 1.0 / q } else { F32::splat(1.0) };
        let coordinates = [s, t, r, q].map(|coordinate| coordinate * scale);
        let reference = self.compares.then_some(if self.is_projective { coordinates[2] } else { q });
        let level = Level::Implicit { bias: None };
        let texel =
            sampler.sample(&Lookup { coordinates, reference, level, offset: [0; 3], live: inputs.covered });
        texel.map(|channel| saturate_if(self.clamps, channel))
    }
}

pub(super) fn saturate_if(clamps: bool, value: F32) -> F32 {
    if clamps { value.clamp(0.0, 1.0) } else { value }
}

impl Combiner {
    pub fn argument_count(&self) -> usize {
        if self.adds_products { 4 } else { self.func.argument_count() }
    }
}

impl CombineFunc {
    fn argument_count(self) -> usize {
        match self {
            Self::Replace => 1,
            Self::Modulate
            | Self::Add
            | Self::AddSigned
            | Self::Subtract
            | Self::Dot3Rgb
            | Self::Dot3Rgba => 2,
            Self::Interpolate | Self::ModulateAdd | Self::ModulateSignedAdd | Self::ModulateSubtract => 3,
        }
    }

    /// Whether arguments within 0..=1 give a result there.
    fn keeps_range(self) -> bool {
        matches!(self, Self::Replace | Self::Modulate | Self::Interpolate)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CombinerStage {
    pub rgb: Combiner,
    /// Only its scale counts if `rgb` is `Dot3Rgba`.
    pub alpha: Combiner,
}

/// What a stage's sources stand for.
pub(super) struct Sources<'a> {
    pub unit: usize,
    pub texels: &'a [[F32; 4]; MAX_TEXTURE_UNITS],
    pub constant: [F32; 4],
    pub primary: [F32; 4],
    pub previous: [F32; 4],
}

impl Sources<'_> {
    fn argument(&self, combiner: &Combiner, index: usize, channel: usize) -> F32 {
        let color = match combiner.sources[index] {
            CombineSource::Texture => self.texels[self.unit],
            CombineSource::Unit(unit) => self.texels[usize::from(unit)],
            CombineSource::Constant => self.constant,
            CombineSource::PrimaryColor => self.primary,
            CombineSource::Previous => self.previous,
            CombineSource::Zero => [F32::splat(0.0); 4],
            CombineSource::One => [F32::splat(1.0); 4],
        };
        match combiner.operands[index] {
            CombineOperand::Color => color[channel],
            CombineOperand::OneMinusColor => 1.0 - color[channel],
            CombineOperand::Alpha => color[3],
            CombineOperand::OneMinusAlpha => 1.0 - color[3],
        }
    }

    fn combine(&self, combiner: &Combiner, channel: usize, clamps: bool) -> F32 {
        let argument = |index| self.argument(combiner, index, channel);
        let signed = |index| from_fn::<_, 3, _>(|channel| self.argument(combiner, index, channel) - 0.5);
        let sum = || match combiner.adds_products {
            true => argument(0) * argument(1) + argument(2) * argument(3),
            false => argument(0) + argument(1),
        };
        let value = match combiner.func {
            CombineFunc::Replace => argument(0),
            CombineFunc::Modulate => argument(0) * argument(1),
            CombineFunc::Add => sum(),
            CombineFunc::AddSigned => sum() - 0.5,
            CombineFunc::Interpolate => mix(argument(1), argument(0), argument(2)),
            CombineFunc::Subtract => argument(0) - argument(1),
            CombineFunc::Dot3Rgb | CombineFunc::Dot3Rgba => dot(signed(0), signed(1)) * 4.0,
            CombineFunc::ModulateAdd => argument(0) * argument(2) + argument(1),
            CombineFunc::ModulateSignedAdd => argument(0) * argument(2) + argument(1) - 0.5,
            CombineFunc::ModulateSubtract => argument(0) * argument(2) - argument(1),
        };
        let keeps_range = combiner.func.keeps_range() && combiner.scale == 1;
        saturate_if(clamps && !keeps_range, value * f32::from(combiner.scale))
    }
}

impl CombinerStage {
    fn effective_alpha(&self) -> Combiner {
        match self.rgb.func {
            CombineFunc::Dot3Rgba => Combiner { scale: self.alpha.scale, ..self.rgb },
            _ => self.alpha,
        }
    }

    /// The sources that its functions read.
    pub fn sources(&self) -> impl Iterator<Item = CombineSource> + use<> {
        let read = |combiner: Combiner| combiner.sources.into_iter().take(combiner.argument_count());
        read(self.rgb).chain(read(self.effective_alpha()))
    }

    /// Whether the `wanted` halves of its result, colour and alpha, depend on each half of `source`.
    pub(super) fn halves_read(&self, source: CombineSource, wanted: [bool; 2]) -> [bool; 2] {
        let mut read = [false; 2];
        for (combiner, _) in [self.rgb, self.effective_alpha()].iter().zip(wanted).filter(|(_, is)| *is) {
            for index in (0..combiner.argument_count()).filter(|&it| combiner.sources[it] == source) {
                let operand = combiner.operands[index];
                read[usize::from(matches!(operand, CombineOperand::Alpha | CombineOperand::OneMinusAlpha))] =
                    true;
            }
        }
        read
    }

    pub(super) fn apply(&self, sources: &Sources, clamps: bool) -> [F32; 4] {
        let rgb = from_fn(|channel| sources.combine(&self.rgb, channel, clamps));
        extend(rgb, sources.combine(&self.effective_alpha(), 3, clamps))
    }
}
