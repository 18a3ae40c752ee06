//! Texture functions: their arguments put in order, and the choice of sampler.

use std::array::from_fn;

use jit::{F32, I32, when};

use super::control::zeroed;
use super::{Lowerer, Words};
use crate::{Sampler, Stage, TextureCall, TextureOp};

/// What a lookup does, and at which level of detail.
#[derive(Clone, Copy)]
pub enum Lod {
    /// From the differences between neighbouring pixels, plus any bias.
    Implicit(Option<F32>),
    Explicit(F32),
    Gradients([[F32; 3]; 2]),
    /// One texel of this level or sample, at integer coordinates.
    Fetch(I32),
    /// The size of this level.
    Size(I32),
}

pub struct Lookup {
    pub kind: Sampler,
    pub lod: Lod,
    /// After projection, with the layer of an array last, and then zeros.
    pub coordinates: [I32; 3],
    pub reference: Option<F32>,
    pub offset: [i8; 3],
    /// How many components of the result are used.
    pub components: u32,
    /// The lanes whose results matter.
    pub live: I32,
}

fn padded(words: &[I32]) -> [I32; 3] {
    from_fn(|axis| words.get(axis).copied().unwrap_or_else(|| I32::splat(0)))
}

impl<'a> Lowerer<'a, '_> {
    #[inline(never)]
    pub(super) fn texture(&mut self, call: &'a TextureCall, result_words: u32) -> Words {
        let arguments = [Some(&call.sampler), call.coordinates.as_ref(), call.level.as_ref()];
        let [sampler, coordinates, level] =
            arguments.map(|argument| argument.map(|a| self.expr(a)).unwrap_or_default());
        let gradients =
            call.gradients.as_ref().map(|pair| pair.each_ref().map(|gradient| padded(&self.expr(gradient))));
        let lookup = self.lookup(call, result_words, coordinates, level.first().copied(), gradients);
        self.sample(sampler[0], lookup).into_iter().take(result_words as usize).collect()
    }

    #[inline(never)]
    fn lookup(
        &self,
        call: &TextureCall,
        components: u32,
        mut written: Words,
        level: Option<I32>,
        gradients: Option<[[I32; 3]; 2]>,
    ) -> Lookup {
        if let Some(projector) = call.projector {
            let scale = 1.0 / written[usize::from(projector)].as_f32();
            written.iter_mut().for_each(|word| *word = (word.as_f32() * scale).bits());
        }
        let dimension = call.kind.dimension;
        let used = usize::from(dimension.coordinates() + u8::from(dimension.is_array()));
        let level_or_zero = level.unwrap_or_else(|| I32::splat(0));
        Lookup {
            kind: call.kind,
            lod: match (call.op, gradients) {
                (_, Some(gradients)) => Lod::Gradients(gradients.map(|gradient| gradient.map(I32::as_f32))),
                (TextureOp::Sample, _) if self.module.stage == Stage::Fragment => {
                    Lod::Implicit(level.map(I32::as_f32))
                }
                (TextureOp::Fetch, _) => Lod::Fetch(level_or_zero),
                (TextureOp::Size, _) => Lod::Size(level_or_zero),
                _ => Lod::Explicit(level_or_zero.as_f32()),
            },
            coordinates: padded(&written[..used.min(written.len())]),
            reference: call.reference.map(|reference| written[usize::from(reference)].as_f32()),
            offset: call.offset,
            components,
            live: self.running(),
        }
    }

    /// `sampler` is the offset of a uniform word. Where it is not known, each that it could be is tried.
    #[inline(never)]
    fn sample(&self, sampler: I32, lookup: Lookup) -> [I32; 4] {
        if let Some(index) = sampler.as_const().and_then(|offset| self.program.sampler_index(offset as u32)) {
            return self.host.texture(index, &lookup);
        }
        let result = zeroed(4);
        for (index, slot) in self.program.samplers.iter().enumerate() {
            if slot.kind == lookup.kind && slot.stages.contains(self.module.stage) {
                let chosen = sampler.eq(slot.offset);
                let live = lookup.live & chosen;
                when(live.any(), || {
                    for (result, word) in
                        result.iter().zip(self.host.texture(index, &Lookup { live, ..lookup }))
                    {
                        result.set(chosen.select(word, result.get()));
                    }
                });
            }
        }
        from_fn(|component| result[component].get())
    }
}
