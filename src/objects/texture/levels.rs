//! The images of a texture, and the storage behind them.

use super::blocks::Blocks;
use super::{Definition, Region, TextureImage, copy_texels};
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

    /// One level over pixels that belong to something else too, such as an EGL image or a pbuffer.
    pub fn over(kind: TextureKind, definition: Definition, pixels: &Image) -> Self {
        let (mut levels, pixels) = (Self::new(kind), pixels.pinned().reinterpret(definition.internal.format));
        for face in 0..kind.face_count() {
            levels.insert(
                0,
                TextureImage { definition, pixels: pixels.clone(), face, blocks: None, is_sibling: true },
            );
        }
        levels
    }

    fn faces_of(&self, level: u32) -> Range<usize> {
        let count = self.kind.face_count() as usize;
        level as usize * count..(level as usize + 1) * count
    }

    fn faces_mut(&mut self, level: u32) -> impl Iterator<Item = &mut TextureImage> {
        let faces = self.faces_of(level);
        self.images.get_mut(faces).into_iter().flatten().flatten()
    }

    pub fn image(&self, level: u32, face: u32) -> Option<&TextureImage> {
        self.images.get(self.faces_of(level))?[face as usize].as_ref()
    }

    /// The image of a level, if all of its faces exist and are alike.
    pub fn whole_level(&self, level: u32) -> Option<&TextureImage> {
        let first = self.image(level, 0)?;
        let is_alike =
            |face| self.image(level, face).is_some_and(|it| it.definition.is_like(&first.definition));
        (1..self.kind.face_count()).all(is_alike).then_some(first)
    }

    /// Gives an image a new definition. Storage of the right shape is kept, with whatever texels it has,
    /// so that respecifying a texture in every frame allocates nothing.
    pub fn define(&mut self, level: u32, face: u32, definition: Definition) -> GlResult {
        self.orphan(level)?;
        if self.image(level, face).is_some_and(|image| image.definition == definition) {
            return Ok(());
        }
        let (internal, extent) = (definition.internal, definition.extent(self.kind));
        let fits = |image: &&TextureImage| {
            (image.pixels.format(), image.pixels.extent()) == (internal.format, extent)
                && image.definition.internal.compression() == internal.compression()
        };
        let (pixels, blocks) =
            match (0..self.kind.face_count()).filter_map(|it| self.image(level, it)).find(fits) {
                Some(image) => (image.pixels.clone(), image.blocks.clone()),
                None => {
                    let blocks = internal.compression().map(|it| Blocks::new(it, extent)).transpose()?;
                    (Image::new(internal.format, extent)?, blocks)
                }
            };
        self.insert(level, TextureImage { definition, pixels, face, blocks, is_sibling: false });
        Ok(())
    }

    pub(super) fn insert(&mut self, level: u32, image: TextureImage) {
        let faces = self.faces_of(level);
        if self.images.len() < faces.end {
            self.images.resize_with(faces.end, || None);
        }
        let index = faces.start + image.face as usize;
        self.images[index] = Some(image);
    }

    /// The pixels of an image, if it exists, for an EGL image to share.
    pub fn share(&mut self, level: u32, face: u32) -> Option<Image> {
        let kind = self.kind;
        let image = self.faces_mut(level).find(|image| image.face == face)?;
        image.is_sibling = true;
        Some(image.own_pixels(kind).pinned())
    }

    /// Moves a level that shares its pixels with an EGL image to a copy, since specifying it again must leave
    /// the EGL image as it is (EGL 1.5 section 3.9.1).
    fn orphan(&mut self, level: u32) -> GlResult {
        loop {
            let sibling = self.faces_mut(level).find(|image| image.is_sibling);
            let Some(shared) = sibling.map(|image| image.pixels.clone()) else { return Ok(()) };
            let copy = Image::new(shared.format(), shared.extent())?;
            copy_texels(&shared, Region::of(&shared), &copy, [0; 3]);
            for image in self.faces_mut(level).filter(|image| image.pixels.is_same(&shared)) {
                (image.pixels, image.is_sibling) = (copy.clone(), false);
            }
        }
    }

    /// Changes the texels of an image, if it exists. `change` may move them to other storage with
    /// [`Image::overwrite`], and the faces that share them follow.
    pub fn edit(
        &mut self,
        level: u32,
        face: u32,
        change: impl FnOnce(&mut TextureImage) -> GlResult,
    ) -> GlResult {
        let Some(image) = self.faces_mut(level).find(|image| image.face == face) else { return Ok(()) };
        let result = change(image);
        if self.kind == TextureKind::Cube {
            self.faces_mut(level).for_each(|image| image.pixels.follow());
        }
        result
    }
}
