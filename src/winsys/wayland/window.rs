//! The swap chain of a `wl_egl_window`, whose size the program sets.
//!
//! A compositor may end the connection of a program whose next frame lacks the size that they agreed on. So a
//! new size takes effect at once, unless the frame has begun; then it waits for the swap, as on Mesa.

use super::display::Compositor;
use super::library::Object;
use super::surface::WlSurface;
use crate::memory::Image;
use crate::objects::drawable::{Drawable, MAX_SIZE, Presenter};
use crate::objects::{self, Shared};
use crate::winsys::platform::{Loading, NativePointer, SurfaceKind, Swap, SwapChain};
use parking_lot::Mutex;
use std::ffi::c_int;
use std::ptr::NonNull;
use std::sync::{Arc, Weak};

const EGL_WINDOW_VERSION: isize = 3;

/// As `wayland-egl-backend.h` defines it.
#[repr(C)]
struct WlEglWindow {
    version: isize,
    size: [c_int; 2],
    offset: [c_int; 2],
    attached_size: [c_int; 2],
    driver: *const Window,
    on_resize: Option<unsafe extern "C" fn(*mut WlEglWindow, *const Window)>,
    on_destroy: Option<unsafe extern "C" fn(*const Window)>,
    surface: Object,
}

pub struct Window {
    id: usize,
    compositor: Weak<Compositor>,
    /// None until there is a surface for it, and once either has been destroyed. It is locked while a swap
    /// waits, so the program's calls to resize do without it.
    link: Mutex<Option<Link>>,
    sizing: Mutex<Sizing>,
}

struct Link {
    native: NonNull<WlEglWindow>,
    surface: WlSurface,
}

// SAFETY: the window is the program's, which may use it and its surface from any one thread at a time.
unsafe impl Send for Link {}

#[derive(Default)]
struct Sizing {
    drawable: Weak<objects::Object<Drawable>>,
    /// What the program last asked for.
    size: (u32, u32),
    offset: [i32; 2],
    /// The offset that goes with the present size of the buffers.
    frame_offset: [i32; 2],
    is_held: bool,
}

impl Sizing {
    /// Takes the size that was asked for, unless the frame has begun.
    fn follow(&mut self) {
        let Some(drawable) = self.drawable.upgrade().filter(|_| !self.is_held) else { return };
        let mut drawable = drawable.write();
        if drawable.is_back_stale || !drawable.visual.is_double_buffered {
            crate::winsys::explained(drawable.resize(self.size.0, self.size.1));
            mark_undrawn(&mut drawable);
            self.frame_offset = self.offset;
        }
    }
}

/// A back buffer is stale until it is first used, which tells whether a frame has begun.
fn mark_undrawn(drawable: &mut Drawable) {
    drawable.is_back_stale = drawable.visual.is_double_buffered;
}

fn size_of(native: &WlEglWindow) -> (u32, u32) {
    native.size.map(|length| length.clamp(1, MAX_SIZE as c_int) as u32).into()
}

impl Window {
    /// None if it is null, or of a libwayland-egl from before 2018.
    pub fn new(compositor: &Arc<Compositor>, window: NativePointer) -> Option<Arc<Self>> {
        // SAFETY: on this platform it is null or a `wl_egl_window`, of which every version starts with a word.
        let native = unsafe {
            let native = NonNull::new(window.address() as *mut WlEglWindow)?;
            (*native.cast::<isize>().as_ptr() == EGL_WINDOW_VERSION).then_some(native)?.as_ref()
        };
        let sizing = Mutex::new(Sizing { size: size_of(native), ..Sizing::default() });
        let compositor = Arc::downgrade(compositor);
        Some(Arc::new(Self { id: window.address(), compositor, link: Mutex::default(), sizing }))
    }
}

unsafe extern "C" fn on_resize(native: *mut WlEglWindow, window: *const Window) {
    // SAFETY: libwayland-egl passes its window and our pointer, which `disconnect` takes back before it dangles.
    let (native, window) = unsafe { (&*native, &*window) };
    // The panic has been reported, and the window keeps its size.
    let _ = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        let mut sizing = window.sizing.lock();
        (sizing.size, sizing.offset) = (size_of(native), native.offset);
        sizing.follow();
    }));
}

unsafe extern "C" fn on_destroy(window: *const Window) {
    // SAFETY: as in `on_resize`.
    unsafe { &*window }.disconnect();
}

impl SwapChain for Window {
    fn native_id(&self) -> usize {
        self.id
    }

    fn kind(&self) -> SurfaceKind {
        SurfaceKind::Window
    }

    fn initial_size(&self) -> (u32, u32) {
        self.sizing.lock().size
    }

    fn connect(&self, drawable: &Shared<Drawable>) -> Option<()> {
        let mut native = NonNull::new(self.id as *mut WlEglWindow)?;
        // SAFETY: `new` has checked the window in this same call. The program keeps its surface while it swaps.
        let (fields, surface) = unsafe {
            let fields =
                Some(native.as_mut()).filter(|fields| fields.driver.is_null() && fields.surface != 0)?;
            let surface = WlSurface::new(&self.compositor.upgrade()?, fields.surface)?;
            (fields, surface)
        };
        fields.driver = self;
        fields.on_resize = Some(on_resize);
        fields.on_destroy = Some(on_destroy);
        *self.link.lock() = Some(Link { native, surface });
        self.sizing.lock().drawable = Arc::downgrade(drawable);
        mark_undrawn(&mut drawable.write());
        Some(())
    }

    fn disconnect(&self) {
        if let Some(mut link) = self.link.lock().take() {
            // SAFETY: the window lives until it has called `on_destroy`.
            let native = unsafe { link.native.as_mut() };
            (native.driver, native.on_resize, native.on_destroy) = (std::ptr::null(), None, None);
        }
    }

    fn hold_size(&self) {
        self.sizing.lock().is_held = true;
    }

    fn present(&self, picture: &Image, swap: Swap) -> Option<(u32, u32)> {
        let mut link = self.link.lock();
        let Link { native, surface } = link.as_mut()?;
        let offset = self.sizing.lock().frame_offset;
        let is_attached = surface.commit(picture, swap, offset).ok()?;
        let mut sizing = self.sizing.lock();
        if is_attached {
            // SAFETY: the window lives until it has called `on_destroy`, which waits for the lock.
            unsafe { (*native.as_ptr()).attached_size = [picture.bounds().x1, picture.bounds().y1] };
            // An offset moves the window once.
            sizing.frame_offset = [0; 2];
            if sizing.offset == offset {
                sizing.offset = [0; 2];
            }
        }
        sizing.is_held = false;
        sizing.follow();
        sizing.drawable.upgrade().map(|drawable| drawable.read().size())
    }

    fn load(&self, _: &Image, _: Loading) {
        unreachable!("Wayland has no pixmaps");
    }

    /// The compositor draws nothing that the program could read.
    fn wait_for_server(&self) {}
}

impl Presenter for Window {
    fn show_front(&self, front: &Image) {
        self.present(front, Swap::AT_ONCE);
    }

    /// The buffers are resized from here, and never need to ask.
    fn current_size(&self) -> Option<(u32, u32)> {
        None
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        self.disconnect();
    }
}
