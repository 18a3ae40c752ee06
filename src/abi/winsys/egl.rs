//! The functions of `EGL/egl.h` for displays, devices, configs and contexts.

use super::glvnd::mixing;
use super::{each_pair, functions, guard, pairs, store};
use crate::winsys::egl::constants::*;
use crate::winsys::egl::debug::{self, Subject};
use crate::winsys::egl::display::{self, DEVICE, EglDisplay};
use crate::winsys::egl::{api, config, context};
use crate::winsys::platform::NativePointer;
use crate::winsys::{Failure, Handle, Outcome, explain};
use std::cell::Cell;
use std::ffi::{CStr, c_char, c_uint, c_ulong, c_void};

functions! {
    eglGetError eglGetDisplay eglGetPlatformDisplay eglGetPlatformDisplayEXT eglInitialize eglTerminate
    eglQueryString eglQueryDevicesEXT eglQueryDeviceStringEXT eglQueryDeviceAttribEXT eglQueryDisplayAttribEXT
    eglGetConfigs eglChooseConfig eglGetConfigAttrib eglBindAPI eglQueryAPI eglCreateContext eglDestroyContext
    eglMakeCurrent eglQueryContext eglGetCurrentContext eglGetCurrentDisplay eglGetCurrentSurface
    eglReleaseThread eglWaitClient eglWaitGL eglWaitNative eglGetProcAddress
}

pub type EGLint = i32;
pub type EGLBoolean = c_uint;
pub type EGLenum = c_uint;
pub type EGLAttrib = isize;
pub type EGLTime = u64;
pub type EGLTimeKHR = u64;
pub type EGLDisplay = *mut c_void;
pub type EGLDeviceEXT = *mut c_void;
pub type EGLConfig = *mut c_void;
pub type EGLContext = *mut c_void;
pub type EGLSurface = *mut c_void;
pub type EGLSync = *mut c_void;
pub type EGLSyncKHR = *mut c_void;
pub type EGLImage = *mut c_void;
pub type EGLImageKHR = *mut c_void;
pub type EGLClientBuffer = *mut c_void;
pub type EGLNativeDisplayType = *mut c_void;
pub type EGLNativeWindowType = c_ulong;
pub type EGLNativePixmapType = c_ulong;
pub type __eglMustCastToProperFunctionPointerType = Option<unsafe extern "C" fn()>;

const NO_PLACE: Failure = Failure { code: EGL_BAD_PARAMETER, reason: "there is no room for the result" };

thread_local! {
    static ERROR: Cell<EGLint> = const { Cell::new(EGL_SUCCESS) };
}

/// Runs a call and sets the thread's error, which success clears.
pub(super) fn call<R>(name: &str, body: impl FnOnce() -> Outcome<R>) -> Option<R> {
    call_about(name, Subject::Thread, body)
}

/// [`call`], where the debug callback is to get the label of `subject`.
pub(super) fn call_about<R>(name: &str, subject: Subject, body: impl FnOnce() -> Outcome<R>) -> Option<R> {
    let outcome =
        guard(|| Some(body())).unwrap_or(Err(Failure { code: EGL_CONTEXT_LOST, reason: "internal error" }));
    ERROR.set(EGL_SUCCESS);
    outcome.map_err(|failure| fail(name, subject, failure)).ok()
}

#[cold]
fn fail(name: &str, subject: Subject, failure: Failure) {
    explain(format_args!("{name}: {}", failure.reason));
    debug::report(name, subject, failure);
    // The callback may have made EGL calls of its own.
    ERROR.set(failure.code);
}

/// [`call`] on a display that must be initialized.
pub(super) fn on_display<R>(
    name: &str,
    dpy: EGLDisplay,
    body: impl FnOnce(&EglDisplay) -> Outcome<R>,
) -> Option<R> {
    on_object(name, dpy, dpy, body)
}

/// [`on_display`] for a call that is about one of the display's objects.
pub(super) fn on_object<R>(
    name: &str,
    dpy: EGLDisplay,
    object: *mut c_void,
    body: impl FnOnce(&EglDisplay) -> Outcome<R>,
) -> Option<R> {
    call_about(name, Subject::Object(object as _), || body(&*display::initialized(dpy as _)?))
}

/// The thread's error, which stays set.
pub(super) fn last_error() -> EGLint {
    ERROR.get()
}

pub(super) fn status(result: Option<()>) -> EGLBoolean {
    result.is_some().into()
}

pub(super) fn handle(result: Option<Handle>) -> *mut c_void {
    result.unwrap_or(0) as _
}

/// Stores a result that the caller may not decline.
pub(super) unsafe fn answer<T: bytemuck::Pod>(place: *mut T, value: T) -> Outcome {
    // SAFETY: the caller passes a place for the result.
    (!place.is_null()).then(|| unsafe { store(place, value) }).ok_or(NO_PLACE)
}

/// Reads a list of `EGLAttrib` that ends in `EGL_NONE`. No attribute here holds a pointer.
pub(super) unsafe fn wide_pairs(list: *const EGLAttrib) -> Vec<(EGLint, EGLint)> {
    let narrow = |wide: EGLAttrib| wide.clamp(EGLint::MIN as _, EGLint::MAX as _) as EGLint;
    // SAFETY: the caller passes such a list.
    unsafe { pairs(list, EGL_NONE as _) }
        .into_iter()
        .map(|(key, value)| (narrow(key), narrow(value)))
        .collect()
}

/// Stores as many handles as there is room for, and how many that is; with no room, how many there are.
unsafe fn list(all: &[Handle], places: *mut *mut c_void, room: EGLint, count: *mut EGLint) -> Outcome {
    let listed = if places.is_null() { all } else { &all[..all.len().min(room.max(0) as usize)] };
    // SAFETY: the caller passes `room` places, and one for the count.
    unsafe {
        answer(count, listed.len() as EGLint)?;
        if !places.is_null() {
            listed.iter().enumerate().for_each(|(index, &handle)| store(places.add(index).cast(), handle));
        }
    }
    Ok(())
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetError() -> EGLint {
    ERROR.replace(EGL_SUCCESS)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetDisplay(display_id: EGLNativeDisplayType) -> EGLDisplay {
    // SAFETY: the program's display, which it keeps open.
    handle(call("eglGetDisplay", || Ok(display::guess(unsafe { NativePointer::new(display_id) }))))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplay(
    platform: EGLenum,
    native_display: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLDisplay {
    // SAFETY: the program's display on that platform; the list ends in EGL_NONE.
    let (native, attributes) = unsafe { (NativePointer::new(native_display), wide_pairs(attrib_list)) };
    handle(call("eglGetPlatformDisplay", || display::get(platform as _, native, &attributes)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplayEXT(
    platform: EGLenum,
    native_display: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLDisplay {
    // SAFETY: the program's display on that platform; the list ends in EGL_NONE.
    let (native, attributes) = unsafe { (NativePointer::new(native_display), pairs(attrib_list, EGL_NONE)) };
    handle(call("eglGetPlatformDisplayEXT", || display::get(platform as _, native, &attributes)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglInitialize(
    dpy: EGLDisplay,
    major: *mut EGLint,
    minor: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: places for the results.
    status(
        call_about("eglInitialize", Subject::Object(dpy as _), || display::find(dpy as _)?.initialize()).map(
            |()| unsafe {
                store(major, 1);
                store(minor, 5);
                mixing::share_display(dpy as _);
            },
        ),
    )
}

#[unsafe(no_mangle)]
pub extern "C" fn eglTerminate(dpy: EGLDisplay) -> EGLBoolean {
    status(call_about("eglTerminate", Subject::Object(dpy as _), || {
        display::find(dpy as _).map(|display| display.terminate())
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryString(dpy: EGLDisplay, name: EGLint) -> *const c_char {
    call_about("eglQueryString", Subject::Object(dpy as _), || display::string(dpy as _, name))
        .map_or(std::ptr::null(), CStr::as_ptr)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDevicesEXT(
    max_devices: EGLint,
    devices: *mut EGLDeviceEXT,
    num_devices: *mut EGLint,
) -> EGLBoolean {
    let query = || match devices.is_null() || max_devices > 0 {
        // SAFETY: places for the results.
        true => unsafe { list(&[DEVICE], devices, max_devices, num_devices) },
        false => Err(NO_PLACE),
    };
    status(call("eglQueryDevicesEXT", query))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryDeviceStringEXT(device: EGLDeviceEXT, name: EGLint) -> *const c_char {
    call("eglQueryDeviceStringEXT", || display::device_string(device as _, name))
        .flatten()
        .map_or(std::ptr::null(), CStr::as_ptr)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryDeviceAttribEXT(
    device: EGLDeviceEXT,
    _attribute: EGLint,
    _value: *mut EGLAttrib,
) -> EGLBoolean {
    status(call("eglQueryDeviceAttribEXT", || display::device_attribute(device as _)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDisplayAttribEXT(
    dpy: EGLDisplay,
    attribute: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    // SAFETY: a place for the result.
    status(call_about("eglQueryDisplayAttribEXT", Subject::Object(dpy as _), || unsafe {
        answer(value, display::attribute(dpy as _, attribute)? as _)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigs(
    dpy: EGLDisplay,
    configs: *mut EGLConfig,
    config_size: EGLint,
    num_config: *mut EGLint,
) -> EGLBoolean {
    status(on_display("eglGetConfigs", dpy, |display| {
        let all: Vec<Handle> = config::all(display).map(|config| config.id as _).collect();
        // SAFETY: places for the results.
        unsafe { list(&all, configs, config_size, num_config) }
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglChooseConfig(
    dpy: EGLDisplay,
    attrib_list: *const EGLint,
    configs: *mut EGLConfig,
    config_size: EGLint,
    num_config: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the list ends in EGL_NONE, and there are places for the results.
    status(on_display("eglChooseConfig", dpy, |display| unsafe {
        let chosen: Vec<Handle> =
            config::choose(display, each_pair(attrib_list, EGL_NONE))?.iter().map(|it| it.id as _).collect();
        list(&chosen, configs, config_size, num_config)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigAttrib(
    dpy: EGLDisplay,
    config: EGLConfig,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: a place for the result.
    status(on_display("eglGetConfigAttrib", dpy, |display| unsafe {
        answer(value, config::attribute(display, config::find(display, config as _)?, attribute)?)
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
    status(call("eglBindAPI", || api::bind(api as _)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryAPI() -> EGLenum {
    ERROR.set(EGL_SUCCESS);
    api::bound() as _
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateContext(
    dpy: EGLDisplay,
    config: EGLConfig,
    share_context: EGLContext,
    attrib_list: *const EGLint,
) -> EGLContext {
    // SAFETY: the list ends in EGL_NONE.
    let attributes = unsafe { each_pair(attrib_list, EGL_NONE) };
    handle(on_display("eglCreateContext", dpy, |display| {
        context::create(display, config as _, share_context as _, attributes)
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroyContext(dpy: EGLDisplay, ctx: EGLContext) -> EGLBoolean {
    status(on_object("eglDestroyContext", dpy, ctx, |display| context::CONTEXTS.destroy(display, ctx as _)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglMakeCurrent(
    dpy: EGLDisplay,
    draw: EGLSurface,
    read: EGLSurface,
    ctx: EGLContext,
) -> EGLBoolean {
    let is_done = make_current(dpy, draw, read, ctx);
    if is_done != 0 {
        mixing::share_current_context();
    }
    is_done
}

pub(super) extern "C" fn make_current(
    dpy: EGLDisplay,
    draw: EGLSurface,
    read: EGLSurface,
    ctx: EGLContext,
) -> EGLBoolean {
    status(call_about("eglMakeCurrent", Subject::Object(ctx as _), || {
        context::make_current(dpy as _, [draw as _, read as _], ctx as _)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryContext(
    dpy: EGLDisplay,
    ctx: EGLContext,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: a place for the result.
    status(on_object("eglQueryContext", dpy, ctx, |display| unsafe {
        answer(value, context::attribute(display, ctx as _, attribute)?)
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentContext() -> EGLContext {
    ERROR.set(EGL_SUCCESS);
    handle(context::current().map(|own| own.context.handle))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentDisplay() -> EGLDisplay {
    ERROR.set(EGL_SUCCESS);
    handle(context::current().map(|own| own.context.display))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentSurface(readdraw: EGLint) -> EGLSurface {
    handle(call("eglGetCurrentSurface", || context::current_surface(readdraw)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglReleaseThread() -> EGLBoolean {
    let is_done = release_thread();
    mixing::share_current_context();
    is_done
}

pub(super) extern "C" fn release_thread() -> EGLBoolean {
    api::reset();
    debug::forget_thread_label();
    succeed(context::release)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitClient() -> EGLBoolean {
    succeed(context::wait_for_client)
}

fn succeed(body: fn()) -> EGLBoolean {
    guard(body);
    ERROR.set(EGL_SUCCESS);
    true.into()
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitGL() -> EGLBoolean {
    eglWaitClient()
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitNative(engine: EGLint) -> EGLBoolean {
    status(call("eglWaitNative", || context::wait_for_native(engine)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetProcAddress(
    procname: *const c_char,
) -> __eglMustCastToProperFunctionPointerType {
    ERROR.set(EGL_SUCCESS);
    // SAFETY: the name is a C string.
    unsafe { super::address_of(procname) }
}
