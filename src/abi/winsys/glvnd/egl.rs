//! The EGL vendor, as `glvnd/libeglabi.h` defines it.

use super::super::address_of;
use super::super::egl::*;
use super::{FetchFunction, Function, Vendor, major_and_minor, stubs};
use crate::winsys::egl::constants::*;
use crate::winsys::egl::{api, display};
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicPtr, Ordering};

/// A platform that no registry has. Its native display is an `EGLDisplay` of ours, which libglvnd thus learns of.
pub(super) const PLATFORM_OF_OWN_DISPLAYS: EGLenum = u32::from_be_bytes(*b"tile");

const PLATFORM_EXTENSIONS_STRING: c_int = 0;

/// What libglvnd offers to a vendor.
#[repr(C)]
pub struct Exports {
    thread_init: unsafe extern "C" fn(),
    current_api: unsafe extern "C" fn() -> EGLenum,
    _current_objects: [usize; 4],
    fetch_function: FetchFunction,
    set_error: unsafe extern "C" fn(EGLint),
    set_last_vendor: unsafe extern "C" fn(Vendor) -> EGLBoolean,
    vendor_of_display: unsafe extern "C" fn(usize) -> Vendor,
    vendor_of_device: unsafe extern "C" fn(usize) -> Vendor,
}

/// What a vendor offers to libglvnd. Optional members follow, which are left null.
#[repr(C)]
pub struct Imports {
    platform_display: unsafe extern "C" fn(EGLenum, *mut c_void, *const EGLAttrib) -> EGLDisplay,
    supports_api: extern "C" fn(EGLenum) -> EGLBoolean,
    vendor_string: extern "C" fn(c_int) -> *const c_char,
    function_address: unsafe extern "C" fn(*const c_char) -> *const c_void,
    stub_address: unsafe extern "C" fn(*const c_char) -> Option<Function>,
    set_stub_index: unsafe extern "C" fn(*const c_char, c_int),
}

/// Replaced if a program closes libEGL and opens it again, while the driver stays loaded.
static EXPORTS: AtomicPtr<Exports> = AtomicPtr::new(std::ptr::null_mut());

#[unsafe(no_mangle)]
pub unsafe extern "C" fn __egl_Main(
    version: u32,
    exports: *const Exports,
    _: Vendor,
    imports: *mut Imports,
) -> EGLBoolean {
    if !matches!(major_and_minor(version), (0, 1..)) || exports.is_null() || imports.is_null() {
        return false.into();
    }
    EXPORTS.store(exports.cast_mut(), Ordering::Release);
    let own = Imports {
        platform_display,
        supports_api,
        vendor_string,
        function_address,
        stub_address,
        set_stub_index,
    };
    // SAFETY: libglvnd passes a table that starts with these members.
    unsafe { imports.write(own) };
    true.into()
}

/// # Safety
/// The caller is reached only through libglvnd, which is therefore loaded.
unsafe fn exports<'a>() -> &'a Exports {
    // SAFETY: the caller's promise.
    unsafe { &*EXPORTS.load(Ordering::Acquire) }
}

unsafe extern "C" fn platform_display(
    platform: EGLenum,
    native: *mut c_void,
    attributes: *const EGLAttrib,
) -> EGLDisplay {
    // SAFETY: libglvnd passes on the program's arguments.
    unsafe {
        match platform {
            PLATFORM_OF_OWN_DISPLAYS => handle(display::find(native as _).ok().map(|display| display.handle)),
            _ if platform == EGL_NONE as EGLenum => eglGetDisplay(native),
            _ => eglGetPlatformDisplay(platform, native, attributes),
        }
    }
}

extern "C" fn supports_api(api: EGLenum) -> EGLBoolean {
    [EGL_OPENGL_API, EGL_OPENGL_ES_API].contains(&(api as EGLint)).into()
}

/// libglvnd hides the client extensions that it does not know, unless they are named here as platforms.
extern "C" fn vendor_string(name: c_int) -> *const c_char {
    static PLATFORMS: LazyLock<CString> = LazyLock::new(|| {
        let all = display::string(0, EGL_EXTENSIONS).unwrap_or_default().to_string_lossy();
        let platforms: Vec<&str> = all.split(' ').filter(|name| name.contains("_platform_")).collect();
        CString::new(platforms.join(" ")).unwrap_or_default()
    });
    if name == PLATFORM_EXTENSIONS_STRING { PLATFORMS.as_ptr() } else { std::ptr::null() }
}

unsafe extern "C" fn function_address(name: *const c_char) -> *const c_void {
    // SAFETY: libglvnd passes a C string.
    unsafe {
        match CStr::from_ptr(name).to_bytes() {
            b"eglCreateContext" => create_context as _,
            // The exports of these two would call back into libglvnd.
            b"eglMakeCurrent" => make_current as _,
            b"eglReleaseThread" => release_thread as _,
            _ => address_of(name).map_or(std::ptr::null(), |function| function as _),
        }
    }
}

/// libglvnd keeps `eglBindAPI(EGL_OPENGL_ES_API)` to itself, since that is the default.
unsafe extern "C" fn create_context(
    dpy: EGLDisplay,
    config: EGLConfig,
    share: EGLContext,
    attributes: *const EGLint,
) -> EGLContext {
    // SAFETY: libglvnd calls this, and passes on the program's arguments.
    unsafe {
        api::bind_unless_bound((exports().current_api)() as _);
        eglCreateContext(dpy, config, share, attributes)
    }
}

/// What a function's first argument is.
#[derive(Clone, Copy)]
enum Route {
    Display,
    Device,
}

stubs! {
    c"eglClientWaitSyncKHR" Route::Display;
    c"eglCreateImageKHR" Route::Display;
    c"eglCreatePlatformPixmapSurfaceEXT" Route::Display;
    c"eglCreatePlatformWindowSurfaceEXT" Route::Display;
    c"eglCreateSyncKHR" Route::Display;
    c"eglDestroyImageKHR" Route::Display;
    c"eglDestroySyncKHR" Route::Display;
    c"eglGetDisplayDriverConfig" Route::Display;
    c"eglGetDisplayDriverName" Route::Display;
    c"eglGetSyncAttribKHR" Route::Display;
    c"eglQueryDeviceAttribEXT" Route::Device;
    c"eglQueryDeviceStringEXT" Route::Device;
    c"eglSignalSyncKHR" Route::Display;
    c"eglSwapBuffersWithDamageEXT" Route::Display;
    c"eglSwapBuffersWithDamageKHR" Route::Display;
    c"eglWaitSyncKHR" Route::Display;
}

/// # Safety
/// The arguments are those of the function `name`, which the program got from libglvnd.
#[inline(never)]
unsafe fn forward(name: &CStr, [first, b, c, d, e, f]: [usize; 6]) -> usize {
    let Some(stub) = super::named(&STUBS, name) else { return 0 };
    // SAFETY: the caller's promise.
    unsafe {
        let exports = exports();
        (exports.thread_init)();
        let (vendor, error) = match stub.route {
            Route::Display => ((exports.vendor_of_display)(first), EGL_BAD_DISPLAY),
            Route::Device => ((exports.vendor_of_device)(first), EGL_BAD_DEVICE_EXT),
        };
        let Some(function) = stub.function_of(vendor, exports.fetch_function) else {
            (exports.set_error)(error);
            return 0;
        };
        // `eglGetError` then asks this vendor.
        (exports.set_last_vendor)(vendor);
        function(first, b, c, d, e, f)
    }
}
