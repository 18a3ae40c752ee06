//! The images of a texture, and the storage behind them.

use super::{Definition, TextureImage};
use crate::error::GlResult;
use crate::memory::Image;
use crate::routines::sampling::TextureKind;
use std::ops::Range;

pub struct Levels {
    kind: TextureKind,
    /// Each level's faces in turn.
    images: Vec<Option<TextureImage>>,
}

impl Levels {
    pub fn new(kind: TextureKind) -> Self {
        Self { kind, images: Vec::new() }
    }

    fn faces_of(&self, level: u32) -> Range<usize> {
        let count = self.kind.face_count() as usize;
        level as usize * count..(level as usize + 1) * count
    }

    pub fn image(&self, level: u32, face: u32) -> Option<&TextureImage> {
        self.images.get(self.faces_of(level))?[face as usize].as_ref()
    }

    /// The image of a level, if all of its faces exist and are alike.
    pub fn whole_level(&self, level: u32) -> Option<&TextureImage> {
        let first = self.image(level, 0)?;
        let is_alike = |face| self.image(level, face).is_some_and(|it| it.definition == first.definition);
        (1..self.kind.face_count()).all(is_alike).then_some(first)
    }

    /// Gives an image a new definition. Storage of the right shape is kept, with whatever texels it has,
    /// so that respecifying a texture in every frame allocates nothing.
    pub fn define(&mut self, level: u32, face: u32, definition: Definition) -> GlResult {
        if self.image(level, face).is_some_and(|image| image.definition == definition) {
            return Ok(());
        }
        let (format, extent) = (definition.internal.format, definition.extent(self.kind));
        let faces = self.faces_of(level);
        let mut existing =
            self.images.get(faces.clone()).into_iter().flatten().flatten().map(|it| &it.pixels);
        let pixels = match existing.find(|pixels| pixels.format() == format && pixels.extent() == extent) {
            Some(pixels) => pixels.clone(),
            None => Image::new(format, extent)?,
        };
        let image = TextureImage::new(definition, pixels, face)?;
        if self.images.len() < faces.end {
            self.images.resize_with(faces.end, || None);
        }
        self.images[faces.start + face as usize] = Some(image);
        Ok(())
    }

    /// Changes the texels of an image, if it exists. `change` may move them to other storage with
    /// [`Image::overwrite`], and the faces that share them follow.
    pub fn edit(
        &mut self,
        level: u32,
        face: u32,
        change: impl FnOnce(&mut TextureImage) -> GlResult,
    ) -> GlResult {
        let faces = self.faces_of(level);
        let faces = self.images.get_mut(faces).unwrap_or_default();
        let Some(Some(image)) = faces.get_mut(face as usize) else { return Ok(()) };
        let before = image.pixels.clone();
        let result = change(image);
        let after = image.pixels.clone();
        for sharer in faces.iter_mut().flatten().filter(|it| it.pixels.is_same(&before)) {
            sharer.pixels = after.clone();
        }
        result
    }
}
