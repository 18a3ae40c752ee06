//! A program's connection to an X server: its visuals, its errors and its end.

use super::library::{self, WireError, Xlib};
use crate::winsys::platform::NativePointer;
use parking_lot::Mutex;
use std::cell::Cell;
use std::ffi::c_int;
use std::ptr::{self, NonNull};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering};
use x11_dl::xlib::{self as x, Display, XErrorEvent, XExtCodes, XID, XVisualInfo};

/// A server without GLX assigns it no codes, so these stand in: an opcode that the core protocol leaves
/// unused, no event, and the last error codes.
const SUBSTITUTE_GLX_CODES: GlxCodes = GlxCodes { opcode: 126, first_event: 0, first_error: 242 };

static CONNECTIONS: Mutex<Vec<Arc<Connection>>> = Mutex::new(Vec::new());

thread_local! {
    /// In [`Connection::trapping_errors`], the number of the first request, and whether one has failed.
    static TRAP: Cell<Option<(u16, bool)>> = const { Cell::new(None) };
}

#[derive(Clone, Copy)]
pub struct GlxCodes {
    pub opcode: c_int,
    pub first_event: c_int,
    pub first_error: c_int,
}

pub struct Connection {
    xlib: &'static Xlib,
    /// Null once the program has closed it.
    display: AtomicPtr<Display>,
    pub glx_codes: GlxCodes,
    /// Cleared once the server has failed to share memory.
    pub(super) may_share_memory: AtomicBool,
}

impl Connection {
    /// Opens the server that `DISPLAY` names, for the life of the process.
    pub(super) fn open_default() -> Option<NativePointer> {
        std::env::var_os("DISPLAY").filter(|name| !name.is_empty())?;
        // SAFETY: null stands for the default name, and the display is never closed.
        unsafe {
            let display = NonNull::new((Xlib::get()?.XOpenDisplay)(ptr::null()))?;
            Some(NativePointer::new(display.as_ptr().cast()))
        }
    }

    /// `pointer` is to an Xlib `Display`.
    pub fn of(pointer: NativePointer) -> Option<Arc<Self>> {
        let display = NonNull::new(pointer.address() as *mut Display)?.as_ptr();
        let known =
            |all: &[Arc<Self>]| all.iter().find(|known| known.address() == pointer.address()).cloned();
        if let Some(connection) = known(&CONNECTIONS.lock()) {
            return Some(connection);
        }
        let xlib = Xlib::get()?;
        let mut glx_codes = SUBSTITUTE_GLX_CODES;
        // SAFETY: the display is open, and the hooks are never unloaded.
        unsafe {
            let extension = (xlib.XAddExtension)(display).as_ref()?.extension;
            (xlib.XESetCloseDisplay)(display, extension, on_close);
            (xlib.XESetError)(display, extension, on_error);
            let [mut opcode, mut first_event, mut first_error] = [0; 3];
            if (xlib.XQueryExtension)(
                display,
                c"GLX".as_ptr(),
                &mut opcode,
                &mut first_event,
                &mut first_error,
            ) != 0
            {
                glx_codes = GlxCodes { opcode, first_event, first_error };
            }
        }
        let mut all = CONNECTIONS.lock();
        known(&all).or_else(|| {
            all.push(Arc::new(Self {
                xlib,
                display: display.into(),
                glx_codes,
                may_share_memory: true.into(),
            }));
            all.last().cloned()
        })
    }

    /// The address of the `Display`, or 0 once it is closed.
    pub fn address(&self) -> usize {
        self.display.load(Ordering::Acquire) as usize
    }

    /// Runs `requests` on the display, unless it is closed.
    pub(super) fn with<R>(&self, requests: impl FnOnce(&Xlib, *mut Display) -> R) -> Option<R> {
        NonNull::new(self.display.load(Ordering::Acquire))
            .map(|display| requests(self.xlib, display.as_ptr()))
    }

    /// [`Self::with`] for requests that end by waiting for a reply. If one fails the result is none,
    /// and the program's error handler is not called.
    pub(super) fn trapping_errors<R>(&self, requests: impl FnOnce(&Xlib, *mut Display) -> R) -> Option<R> {
        // SAFETY: the display is open.
        self.with(|xlib, display| unsafe {
            (xlib.XLockDisplay)(display);
            TRAP.set(Some(((xlib.XNextRequest)(display) as u16, false)));
            let result = requests(xlib, display);
            (xlib.XUnlockDisplay)(display);
            matches!(TRAP.take(), Some((_, false))).then_some(result)
        })?
    }

    /// Waits until the server has carried out every request.
    pub fn sync(&self) {
        // SAFETY: the display is open.
        self.with(|xlib, display| unsafe { (xlib.XSync)(display, x::False) });
    }

    /// Calls the program's error handler, as if the server had refused a GLX request.
    /// A request that does nothing stands in for it, since error traps such as GTK's go by serial numbers.
    pub fn raise(&self, error_code: u8, minor_code: u8, resourceid: XID) {
        let request_code = self.glx_codes.opcode as u8;
        // SAFETY: the display is open, and the handler is called as Xlib calls it, with no lock held.
        self.with(|xlib, display| unsafe {
            (xlib.XLockDisplay)(display);
            let serial = (xlib.XNextRequest)(display);
            (xlib.XNoOp)(display);
            (xlib.XUnlockDisplay)(display);
            // Errors of earlier requests come first.
            (xlib.XSync)(display, x::False);
            let mut event =
                XErrorEvent { type_: 0, display, resourceid, serial, error_code, request_code, minor_code };
            library::error_handler().map(|handler| handler(display, &mut event))
        });
    }

    pub fn default_screen(&self) -> c_int {
        // SAFETY: the display is open.
        self.with(|xlib, display| unsafe { (xlib.XDefaultScreen)(display) }).unwrap_or(0)
    }

    pub fn has_screen(&self, screen: c_int) -> bool {
        // SAFETY: the display is open.
        self.with(|xlib, display| (0..unsafe { (xlib.XScreenCount)(display) }).contains(&screen))
            == Some(true)
    }

    /// The TrueColor visuals of a screen, the default one first.
    pub fn true_color_visuals(&self, screen: c_int) -> Vec<XVisualInfo> {
        self.visuals(screen, x::TrueColor)
    }

    /// The visuals of one class, the default one first and then those of depth 24.
    pub fn visuals(&self, screen: c_int, class: c_int) -> Vec<XVisualInfo> {
        // SAFETY: the display is open, the screen exists, and the list has `count` elements until it is freed.
        let list = |xlib: &Xlib, display| unsafe {
            let mut template = XVisualInfo { screen, class, ..std::mem::zeroed() };
            let mut count = 0;
            let list = (xlib.XGetVisualInfo)(
                display,
                x::VisualScreenMask | x::VisualClassMask,
                &mut template,
                &mut count,
            );
            let mut visuals: Vec<XVisualInfo> = (0..count as usize).map(|index| *list.add(index)).collect();
            (xlib.XFree)(list.cast());
            let default = (xlib.XDefaultVisual)(display, screen);
            tiny_sort::stable::sort_by_key(&mut visuals, |info| (info.visual != default, info.depth != 24));
            visuals
        };
        if self.has_screen(screen) { self.with(list).unwrap_or_default() } else { Vec::new() }
    }
}

extern "C" fn on_close(display: *mut Display, _: *mut XExtCodes) -> c_int {
    for closed in CONNECTIONS.lock().extract_if(.., |known| known.address() == display as usize) {
        closed.display.store(ptr::null_mut(), Ordering::Release);
    }
    0
}

/// Xlib asks this about each error that arrives while it waits for a reply; true swallows the error.
unsafe extern "C" fn on_error(
    _: *mut Display,
    error: *const WireError,
    _: *mut XExtCodes,
    result: *mut c_int,
) -> c_int {
    // SAFETY: Xlib passes the error, and a place for the result of the wait.
    let (error, result) = unsafe { (&*error, &mut *result) };
    // The numbers wrap, and those before the first belong to the program's own requests.
    let Some((first, _)) = TRAP.get().filter(|(first, _)| error.sequence.wrapping_sub(*first) as i16 >= 0)
    else {
        return x::False;
    };
    TRAP.set(Some((first, true)));
    *result = 0;
    x::True
}
