//! Xlib as a platform of EGL.

use super::{Canvas, Connection, TRANSLUCENT_DEPTH, XID};
use crate::winsys::platform::{
    NativeDisplay, NativeDrawable, NativePointer, NativeVisual, Platform, SwapChain, WindowVisuals,
};
use std::sync::Arc;
use x11_dl::xlib::XVisualInfo;

pub struct X11;

struct X11Display {
    /// Looked up at each use: a program may close its display and open another at the same address.
    display: NativePointer,
    visuals: WindowVisuals,
}

impl Platform for X11 {
    /// The displays of Wayland and GBM begin with the address of a symbol, and Xlib's does not.
    fn recognizes(&self, display: NativePointer) -> bool {
        let first_word = display.address() as *const *const std::ffi::c_void;
        // SAFETY: every kind of native display is at least a pointer long, and `dladdr` only compares it.
        unsafe { first_word.as_ref().is_some_and(|&word| libc::dladdr(word, &mut std::mem::zeroed()) == 0) }
    }

    fn connect(
        &self,
        display: NativePointer,
        screen: Option<i32>,
    ) -> Result<Arc<dyn NativeDisplay>, &'static str> {
        let given = Some(display).filter(|&display| display != NativePointer::NULL);
        let display = given.or_else(Connection::open_default).ok_or("DISPLAY names no X server")?;
        let connection = Connection::of(display).ok_or("libX11.so.6 cannot be loaded")?;
        let all = connection.true_color_visuals(screen.unwrap_or(connection.default_screen()));
        let describe =
            |info: &XVisualInfo| NativeVisual { id: info.visualid as i32, class: Some(info.class) };
        let opaque = describe(all.first().ok_or("the X screen is missing, or has no TrueColor visual")?);
        let translucent = all.iter().find(|info| info.depth == TRANSLUCENT_DEPTH).map(describe);
        Ok(Arc::new(X11Display {
            display,
            visuals: WindowVisuals { opaque, translucent, has_pixmaps: true },
        }))
    }
}

impl NativeDisplay for X11Display {
    fn visuals(&self) -> WindowVisuals {
        self.visuals
    }

    fn swap_chain(&self, drawable: NativeDrawable) -> Option<Arc<dyn SwapChain>> {
        let id = match drawable {
            NativeDrawable::Plain(id) => id.address() as XID,
            // SAFETY: on this platform it is null or points to an ID.
            NativeDrawable::Platform(id) => *unsafe { (id.address() as *const XID).as_ref() }?,
        };
        Some(Arc::new(Canvas::new(&Connection::of(self.display)?, id)?))
    }
}
