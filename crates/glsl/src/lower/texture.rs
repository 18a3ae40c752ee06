//! Texture functions: their arguments put in order, and the choice of sampler.

use std::array::from_fn;

use jit::{F32, I32, when};

use super::control::zeroed;
use super::{Lowerer, Words};
use crate::{Sampler, Stage, TextureCall, TextureOp};

/// What a lookup asks of a texture.
#[derive(Clone, Copy)]
pub enum Query {
    /// Filters at the LOD that the differences between neighbouring pixels give, plus any bias.
    Implicit(Option<F32>),
    /// Filters at this LOD.
    Explicit(F32),
    Gradients([[F32; 3]; 2]),
    /// One texel of this level or sample, at integer coordinates.
    Fetch(I32),
    /// One component of four texels, moved by `offset`.
    Gather {
        component: usize,
        offset: [I32; 2],
    },
    /// The size of this level.
    Size(I32),
    Lod,
    Levels,
    Samples,
}

#[derive(Clone, Copy)]
pub struct Lookup {
    pub kind: Sampler,
    pub query: Query,
    /// After projection, with the layer of an array last, and then zeros.
    pub coordinates: [I32; 4],
    pub reference: Option<F32>,
    pub offset: [i8; 3],
    /// How many components of the result are used.
    pub components: u32,
    /// The lanes whose results matter.
    pub live: I32,
}

/// `words`, and then zeros.
pub fn padded<const N: usize>(words: &[I32]) -> [I32; N] {
    from_fn(|axis| words.get(axis).copied().unwrap_or_else(|| I32::splat(0)))
}

/// Applies the sampler or image that `handle`, the offset of a uniform word, stands for. `candidates` have an
/// index and such an offset. Where the handle is not known, each is tried for the `running` lanes that chose it.
pub fn choose_among(
    handle: I32,
    candidates: &mut dyn Iterator<Item = (usize, u32)>,
    running: I32,
    apply: &dyn Fn(usize, I32) -> [I32; 4],
) -> [I32; 4] {
    let result = zeroed(4);
    for (index, offset) in candidates {
        let chosen = handle.eq(offset);
        if chosen.as_const() == Some(-1) {
            return apply(index, running);
        }
        when((running & chosen).any(), || {
            for (result, word) in result.iter().zip(apply(index, running & chosen)) {
                result.set(chosen.select(word, result.get()));
            }
        });
    }
    from_fn(|component| result[component].get())
}

impl<'a> Lowerer<'a, '_> {
    #[inline(never)]
    pub(super) fn texture(&mut self, call: &'a TextureCall, result_words: u32) -> Words {
        let arguments = [
            Some(&call.sampler),
            call.coordinates.as_ref(),
            call.level.as_ref(),
            call.dynamic_offset.as_ref(),
        ];
        let [sampler, coordinates, level, offset] =
            arguments.map(|argument| argument.map(|a| self.expr(a)).unwrap_or_default());
        let gradients =
            call.gradients.as_ref().map(|pair| pair.each_ref().map(|gradient| padded(&self.expr(gradient))));
        let query = self.query(call, level.first().copied(), gradients, &offset);
        self.sample(call, sampler[0], query, coordinates, result_words)
    }

    fn query(
        &self,
        call: &TextureCall,
        level: Option<I32>,
        gradients: Option<[[I32; 3]; 2]>,
        offset: &[I32],
    ) -> Query {
        let level_or_zero = level.unwrap_or_else(|| I32::splat(0));
        match call.op {
            TextureOp::Sample if self.module.stage == Stage::Fragment => {
                Query::Implicit(level.map(I32::as_f32))
            }
            TextureOp::Sample | TextureOp::SampleLod | TextureOp::SampleGrad => match gradients {
                Some(gradients) => Query::Gradients(gradients.map(|gradient| gradient.map(I32::as_f32))),
                None => Query::Explicit(level_or_zero.as_f32()),
            },
            TextureOp::Fetch => Query::Fetch(level_or_zero),
            TextureOp::Gather { component } => Query::Gather {
                component: component.into(),
                offset: from_fn(|axis| {
                    offset.get(axis).copied().unwrap_or(i32::from(call.offset[axis]).into())
                }),
            },
            TextureOp::Size => Query::Size(level_or_zero),
            TextureOp::QueryLod => Query::Lod,
            TextureOp::Levels => Query::Levels,
            TextureOp::Samples => Query::Samples,
        }
    }

    #[inline(never)]
    fn sample(
        &self,
        call: &TextureCall,
        sampler: I32,
        query: Query,
        mut written: Words,
        components: u32,
    ) -> Words {
        if let Some(projector) = call.projector {
            let scale = 1.0 / written[usize::from(projector)].as_f32();
            written.iter_mut().for_each(|word| *word = (word.as_f32() * scale).bits());
        }
        let &TextureCall { kind, offset, .. } = call;
        let used = usize::from(kind.dimension.coordinates() + u8::from(kind.dimension.is_array()));
        let coordinates = padded(&written[..used.min(written.len())]);
        let reference = call.reference.map(|reference| written[usize::from(reference)].as_f32());
        let lookup = |query, live| Lookup { kind, query, coordinates, reference, offset, components, live };
        let ask = |query| {
            let apply = |index, live| {
                let takes_lod = || call.op == TextureOp::QueryLod || self.host.needs_lod(index);
                if self.facts.unsteady_derivatives.include(call) && takes_lod() {
                    self.facts.note_that_width_shows();
                }
                self.host.texture(index, &lookup(query, live))
            };
            self.with_sampler(kind, sampler, &apply)
        };
        let texel = Words::from_slice(&ask(query)[..components as usize]);
        if self.shadow.is_some() {
            let check = |index, live| {
                self.check_lookup(call, index, &lookup(query, live));
                padded(&[])
            };
            self.with_sampler(kind, sampler, &check);
        }
        self.trace_sample(&call.sampler, sampler, &lookup(query, self.lanes.live), &texel, &ask);
        texel
    }

    /// Applies the sampler that `sampler` stands for in the running lanes.
    fn with_sampler(&self, kind: Sampler, sampler: I32, apply: &dyn Fn(usize, I32) -> [I32; 4]) -> [I32; 4] {
        let slots = self.program.samplers.iter().enumerate();
        let mut candidates = slots
            .filter(|(_, slot)| slot.kind == kind && slot.stages.contains(self.module.stage))
            .map(|(index, slot)| (index, slot.offset));
        match sampler.as_const().and_then(|offset| self.program.sampler_index(offset as u32)) {
            Some(index) => apply(index, self.running()),
            None => choose_among(sampler, &mut candidates, self.running(), apply),
        }
    }
}
