//! The vendor interface of libglvnd, with this file in libglvnd's part. `conformance/clients` has the real one.

use super::egl::display;
use harness::egl::*;
use harness::*;
use std::cell::Cell;
use std::ffi::{CStr, c_char};
use std::ptr::null;

const INTERFACE_VERSION: u32 = 2;
const OTHER_VENDOR: usize = 77;
const OTHER_DISPLAY: usize = 0x1234;

#[repr(C)]
struct Exports {
    thread_init: extern "C" fn(),
    current_api: extern "C" fn() -> i32,
    current_objects: [usize; 4],
    fetch_function: extern "C" fn(usize, i32) -> Option<DestroySync>,
    set_error: extern "C" fn(i32),
    set_last_vendor: extern "C" fn(usize) -> u32,
    vendor_of_display: extern "C" fn(usize) -> usize,
}

type DestroySync = extern "C" fn(usize, usize) -> u32;

#[repr(C)]
#[derive(Default)]
struct Imports {
    platform_display: Option<extern "C" fn(i32, usize, *const isize) -> usize>,
    supports_api: Option<extern "C" fn(i32) -> u32>,
    vendor_string: Option<extern "C" fn(i32) -> *const c_char>,
    function_address: Option<extern "C" fn(*const c_char) -> usize>,
    stub_address: Option<extern "C" fn(*const c_char) -> Option<DestroySync>>,
    set_stub_index: Option<extern "C" fn(*const c_char, i32)>,
    optional: [usize; 5],
}

driver_functions! {
    fn __egl_Main(version: u32, exports: *const Exports, vendor: usize, imports: *mut Imports) -> u32;
}

thread_local! {
    static ERROR: Cell<i32> = const { Cell::new(EGL_SUCCESS) };
    static LAST_VENDOR: Cell<usize> = const { Cell::new(0) };
}

const DESTROY_SYNC_INDEX: i32 = 9;

static EXPORTS: Exports = {
    extern "C" fn thread_init() {}
    extern "C" fn current_api() -> i32 {
        EGL_OPENGL_ES_API
    }
    extern "C" fn sum(display: usize, sync: usize) -> u32 {
        (display + sync) as u32
    }
    extern "C" fn fetch_function(vendor: usize, index: i32) -> Option<DestroySync> {
        ((vendor, index) == (OTHER_VENDOR, DESTROY_SYNC_INDEX)).then_some(sum)
    }
    extern "C" fn set_error(error: i32) {
        ERROR.set(error);
    }
    extern "C" fn set_last_vendor(vendor: usize) -> u32 {
        LAST_VENDOR.set(vendor);
        1
    }
    extern "C" fn vendor_of_display(display: usize) -> usize {
        if display == OTHER_DISPLAY { OTHER_VENDOR } else { 0 }
    }
    Exports {
        thread_init,
        current_api,
        current_objects: [0; 4],
        fetch_function,
        set_error,
        set_last_vendor,
        vendor_of_display,
    }
};

fn imports() -> Imports {
    let mut imports = Imports::default();
    assert_eq!(__egl_Main(INTERFACE_VERSION, &EXPORTS, 1, &mut imports), 1);
    imports
}

#[test]
fn the_vendor_gives_its_own_displays_and_platforms() {
    assert_eq!(__egl_Main(1 << 16, &EXPORTS, 1, &mut Imports::default()), 0);
    let imports = imports();
    assert_eq!(imports.platform_display.unwrap()(EGL_PLATFORM_SURFACELESS_MESA, 0, null()), display());
    assert_eq!(
        [EGL_OPENGL_API, EGL_OPENGL_ES_API, EGL_OPENVG_API].map(|api| imports.supports_api.unwrap()(api)),
        [1, 1, 0]
    );
    // SAFETY: the vendor returns a C string.
    let platforms = unsafe { CStr::from_ptr(imports.vendor_string.unwrap()(0)) }.to_str().unwrap();
    for name in ["EGL_MESA_platform_surfaceless", "EGL_EXT_platform_xcb", "EGL_KHR_platform_wayland"] {
        assert!(platforms.split(' ').any(|offered| offered == name), "{name}");
    }
}

#[test]
fn a_stub_calls_the_vendor_that_owns_the_display() {
    let (imports, name) = (imports(), c"eglDestroySyncKHR".as_ptr());
    let stub = imports.stub_address.unwrap()(name).unwrap();
    imports.set_stub_index.unwrap()(name, DESTROY_SYNC_INDEX);
    assert_eq!((stub(OTHER_DISPLAY, 1), LAST_VENDOR.get(), ERROR.get()), (0x1235, OTHER_VENDOR, EGL_SUCCESS));
    assert_eq!((stub(1, 1), ERROR.get()), (0, EGL_BAD_DISPLAY));
    assert!(imports.stub_address.unwrap()(c"eglCreateStreamKHR".as_ptr()).is_none());
}

#[test]
fn a_context_is_for_the_api_that_libglvnd_has_bound() {
    type Create = extern "C" fn(usize, usize, usize, *const i32) -> usize;
    // SAFETY: it is the address of a function of this type.
    let create = unsafe {
        std::mem::transmute::<usize, Create>(imports().function_address.unwrap()(
            c"eglCreateContext".as_ptr(),
        ))
    };
    let context = create(display(), 0, 0, null());
    assert_eq!(
        query_one::<i32>(|out| _ = eglQueryContext(display(), context, EGL_CONTEXT_CLIENT_TYPE, out)),
        EGL_OPENGL_ES_API
    );
}
