//! The images of image load and store in generated code: where a texel is, and what its bits mean.
//!
//! The loads, stores and atomics themselves are the shader's.

use super::sampling::TextureKind;
use super::texel::{self, Words};
use crate::format::{Format, Numeric, Swizzle};
use crate::memory::Image;
use bytemuck::{Pod, Zeroable};
use jit::{F32, I32, Scalar};
use std::mem::offset_of;

/// The part of an image unit that generated code reads as data. It is valid while the image is.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct ImageDescriptor {
    address: usize,
    /// Width, height, layers and samples.
    size: [u32; 4],
    /// The bytes from a row, a layer and a sample to the next.
    strides: [u32; 3],
    padding: u32,
}

impl ImageDescriptor {
    pub fn new(image: &Image) -> Self {
        let extent = image.extent();
        Self {
            address: image.address(),
            size: [extent.width, extent.height, extent.layers, extent.samples],
            strides: [image.row_stride(), image.layer_stride(), image.sample_stride()].map(|it| it as u32),
            padding: 0,
        }
    }
}

/// Each lane's texel.
#[derive(Clone, Copy)]
pub struct Texels {
    pub address: Scalar,
    /// In bytes from `address`. A lane that is outside the image has 0, which is safe to load but not to store.
    pub offsets: I32,
    pub is_inside: I32,
}

/// An image unit in generated code. Texels are RGBA, with floats as their bits.
#[derive(Clone, Copy)]
pub struct ShaderImage {
    format: Format,
    kind: TextureKind,
    descriptor: Scalar,
}

impl ShaderImage {
    /// `kind` is the one that the shader declares, and `descriptor` the address of an [`ImageDescriptor`].
    pub fn new(format: Format, kind: TextureKind, descriptor: Scalar) -> Self {
        Self { format, kind, descriptor }
    }

    /// The size of a texel: 1, 2, 4, 8 or 16.
    pub fn bytes(&self) -> usize {
        self.format.bytes()
    }

    /// How many of red, green, blue and alpha a texel stores.
    pub fn channels(&self) -> usize {
        self.format
            .base
            .swizzle()
            .iter()
            .filter(|source| !matches!(source, Swizzle::Zero | Swizzle::One))
            .count()
    }

    fn extent(&self, axis: usize) -> I32 {
        self.descriptor.broadcast_i32(offset_of!(ImageDescriptor, size) + 4 * axis)
    }

    /// Ignores the coordinates that the kind lacks, and `sample` unless it is multisampled.
    pub fn locate(&self, [x, y, z]: [I32; 3], sample: I32) -> Texels {
        use TextureKind::*;
        let others = match self.kind {
            D1 | Buffer => [None; 3],
            D1Array => [None, Some(y), None],
            D2 | Rectangle | External => [Some(y), None, None],
            D3 | Cube | D2Array | CubeArray => [Some(y), Some(z), None],
            D2Multisample => [Some(y), None, Some(sample)],
            D2MultisampleArray => [Some(y), Some(z), Some(sample)],
        };
        let (mut offsets, mut is_inside) = (x * self.bytes() as u32, x.lt_unsigned(self.extent(0)));
        for (axis, index) in others.into_iter().enumerate() {
            let Some(index) = index else { continue };
            offsets += index * self.descriptor.broadcast_i32(offset_of!(ImageDescriptor, strides) + 4 * axis);
            is_inside &= index.lt_unsigned(self.extent(axis + 1));
        }
        let address = self.descriptor.load_u64(offset_of!(ImageDescriptor, address));
        Texels { address, offsets: offsets & is_inside, is_inside }
    }

    /// Components that the format lacks are 0, and 1 for alpha.
    pub fn decode(&self, words: Words) -> [I32; 4] {
        let stored = texel::decode_color(self.format, &words);
        let one = if self.format.is_integer() { F32::from_bits(1) } else { F32::splat(1.0) };
        self.format.base.swizzle().map(|source| source.pick(stored, F32::splat(0.0), one).bits())
    }

    /// Clamps to the range of the format. Only the first [`Self::bytes`] of the result matter.
    pub fn encode(&self, texel: [I32; 4]) -> Words {
        let within_range = |value: F32| match self.format.info().numeric {
            Numeric::Unorm | Numeric::Srgb => value.clamp(0.0, 1.0),
            Numeric::Snorm => value.bits().and_not(value.is_nan()).as_f32().clamp(-1.0, 1.0),
            Numeric::Float | Numeric::SharedExponent | Numeric::Uint | Numeric::Sint => value,
        };
        texel::encode_color(self.format, texel.map(|bits| within_range(bits.as_f32())))
    }

    /// As `imageSize` gives it.
    pub fn size(&self) -> [I32; 3] {
        let [width, height, layers] = [0, 1, 2].map(|axis| self.extent(axis));
        match self.kind {
            TextureKind::D1Array => [width, layers, layers],
            TextureKind::CubeArray => [width, height, super::sampling::cubes_in(layers)],
            _ => [width, height, layers],
        }
    }

    /// As `imageSamples` gives it.
    pub fn samples(&self) -> I32 {
        self.extent(3)
    }
}
