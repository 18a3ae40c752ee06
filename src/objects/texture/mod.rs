//! Texture and sampler objects.

mod image;
mod kind;

pub use image::{Definition, TextureImage};
pub use kind::CUBE_FACES;

use crate::routines::sampling::TextureKind;

pub struct Texture {
    pub kind: TextureKind,
    /// Each level's faces in turn.
    images: Vec<Option<TextureImage>>,
}

impl Texture {
    pub fn image(&self, level: u32, face: u32) -> Option<&TextureImage> {
        self.images.get(level as usize * self.kind.face_count() as usize + face as usize)?.as_ref()
    }

    /// The image of a level, if all of its faces exist and are alike.
    pub fn whole_level(&self, level: u32) -> Option<&TextureImage> {
        let first = self.image(level, 0)?;
        let is_alike = |face| self.image(level, face).is_some_and(|it| it.definition == first.definition);
        (1..self.kind.face_count()).all(is_alike).then_some(first)
    }
}

#[derive(Default)]
pub struct Sampler {}
