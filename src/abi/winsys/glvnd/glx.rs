//! The GLX vendor, as `glvnd/libglxabi.h` defines it.

use super::super::address_of;
use super::super::glx::on_server;
use super::{FetchFunction, Function, Vendor, major_and_minor, stubs};
use crate::winsys::glx::constants::*;
use crate::winsys::library::symbol;
use crate::winsys::x11::{Display, XVisualInfo};
use std::ffi::{CStr, c_char, c_int};
use std::sync::atomic::{AtomicPtr, Ordering};

/// What libglvnd offers to a vendor.
#[repr(C)]
pub struct Exports {
    vendor_of_screen: unsafe extern "C" fn(usize, c_int) -> Vendor,
    current_vendor: unsafe extern "C" fn() -> Vendor,
    fetch_function: FetchFunction,
    _current_context: usize,
    contexts: Owners<unsafe extern "C" fn(usize) -> Vendor>,
    configs: Owners<unsafe extern "C" fn(usize, usize) -> Vendor>,
    drawables: Owners<unsafe extern "C" fn(usize, usize) -> Vendor>,
}

/// libglvnd's record of which vendor owns each object of one kind. `add` and `remove` take the display first.
#[repr(C)]
struct Owners<Find> {
    add: unsafe extern "C" fn(usize, usize, Vendor) -> c_int,
    remove: unsafe extern "C" fn(usize, usize),
    find: Find,
}

/// What a vendor offers to libglvnd. Optional members follow, which are left null.
#[repr(C)]
pub struct Imports {
    supports_screen: unsafe extern "C" fn(*mut Display, c_int) -> c_int,
    function_address: unsafe extern "C" fn(*const c_char) -> Option<unsafe extern "C" fn()>,
    stub_address: unsafe extern "C" fn(*const c_char) -> Option<Function>,
    set_stub_index: unsafe extern "C" fn(*const c_char, c_int),
}

/// Replaced if a program closes libGLX and opens it again, while the driver stays loaded.
static EXPORTS: AtomicPtr<Exports> = AtomicPtr::new(std::ptr::null_mut());

#[unsafe(no_mangle)]
pub unsafe extern "C" fn __glx_Main(
    version: u32,
    exports: *const Exports,
    _: Vendor,
    imports: *mut Imports,
) -> c_int {
    if !matches!(major_and_minor(version), (1, _)) || exports.is_null() || imports.is_null() {
        return false.into();
    }
    EXPORTS.store(exports.cast_mut(), Ordering::Release);
    // SAFETY: libglvnd passes a table that starts with these members.
    unsafe {
        imports.write(Imports {
            supports_screen,
            function_address,
            stub_address: stub_or_own_address,
            set_stub_index,
        })
    };
    true.into()
}

unsafe extern "C" fn supports_screen(dpy: *mut Display, screen: c_int) -> c_int {
    // SAFETY: the program's display.
    unsafe { on_server(dpy, |server| server.connection.has_screen(screen)) }.into()
}

unsafe extern "C" fn function_address(name: *const c_char) -> Option<unsafe extern "C" fn()> {
    // SAFETY: libglvnd passes a C string.
    unsafe { address_of(name) }
}

/// Only libglvnd can make a context current, so that extension's function is libglvnd's own.
unsafe extern "C" fn stub_or_own_address(name: *const c_char) -> Option<Function> {
    // SAFETY: libglvnd passes a C string. Its exports are in the file of its libGLX, which has that function.
    unsafe {
        if CStr::from_ptr(name) != c"glXMakeCurrentReadSGI" {
            return stub_address(name);
        }
        let mut place: libc::Dl_info = std::mem::zeroed();
        (libc::dladdr(EXPORTS.load(Ordering::Acquire).cast(), &mut place) != 0).then_some(())?;
        symbol(CStr::from_ptr(place.dli_fname), "glXMakeContextCurrent\0")
    }
}

/// The argument that leads to the vendor: the second, after the display, unless it says otherwise.
#[derive(Clone, Copy)]
enum Key {
    Screen,
    Visual,
    Config,
    Context,
    Drawable,
    /// There is none: the call goes to the vendor of the current context.
    Current,
}

/// What a call does to the objects whose owners libglvnd must know.
#[derive(Clone, Copy)]
enum Effect {
    None,
    /// It has none, and a result of zero would mean success.
    ReturnsStatus,
    ReturnsConfig,
    /// The fourth argument receives their number.
    ReturnsConfigs,
    CreatesContext,
    CreatesDrawable,
    DestroysDrawable,
}

type Route = (Key, Effect);

stubs! {
    c"glXBindTexImageEXT" (Key::Drawable, Effect::None);
    c"glXChooseFBConfigSGIX" (Key::Screen, Effect::ReturnsConfigs);
    c"glXCopySubBufferMESA" (Key::Drawable, Effect::None);
    c"glXCreateContextAttribsARB" (Key::Config, Effect::CreatesContext);
    c"glXCreateContextWithConfigSGIX" (Key::Config, Effect::CreatesContext);
    c"glXCreateGLXPbufferSGIX" (Key::Config, Effect::CreatesDrawable);
    c"glXCreateGLXPixmapWithConfigSGIX" (Key::Config, Effect::CreatesDrawable);
    c"glXDestroyGLXPbufferSGIX" (Key::Drawable, Effect::DestroysDrawable);
    c"glXGetCurrentDisplayEXT" (Key::Current, Effect::None);
    c"glXGetCurrentReadDrawableSGI" (Key::Current, Effect::None);
    c"glXGetFBConfigAttribSGIX" (Key::Config, Effect::ReturnsStatus);
    c"glXGetFBConfigFromVisualSGIX" (Key::Visual, Effect::ReturnsConfig);
    c"glXGetSelectedEventSGIX" (Key::Drawable, Effect::None);
    c"glXGetSwapIntervalMESA" (Key::Current, Effect::None);
    c"glXGetVisualFromFBConfigSGIX" (Key::Config, Effect::None);
    c"glXQueryContextInfoEXT" (Key::Context, Effect::ReturnsStatus);
    c"glXQueryCurrentRendererIntegerMESA" (Key::Current, Effect::None);
    c"glXQueryCurrentRendererStringMESA" (Key::Current, Effect::None);
    c"glXQueryGLXPbufferSGIX" (Key::Drawable, Effect::None);
    c"glXQueryRendererIntegerMESA" (Key::Screen, Effect::None);
    c"glXQueryRendererStringMESA" (Key::Screen, Effect::None);
    c"glXReleaseTexImageEXT" (Key::Drawable, Effect::None);
    c"glXSelectEventSGIX" (Key::Drawable, Effect::None);
    c"glXSwapIntervalEXT" (Key::Drawable, Effect::None);
    c"glXSwapIntervalMESA" (Key::Current, Effect::ReturnsStatus);
    c"glXSwapIntervalSGI" (Key::Current, Effect::ReturnsStatus);
}

/// # Safety
/// The arguments are those of the function `name`, which the program got from libglvnd.
#[inline(never)]
unsafe fn forward(name: &CStr, [dpy, second, c, fourth, e, f]: [usize; 6]) -> usize {
    let Some(stub) = super::named(&STUBS, name) else { return 0 };
    let (key, effect) = stub.route;
    // SAFETY: the caller's promise, by which libglvnd is loaded.
    unsafe {
        let exports = &*EXPORTS.load(Ordering::Acquire);
        let vendor = match key {
            Key::Current => (exports.current_vendor)(),
            _ if dpy == 0 => 0,
            Key::Screen => (exports.vendor_of_screen)(dpy, second as c_int),
            Key::Visual => (second as *const XVisualInfo)
                .as_ref()
                .map_or(0, |visual| (exports.vendor_of_screen)(dpy, visual.screen)),
            Key::Config => (exports.configs.find)(dpy, second),
            Key::Context => (exports.contexts.find)(second),
            Key::Drawable => (exports.drawables.find)(dpy, second),
        };
        let Some(function) = stub.function_of(vendor, exports.fetch_function) else {
            return if matches!(effect, Effect::ReturnsStatus) { GLX_BAD_CONTEXT as usize } else { 0 };
        };
        let result = function(dpy, second, c, fourth, e, f);
        match effect {
            Effect::None | Effect::ReturnsStatus => {}
            Effect::DestroysDrawable => (exports.drawables.remove)(dpy, second),
            _ if result == 0 => {}
            Effect::ReturnsConfig => _ = (exports.configs.add)(dpy, result, vendor),
            Effect::CreatesContext => _ = (exports.contexts.add)(dpy, result, vendor),
            Effect::CreatesDrawable => _ = (exports.drawables.add)(dpy, result, vendor),
            Effect::ReturnsConfigs => {
                let count = (fourth as *const c_int).as_ref().map_or(0, |&count| count as usize);
                for &config in std::slice::from_raw_parts(result as *const usize, count) {
                    (exports.configs.add)(dpy, config, vendor);
                }
            }
        }
        result
    }
}
