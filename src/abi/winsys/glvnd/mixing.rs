//! Programs that reach the driver both directly and through libglvnd.
//!
//! One part of a program links to libEGL and gets the driver, while another opens the system's libGL by its
//! full path. The driver sees every call, but libglvnd also keeps a current context, and drops the `gl*` calls
//! of a thread for which it knows of none. So it is told of what was done behind its back.

use super::super::glx::*;
use super::super::glx_configs::*;
use super::super::glx_drawables::*;
use super::super::{address_of, guard};
use super::egl::PLATFORM_OF_OWN_DISPLAYS;
use super::loaded::{SystemEgl, libraries};
use crate::winsys::egl::{context, display};
use crate::winsys::{Handle, current};
use std::ffi::{c_char, c_void};

/// Follows each direct call that may have changed the thread's current context.
pub fn share_current_context() {
    guard(|| {
        let libraries = libraries();
        libraries.egls.iter().for_each(|egl| make_current_in(egl));
        if current::exists() {
            libraries.dispatchers.iter().for_each(|dispatcher| dispatcher.lead_to_driver());
        }
    });
}

/// Follows `eglInitialize`. libglvnd passes on the calls of only those displays that it has handed out.
pub fn share_display(display: Handle) {
    guard(|| libraries().egls.iter().for_each(|egl| _ = introduce(egl, display)));
}

/// False if tilegl is not among the vendors.
fn introduce(egl: &SystemEgl, display: Handle) -> bool {
    // SAFETY: no vendor takes this platform's native display for a pointer.
    unsafe { (egl.platform_display)(PLATFORM_OF_OWN_DISPLAYS, display, std::ptr::null()) == display }
}

/// libglvnd calls the driver in turn, which binds the same again.
fn make_current_in(egl: &SystemEgl) {
    // SAFETY: the arguments are handles, which libglvnd checks or passes on.
    unsafe {
        match context::current() {
            Some(own) if introduce(egl, own.context.display) => {
                let [draw, read] =
                    own.surfaces.as_ref().map_or([0; 2], |both| both.each_ref().map(|it| it.handle));
                (egl.make_current)(own.context.display, draw, read, own.context.handle);
            }
            Some(_) => {}
            None => {
                if let Ok(display) = display::find((egl.current_display)()) {
                    (egl.make_current)(display.handle, 0, 0, 0);
                }
            }
        }
    }
}

/// Each library of libglvnd calls this function of libGLdispatch as it loads. Where the driver comes first in
/// the loader's search, it thus hears of a libGL that is opened while a context is current already.
#[unsafe(no_mangle)]
pub extern "C" fn __glDispatchInit() {
    guard(|| {
        for dispatcher in libraries().dispatchers {
            // SAFETY: it only counts its callers. The caller's libGLdispatch is one of these.
            unsafe { (dispatcher.init)() };
            if current::exists() {
                dispatcher.lead_to_driver();
            }
        }
    });
}

/// The system's libGL has no GLX of its own. It takes this table from libGLX.so.0, which may be the driver.
#[unsafe(no_mangle)]
pub static __GLXGL_CORE_FUNCTIONS: CoreFunctions = CoreFunctions([
    glXChooseFBConfig as _,
    glXChooseVisual as _,
    glXCopyContext as _,
    glXCreateContext as _,
    glXCreateGLXPixmap as _,
    glXCreateNewContext as _,
    glXCreatePbuffer as _,
    glXCreatePixmap as _,
    glXCreateWindow as _,
    glXDestroyContext as _,
    glXDestroyGLXPixmap as _,
    glXDestroyPbuffer as _,
    glXDestroyPixmap as _,
    glXDestroyWindow as _,
    glXGetClientString as _,
    glXGetConfig as _,
    glXGetCurrentContext as _,
    glXGetCurrentDrawable as _,
    glXGetCurrentReadDrawable as _,
    glXGetFBConfigAttrib as _,
    glXGetFBConfigs as _,
    glXGetProcAddress as _,
    glXGetProcAddressARB as _,
    glXGetSelectedEvent as _,
    glXGetVisualFromFBConfig as _,
    glXIsDirect as _,
    glXMakeContextCurrent as _,
    glXMakeCurrent as _,
    glXQueryContext as _,
    glXQueryDrawable as _,
    glXQueryExtension as _,
    glXQueryExtensionsString as _,
    glXQueryServerString as _,
    glXQueryVersion as _,
    glXSelectEvent as _,
    glXSwapBuffers as _,
    glXUseXFont as _,
    glXWaitGL as _,
    glXWaitX as _,
]);

#[repr(transparent)]
pub struct CoreFunctions([*const c_void; 39]);

// SAFETY: the addresses are of functions, and are never written through.
unsafe impl Sync for CoreFunctions {}

/// The system's libGL asks libGLX.so.0 for its other GLX functions by name. It does without the cache and its lock.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn __glXGLLoadGLXFunction(
    name: *const c_char,
    _cache: *mut c_void,
    _lock: *mut c_void,
) -> __GLXextFuncPtr {
    // SAFETY: libglvnd passes a C string.
    unsafe {
        // Its export must not give the placeholder to a program that links to it.
        let is_display = std::ffi::CStr::from_ptr(name) == c"glXGetCurrentDisplay";
        address_of(if is_display { c"glXGetCurrentDisplayEXT".as_ptr() } else { name })
    }
}
