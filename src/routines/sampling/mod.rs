//! Texture sampling.

mod texture;

pub use texture::{Filter, MipFilter, SampledTexture, SamplerParameters, TextureKind, Wrap};
