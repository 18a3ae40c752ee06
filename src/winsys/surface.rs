//! The windows, pixmaps and pbuffers of GLX and EGL.

use super::current;
use super::platform::{Loading, SurfaceKind, Swap, SwapChain};
use crate::error::{GlResult, ensure};
use crate::inspect::frames;
use crate::memory::Rect;
use crate::objects::drawable::{Drawable, MAX_SIZE, Presenter, Visual};
use crate::objects::{Object, Shared};
use std::sync::Arc;

pub struct Surface {
    pub kind: SurfaceKind,
    pub drawable: Shared<Drawable>,
    /// None for a pbuffer.
    pub swap_chain: Option<Arc<dyn SwapChain>>,
}

impl Surface {
    /// With `takes_largest`, a size that is too large is cut down until it can be had.
    pub fn pbuffer(visual: Visual, [width, height]: [u32; 2], takes_largest: bool) -> GlResult<Self> {
        let limit = if takes_largest { MAX_SIZE } else { u32::MAX };
        match Drawable::new(visual, width.min(limit), height.min(limit)) {
            Ok(drawable) => {
                Ok(Self { kind: SurfaceKind::Pbuffer, drawable: Object::new(0, drawable), swap_chain: None })
            }
            Err(_) if takes_largest && width.max(height) > 1 => {
                Self::pbuffer(visual, [width, height].map(|length| length.min(limit).div_ceil(2)), true)
            }
            Err(error) => Err(error),
        }
    }

    /// A window or a pixmap.
    pub fn native(visual: Visual, swap_chain: Arc<dyn SwapChain>) -> GlResult<Self> {
        let (kind, (width, height)) = (swap_chain.kind(), swap_chain.initial_size());
        let presenter: Arc<dyn Presenter> = swap_chain.clone();
        let drawable = Drawable { presenter: Some(presenter), ..Drawable::new(visual, width, height)? };
        let drawable = Object::new(0, drawable);
        ensure!(swap_chain.connect(&drawable).is_some(), InvalidOperation, "the window is taken");
        let surface = Self { kind, drawable, swap_chain: Some(swap_chain) };
        surface.load_pixmap();
        Ok(surface)
    }

    /// Shows the back buffer, if there is one, and takes on the size that the window has now.
    /// False if the window is gone.
    pub fn swap(&self, swap: Swap) -> bool {
        if self.kind == SurfaceKind::Pixmap || !self.drawable.read().visual.is_double_buffered {
            current::flush();
            return true;
        }
        current::submit_pending();
        // Damage is relative to the last frame, so the first one, or the first in a new size, is shown whole.
        let swap = if self.drawable.read().has_swapped { swap } else { Swap { damage: None, ..swap } };
        // Under one lock, since another thread may resize a Wayland window as soon as it has swapped.
        let mut drawable = self.drawable.write();
        drawable.swap();
        let front = drawable.front().clone();
        drop(drawable);
        let size = self.swap_chain.as_ref().map(|swap_chain| swap_chain.present(&front, swap));
        self.resize(size.flatten());
        // Programs that draw only to framebuffer objects still swap the window that their context needed.
        if current::with(|ctx| ctx.framebuffers.has_used_window) != Some(false) {
            frames::end(frames::Ending::Swap, &front, front.bounds());
        }
        size != Some(None)
    }

    /// How many frames old the back buffer's picture is: 1, since a swap keeps it, or 0 if it has none.
    pub fn buffer_age(&self) -> u32 {
        self.size();
        self.swap_chain.iter().for_each(|chain| chain.hold_size());
        (self.kind == SurfaceKind::Window && self.drawable.read().has_swapped).into()
    }

    /// Shows a part of the back buffer, and leaves the rest of the window as it is.
    pub fn copy_to_front(&self, area: Rect) {
        current::flush();
        self.drawable.read().copy_to_front(area);
        let front = self.drawable.read().front().clone();
        self.resize(self.swap_chain.as_ref().and_then(|chain| chain.present(&front, Swap::AT_ONCE)));
    }

    /// The size, brought up to date with the window's.
    pub fn size(&self) -> [i32; 2] {
        let size = self.swap_chain.as_ref().and_then(|swap_chain| swap_chain.current_size());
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

    /// Brings what the window system has drawn to a pixmap into the front buffer.
    pub fn load_pixmap(&self) {
        if let (SurfaceKind::Pixmap, Some(swap_chain)) = (self.kind, &self.swap_chain) {
            current::flush();
            let front = self.drawable.read().front().clone();
            swap_chain.load(&front, Loading::Surface);
        }
    }
}
