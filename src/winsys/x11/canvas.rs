//! The swap chain of an X window or pixmap.

use super::connection::Connection;
use super::frame::{Frame, layout_of};
use crate::memory::Image;
use crate::objects::drawable::Presenter;
use crate::winsys::platform::{Loading, SurfaceKind, Swap, SwapChain};
use parking_lot::Mutex;
use std::ptr;
use std::sync::Arc;
use x11_dl::xlib::{self as x, GC, XID, XWindowAttributes};

pub struct Canvas {
    connection: Arc<Connection>,
    id: XID,
    is_window: bool,
    initial_size: (u32, u32),
    depth: u32,
    /// The bits of a pixel that hold red, green and blue.
    masks: [u32; 3],
    gc: GC,
    frame: Mutex<Option<Frame>>,
}

// SAFETY: its pointers are to Xlib's objects, which Xlib locks, and to memory behind the mutex.
unsafe impl Send for Canvas {}
// SAFETY: as above.
unsafe impl Sync for Canvas {}

/// The size and depth, or none if there is no such drawable.
fn geometry(connection: &Connection, id: XID) -> Option<((u32, u32), u32)> {
    let (mut root, [mut x, mut y], [mut width, mut height, mut border, mut depth]) = (0, [0; 2], [0; 4]);
    // SAFETY: the display is open, and each result has its place.
    let found = connection.trapping_errors(|xlib, display| unsafe {
        (xlib.XGetGeometry)(
            display,
            id,
            &mut root,
            &mut x,
            &mut y,
            &mut width,
            &mut height,
            &mut border,
            &mut depth,
        )
    })?;
    (found != 0).then_some(((width, height), depth))
}

/// The masks of a window's visual, or none if it is not a window.
fn window_masks(connection: &Connection, id: XID) -> Option<[u32; 3]> {
    // SAFETY: the display is open, and it owns the visual.
    connection.trapping_errors(|xlib, display| unsafe {
        let mut attributes: XWindowAttributes = std::mem::zeroed();
        (xlib.XGetWindowAttributes)(display, id, &mut attributes);
        attributes
            .visual
            .as_ref()
            .map(|it| [it.red_mask, it.green_mask, it.blue_mask].map(|mask| mask as u32))
    })?
}

impl Canvas {
    /// None if there is no such drawable, or its pixels are not red, green and blue.
    pub fn new(connection: &Arc<Connection>, id: XID) -> Option<Self> {
        let (initial_size, depth) = geometry(connection, id)?;
        let of_window = window_masks(connection, id);
        let masks = of_window.or_else(|| {
            let visuals = connection.true_color_visuals(connection.default_screen());
            let alike = visuals.iter().find(|visual| visual.depth as u32 == depth)?;
            Some([alike.red_mask, alike.green_mask, alike.blue_mask].map(|mask| mask as u32))
        });
        let masks = masks.filter(|masks| depth >= 8 && !masks.contains(&0))?;
        // SAFETY: the display is open.
        let gc =
            connection.with(|xlib, display| unsafe { (xlib.XCreateGC)(display, id, 0, ptr::null_mut()) });
        let gc = gc.filter(|gc| !gc.is_null())?;
        let (connection, is_window) = (connection.clone(), of_window.is_some());
        Some(Self { connection, id, is_window, initial_size, depth, masks, gc, frame: Mutex::default() })
    }
}

impl SwapChain for Canvas {
    fn native_id(&self) -> usize {
        self.id as usize
    }

    fn kind(&self) -> SurfaceKind {
        if self.is_window { SurfaceKind::Window } else { SurfaceKind::Pixmap }
    }

    fn initial_size(&self) -> (u32, u32) {
        self.initial_size
    }

    fn wait_for_server(&self) {
        self.connection.sync();
    }

    /// The server reads the picture while the program goes on. The one round trip comes first, and proves
    /// that the server has finished with the last picture.
    fn present(&self, picture: &Image, swap: Swap) -> Option<(u32, u32)> {
        let mut frame = self.frame.lock();
        let (size, _) = geometry(&self.connection, self.id)?;
        let (width, height) = (picture.extent().width, picture.extent().height);
        let mut area = swap.damaged_area(picture.bounds());
        if frame.as_ref().is_none_or(|frame| frame.size() != (width, height)) {
            *frame = Frame::new(&self.connection, self.depth, width, height);
            area = picture.bounds();
        }
        if !area.is_empty() {
            // SAFETY: the GC was made for this drawable.
            unsafe { frame.as_mut()?.put(&self.connection, self.id, self.gc, picture, area, self.masks) };
        }
        Some(size)
    }

    fn load(&self, picture: &Image, loading: Loading) {
        let extent = picture.extent();
        // SAFETY: the display is open, and the image has its rows until it is destroyed.
        self.connection.trapping_errors(|xlib, display| unsafe {
            let made = (xlib.XGetImage)(display, self.id, 0, 0, extent.width, extent.height, !0, x::ZPixmap);
            let Some(image) = made.as_ref() else { return };
            let row_stride = image.bytes_per_line as usize;
            let rows = std::slice::from_raw_parts(image.data.cast(), row_stride * image.height as usize);
            layout_of(image, self.masks).decode(rows, row_stride, picture, loading);
            (xlib.XDestroyImage)(made);
        });
    }
}

impl Presenter for Canvas {
    fn show_front(&self, front: &Image) {
        self.present(front, Swap::AT_ONCE);
    }

    fn current_size(&self) -> Option<(u32, u32)> {
        self.is_window.then(|| geometry(&self.connection, self.id))?.map(|(size, _)| size)
    }
}

impl Drop for Canvas {
    fn drop(&mut self) {
        // SAFETY: the display is open, and this is the GC's last use.
        self.connection.with(|xlib, display| unsafe { (xlib.XFreeGC)(display, self.gc) });
    }
}
