//! A picture on its way to the server: through shared memory if it can be had, else through the socket.

use super::connection::Connection;
use super::library::Shm;
use crate::client::Out;
use crate::memory::{Image, Storage};
use crate::winsys::scanout::{self, Destination, Encoding};
use std::ptr;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use x11_dl::xlib::{self as x, GC, XID, XImage};
use x11_dl::xshm::XShmSegmentInfo;

const USUAL_MASKS: [u32; 3] = [0xff_0000, 0xff00, 0xff];

/// Memory that both the server and this process have attached.
struct Segment {
    connection: Arc<Connection>,
    shm: &'static Shm,
    info: XShmSegmentInfo,
}

impl Segment {
    fn new(connection: &Arc<Connection>, length: usize) -> Option<Self> {
        let shm = Shm::get().filter(|_| connection.may_share_memory.load(Relaxed))?;
        // SAFETY: plain calls on an open display and a new segment, which lasts until its last detach.
        unsafe {
            connection.with(|_, display| (shm.XShmQueryExtension)(display)).filter(|&exists| exists != 0)?;
            let shmid = Some(libc::shmget(libc::IPC_PRIVATE, length, libc::IPC_CREAT | 0o600))
                .filter(|&id| id >= 0)?;
            let address = libc::shmat(shmid, ptr::null(), 0);
            // Linux still lets the server attach it, and now even a crash cannot leak it.
            libc::shmctl(shmid, libc::IPC_RMID, ptr::null_mut());
            if address as isize == -1 {
                return None;
            }
            let mut info = XShmSegmentInfo { shmseg: 0, shmid, shmaddr: address.cast(), readOnly: x::True };
            let attached = connection.trapping_errors(|xlib, display| {
                (shm.XShmAttach)(display, &mut info);
                (xlib.XSync)(display, x::False)
            });
            info.shmseg = attached.map_or(0, |_| info.shmseg);
            // A server in another IPC namespace may have attached some other segment with this number.
            let mut status: libc::shmid_ds = std::mem::zeroed();
            let is_shared = libc::shmctl(shmid, libc::IPC_STAT, &mut status) == 0 && status.shm_nattch > 1;
            connection.may_share_memory.store(attached.is_some() && is_shared, Relaxed);
            Some(Self { connection: connection.clone(), shm, info })
                .filter(|_| attached.is_some() && is_shared)
        }
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        // SAFETY: undoes `new`.
        unsafe {
            if self.info.shmseg != 0 {
                self.connection.with(|_, display| (self.shm.XShmDetach)(display, &mut self.info));
            }
            libc::shmdt(self.info.shmaddr.cast());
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

    /// Sends `picture`, which has this frame's size, without waiting for the server to read it.
    ///
    /// # Safety
    /// `gc` is one for `drawable`, on `connection`.
    pub unsafe fn put(
        &mut self,
        connection: &Connection,
        drawable: XID,
        gc: GC,
        picture: &Image,
        masks: [u32; 3],
    ) {
        let (width, height) = self.size();
        assert_eq!((width, height), (picture.extent().width, picture.extent().height));
        let header = &mut self.header;
        (header.data, header.obdata) = match &mut self.memory {
            Memory::Shared(segment) => (segment.info.shmaddr, (&raw mut segment.info).cast()),
            Memory::Private(storage) => (storage.address() as _, ptr::null_mut()),
        };
        let encoding = match (masks, header.bits_per_pixel as usize / 8, header.byte_order == x::MSBFirst) {
            (USUAL_MASKS, 4, false) => Encoding::Channels(scanout::BGRA),
            (masks, bytes, is_big_endian) => Encoding::Packed { masks, bytes, is_big_endian },
        };
        // SAFETY: the memory was made for this header, whose size is the picture's.
        let memory = unsafe { Out::new(header.data.cast::<u8>()) }.retain();
        let row_stride = header.bytes_per_line as usize;
        scanout::copy(picture, Destination { memory, row_stride, is_top_down: true, encoding });
        // SAFETY: the display is open, and the caller vouches for the rest.
        connection.with(|xlib, display| unsafe {
            match &self.memory {
                Memory::Shared(Segment { shm, .. }) => {
                    (shm.XShmPutImage)(display, drawable, gc, header, 0, 0, 0, 0, width, height, x::False)
                }
                Memory::Private(_) => {
                    (xlib.XPutImage)(display, drawable, gc, header, 0, 0, 0, 0, width, height)
                }
            };
            (xlib.XFlush)(display)
        });
    }
}
