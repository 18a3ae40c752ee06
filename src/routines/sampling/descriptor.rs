//! The part of a texture that generated code reads as data.

use super::SampledTexture;
use crate::format::{Format, Numeric};
use crate::memory::Image;
use crate::routines::texel::Words;
use bytemuck::{Pod, Zeroable, bytes_of_mut};
use jit::{Cond, F32, I32, Scalar};
use std::mem::offset_of;

/// Enough for a side of 16,384 texels.
const MAX_LEVELS: usize = 15;

/// More than the second-level cache of most processors.
const LARGE_BYTES: usize = 2 << 20;

/// What a `SamplerKey` leaves out of a texture. It is valid while the texture's images are.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct TextureDescriptor {
    /// The border colour as a stored texel.
    border: [u32; 4],
    pub(super) lod_bias: f32,
    pub(super) min_lod: f32,
    pub(super) max_lod: f32,
    /// The two limits above, brought within the levels that exist.
    pub(super) level_range: [f32; 2],
    pub(super) last_level: u32,
    pub(super) max_anisotropy: f32,
    pub(super) last_sample: u32,
    levels: [LevelDescriptor; MAX_LEVELS],
}

/// Sizes leave out border texels. The third axis counts an image's layers, whatever they stand for.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct LevelDescriptor {
    address: usize,
    size: [f32; 3],
    last: [u32; 3],
    last_centre: [f32; 3],
    last_pair: [u32; 3],
    /// These two are zero if there is only one row or layer, so that a filter may read the next.
    row_stride: u32,
    layer_stride: u32,
    sample_stride: u32,
    is_large: u32,
}

impl TextureDescriptor {
    pub fn new(texture: &SampledTexture) -> Self {
        let (sampler, base) = (&texture.sampler, &texture.levels[0]);
        let last_level = texture.levels.len().min(MAX_LEVELS) - 1;
        let limit = |lod: f32| if lod > 0.0 { lod.min(last_level as f32) } else { 0.0 };
        let mut descriptor = Self {
            lod_bias: sampler.lod_bias,
            min_lod: sampler.min_lod,
            max_lod: sampler.max_lod,
            level_range: [sampler.min_lod, sampler.max_lod].map(limit),
            last_level: last_level as u32,
            max_anisotropy: sampler.max_anisotropy,
            last_sample: base.extent().samples - 1,
            ..Self::zeroed()
        };
        if sampler.wrap.iter().any(|wrap| wrap.reaches_border()) {
            descriptor.border = encode_border(texture.filtered_format(), sampler.border_color);
        }
        let bordered_axes = if texture.has_border { texture.kind.spatial_axes() } else { 0 };
        for (level, image) in descriptor.levels.iter_mut().zip(&texture.levels) {
            *level = LevelDescriptor::new(image, bordered_axes);
        }
        descriptor
    }

    pub(super) fn border(descriptor: Scalar) -> Words {
        std::array::from_fn(|word| descriptor.broadcast_i32(offset_of!(Self, border) + 4 * word))
    }

    /// `index` must be that of a level that exists.
    pub(super) fn level(descriptor: Scalar, index: Scalar) -> Mipmap {
        Mipmap(descriptor + index * size_of::<LevelDescriptor>() + offset_of!(Self, levels))
    }
}

/// Storing the colour clamps it to the format's range, as GL 4.6 section 8.14.2 asks.
fn encode_border(format: Format, color: [u32; 4]) -> [u32; 4] {
    let (encoding, mut words) = (format.encoding(), [0; 4]);
    let texel = &mut bytes_of_mut(&mut words)[..format.bytes()];
    match format.info().numeric {
        _ if format.has_depth() => encoding.write_depths(&[f32::from_bits(color[0])], texel),
        Numeric::Uint => encoding.write_integers(&[color.map(i64::from)], texel),
        Numeric::Sint => encoding.write_integers(&[color.map(|bits| i64::from(bits as i32))], texel),
        _ => encoding.write_colors(&[color.map(f32::from_bits)], texel),
    }
    words
}

impl LevelDescriptor {
    fn new(image: &Image, bordered_axes: usize) -> Self {
        let extent = image.extent();
        let mut size = [extent.width, extent.height, extent.layers];
        size[..bordered_axes].iter_mut().for_each(|side| *side -= 2);
        Self {
            address: image.address(),
            size: size.map(|side| side as f32),
            last: size.map(|side| side - 1),
            last_centre: size.map(|side| (side - 1) as f32),
            last_pair: size.map(|side| side.saturating_sub(2)),
            row_stride: if extent.height > 1 { image.row_stride() as u32 } else { 0 },
            layer_stride: if extent.layers > 1 { image.layer_stride() as u32 } else { 0 },
            sample_stride: image.sample_stride() as u32,
            is_large: (image.layer_stride() * extent.layers as usize >= LARGE_BYTES).into(),
        }
    }
}

/// A [`LevelDescriptor`] in generated code.
#[derive(Clone, Copy)]
pub struct Mipmap(Scalar);

impl Mipmap {
    pub fn address(self) -> Scalar {
        self.0.load_u64(offset_of!(LevelDescriptor, address))
    }

    pub fn size(self, axis: usize) -> F32 {
        self.0.broadcast_f32(offset_of!(LevelDescriptor, size) + 4 * axis)
    }

    /// The index of the last texel.
    pub fn last(self, axis: usize) -> I32 {
        self.0.broadcast_i32(offset_of!(LevelDescriptor, last) + 4 * axis)
    }

    /// [`Self::last`] as a float.
    pub fn last_centre(self, axis: usize) -> F32 {
        self.0.broadcast_f32(offset_of!(LevelDescriptor, last_centre) + 4 * axis)
    }

    /// The index of the last texel but one, or zero if there is only one.
    pub fn last_pair(self, axis: usize) -> I32 {
        self.0.broadcast_i32(offset_of!(LevelDescriptor, last_pair) + 4 * axis)
    }

    pub fn row_stride(self) -> Scalar {
        self.0.load_u32(offset_of!(LevelDescriptor, row_stride))
    }

    pub fn layer_stride(self) -> Scalar {
        self.0.load_u32(offset_of!(LevelDescriptor, layer_stride))
    }

    pub fn sample_stride(self) -> I32 {
        self.0.broadcast_i32(offset_of!(LevelDescriptor, sample_stride))
    }

    /// Whether the level is too large to stay in a core's own caches.
    pub fn is_large(self) -> Cond {
        self.0.load_u32(offset_of!(LevelDescriptor, is_large)).ne(0)
    }
}
