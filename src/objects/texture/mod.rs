//! Texture and sampler objects.

mod blocks;
mod buffer;
mod completeness;
mod copy;
mod image;
mod kind;
mod levels;
mod view;

pub use blocks::Blocks;
pub use buffer::{BufferFormat, BufferStore};
pub use completeness::Incomplete;
pub use copy::{Region, copy_texels, fill_texels};
pub use image::{Definition, TextureImage};
pub use levels::Levels;
pub use view::{Immutable, ViewRange};

use crate::format::{Base, ImageFormat, Swizzle};
use crate::glenum::GlEnum;
use crate::memory::Image;
use crate::routines::modes::CompareFunc;
use crate::routines::sampling::{Filter, MipFilter, Reduction, SamplerParameters, TextureKind, Wrap};
use parking_lot::Mutex;
use std::ops::RangeInclusive;

pub struct Sampler {
    pub parameters: SamplerParameters,
}

impl Default for Sampler {
    fn default() -> Self {
        let parameters = SamplerParameters {
            magnification: Filter::Linear,
            minification: Filter::Nearest,
            mipmaps: MipFilter::Linear,
            wrap: [Wrap::Repeat; 3],
            border_color: [0; 4],
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            max_anisotropy: 1.0,
            compares: false,
            compare_func: CompareFunc::LessEqual,
            reduction: Reduction::WeightedAverage,
            decodes_srgb: true,
            is_seamless: false,
        };
        Self { parameters }
    }
}

/// All that `glTexParameter` sets.
#[derive(Clone, Copy, PartialEq)]
pub struct Parameters {
    pub sampler: SamplerParameters,
    pub base_level: u32,
    pub max_level: u32,
    pub swizzle: [Swizzle; 4],
    /// The base format that depth reads as.
    pub depth_mode: Base,
    /// Whether a depth-stencil texture is sampled for its stencil indices.
    pub reads_stencil: bool,
    pub generates_mipmaps: bool,
    pub priority: f32,
}

pub struct Texture {
    pub kind: TextureKind,
    pub levels: Levels,
    pub parameters: Parameters,
    /// Present once `glTexStorage*` or `glTextureView` has given the texture its storage.
    pub immutable: Option<Immutable>,
    /// Where the texels of a buffer texture are.
    pub store: BufferStore,
    /// Outlives the texture's bindings, so that binding it again derives nothing.
    last_sampled: Mutex<Option<completeness::Remembered>>,
}

impl Texture {
    /// `starts_red` is for the profiles whose initial values are red in place of luminance.
    pub fn new(kind: TextureKind, starts_red: bool) -> Self {
        let mut sampler = Sampler::default().parameters;
        if !kind.has_mipmaps() {
            let filter = if kind.is_only_fetched() { Filter::Nearest } else { Filter::Linear };
            (sampler.magnification, sampler.minification, sampler.mipmaps) =
                (filter, filter, MipFilter::None);
            sampler.wrap = [Wrap::ClampToEdge; 3];
        }
        let parameters = Parameters {
            sampler,
            base_level: 0,
            max_level: 1000,
            swizzle: Swizzle::IDENTITY,
            depth_mode: if starts_red { Base::Red } else { Base::Luminance },
            reads_stencil: false,
            generates_mipmaps: false,
            priority: 1.0,
        };
        Self {
            kind,
            levels: Levels::new(kind),
            parameters,
            immutable: None,
            store: BufferStore::new(starts_red),
            last_sampled: Mutex::default(),
        }
    }

    /// What an image is, if it exists. A buffer texture's follows the size of its buffer.
    pub fn definition(&self, level: u32, face: u32) -> Option<Definition> {
        self.levels.image(level, face).map(|image| image.definition).or_else(|| self.store.definition())
    }

    /// What an image unit shows of a level: one layer, or all of them. None if the unit is invalid
    /// (GL 4.6 section 8.26).
    pub fn shader_image(&self, level: u32, layer: Option<u32>, format: ImageFormat) -> Option<Image> {
        let (pixels, internal) = match self.kind {
            TextureKind::Buffer => (self.store.pixels()?, self.store.format.internal),
            _ => {
                let image = self.levels.whole_level(level).filter(|_| self.has_accessible_level(level))?;
                (image.definition.border == 0).then(|| (image.pixels.clone(), image.definition.internal))?
            }
        };
        let has_image_format = ImageFormat::from_gl(internal.sized_name()).is_some();
        if !has_image_format || pixels.format().bytes() != format.format.bytes() {
            return None;
        }
        let pixels = pixels.reinterpret(format.format);
        match layer.filter(|_| self.kind.can_be_layered()) {
            Some(layer) => (layer < pixels.extent().layers).then(|| pixels.layer(layer)),
            None => Some(pixels),
        }
    }

    /// From the base level to the maximum level. Immutable storage clamps both to the levels that it has.
    pub fn level_range(&self) -> RangeInclusive<u32> {
        let Parameters { base_level, max_level, .. } = self.parameters;
        let Some(last) = self.immutable.as_ref().map(|it| it.levels() - 1) else {
            return base_level..=max_level;
        };
        let base = base_level.min(last);
        base..=max_level.clamp(base, last)
    }
}
