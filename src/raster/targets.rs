//! The images that a run of draws renders to.

use super::records::{Surface, Surfaces};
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
    /// Whether window y counts down the stored rows (MESA_framebuffer_flip_y). The rasterizer itself works in
    /// stored rows, so its callers mirror what they give it.
    pub is_flipped: bool,
}

impl Targets {
    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width as i32, self.height as i32)
    }

    /// The stored pixels of an area in window coordinates, and the other way round.
    #[inline]
    pub fn mirrored(&self, area: Rect) -> Rect {
        let [y0, y1] = [area.y1, area.y0].map(|y| (self.height as i32).saturating_sub(y));
        if self.is_flipped { Rect { y0, y1, ..area } } else { area }
    }

    /// [`Self::mirrored`] for one y coordinate.
    #[inline]
    pub fn mirrored_y(&self, y: f32) -> f32 {
        if self.is_flipped { self.height as f32 - y } else { y }
    }

    pub(super) fn surfaces(&self) -> Surfaces {
        let surface = |image: Option<&Image>| {
            image.map_or_else(Surface::default, |image| Surface {
                address: image.address(),
                row_stride: image.row_stride(),
                sample_stride: image.sample_stride(),
                layer_stride: image.layer_stride(),
            })
        };
        Surfaces {
            depth: surface(self.depth.as_ref()),
            stencil: surface(self.stencil.as_ref()),
            colors: std::array::from_fn(|index| surface(self.colors.get(index).map(|(_, image)| image))),
            last_layer: self.layers.saturating_sub(1) as usize,
        }
    }

    pub fn images(&self) -> impl Iterator<Item = &Image> {
        self.colors.iter().map(|(_, image)| image).chain(&self.depth).chain(&self.stencil)
    }
}
