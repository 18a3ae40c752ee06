//! A texture as a draw sees it.

use super::TextureKind;
use crate::format::{Format, Swizzle};
use crate::memory::Image;
use crate::routines::modes::CompareFunc;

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
    MirrorClamp,
    MirrorClampToEdge,
    MirrorClampToBorder,
}

impl Wrap {
    /// Whether a lookup can get the border colour.
    pub fn reaches_border(self) -> bool {
        matches!(self, Self::Clamp | Self::ClampToBorder | Self::MirrorClamp | Self::MirrorClampToBorder)
    }
}

/// What a filter makes of the texels that have any weight (ARB_texture_filter_minmax).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reduction {
    WeightedAverage,
    Min,
    Max,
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
    pub reduction: Reduction,
    pub decodes_srgb: bool,
    /// Filters across the faces of a cube map, even if the context does not.
    pub is_seamless: bool,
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
    /// With the unit's LOD bias and the context's seamless filtering folded in.
    pub sampler: SamplerParameters,
}

impl SampledTexture {
    /// The format as filtered lookups take it. `texelFetch` decodes sRGB whatever the sampler says.
    pub fn filtered_format(&self) -> Format {
        let format = self.levels[0].format();
        if self.sampler.decodes_srgb { format } else { format.without_srgb() }
    }
}
