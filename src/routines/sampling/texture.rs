//! A texture as a draw sees it.

use crate::format::Swizzle;
use crate::memory::Image;
use crate::routines::modes::CompareFunc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextureKind {
    D1,
    D2,
    D3,
    Cube,
    Rectangle,
    D1Array,
    D2Array,
    Buffer,
    D2Multisample,
    D2MultisampleArray,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Filter {
    Nearest,
    Linear,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MipFilter {
    None,
    Nearest,
    Linear,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Wrap {
    Repeat,
    MirroredRepeat,
    Clamp,
    ClampToEdge,
    ClampToBorder,
}

/// The state of a sampler object, which every texture has too.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SamplerParameters {
    pub magnification: Filter,
    pub minification: Filter,
    pub mipmaps: MipFilter,
    pub wrap: [Wrap; 3],
    /// Unclamped float bits, or integers from `glTexParameterI`.
    pub border_color: [u32; 4],
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub max_anisotropy: f32,
    pub compares: bool,
    pub compare_func: CompareFunc,
}

/// A complete texture with the sampler state that applies to it.
#[derive(Clone)]
pub struct SampledTexture {
    pub kind: TextureKind,
    /// The base level and the consistent levels above it, up to the maximum level. They have one format,
    /// never a compressed one. Cube faces, 3D slices and the layers of 1D and 2D arrays are image layers.
    pub levels: Vec<Image>,
    /// Whether the images include border texels.
    pub has_border: bool,
    /// Applied after the format's own; the depth texture mode is folded in.
    pub swizzle: [Swizzle; 4],
    /// With the unit's LOD bias added.
    pub sampler: SamplerParameters,
    pub is_seamless: bool,
}
