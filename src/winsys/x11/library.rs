//! Xlib and its MIT-SHM functions, opened when a program first uses X.

use crate::winsys::library::{library, symbol};
use std::ffi::{c_char, c_int, c_long, c_uint, c_ulong, c_void};
use x11_dl::xlib::*;
use x11_dl::xshm::XShmSegmentInfo;

pub type ErrorHandler = unsafe extern "C" fn(*mut Display, *mut XErrorEvent) -> c_int;
type CloseHook = unsafe extern "C" fn(*mut Display, *mut XExtCodes) -> c_int;
type ErrorHook = unsafe extern "C" fn(*mut Display, *const WireError, *mut XExtCodes, *mut c_int) -> c_int;

/// The start of an error as the server sends it.
#[repr(C)]
pub struct WireError {
    kind: u8,
    code: u8,
    pub sequence: u16,
}

/// The handler that `XSetErrorHandler` last set. Calling that function to find out would disturb other threads.
pub fn error_handler() -> Option<ErrorHandler> {
    // SAFETY: Xlib's variable of this type, which is null until a handler is set.
    unsafe {
        let set = *symbol::<*const Option<ErrorHandler>>(c"libX11.so.6", "_XErrorFunction\0")?;
        set.or_else(|| symbol(c"libX11.so.6", "_XDefaultError\0"))
    }
}

type Dpy = *mut Display;

library! {
    Xlib = c"libX11.so.6" {
        XAddExtension(Dpy) -> *mut XExtCodes;
        XCreateGC(Dpy, XID, c_ulong, *mut XGCValues) -> GC;
        XCreateImage(Dpy, *mut Visual, c_uint, c_int, c_int, *mut c_char, c_uint, c_uint, c_int, c_int) -> *mut XImage;
        XCreatePixmap(Dpy, XID, c_uint, c_uint, c_uint) -> XID;
        XDefaultScreen(Dpy) -> c_int;
        XDefaultVisual(Dpy, c_int) -> *mut Visual;
        XDestroyImage(*mut XImage) -> c_int;
        XDrawString16(Dpy, XID, GC, c_int, c_int, *const XChar2b, c_int) -> c_int;
        XESetCloseDisplay(Dpy, c_int, CloseHook) -> *mut c_void;
        XESetError(Dpy, c_int, ErrorHook) -> *mut c_void;
        XFillRectangle(Dpy, XID, GC, c_int, c_int, c_uint, c_uint) -> c_int;
        XFlush(Dpy) -> c_int;
        XFree(*mut c_void) -> c_int;
        XFreeFontInfo(*mut *mut c_char, *mut XFontStruct, c_int) -> c_int;
        XFreeGC(Dpy, GC) -> c_int;
        XFreePixmap(Dpy, XID) -> c_int;
        XGetGeometry(Dpy, XID, *mut XID, *mut c_int, *mut c_int, *mut c_uint, *mut c_uint, *mut c_uint, *mut c_uint) -> c_int;
        XGetImage(Dpy, XID, c_int, c_int, c_uint, c_uint, c_ulong, c_int) -> *mut XImage;
        XGetPixel(*mut XImage, c_int, c_int) -> c_ulong;
        XGetVisualInfo(Dpy, c_long, *mut XVisualInfo, *mut c_int) -> *mut XVisualInfo;
        XGetWindowAttributes(Dpy, XID, *mut XWindowAttributes) -> c_int;
        XLockDisplay(Dpy);
        XNextRequest(Dpy) -> c_ulong;
        XNoOp(Dpy) -> c_int;
        XOpenDisplay(*const c_char) -> Dpy;
        XPutImage(Dpy, XID, GC, *mut XImage, c_int, c_int, c_int, c_int, c_uint, c_uint) -> c_int;
        XQueryExtension(Dpy, *const c_char, *mut c_int, *mut c_int, *mut c_int) -> c_int;
        XQueryFont(Dpy, XID) -> *mut XFontStruct;
        XRootWindow(Dpy, c_int) -> XID;
        XScreenCount(Dpy) -> c_int;
        XSetFont(Dpy, GC, XID) -> c_int;
        XSetForeground(Dpy, GC, c_ulong) -> c_int;
        XSync(Dpy, c_int) -> c_int;
        XTextExtents16(*mut XFontStruct, *const XChar2b, c_int, *mut c_int, *mut c_int, *mut c_int, *mut XCharStruct) -> c_int;
        XUnlockDisplay(Dpy);
    }
}

library! {
    Shm = c"libXext.so.6" {
        XShmAttach(Dpy, *mut XShmSegmentInfo) -> c_int;
        XShmDetach(Dpy, *mut XShmSegmentInfo) -> c_int;
        XShmPutImage(Dpy, XID, GC, *mut XImage, c_int, c_int, c_int, c_int, c_uint, c_uint, c_int) -> c_int;
        XShmQueryExtension(Dpy) -> c_int;
    }
}
