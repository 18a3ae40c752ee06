//! Texture sampling.

mod texture;

pub use texture::{Filter, MipFilter, SampledTexture, SamplerParameters, TextureKind, Wrap};

use super::texel;
use crate::format::Format;
use bytemuck::{Pod, Zeroable};
use jit::{F32, I32, Scalar};
use std::mem::offset_of;

/// What selects the instructions that sample a texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SamplerKey {
    format: Format,
}

impl SamplerKey {
    pub fn new(texture: &SampledTexture) -> Self {
        Self { format: texture.levels[0].format() }
    }
}

/// The rest of a texture, as generated code reads it. It is valid while the texture's images are.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct TextureDescriptor {
    address: usize,
    size: [u32; 3],
    row_stride: u32,
}

impl TextureDescriptor {
    pub fn new(texture: &SampledTexture) -> Self {
        let (image, extent) = (&texture.levels[0], texture.levels[0].extent());
        let size = [extent.width, extent.height, extent.layers];
        Self { address: image.address(), size, row_stride: image.row_stride() as u32 }
    }
}

pub enum Level {
    /// From the differences between neighbouring pixels. Only in a fragment stage.
    Implicit {
        bias: Option<F32>,
    },
    Explicit(F32),
    /// The derivatives of the coordinates in x and in y.
    Gradients([[F32; 3]; 2]),
}

pub struct Lookup {
    /// After projection. The layer of an array follows the others; those that the texture lacks are ignored.
    pub coordinates: [F32; 3],
    /// Compared with the texels if the sampler's state says so.
    pub reference: Option<F32>,
    pub level: Level,
    pub offset: [i8; 3],
    /// The mask of the lanes whose results matter. The others may hold anything, NaN included.
    pub live: I32,
}

/// A texture in generated code. Results are RGBA after all swizzles; integers travel as their bits.
#[derive(Clone, Copy)]
pub struct Sampler<'a> {
    key: &'a SamplerKey,
    descriptor: Scalar,
}

impl<'a> Sampler<'a> {
    pub fn new(key: &'a SamplerKey, descriptor: Scalar) -> Self {
        Self { key, descriptor }
    }

    pub fn sample(&self, lookup: &Lookup) -> [F32; 4] {
        let (size, at) = (self.size(I32::splat(0)), lookup.coordinates);
        let texel = [0, 1, 2].map(|axis| ((at[axis] - at[axis].floor()) * size[axis].to_f32()).to_i32());
        self.fetch(texel, I32::splat(0), lookup.live)
    }

    /// One texel of a level above the base, or one sample of a multisample texture.
    pub fn fetch(&self, [x, y, _]: [I32; 3], level: I32, _live: I32) -> [F32; 4] {
        let ([width, height, _], format) = (self.size(level), self.key.format);
        let stride = self.descriptor.broadcast_i32(offset_of!(TextureDescriptor, row_stride));
        let offsets = y.min_unsigned(height - 1) * stride + x.min_unsigned(width - 1) * format.bytes() as u32;
        let words = self.descriptor.load_u64(offset_of!(TextureDescriptor, address)).gather128(offsets);
        let stored = texel::decode_color(format, &words);
        format.base.swizzle().map(|swizzle| swizzle.pick(stored, 0.0.into(), 1.0.into()))
    }

    /// As `textureSize` gives it.
    pub fn size(&self, _level: I32) -> [I32; 3] {
        [0, 1, 2].map(|axis| self.descriptor.broadcast_i32(offset_of!(TextureDescriptor, size) + 4 * axis))
    }
}
