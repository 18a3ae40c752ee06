//! The part of a texture that selects instructions.

use super::{Filter, MipFilter, Reduction, SampledTexture, TextureKind, Wrap};
use crate::format::{Format, Layout, Numeric, Swizzle};
use crate::routines::image::ShaderImage;
use crate::routines::modes::CompareFunc;

/// What selects the instructions that sample a texture. State that cannot matter has one value here, so
/// that textures which sample alike share their routines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SamplerKey {
    pub(super) kind: TextureKind,
    pub(super) format: Format,
    /// Differs from `format` only if filtered lookups skip sRGB decoding.
    pub(super) fetched_layout: Layout,
    /// From the stored channels to the result.
    pub(super) swizzle: [Swizzle; 4],
    pub(super) magnification: Filter,
    pub(super) minification: Filter,
    pub(super) mipmaps: MipFilter,
    pub(super) wrap: [Wrap; 3],
    pub(super) compare: Option<CompareFunc>,
    pub(super) reduction: Reduction,
    pub(super) has_border: bool,
    pub(super) is_seamless: bool,
    pub(super) is_anisotropic: bool,
}

impl SamplerKey {
    pub fn new(texture: &SampledTexture) -> Self {
        let SampledTexture { kind, has_border, ref sampler, .. } = *texture;
        let format = texture.filtered_format();
        let blends = sampler.magnification == Filter::Linear || sampler.minification == Filter::Linear;
        let is_seamless = sampler.is_seamless && kind.is_cube();
        let wrap = std::array::from_fn(|axis| match sampler.wrap[axis] {
            _ if axis >= kind.spatial_axes() || is_seamless || kind.is_only_fetched() => Wrap::ClampToEdge,
            Wrap::Clamp if !blends => Wrap::ClampToEdge,
            Wrap::MirrorClamp if !blends => Wrap::MirrorClampToEdge,
            wrap => wrap,
        });
        let mipmaps = if texture.levels.len() > 1 { sampler.mipmaps } else { MipFilter::None };
        Self {
            kind,
            format,
            fetched_layout: texture.levels[0].format().layout,
            swizzle: texture.swizzle.map(|it| it.pick(format.base.swizzle(), Swizzle::Zero, Swizzle::One)),
            magnification: sampler.magnification,
            minification: sampler.minification,
            mipmaps,
            wrap,
            compare: sampler.compares.then_some(sampler.compare_func),
            reduction: sampler.reduction,
            has_border,
            is_seamless,
            is_anisotropic: sampler.max_anisotropy > 1.0
                && sampler.minification == Filter::Linear
                && sampler.reduction == Reduction::WeightedAverage
                && mipmaps != MipFilter::None
                && kind.spatial_axes() == 2,
        }
    }

    /// The key of an image unit, which shares the list of a program's samplers. `kind` is the shader's.
    pub fn for_image(format: Format, kind: TextureKind) -> Self {
        Self {
            kind,
            format,
            fetched_layout: format.layout,
            swizzle: format.base.swizzle(),
            magnification: Filter::Nearest,
            minification: Filter::Nearest,
            mipmaps: MipFilter::None,
            wrap: [Wrap::ClampToEdge; 3],
            compare: None,
            reduction: Reduction::WeightedAverage,
            has_border: false,
            is_seamless: false,
            is_anisotropic: false,
        }
    }

    /// The image that a key from [`Self::for_image`] stands for.
    pub fn image(&self, descriptor: jit::Scalar) -> ShaderImage {
        ShaderImage::new(self.format, self.kind, descriptor)
    }

    /// The number of axes that wrap and are filtered.
    pub(super) fn axes(&self) -> usize {
        self.kind.spatial_axes()
    }

    /// Whether the LOD chooses between a nearest and a linear filter.
    pub(super) fn switches_filter(&self) -> bool {
        self.magnification != self.minification
    }

    pub(super) fn is_always_nearest(&self) -> bool {
        self.magnification == Filter::Nearest && self.minification == Filter::Nearest
    }

    /// Whether a texel with no weight has no effect at all, which an infinity or a NaN would have.
    pub(super) fn has_finite_texels(&self) -> bool {
        self.format.info().numeric != Numeric::Float
    }

    /// Whether the texels of a filter that crosses an edge are the nearest ones inside, or the border colour.
    pub(super) fn stays_near_edges(&self) -> bool {
        !self.is_seamless && !self.has_border && !self.wrap.contains(&Wrap::Repeat)
    }

    /// Whether an image may be drawn texel for pixel often enough to test for that.
    pub(super) fn may_be_unscaled(&self) -> bool {
        self.mipmaps == MipFilter::None && self.axes() == 2 && !self.kind.is_cube()
    }

    /// Whether texels are blended as bytes, in fixed point.
    pub(super) fn filters_bytes(&self) -> bool {
        matches!(self.format.layout, Layout::R8 | Layout::Rg8 | Layout::Rgba8)
            && !self.is_always_nearest()
            && self.reduction == Reduction::WeightedAverage
    }
}
