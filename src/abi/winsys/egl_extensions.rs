//! The functions of `EGL/egl.h` that only extensions have: for damage, debugging and naming the driver.

use super::egl::*;
use super::functions;
use crate::client::In;
use crate::memory::Rect;
use crate::winsys::Failure;
use crate::winsys::egl::constants::*;
use crate::winsys::egl::debug::{self, Subject};
use crate::winsys::egl::surface;
use std::ffi::{CStr, c_char, c_void};

functions! {
    eglSwapBuffersWithDamageKHR eglSwapBuffersWithDamageEXT eglDebugMessageControlKHR eglQueryDebugKHR
    eglLabelObjectKHR eglGetDisplayDriverName eglGetDisplayDriverConfig
}

pub type EGLObjectKHR = *mut c_void;
pub type EGLLabelKHR = *mut c_void;
#[allow(clippy::upper_case_acronyms, reason = "it is the C name")]
pub type EGLDEBUGPROCKHR =
    Option<unsafe extern "C" fn(EGLenum, *const c_char, EGLint, EGLLabelKHR, EGLLabelKHR, *const c_char)>;

/// `rects` has `count` times x, y, width and height.
unsafe fn swap_with_damage(
    name: &str,
    dpy: EGLDisplay,
    target: EGLSurface,
    rects: *const EGLint,
    count: EGLint,
) -> EGLBoolean {
    const BAD_LIST: Failure =
        Failure { code: EGL_BAD_PARAMETER, reason: "the rectangles are NULL, or their number is negative" };
    status(on_object(name, dpy, target, |display| {
        let count =
            usize::try_from(count).ok().filter(|&count| count == 0 || !rects.is_null()).ok_or(BAD_LIST)?;
        // SAFETY: the caller's promise.
        let numbers = unsafe { In::new(rects) }.slice(4 * count).or(Err(BAD_LIST))?;
        let damage = Vec::from_iter(
            numbers.as_chunks().0.iter().map(|&[x, y, width, height]| Rect::new(x, y, width, height)),
        );
        surface::swap(display, target as _, &damage)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapBuffersWithDamageKHR(
    dpy: EGLDisplay,
    surface: EGLSurface,
    rects: *const EGLint,
    n_rects: EGLint,
) -> EGLBoolean {
    // SAFETY: the program passes that many rectangles.
    unsafe { swap_with_damage("eglSwapBuffersWithDamageKHR", dpy, surface, rects, n_rects) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglSwapBuffersWithDamageEXT(
    dpy: EGLDisplay,
    surface: EGLSurface,
    rects: *const EGLint,
    n_rects: EGLint,
) -> EGLBoolean {
    // SAFETY: the program passes that many rectangles.
    unsafe { swap_with_damage("eglSwapBuffersWithDamageEXT", dpy, surface, rects, n_rects) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDebugMessageControlKHR(
    callback: EGLDEBUGPROCKHR,
    attrib_list: *const EGLAttrib,
) -> EGLint {
    // SAFETY: the list ends in EGL_NONE.
    let attributes = unsafe { wide_pairs(attrib_list) };
    call("eglDebugMessageControlKHR", || debug::control(callback, &attributes));
    last_error()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDebugKHR(attribute: EGLint, value: *mut EGLAttrib) -> EGLBoolean {
    // SAFETY: a place for the result.
    status(call("eglQueryDebugKHR", || unsafe { answer(value, debug::attribute(attribute)? as _) }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglLabelObjectKHR(
    display: EGLDisplay,
    objectType: EGLenum,
    object: EGLObjectKHR,
    label: EGLLabelKHR,
) -> EGLint {
    call_about("eglLabelObjectKHR", Subject::Object(object as _), || {
        debug::set_label(display as _, objectType as _, object as _, label as _)
    });
    last_error()
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetDisplayDriverName(dpy: EGLDisplay) -> *const c_char {
    on_display("eglGetDisplayDriverName", dpy, |_| Ok(c"tilegl")).map_or(std::ptr::null(), CStr::as_ptr)
}

/// The driver's options in Mesa's driconf, of which it has none. The caller frees the string.
#[unsafe(no_mangle)]
pub extern "C" fn eglGetDisplayDriverConfig(dpy: EGLDisplay) -> *mut c_char {
    const OPTIONS: &CStr = c"<?xml version=\"1.0\" standalone=\"yes\"?>\n<driinfo>\n</driinfo>\n";
    // SAFETY: it is a C string.
    let copy =
        on_display("eglGetDisplayDriverConfig", dpy, |_| Ok(unsafe { libc::strdup(OPTIONS.as_ptr()) }));
    copy.unwrap_or(std::ptr::null_mut())
}
