//! Whether a texture can be sampled (GL 3.3 section 3.9.14), and what a draw then sees of it.

use super::{Definition, Texture, TextureImage};
use crate::format::{Base, Format, Swizzle};
use crate::objects::Object;
use crate::routines::sampling::{Filter, MipFilter, SampledTexture, SamplerParameters, TextureKind, Wrap};
use std::fmt;
use std::sync::Arc;

/// Why a texture cannot be sampled. It shows as a sentence about the texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Incomplete {
    pub texture: u32,
    fault: Fault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fault {
    NoBaseImage(u32),
    UnlikeFaces(u32),
    MissingMipmap(u32),
    UnlikeMipmap(u32),
    BaseAboveMaximum,
    FilteredIntegers,
    UnsuitedToRectangle,
    NoBuffer,
}

impl fmt::Display for Incomplete {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "texture {} ", self.texture)?;
        match self.fault {
            Fault::NoBaseImage(level) => write!(f, "has no texels at its base level, {level}"),
            Fault::UnlikeFaces(level) => write!(f, "lacks six faces of one size and format at level {level}"),
            Fault::MissingMipmap(level) => write!(
                f,
                "has no level {level}, but GL_TEXTURE_MIN_FILTER needs mipmaps; generate them, or use GL_LINEAR"
            ),
            Fault::UnlikeMipmap(level) => {
                write!(
                    f,
                    "has a level {level} whose size, border or format does not follow from the base level"
                )
            }
            Fault::BaseAboveMaximum => f.write_str("has GL_TEXTURE_BASE_LEVEL above GL_TEXTURE_MAX_LEVEL"),
            Fault::FilteredIntegers => f.write_str("has an integer format, which needs GL_NEAREST filters"),
            Fault::UnsuitedToRectangle => {
                f.write_str("is a rectangle, but its sampler repeats or needs mipmaps")
            }
            Fault::NoBuffer => f.write_str("has no buffer, or one too small for a texel"),
        }
    }
}

/// The last answer of [`Object::sampled`], with the question.
pub(super) struct Remembered {
    question: ([u64; 2], SamplerParameters),
    answer: Result<Arc<SampledTexture>, Incomplete>,
}

impl Object<Texture> {
    /// The texture under a sampler object's parameters, or its own, and with a unit's LOD bias.
    pub fn sampled(
        &self,
        sampler: Option<SamplerParameters>,
        lod_bias: f32,
        is_seamless: bool,
    ) -> Result<Arc<SampledTexture>, Incomplete> {
        let texture = self.read();
        let mut sampler = sampler.unwrap_or(texture.parameters.sampler);
        sampler.lod_bias += lod_bias;
        sampler.is_seamless |= is_seamless && texture.kind.is_cube();
        let versions = [self.version(), texture.store.buffer.as_ref().map_or(0, |buffer| buffer.version())];
        let question = (versions, sampler);
        let mut last = texture.last_sampled.lock();
        last.take_if(|last| last.question != question);
        let derive = || {
            let answer = texture.derive(sampler).map(Arc::new);
            Remembered { question, answer: answer.map_err(|fault| Incomplete { texture: self.name, fault }) }
        };
        last.get_or_insert_with(derive).answer.clone()
    }
}

impl Texture {
    fn derive(&self, mut sampler: SamplerParameters) -> Result<SampledTexture, Fault> {
        let kind = self.kind;
        if kind.is_only_fetched() {
            (sampler.magnification, sampler.minification) = (Filter::Nearest, Filter::Nearest);
            (sampler.mipmaps, sampler.compares) = (MipFilter::None, false);
        }
        if kind == TextureKind::Buffer {
            let pixels = self.store.pixels().filter(|it| it.extent().width > 0).ok_or(Fault::NoBuffer)?;
            let (levels, swizzle) = (vec![pixels], self.store.format.swizzle());
            return Ok(SampledTexture { kind, levels, has_border: false, swizzle, sampler });
        }
        let base = self.base_image()?;
        let stored = base.pixels.format();
        let reads_stencil = self.parameters.reads_stencil || !stored.has_depth();
        let format = stored.stencil_as_color().filter(|_| reads_stencil).unwrap_or(stored);
        check_sampler(kind, format, &sampler)?;
        let mut levels = vec![base.pixels.reinterpret(format)];
        for mipmap in self.mipmaps(base.definition) {
            match mipmap {
                Ok(image) => levels.push(image.pixels.reinterpret(format)),
                Err(fault) if sampler.mipmaps != MipFilter::None => return Err(fault),
                Err(_) => break,
            }
        }
        if sampler.mipmaps != MipFilter::None && self.level_range().is_empty() {
            return Err(Fault::BaseAboveMaximum);
        }
        let has_depth = format.has_depth();
        sampler.compares &= has_depth;
        let unswizzled =
            if has_depth { depth_swizzle(self.parameters.depth_mode) } else { Swizzle::IDENTITY };
        let swizzle = self.parameters.swizzle.map(|it| it.pick(unswizzled, Swizzle::Zero, Swizzle::One));
        Ok(SampledTexture { kind, levels, has_border: base.definition.border > 0, swizzle, sampler })
    }

    /// Whether a level is the base level, or a mipmap of a texture that has all of its mipmaps.
    pub fn has_accessible_level(&self, level: u32) -> bool {
        let range = self.level_range();
        if level == *range.start() {
            self.base_image().is_ok()
        } else {
            range.contains(&level) && self.is_mipmap_complete()
        }
    }

    /// Whether there is a base level with all the mipmaps that follow from it, whatever the filters are.
    pub fn is_mipmap_complete(&self) -> bool {
        self.base_image().is_ok_and(|base| self.mipmaps(base.definition).all(|mipmap| mipmap.is_ok()))
    }

    /// Whether the texture has the images that its own minification filter needs. A copy does not filter, so
    /// linear filters on integers do not matter to it.
    pub fn is_complete_for_copies(&self) -> bool {
        match self.parameters.sampler.mipmaps {
            MipFilter::None => self.base_image().is_ok(),
            MipFilter::Nearest | MipFilter::Linear => self.is_mipmap_complete(),
        }
    }

    fn base_image(&self) -> Result<&TextureImage, Fault> {
        let level = *self.level_range().start();
        let has_texels = |image: &TextureImage| !image.definition.interior(self.kind).contains(&0);
        if !(0..self.kind.face_count()).any(|face| self.levels.image(level, face).is_some_and(has_texels)) {
            return Err(Fault::NoBaseImage(level));
        }
        self.levels.whole_level(level).ok_or(Fault::UnlikeFaces(level))
    }

    /// Each level above the base level that a mipmap filter needs.
    fn mipmaps(&self, base: Definition) -> impl Iterator<Item = Result<&TextureImage, Fault>> {
        self.level_range().zip(base.chain(self.kind)).skip(1).map(|(level, expected)| {
            self.levels.image(level, 0).ok_or(Fault::MissingMipmap(level))?;
            let image = self.levels.whole_level(level).ok_or(Fault::UnlikeFaces(level))?;
            image.definition.is_like(&expected).then_some(image).ok_or(Fault::UnlikeMipmap(level))
        })
    }
}

fn check_sampler(kind: TextureKind, format: Format, sampler: &SamplerParameters) -> Result<(), Fault> {
    let blends_texels = [sampler.magnification, sampler.minification].contains(&Filter::Linear)
        || sampler.mipmaps == MipFilter::Linear;
    let repeats = sampler.wrap[..2].iter().any(|wrap| matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat));
    if format.is_integer() && blends_texels {
        Err(Fault::FilteredIntegers)
    } else if kind == TextureKind::Rectangle && (repeats || sampler.mipmaps != MipFilter::None) {
        Err(Fault::UnsuitedToRectangle)
    } else {
        Ok(())
    }
}

/// Depth is in red, whichever channels it is to be seen in.
fn depth_swizzle(mode: Base) -> [Swizzle; 4] {
    mode.swizzle().map(|source| source.pick([Swizzle::Red; 4], Swizzle::Zero, Swizzle::One))
}
