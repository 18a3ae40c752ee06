//! The buffers of a window, pbuffer, pixmap or OSMesa image: what framebuffer 0 draws to.

use crate::error::{GlResult, ensure};
use crate::format::Format;
use crate::memory::{Extent, Image, Rect};
use std::sync::Arc;

/// The largest width and height.
pub const MAX_SIZE: u32 = 16384;

/// Which buffers a drawable has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Visual {
    /// `R8Ui` with base `ColorIndex` in colour index mode.
    pub color: Format,
    pub depth_stencil: Option<Format>,
    pub has_accumulation: bool,
    pub is_double_buffered: bool,
    pub is_stereo: bool,
    pub aux_buffers: u8,
    /// 1 or 4.
    pub samples: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColorBuffer {
    FrontLeft,
    BackLeft,
    FrontRight,
    BackRight,
    Aux(u8),
}

/// The window system's side of a drawable. It is called with the drawable unlocked.
pub trait Presenter: Send + Sync {
    /// Shows the front left buffer, at `glFlush` and `glFinish` if it may have been drawn to.
    fn show_front(&self, front: &Image);
    /// The size that the buffers should have now, if it can change. Asked at `glViewport`.
    fn current_size(&self) -> Option<(u32, u32)>;
}

pub struct Drawable {
    pub visual: Visual,
    pub width: u32,
    pub height: u32,
    pub colors: Vec<(ColorBuffer, Image)>,
    pub depth_stencil: Option<Image>,
    /// `Rgba32F`, with one sample.
    pub accumulation: Option<Image>,
    pub presenter: Option<Arc<dyn Presenter>>,
    /// After a swap the back buffers must hold the frame just shown, as on llvmpipe. Most frames start with a
    /// clear, so the copy is put off. While this is set, the front buffers have what the back ones should.
    pub is_back_stale: bool,
    /// Whether the back buffers hold an earlier frame: there has been a swap since they were made.
    pub has_swapped: bool,
}

impl Drawable {
    /// Pages that are never drawn to are never committed, so unused buffers cost nothing.
    pub fn new(visual: Visual, width: u32, height: u32) -> GlResult<Self> {
        use crate::format::{Base, Layout};
        use ColorBuffer::*;
        ensure!(
            width.max(height) <= MAX_SIZE,
            OutOfMemory,
            "{width}x{height} is over {MAX_SIZE} pixels a side"
        );
        let extent = Extent { samples: visual.samples, ..Extent::flat(width, height) };
        let (double, stereo) = (visual.is_double_buffered, visual.is_stereo);
        let wanted =
            [(FrontLeft, true), (BackLeft, double), (FrontRight, stereo), (BackRight, double && stereo)];
        let buffers = wanted.into_iter().filter_map(|(buffer, exists)| exists.then_some(buffer));
        let colors = buffers
            .chain((0..visual.aux_buffers).map(Aux))
            .map(|buffer| Ok((buffer, Image::target(visual.color, extent)?)))
            .collect::<GlResult<_>>()?;
        let depth_stencil = visual.depth_stencil.map(|format| Image::target(format, extent)).transpose()?;
        let accumulation =
            || Image::new(Format::new(Layout::Rgba32F, Base::Rgba), Extent::flat(width, height));
        let accumulation = visual.has_accumulation.then(accumulation).transpose()?;
        Ok(Self {
            visual,
            width,
            height,
            colors,
            depth_stencil,
            accumulation,
            presenter: None,
            is_back_stale: false,
            has_swapped: false,
        })
    }

    pub fn color(&self, buffer: ColorBuffer) -> Option<&Image> {
        self.colors.iter().find(|(candidate, _)| *candidate == buffer).map(|(_, image)| image)
    }

    pub fn size(&self) -> (u32, u32) {
        (self.width, self.height)
    }

    pub fn front(&self) -> &Image {
        &self.colors[0].1
    }

    /// Replaces the buffers with empty ones, unless they have this size already.
    pub fn resize(&mut self, width: u32, height: u32) -> GlResult {
        if (width, height) != (self.width, self.height) {
            *self = Self { presenter: self.presenter.clone(), ..Self::new(self.visual, width, height)? };
        }
        Ok(())
    }

    /// The front and back buffer of each eye. An EGL pbuffer has none, since its one image is both.
    pub fn buffer_pairs(&self) -> impl Iterator<Item = (&Image, &Image)> {
        use ColorBuffer::*;
        let eyes = [(FrontLeft, BackLeft), (FrontRight, BackRight)].into_iter();
        eyes.filter_map(|(front, back)| self.color(front).zip(self.color(back)))
            .filter(|(front, back)| !front.is_same(back))
    }

    /// The left back buffer's picture, or the front buffer's if there is no other.
    pub fn newest_picture(&self) -> &Image {
        self.color(ColorBuffer::BackLeft).filter(|_| !self.is_back_stale).unwrap_or(self.front())
    }

    /// Shows the back buffers, which neither copies nor waits for rendering.
    pub fn swap(&mut self) {
        let eyes = self.buffer_pairs().count();
        self.has_swapped = eyes > 0;
        if eyes > 0 && !std::mem::replace(&mut self.is_back_stale, true) {
            for [(_, front), (_, back)] in &mut self.colors.as_chunks_mut().0[..eyes] {
                std::mem::swap(front, back);
            }
        }
    }

    /// Makes the copy that a swap put off.
    pub fn restore_back(&mut self) {
        if std::mem::take(&mut self.is_back_stale) {
            self.buffer_pairs().for_each(|(front, back)| copy_area(front, back, front.bounds()));
        }
    }

    pub fn copy_to_front(&self, area: Rect) {
        if !self.is_back_stale {
            self.buffer_pairs()
                .for_each(|(front, back)| copy_area(back, front, area.intersect(front.bounds())));
        }
    }
}

/// The images are alike, and `area` is within them.
fn copy_area(from: &Image, to: &Image, area: Rect) {
    if area.is_empty() {
        return;
    }
    let bytes = from.format().bytes();
    let columns = area.x0 as usize * bytes..area.x1 as usize * bytes;
    let (reader, mut writer) = (from.read(), to.write());
    for sample in 0..from.extent().samples {
        for y in area.y0 as u32..area.y1 as u32 {
            writer.row(y, 0, sample)[columns.clone()]
                .copy_from_slice(&reader.row(y, 0, sample)[columns.clone()]);
        }
    }
}
