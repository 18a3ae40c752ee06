//! Writes one colour buffer: blending, dithering, the logical operation and the write mask.

use super::FragmentConstants;
use super::blend::Operands;
use super::blocks::Blocks;
use crate::format::{Base, Format, Layout, Numeric, dither};
use crate::raster::records::{Surface, Surfaces};
use crate::routines::lanes::broadcast_array;
use crate::routines::modes::{AdvancedBlend, BlendTerm, LogicOp};
use crate::routines::texel::{self, Words, largest};
use jit::{F32, I32};
use std::mem::offset_of;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Blending {
    /// For red, green and blue, and for alpha.
    Terms([BlendTerm; 2]),
    Advanced(AdvancedBlend),
}

/// The offset in `Surfaces` of the targets' colour image with this index.
pub fn color_surface(index: usize) -> usize {
    offset_of!(Surfaces, colors) + index * size_of::<Surface>()
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorKey {
    /// The draw buffer whose colour it takes.
    pub buffer: u8,
    /// sRGB only if writes are encoded.
    pub format: Format,
    pub blend: Option<Blending>,
    pub dithers: bool,
    pub logic_op: LogicOp,
    pub writes: [bool; 4],
}

impl ColorKey {
    pub(super) fn is_unorm(&self) -> bool {
        matches!(self.format.info().numeric, Numeric::Unorm | Numeric::Srgb)
    }

    /// Whether what was stored before has no bearing on the result.
    pub(super) fn replaces(&self) -> bool {
        let is_unmasked = self.writes == [true; 4] && self.format.base != Base::ColorIndex;
        is_unmasked && self.blend.is_none() && self.logic_op == LogicOp::Copy
    }

    /// `index` is the image's place in the targets. `sources` are the colour and the second one for blending.
    pub(super) fn write(&self, blocks: &Blocks, index: usize, sources: [[F32; 4]; 2], covered: &[I32]) {
        for (sample, covered) in covered.iter().enumerate() {
            let pixels = blocks.pixels(color_surface(index), self.format.bytes(), sample);
            let old = pixels.load();
            let new = self.encode(blocks, self.blended(blocks, sources, &old));
            let written = self.written_bits(blocks);
            pixels.store(std::array::from_fn(|word| {
                let new = self.logic_op.apply(new[word], old[word]);
                let is_unmasked = written[word].as_const() == Some(-1);
                covered.select(
                    if is_unmasked { new } else { old[word] ^ ((old[word] ^ new) & written[word]) },
                    old[word],
                )
            }));
        }
    }

    /// What colours are multiplied by between blending and encoding.
    fn scale(&self) -> f32 {
        if self.format.layout == Layout::Rgba8 { 255.0 } else { 1.0 }
    }

    fn clamp(&self, value: F32) -> F32 {
        match self.format.info().numeric {
            Numeric::Unorm | Numeric::Srgb => value.clamp(0.0, 1.0),
            Numeric::Snorm => value.clamp(-1.0, 1.0),
            Numeric::Float | Numeric::SharedExponent | Numeric::Uint | Numeric::Sint => value,
        }
    }

    fn blended(&self, blocks: &Blocks, sources: [[F32; 4]; 2], old: &Words) -> [F32; 4] {
        let scale = self.scale();
        let Some(blending) = self.blend else {
            return if scale == 1.0 {
                sources[0]
            } else {
                sources[0].map(|channel| F32::splat(1.0).min(channel) * scale)
            };
        };
        let stored = match self.format.layout {
            Layout::Rgba8 => self.format.info().color.map(|field| texel::extract(old, field).to_f32()),
            _ => texel::decode_color(self.format, old),
        };
        let constant = broadcast_array(blocks.tile.constants, offset_of!(FragmentConstants, blend_color));
        let [source, second_source, constant] =
            [sources[0], sources[1], constant].map(|color| color.map(|channel| self.clamp(channel)));
        let destination = self
            .format
            .base
            .swizzle()
            .map(|swizzle| swizzle.pick(stored, F32::splat(0.0), F32::splat(scale)));
        let operands = Operands { source, second_source, constant, destination, scale };
        match blending {
            Blending::Terms(terms) => [0, 1, 2, 3].map(|channel| operands.blend(terms[channel / 3], channel)),
            Blending::Advanced(equation) => equation.blend(source, destination, scale),
        }
    }

    fn encode(&self, blocks: &Blocks, mut color: [F32; 4]) -> Words {
        let zero = I32::splat(0);
        if self.format.base == Base::ColorIndex {
            return [color[0].round_to_i32(), zero, zero, zero];
        }
        if self.format.layout == Layout::Rgba8 {
            // The packs saturate, which clamps for free.
            let [r, g, b, a] = color.map(F32::round_to_i32);
            let by_channel = r.pack_i16(g).pack_u8(b.pack_i16(a));
            return [
                by_channel.shuffle_bytes(std::array::from_fn(|byte| (byte % 4 * 4 + byte / 4) as u8)),
                zero,
                zero,
                zero,
            ];
        }
        if self.dithers {
            let rows = |first: usize| F32::from_fn(|lane| dither::offset(lane % 4, first + lane / 4 % 2));
            let noise = blocks.is_odd_row().select(rows(2), rows(0));
            for (channel, field) in color.iter_mut().zip(self.format.info().color).take(3) {
                *channel = noise.mul_add(1.0 / largest(field.bits) as f32, *channel);
            }
        }
        texel::encode_color(self.format, color.map(|channel| self.clamp(channel)))
    }

    fn written_bits(&self, blocks: &Blocks) -> Words {
        if self.format.base == Base::ColorIndex {
            return [blocks.tile.constants.broadcast_i32(offset_of!(FragmentConstants, index_mask)); 4];
        }
        let mask = if self.writes == [true; 4] { u128::MAX } else { self.format.color_mask(self.writes) };
        [0, 32, 64, 96].map(|shift| I32::splat((mask >> shift) as i32))
    }
}
