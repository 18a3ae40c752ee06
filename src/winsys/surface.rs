//! The windows, pixmaps and pbuffers of GLX and EGL.

use super::current;
use super::x11::Canvas;
use crate::error::GlResult;
use crate::inspect::frames;
use crate::objects::drawable::{Drawable, MAX_SIZE, Presenter, Visual};
use crate::objects::{Object, Shared};
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Window,
    Pixmap,
    Pbuffer,
}

pub struct Surface {
    pub kind: Kind,
    pub drawable: Shared<Drawable>,
    pub canvas: Option<Arc<Canvas>>,
}

impl Surface {
    /// With `takes_largest`, a size that is too large is cut down until it can be had.
    pub fn pbuffer(visual: Visual, [width, height]: [u32; 2], takes_largest: bool) -> GlResult<Self> {
        let limit = if takes_largest { MAX_SIZE } else { u32::MAX };
        match Drawable::new(visual, width.min(limit), height.min(limit)) {
            Ok(drawable) => {
                Ok(Self { kind: Kind::Pbuffer, drawable: Object::new(0, drawable), canvas: None })
            }
            Err(_) if takes_largest && width.max(height) > 1 => {
                Self::pbuffer(visual, [width, height].map(|length| length.min(limit).div_ceil(2)), true)
            }
            Err(error) => Err(error),
        }
    }

    pub fn on_canvas(visual: Visual, canvas: Canvas) -> GlResult<Self> {
        let kind = if canvas.is_window { Kind::Window } else { Kind::Pixmap };
        let (width, height) = canvas.first_size;
        let canvas = Arc::new(canvas);
        let presenter: Arc<dyn Presenter> = canvas.clone();
        let drawable = Drawable { presenter: Some(presenter), ..Drawable::new(visual, width, height)? };
        let surface = Self { kind, drawable: Object::new(0, drawable), canvas: Some(canvas) };
        surface.load_pixmap();
        Ok(surface)
    }

    /// Shows the back buffer, if there is one, and takes on the size that the window has now.
    pub fn swap(&self) {
        if self.kind == Kind::Pixmap || !self.drawable.read().visual.is_double_buffered {
            return current::flush();
        }
        current::submit_pending();
        self.drawable.write().swap();
        let front = self.drawable.read().front().clone();
        self.resize(self.canvas.as_ref().and_then(|canvas| canvas.show(&front)));
        // Programs that draw only to framebuffer objects still swap the window that their context needed.
        if current::with(|ctx| ctx.framebuffers.has_used_window) != Some(false) {
            frames::end(frames::Ending::Swap, &front, front.bounds());
        }
    }

    /// The size, brought up to date with the window's.
    pub fn size(&self) -> [i32; 2] {
        let size = self.canvas.as_ref().and_then(|canvas| canvas.current_size());
        self.resize(size);
        let drawable = self.drawable.read();
        [drawable.width as i32, drawable.height as i32]
    }

    fn resize(&self, size: Option<(u32, u32)>) {
        let differs = |drawable: &Drawable| size != Some((drawable.width, drawable.height));
        if let Some((width, height)) = size.filter(|_| differs(&self.drawable.read())) {
            current::submit_pending();
            super::explained(self.drawable.write().resize(width, height));
        }
    }

    /// Brings what X has drawn to a pixmap into the front buffer.
    pub fn load_pixmap(&self) {
        if let (Kind::Pixmap, Some(canvas)) = (self.kind, &self.canvas) {
            current::flush();
            let front = self.drawable.read().front().clone();
            canvas.load(&front);
        }
    }
}
