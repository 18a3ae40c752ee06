//! The swap chain of a window or pixmap on an XCB connection.

use super::connection::{Connection, Reply};
use super::library::{AttributesReply, Cookie, GeometryReply, ImageReply, Shm};
use crate::client::Out;
use crate::memory::{Image, Rect, Storage};
use crate::objects::drawable::Presenter;
use crate::winsys::platform::{Loading, SurfaceKind, Swap, SwapChain};
use crate::winsys::scanout::{self, Destination};
use crate::winsys::x11::{PixelLayout, SharedMemory};
use parking_lot::Mutex;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

const Z_PIXMAP: u8 = 2;
/// Those of a `PutImage` request before its pixels, with the longer length of BIG-REQUESTS.
const PUT_IMAGE_BYTES: usize = 28;

pub struct Canvas {
    id: u32,
    kind: SurfaceKind,
    initial_size: (u32, u32),
    layout: PixelLayout,
    /// A row's bytes are a multiple of this.
    row_unit: usize,
    /// None once the surface is destroyed, since XCB does not say when a program closes its connection.
    resources: Mutex<Option<Resources>>,
}

struct Resources {
    connection: Arc<Connection>,
    gc: u32,
    /// The bounds of the last picture, and the memory that it is in.
    frame: Option<(Rect, Memory)>,
}

enum Memory {
    Shared(Segment),
    Private(Storage),
}

/// Memory that both the server and this process have attached.
struct Segment {
    connection: Arc<Connection>,
    shm: &'static Shm,
    id: u32,
    memory: SharedMemory,
}

impl Connection {
    /// None if there is no such drawable.
    fn geometry(&self, id: u32) -> Option<Reply<GeometryReply>> {
        // SAFETY: the connection is open, and the answer is of this type.
        unsafe { self.reply((self.core.xcb_get_geometry)(self.link, id)) }
    }

    /// Drops the error that a checked request may get.
    fn ignore(&self, cookie: Cookie) {
        // SAFETY: the connection is open.
        unsafe { (self.core.xcb_discard_reply)(self.link, cookie) };
    }
}

fn size_in(geometry: &GeometryReply) -> (u32, u32) {
    (geometry.width.into(), geometry.height.into())
}

impl Segment {
    fn new(connection: &Arc<Connection>, length: usize) -> Option<Self> {
        let (core, link) = (connection.core, connection.link);
        let shm = Shm::get().filter(|_| connection.may_share_memory.load(Relaxed))?;
        // SAFETY: plain requests on an open connection.
        unsafe {
            (core.xcb_get_extension_data)(link, shm.xcb_shm_id).as_ref().filter(|it| it.is_present != 0)?;
            let (memory, id) = (SharedMemory::new(length)?, (core.xcb_generate_id)(link));
            let error =
                (core.xcb_request_check)(link, (shm.xcb_shm_attach_checked)(link, id, memory.id as u32, 1));
            libc::free(error);
            let is_shared = error.is_null() && memory.is_attached_elsewhere();
            connection.may_share_memory.store(is_shared, Relaxed);
            Some(Self { connection: connection.clone(), shm, id, memory }).filter(|_| is_shared)
        }
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        // SAFETY: the connection is open.
        self.connection.ignore(unsafe { (self.shm.xcb_shm_detach_checked)(self.connection.link, self.id) });
    }
}

impl Drop for Resources {
    fn drop(&mut self) {
        self.frame = None;
        let Connection { core, link, .. } = *self.connection;
        // SAFETY: the connection is open, and this is the GC's last use.
        unsafe {
            self.connection.ignore((core.xcb_free_gc_checked)(link, self.gc));
            (core.xcb_flush)(link);
        }
    }
}

impl Canvas {
    /// None if there is no such drawable, or its pixels are not red, green and blue.
    pub fn new(connection: &Arc<Connection>, id: u32) -> Option<Self> {
        let (core, link) = (connection.core, connection.link);
        let geometry = connection.geometry(id)?;
        // SAFETY: plain requests on a connection that has just answered.
        unsafe {
            let window = connection.reply::<AttributesReply>((core.xcb_get_window_attributes)(link, id));
            let kind = if window.is_some() { SurfaceKind::Window } else { SurfaceKind::Pixmap };
            let (layout, row_unit) = connection.layout(geometry.depth, window.map(|window| window.visual))?;
            let gc = (core.xcb_generate_id)(link);
            connection.ignore((core.xcb_create_gc_checked)(link, gc, id, 0, std::ptr::null()));
            let resources = Mutex::new(Some(Resources { connection: connection.clone(), gc, frame: None }));
            Some(Self { id, kind, initial_size: size_in(&geometry), layout, row_unit, resources })
        }
    }

    fn row_stride(&self, bounds: Rect) -> usize {
        (bounds.width() * self.layout.bytes).next_multiple_of(self.row_unit)
    }

    /// Sends `area` of a picture with these bounds, without waiting for the server to read it.
    fn put(&self, connection: &Connection, gc: u32, memory: &Memory, bounds: Rect, area: Rect) {
        let (core, link, depth) = (connection.core, connection.link, self.layout.depth as u8);
        let (width, top, stride) =
            (bounds.width() as u16, (bounds.y1 - area.y1) as usize, self.row_stride(bounds));
        // SAFETY: the connection is open, and the rows are within the memory.
        unsafe {
            match memory {
                Memory::Shared(Segment { shm, id, .. }) => {
                    let (x, y, size) =
                        (area.x0 as u16, top as u16, [area.width() as u16, area.height() as u16]);
                    connection.ignore((shm.xcb_shm_put_image_checked)(
                        link,
                        self.id,
                        gc,
                        width,
                        bounds.height() as u16,
                        x,
                        y,
                        size[0],
                        size[1],
                        x as i16,
                        y as i16,
                        depth,
                        Z_PIXMAP,
                        0,
                        *id,
                        0,
                    ));
                }
                // Whole rows, as many at a time as a request holds.
                Memory::Private(storage) => {
                    let room = ((core.xcb_get_maximum_request_length)(link) as usize * 4)
                        .saturating_sub(PUT_IMAGE_BYTES);
                    let (end, step) = (top + area.height(), (room / stride).max(1));
                    for y in (top..end).step_by(step) {
                        let (rows, pixels) =
                            (step.min(end - y), (storage.address() + y * stride) as *const u8);
                        connection.ignore((core.xcb_put_image_checked)(
                            link,
                            Z_PIXMAP,
                            self.id,
                            gc,
                            width,
                            rows as u16,
                            0,
                            y as i16,
                            0,
                            depth,
                            (rows * stride) as u32,
                            pixels,
                        ));
                    }
                }
            }
            (core.xcb_flush)(link);
        }
    }
}

impl SwapChain for Canvas {
    fn native_id(&self) -> usize {
        self.id as usize
    }

    fn kind(&self) -> SurfaceKind {
        self.kind
    }

    fn initial_size(&self) -> (u32, u32) {
        self.initial_size
    }

    fn disconnect(&self) {
        self.resources.lock().take();
    }

    /// As with Xlib, the one round trip comes first, and proves that the server has finished with the last picture.
    fn present(&self, picture: &Image, swap: Swap) -> Option<(u32, u32)> {
        let mut resources = self.resources.lock();
        let Resources { connection, gc, frame } = resources.as_mut()?;
        let size = size_in(&*connection.geometry(self.id)?);
        let (bounds, row_stride) = (picture.bounds(), self.row_stride(picture.bounds()));
        let mut area = swap.damaged_area(bounds);
        if frame.as_ref().is_none_or(|(last, _)| *last != bounds) {
            let length = row_stride * bounds.height();
            let shared = Segment::new(connection, length).map(Memory::Shared);
            *frame = Some((bounds, shared.or_else(|| Storage::zeroed(length).ok().map(Memory::Private))?));
            area = bounds;
        }
        let (_, memory) = frame.as_ref()?;
        let address = match memory {
            Memory::Shared(segment) => segment.memory.address,
            Memory::Private(storage) => storage.address(),
        };
        if !area.is_empty() {
            // SAFETY: the memory was made for pictures of this size.
            let place = unsafe { Out::new(address as *mut u8) }.retain();
            let encoding = self.layout.encoding();
            scanout::copy_area(
                picture,
                area,
                Destination { memory: place, row_stride, is_top_down: true, encoding },
            );
            self.put(connection, *gc, memory, bounds, area);
        }
        Some(size)
    }

    fn load(&self, picture: &Image, loading: Loading) {
        let Some(Resources { connection, .. }) = &*self.resources.lock() else { return };
        let bounds = picture.bounds();
        // SAFETY: the connection is open, and the answer has as many words after its header as it says.
        unsafe {
            let cookie = (connection.core.xcb_get_image)(
                connection.link,
                Z_PIXMAP,
                self.id,
                0,
                0,
                bounds.x1 as u16,
                bounds.y1 as u16,
                !0,
            );
            if let Some(reply) = connection.reply::<ImageReply>(cookie) {
                let rows = std::slice::from_raw_parts(reply.start().add(1).cast(), reply.words as usize * 4);
                self.layout.decode(rows, self.row_stride(bounds), picture, loading);
            }
        }
    }

    fn wait_for_server(&self) {
        self.resources.lock().as_ref().map(|resources| resources.connection.geometry(self.id));
    }
}

impl Presenter for Canvas {
    fn show_front(&self, front: &Image) {
        self.present(front, Swap::AT_ONCE);
    }

    fn current_size(&self) -> Option<(u32, u32)> {
        let resources = self.resources.lock();
        let connection = &resources.as_ref().filter(|_| self.kind == SurfaceKind::Window)?.connection;
        connection.geometry(self.id).map(|geometry| size_in(&geometry))
    }
}
