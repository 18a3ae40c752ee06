//! Texture views: textures that show some levels and layers of another's storage (GL 4.6 section 8.18).

use super::{Definition, Texture, TextureImage};
use crate::error::GlResult;
use crate::format::InternalFormat;
use crate::routines::sampling::TextureKind;
use std::ops::Range;

/// The part of some immutable storage that a texture has. The faces of cube maps count as layers.
#[derive(Clone)]
pub struct ViewRange {
    pub levels: Range<u32>,
    pub layers: Range<u32>,
}

/// What a texture with immutable storage knows about it.
#[derive(Clone)]
pub struct Immutable {
    /// How many levels the call that made the storage asked for.
    pub storage_levels: u32,
    pub view: ViewRange,
}

impl Immutable {
    /// For the texture that the storage is made for.
    pub fn new(kind: TextureKind, base: &Definition, levels: u32) -> Self {
        let layers = if kind == TextureKind::D3 { 1 } else { base.extent(kind).layers };
        Self { storage_levels: levels, view: ViewRange { levels: 0..levels, layers: 0..layers } }
    }

    pub fn levels(&self) -> u32 {
        self.view.levels.len() as u32
    }
}

impl Texture {
    /// Makes this new texture a view of `range` of `original`, which has immutable storage that the range is in.
    pub fn become_view(
        &mut self,
        original: &Texture,
        internal: InternalFormat,
        range: ViewRange,
    ) -> GlResult {
        let images = range.levels.clone().filter_map(|level| original.levels.image(level, 0));
        for (level, image) in (0..).zip(images) {
            let is_volume = self.kind == TextureKind::D3;
            let layers = if is_volume { 0..image.pixels.extent().layers } else { range.layers.clone() };
            let view = image.view(self.kind, internal, layers)?;
            for face in 0..self.kind.face_count() {
                self.levels.insert(level, TextureImage { face, ..view.clone() });
            }
        }
        let within =
            |outer: &Range<u32>, inner: Range<u32>| outer.start + inner.start..outer.start + inner.end;
        self.immutable = original.immutable.as_ref().map(|Immutable { storage_levels, view }| Immutable {
            storage_levels: *storage_levels,
            view: ViewRange {
                levels: within(&view.levels, range.levels),
                layers: within(&view.layers, range.layers),
            },
        });
        Ok(())
    }
}

impl TextureImage {
    fn view(&self, kind: TextureKind, internal: InternalFormat, layers: Range<u32>) -> GlResult<Self> {
        let (blocks, pixels) = match self.blocks.as_ref().zip(internal.compression()) {
            Some((blocks, compression)) => {
                let (blocks, pixels) = blocks.view(&self.pixels, (compression, internal.format), layers)?;
                (Some(blocks), pixels)
            }
            None => (None, self.pixels.pinned().layers(layers).reinterpret(internal.format)),
        };
        let definition = Definition { internal, size: kind.image_size(pixels.extent()), ..self.definition };
        Ok(Self { definition, pixels, blocks, face: 0, is_sibling: false })
    }
}
