//! The swap chain of an X window or pixmap.

use super::connection::Connection;
use super::frame::Frame;
use crate::format::scalar::from_unorm;
use crate::memory::Image;
use crate::objects::drawable::Presenter;
use crate::winsys::platform::{SurfaceKind, SwapChain};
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
    fn present(&self, picture: &Image) -> Option<(u32, u32)> {
        let mut frame = self.frame.lock();
        let (size, _) = geometry(&self.connection, self.id)?;
        let (width, height) = (picture.extent().width, picture.extent().height);
        if frame.as_ref().is_none_or(|frame| frame.size() != (width, height)) {
            *frame = Frame::new(&self.connection, self.depth, width, height);
        }
        // SAFETY: the GC was made for this drawable.
        unsafe { frame.as_mut()?.put(&self.connection, self.id, self.gc, picture, self.masks) };
        Some(size)
    }

    /// The picture keeps its alpha.
    fn load(&self, picture: &Image) {
        let (extent, format) = (picture.extent(), picture.format().without_srgb());
        let mut writer = picture.write();
        let mut colors = vec![[0.0; 4]; extent.width as usize];
        // SAFETY: the display is open, and only pixels inside the image are read before it is destroyed.
        self.connection.trapping_errors(|xlib, display| unsafe {
            let image = (xlib.XGetImage)(display, self.id, 0, 0, extent.width, extent.height, !0, x::ZPixmap);
            if image.is_null() {
                return;
            }
            for y in 0..extent.height {
                format.read_colors(writer.row(y, 0, 0), &mut colors);
                for (x, color) in (0..).zip(&mut colors) {
                    let pixel = (xlib.XGetPixel)(image, x, (extent.height - 1 - y) as i32) as u32;
                    let channel = |mask: u32| {
                        from_unorm((pixel & mask) >> mask.trailing_zeros(), mask.count_ones() as u8)
                    };
                    color[..3].copy_from_slice(&self.masks.map(channel));
                }
                (0..extent.samples).for_each(|sample| format.write_colors(&colors, writer.row(y, 0, sample)));
            }
            (xlib.XDestroyImage)(image);
        });
    }
}

impl Presenter for Canvas {
    fn show_front(&self, front: &Image) {
        self.present(front);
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
