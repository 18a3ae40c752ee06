//! A picture on its way to the server: through shared memory if it can be had, else through the socket.

use super::connection::Connection;
use super::library::Shm;
use super::{PixelLayout, SharedMemory};
use crate::client::Out;
use crate::memory::{Image, Rect, Storage};
use crate::winsys::scanout::{self, Destination};
use std::ptr;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use x11_dl::xlib::{self as x, GC, XID, XImage};
use x11_dl::xshm::XShmSegmentInfo;

/// Memory that both the server and this process have attached.
struct Segment {
    connection: Arc<Connection>,
    shm: &'static Shm,
    info: XShmSegmentInfo,
    _memory: SharedMemory,
}

impl Segment {
    fn new(connection: &Arc<Connection>, length: usize) -> Option<Self> {
        let shm = Shm::get().filter(|_| connection.may_share_memory.load(Relaxed))?;
        // SAFETY: plain calls on an open display.
        unsafe {
            connection.with(|_, display| (shm.XShmQueryExtension)(display)).filter(|&exists| exists != 0)?;
            let memory = SharedMemory::new(length)?;
            let mut info = XShmSegmentInfo {
                shmseg: 0,
                shmid: memory.id,
                shmaddr: memory.address as _,
                readOnly: x::True,
            };
            let attached = connection.trapping_errors(|xlib, display| {
                (shm.XShmAttach)(display, &mut info);
                (xlib.XSync)(display, x::False)
            });
            info.shmseg = attached.map_or(0, |_| info.shmseg);
            let is_shared = attached.is_some() && memory.is_attached_elsewhere();
            connection.may_share_memory.store(is_shared, Relaxed);
            Some(Self { connection: connection.clone(), shm, info, _memory: memory }).filter(|_| is_shared)
        }
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        if self.info.shmseg != 0 {
            // SAFETY: undoes `new`.
            self.connection.with(|_, display| unsafe { (self.shm.XShmDetach)(display, &mut self.info) });
        }
    }
}

enum Memory {
    Shared(Segment),
    Private(Storage),
}

pub struct Frame {
    header: XImage,
    memory: Memory,
}

pub fn layout_of(image: &XImage, masks: [u32; 3]) -> PixelLayout {
    let (depth, bytes) = (image.depth as u32, image.bits_per_pixel as usize / 8);
    PixelLayout { depth, masks, bytes, is_big_endian: image.byte_order == x::MSBFirst }
}

impl Frame {
    pub fn new(connection: &Arc<Connection>, depth: u32, width: u32, height: u32) -> Option<Self> {
        // SAFETY: with no data, Xlib only works out the layout, which is copied before it is freed.
        let header = connection.with(|xlib, display| unsafe {
            let made = (xlib.XCreateImage)(
                display,
                ptr::null_mut(),
                depth,
                x::ZPixmap,
                0,
                ptr::null_mut(),
                width,
                height,
                32,
                0,
            );
            let header = *made.as_ref()?;
            (xlib.XFree)(made.cast());
            Some(header)
        })??;
        let length = header.bytes_per_line as usize * height as usize;
        let memory = match Segment::new(connection, length) {
            Some(segment) => Memory::Shared(segment),
            None => Memory::Private(Storage::zeroed(length).ok()?),
        };
        Some(Self { header, memory })
    }

    pub fn size(&self) -> (u32, u32) {
        (self.header.width as u32, self.header.height as u32)
    }

    /// Sends `area` of `picture`, which has this frame's size, without waiting for the server to read it.
    ///
    /// # Safety
    /// `gc` is one for `drawable`, on `connection`.
    pub unsafe fn put(
        &mut self,
        connection: &Connection,
        drawable: XID,
        gc: GC,
        picture: &Image,
        area: Rect,
        masks: [u32; 3],
    ) {
        let (width, height) = self.size();
        assert_eq!((width, height), (picture.extent().width, picture.extent().height));
        let header = &mut self.header;
        (header.data, header.obdata) = match &mut self.memory {
            Memory::Shared(segment) => (segment.info.shmaddr, (&raw mut segment.info).cast()),
            Memory::Private(storage) => (storage.address() as _, ptr::null_mut()),
        };
        let encoding = layout_of(header, masks).encoding();
        // SAFETY: the memory was made for this header, whose size is the picture's.
        let memory = unsafe { Out::new(header.data.cast::<u8>()) }.retain();
        let row_stride = header.bytes_per_line as usize;
        scanout::copy_area(picture, area, Destination { memory, row_stride, is_top_down: true, encoding });
        let (x, y, width, height) =
            (area.x0, height as i32 - area.y1, area.width() as u32, area.height() as u32);
        // SAFETY: the display is open, and the caller vouches for the rest.
        connection.with(|xlib, display| unsafe {
            match &self.memory {
                Memory::Shared(Segment { shm, .. }) => {
                    (shm.XShmPutImage)(display, drawable, gc, header, x, y, x, y, width, height, x::False)
                }
                Memory::Private(_) => {
                    (xlib.XPutImage)(display, drawable, gc, header, x, y, x, y, width, height)
                }
            };
            (xlib.XFlush)(display)
        });
    }
}
