//! XCB as a platform of EGL. Every request is a checked one, so no error of ours reaches the program's events.

use super::canvas::Canvas;
use super::library::{Cookie, Core, Link, VisualType};
use crate::winsys::platform::{
    NativeDisplay, NativeDrawable, NativePointer, NativeVisual, Platform, SwapChain, WindowVisuals,
};
use crate::winsys::x11::{PixelLayout, TRANSLUCENT_DEPTH};
use std::ptr::{self, NonNull};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use x11_dl::xlib::{MSBFirst, TrueColor};

pub struct Xcb;

struct XcbDisplay {
    connection: Arc<Connection>,
    visuals: WindowVisuals,
}

pub struct Connection {
    pub core: &'static Core,
    pub link: Link,
    /// Those of the display's screen, each with its depth. The default one is first, then those of depth 24.
    visuals: Vec<(u8, VisualType)>,
    /// Cleared once the server has failed to share memory.
    pub may_share_memory: AtomicBool,
}

/// A server's answer, which XCB has allocated.
pub struct Reply<T>(NonNull<T>);

impl<T> Reply<T> {
    pub fn start(&self) -> *const T {
        self.0.as_ptr()
    }
}

impl<T> std::ops::Deref for Reply<T> {
    type Target = T;

    fn deref(&self) -> &T {
        // SAFETY: it is allocated until the drop.
        unsafe { self.0.as_ref() }
    }
}

impl<T> Drop for Reply<T> {
    fn drop(&mut self) {
        // SAFETY: XCB used `malloc`.
        unsafe { libc::free(self.0.as_ptr().cast()) };
    }
}

impl Platform for Xcb {
    /// Nothing tells a connection from Xlib's display, so as on Mesa it takes the variable.
    fn recognizes(&self, _: NativePointer) -> bool {
        std::env::var_os("EGL_PLATFORM").is_some_and(|name| name == "xcb")
    }

    fn connect(
        &self,
        display: NativePointer,
        screen: Option<i32>,
    ) -> Result<Arc<dyn NativeDisplay>, &'static str> {
        let core = Core::get().ok_or("libxcb.so.1 cannot be loaded")?;
        let (mut link, mut default_screen) = (display.address(), 0);
        // SAFETY: it is the program's connection, or a new one that is kept unless it has failed.
        let visuals = unsafe {
            if link == 0 {
                link = (core.xcb_connect)(ptr::null(), &mut default_screen);
            }
            if (core.xcb_connection_has_error)(link) != 0 {
                if display == NativePointer::NULL {
                    (core.xcb_disconnect)(link);
                }
                return Err("there is no connection to an X server");
            }
            visuals_of(core, link, screen.unwrap_or(default_screen))
        };
        let true_color = || visuals.iter().filter(|(_, visual)| i32::from(visual.class) == TrueColor);
        let describe =
            |(_, visual): &(u8, VisualType)| NativeVisual { id: visual.id as i32, class: Some(TrueColor) };
        let opaque =
            describe(true_color().next().ok_or("the X screen is missing, or has no TrueColor visual")?);
        let translucent =
            true_color().find(|&&(depth, _)| i32::from(depth) == TRANSLUCENT_DEPTH).map(describe);
        let connection = Arc::new(Connection { core, link, visuals, may_share_memory: true.into() });
        Ok(Arc::new(XcbDisplay {
            connection,
            visuals: WindowVisuals { opaque, translucent, has_pixmaps: true },
        }))
    }
}

/// # Safety
/// The connection is open and has no error.
unsafe fn visuals_of(core: &Core, link: Link, screen: i32) -> Vec<(u8, VisualType)> {
    let (mut default, mut usual, mut others) = (Vec::new(), Vec::new(), Vec::new());
    // SAFETY: the cursors stay within the connection's setup.
    unsafe {
        let mut screens = (core.xcb_setup_roots_iterator)((core.xcb_get_setup)(link));
        if !(0..screens.remaining).contains(&screen) {
            return Vec::new();
        }
        (0..screen).for_each(|_| (core.xcb_screen_next)(&mut screens));
        let mut depths = (core.xcb_screen_allowed_depths_iterator)(screens.item);
        while depths.remaining > 0 {
            let (depth, count) = ((*depths.item).depth, (*depths.item).visual_count);
            for &visual in std::slice::from_raw_parts((core.xcb_depth_visuals)(depths.item), count.into()) {
                let group = match depth {
                    _ if visual.id == (*screens.item).root_visual => &mut default,
                    24 => &mut usual,
                    _ => &mut others,
                };
                group.push((depth, visual));
            }
            (core.xcb_depth_next)(&mut depths);
        }
    }
    [default, usual, others].concat()
}

impl Connection {
    /// Waits for the answer to a request. None if it failed.
    ///
    /// # Safety
    /// The connection is open, and the answer starts with a `T`.
    pub unsafe fn reply<T>(&self, cookie: Cookie) -> Option<Reply<T>> {
        let mut error = ptr::null_mut();
        // SAFETY: the caller's promise.
        unsafe {
            let reply = (self.core.xcb_wait_for_reply)(self.link, cookie, &mut error);
            libc::free(error);
            NonNull::new(reply.cast()).map(Reply)
        }
    }

    /// The layout of a window with this visual, or of a pixmap, and the bytes that a row is a multiple of.
    ///
    /// # Safety
    /// The connection is open and has no error.
    pub unsafe fn layout(&self, depth: u8, visual: Option<u32>) -> Option<(PixelLayout, usize)> {
        let suits = |candidate: &VisualType| {
            visual.map_or(i32::from(candidate.class) == TrueColor, |id| id == candidate.id)
        };
        let (_, visual) =
            self.visuals.iter().find(|(other, candidate)| *other == depth && suits(candidate))?;
        // SAFETY: the caller's promise.
        let (setup, formats) = unsafe {
            let setup = (self.core.xcb_get_setup)(self.link);
            let count = (self.core.xcb_setup_pixmap_formats_length)(setup);
            (&*setup, std::slice::from_raw_parts((self.core.xcb_setup_pixmap_formats)(setup), count as usize))
        };
        let format = formats
            .iter()
            .find(|format| format.depth == depth && depth >= 8 && !visual.masks.contains(&0))?;
        let [bytes, row_unit] =
            [format.bits_per_pixel, format.scanline_pad].map(|bits| usize::from(bits / 8).max(1));
        let is_big_endian = i32::from(setup.image_byte_order) == MSBFirst;
        Some((PixelLayout { depth: depth.into(), masks: visual.masks, bytes, is_big_endian }, row_unit))
    }
}

impl NativeDisplay for XcbDisplay {
    fn visuals(&self) -> WindowVisuals {
        self.visuals
    }

    fn swap_chain(&self, drawable: NativeDrawable) -> Option<Arc<dyn SwapChain>> {
        let id = match drawable {
            NativeDrawable::Plain(id) => id.address() as u32,
            // SAFETY: on this platform it is null or points to an ID.
            NativeDrawable::Platform(id) => *unsafe { (id.address() as *const u32).as_ref() }?,
        };
        Some(Arc::new(Canvas::new(&self.connection, id)?))
    }
}
