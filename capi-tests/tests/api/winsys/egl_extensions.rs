//! EGL's extensions for damage, debugging and naming the device. `conformance/clients` checks damage in windows.

use super::egl::{context_on, display, pbuffer};
use harness::egl::*;
use harness::*;
use std::cell::RefCell;
use std::ffi::{CStr, c_char};
use std::ptr::null;

type Callback = extern "C" fn(i32, *const c_char, i32, usize, usize, *const c_char);

driver_functions! {
    fn eglSwapBuffersWithDamageKHR(display: usize, surface: usize, rects: *const i32, count: i32) -> u32;
    fn eglDebugMessageControlKHR(callback: Option<Callback>, attributes: *const isize) -> i32;
    fn eglQueryDebugKHR(key: i32, value: *mut isize) -> u32;
    fn eglLabelObjectKHR(display: usize, kind: i32, object: usize, label: usize) -> i32;
    fn eglQueryDeviceStringEXT(device: usize, name: i32) -> *const c_char;
}

fn text(string: *const c_char) -> String {
    // SAFETY: the driver gives C strings.
    unsafe { CStr::from_ptr(string) }.to_str().unwrap().into()
}

#[test]
fn damage_and_age_need_the_current_surface_and_a_pbuffer_has_no_age() {
    let (surface, rectangle) = (pbuffer(&[]), [0, 0, 1, 1]);
    let swap = |rects, count| (eglSwapBuffersWithDamageKHR(display(), surface, rects, count), eglGetError());
    let age =
        |mut age| (eglQuerySurface(display(), surface, EGL_BUFFER_AGE_EXT, &mut age), eglGetError(), age);
    assert_eq!((swap(rectangle.as_ptr(), 1), age(-1)), ((0, EGL_BAD_SURFACE), (0, EGL_BAD_SURFACE, -1)));
    context_on(surface, &[]);
    assert_eq!([swap(null(), 1), swap(rectangle.as_ptr(), -1)], [(0, EGL_BAD_PARAMETER); 2]);
    assert_eq!([swap(null(), 0), swap(rectangle.as_ptr(), 1)], [(1, EGL_SUCCESS); 2]);
    assert_eq!(age(-1), (1, EGL_SUCCESS, 0));
}

#[test]
fn the_debug_callback_gets_each_error_with_its_labels() {
    /// The error, the command, the kind, and the labels of the thread and the object.
    type Message = (i32, String, i32, [usize; 2]);
    // Other tests' errors reach the callback too, but in their own threads.
    thread_local! {
        static MESSAGES: RefCell<Vec<Message>> = RefCell::default();
    }
    extern "C" fn note(
        error: i32,
        command: *const c_char,
        kind: i32,
        thread: usize,
        object: usize,
        _: *const c_char,
    ) {
        MESSAGES.with_borrow_mut(|all| all.push((error, text(command), kind, [thread, object])));
    }
    let control = |key: i32, value| {
        eglDebugMessageControlKHR(Some(note), [key as isize, value, EGL_NONE as isize].as_ptr())
    };
    let is_enabled = |kind| query_one::<isize>(|out| _ = eglQueryDebugKHR(kind, out));
    let surface = pbuffer(&[]);
    assert_eq!([EGL_DEBUG_MSG_ERROR_KHR, EGL_DEBUG_MSG_WARN_KHR].map(is_enabled), [1, 0]);
    assert_eq!(control(EGL_WIDTH, 1), EGL_BAD_ATTRIBUTE);
    assert_eq!(eglLabelObjectKHR(display(), EGL_OBJECT_CONTEXT_KHR, surface, 3), EGL_BAD_PARAMETER);
    assert_eq!(eglLabelObjectKHR(display(), EGL_OBJECT_SURFACE_KHR, surface, 2), EGL_SUCCESS);
    assert_eq!(eglLabelObjectKHR(0, EGL_OBJECT_THREAD_KHR, 0, 1), EGL_SUCCESS);
    assert_eq!((control(EGL_DEBUG_MSG_WARN_KHR, 1), is_enabled(EGL_DEBUG_MSG_WARN_KHR)), (EGL_SUCCESS, 1));

    assert_eq!((eglSwapBuffers(display(), surface), eglGetError()), (0, EGL_BAD_SURFACE));
    eglBindAPI(EGL_OPENVG_API);
    let expected = [
        (EGL_BAD_SURFACE, "eglSwapBuffers".into(), EGL_DEBUG_MSG_ERROR_KHR, [1, 2]),
        (EGL_BAD_PARAMETER, "eglBindAPI".into(), EGL_DEBUG_MSG_ERROR_KHR, [1, 1]),
    ];
    assert_eq!(MESSAGES.take(), expected);
    control(EGL_DEBUG_MSG_ERROR_KHR, 0);
    eglBindAPI(EGL_OPENVG_API);
    assert_eq!(MESSAGES.take(), []);
    assert_eq!(
        (eglDebugMessageControlKHR(None, null()), is_enabled(EGL_DEBUG_MSG_ERROR_KHR)),
        (EGL_SUCCESS, 1)
    );
}

#[test]
fn the_device_has_a_name_and_no_render_node() {
    let device = query_one(|out| _ = eglQueryDevicesEXT(1, out, &mut 0));
    assert_eq!(
        [EGL_VENDOR, EGL_RENDERER_EXT].map(|name| text(eglQueryDeviceStringEXT(device, name))),
        ["tilegl"; 2]
    );
    assert_eq!(
        (eglQueryDeviceStringEXT(device, EGL_DRM_RENDER_NODE_FILE_EXT), eglGetError()),
        (null(), EGL_SUCCESS)
    );
}

#[test]
fn each_platform_has_its_own_displays_and_attributes() {
    let get = |platform, key: i32| {
        eglGetPlatformDisplay(platform, 0, [key as isize, 0, EGL_NONE as isize].as_ptr())
    };
    let displays = [EGL_PLATFORM_WAYLAND_KHR, EGL_PLATFORM_XCB_EXT, EGL_PLATFORM_X11_KHR]
        .map(|platform| get(platform, EGL_NONE));
    assert!(displays[0] != 0 && displays[0] != displays[1] && displays[1] != displays[2]);
    assert_ne!(get(EGL_PLATFORM_XCB_EXT, EGL_PLATFORM_XCB_SCREEN_EXT), 0);
    assert_eq!(
        (get(EGL_PLATFORM_WAYLAND_KHR, EGL_PLATFORM_XCB_SCREEN_EXT), eglGetError()),
        (0, EGL_BAD_ATTRIBUTE)
    );
}
