//! What EGL and GLX need of a window system, so that neither depends on how one shows pictures.
//!
//! A [`Platform`] connects to a [`NativeDisplay`], which makes a [`SwapChain`] for each window or pixmap.
//! To add a window system, implement the three and give it a row in `egl/platforms.rs`.

use crate::memory::{Image, Rect};
use crate::objects::Shared;
use crate::objects::drawable::{Drawable, Presenter};
use std::ffi::c_void;
use std::sync::Arc;

/// The address of a window system's own object, such as a `Display` or a `wl_egl_window`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct NativePointer(usize);

impl NativePointer {
    pub const NULL: Self = Self(0);

    /// # Safety
    /// `object` is null, or is what the call's platform expects there. It stays valid for as long as the
    /// program passes it, or objects made from it, to the driver.
    pub unsafe fn new(object: *mut c_void) -> Self {
        Self(object as usize)
    }

    pub fn address(self) -> usize {
        self.0
    }
}

/// A window or pixmap as a program names it. Each platform defines what the two forms hold.
#[derive(Clone, Copy)]
pub enum NativeDrawable {
    /// From `eglCreateWindowSurface` and its like. On X11 it is the ID, cast to a pointer.
    Plain(NativePointer),
    /// From `eglCreatePlatformWindowSurface` and its like. On X11 it points to the ID.
    Platform(NativePointer),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SurfaceKind {
    Window,
    Pixmap,
    Pbuffer,
}

/// The pixel format that a program must create a window with: `EGL_NATIVE_VISUAL_ID` and `_TYPE`.
#[derive(Clone, Copy)]
pub struct NativeVisual {
    pub id: i32,
    pub class: Option<i32>,
}

/// The formats of a display's windows.
#[derive(Clone, Copy)]
pub struct WindowVisuals {
    pub opaque: NativeVisual,
    /// A format whose alpha the compositor blends with, if that takes a different one.
    pub translucent: Option<NativeVisual>,
    pub has_pixmaps: bool,
}

/// How a picture is to be shown.
#[derive(Clone, Copy)]
pub struct Swap<'a> {
    /// Where it differs from the last one, counted from the bottom left. None if that may be anywhere.
    pub damage: Option<&'a [Rect]>,
    /// 1 to keep to the display's pace, where the platform tells of it, and 0 not to.
    pub interval: u32,
}

impl Swap<'_> {
    pub const AT_ONCE: Self = Self { damage: None, interval: 0 };

    /// The part of `bounds` that surrounds the damage.
    pub fn damaged_area(self, bounds: Rect) -> Rect {
        let around = |all: &[Rect]| {
            all.iter().fold(Rect::default(), |area, one| surround(area, one.intersect(bounds)))
        };
        self.damage.map_or(bounds, around)
    }
}

/// The smallest rectangle that holds the pixels of both.
pub fn surround(a: Rect, b: Rect) -> Rect {
    match (a.is_empty(), b.is_empty()) {
        (_, true) => a,
        (true, false) => b,
        (false, false) => {
            Rect { x0: a.x0.min(b.x0), y0: a.y0.min(b.y0), x1: a.x1.max(b.x1), y1: a.y1.max(b.y1) }
        }
    }
}

/// What a pixmap's pixels are read for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Loading {
    /// The buffer that draws to it, which keeps its own alpha.
    Surface,
    /// A texture, which has the top row first and takes the pixmap's alpha.
    Texture,
}

pub trait Platform: Sync {
    /// Whether a display that is not null is this platform's. `eglGetDisplay` is not told.
    fn recognizes(&self, display: NativePointer) -> bool;

    /// Null stands for the server that the environment names. The error says why there is none to use.
    fn connect(
        &self,
        display: NativePointer,
        screen: Option<i32>,
    ) -> Result<Arc<dyn NativeDisplay>, &'static str>;
}

pub trait NativeDisplay: Send + Sync {
    fn visuals(&self) -> WindowVisuals;

    /// None if there is no such window or pixmap, or it cannot show colours.
    fn swap_chain(&self, drawable: NativeDrawable) -> Option<Arc<dyn SwapChain>>;
}

/// The buffers that carry finished pictures to one window or pixmap.
pub trait SwapChain: Presenter {
    /// Tells the window or pixmap from the others of its display.
    fn native_id(&self) -> usize;

    /// `Window` or `Pixmap`.
    fn kind(&self) -> SurfaceKind;

    fn initial_size(&self) -> (u32, u32);

    /// Called once, when `drawable` has been made for it. None if the window is taken.
    fn connect(&self, _drawable: &Shared<Drawable>) -> Option<()> {
        Some(())
    }

    /// Called when EGL's surface is destroyed. The chain lives on while that is current, but the program may now
    /// close its connection.
    fn disconnect(&self) {}

    /// Keeps the size until the next picture is shown, since the program has been told what the buffer holds.
    fn hold_size(&self) {}

    /// Shows a picture. Returns the size that the next should have, or none if the window is gone.
    fn present(&self, picture: &Image, swap: Swap) -> Option<(u32, u32)>;

    /// Copies a pixmap's colours into `picture`.
    fn load(&self, picture: &Image, loading: Loading);

    /// Waits until the server has carried out every request so far.
    fn wait_for_server(&self);
}
