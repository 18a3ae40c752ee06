//! The images that a run of draws renders to.

use crate::memory::{Image, Rect};

/// Every image is at least `width` by `height` by `layers`, and has `samples` samples.
#[derive(Clone, Default)]
pub struct Targets {
    pub width: u32,
    pub height: u32,
    pub layers: u32,
    pub samples: u32,
    /// Each image with the index of its draw buffer. `GL_FRONT_AND_BACK` gives one index several images.
    pub colors: Vec<(u8, Image)>,
    pub depth: Option<Image>,
    /// The same image as `depth` when they are packed together.
    pub stencil: Option<Image>,
}

impl Targets {
    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width as i32, self.height as i32)
    }

    pub fn images(&self) -> impl Iterator<Item = &Image> {
        self.colors.iter().map(|(_, image)| image).chain(&self.depth).chain(&self.stencil)
    }
}
