//! The functions of `GL/glx.h` for displays and contexts.

use super::glvnd::mixing;
use super::{functions, guard, pairs, store};
use crate::abi::types::GLubyte;
use crate::winsys::glx::constants::*;
use crate::winsys::glx::{self, Request, Server, context, font, placeholder};
use crate::winsys::platform::NativePointer;
use crate::winsys::x11::{Display, XID, XVisualInfo};
use crate::winsys::{Handle, Outcome, explain, headless};
use std::ffi::{CStr, c_char, c_int, c_ulong};
use std::sync::Arc;

functions! {
    glXQueryExtension glXQueryVersion glXQueryExtensionsString glXQueryServerString glXGetClientString
    glXCreateContext glXCreateNewContext glXCreateContextAttribsARB glXDestroyContext glXMakeCurrent
    glXMakeContextCurrent glXMakeCurrentReadSGI glXCopyContext glXIsDirect glXQueryContext glXGetCurrentContext
    glXGetCurrentDrawable glXGetCurrentReadDrawable glXGetCurrentReadDrawableSGI glXWaitGL
    glXWaitX glXUseXFont glXGetProcAddress glXGetProcAddressARB
}

pub struct __GLXcontextRec;
pub struct __GLXFBConfigRec;
pub type GLXContext = *mut __GLXcontextRec;
pub type GLXFBConfig = *mut __GLXFBConfigRec;
pub type GLXDrawable = XID;
pub type GLXWindow = XID;
pub type GLXPixmap = XID;
pub type GLXPbuffer = XID;
pub type __GLXextFuncPtr = Option<unsafe extern "C" fn()>;

/// Runs `body` on a real display. With null or the placeholder, the result is zero.
pub(super) unsafe fn on_server<R: Default>(dpy: *mut Display, body: impl FnOnce(&Arc<Server>) -> R) -> R {
    // SAFETY: the program's own display, which it keeps open.
    let display = (dpy.addr() != placeholder::display()).then(|| unsafe { NativePointer::new(dpy.cast()) });
    guard(|| match display.and_then(Server::of) {
        Some(server) => body(&server),
        None => {
            explain("a GLX call does nothing: its display is NULL, or is not a connection to an X server");
            R::default()
        }
    })
}

/// [`on_server`] for a call whose failure is an X error about `resource`.
pub(super) unsafe fn request<R>(
    dpy: *mut Display,
    request: Request,
    resource: Handle,
    body: impl FnOnce(&Arc<Server>) -> Outcome<R>,
) -> Option<R> {
    // SAFETY: the caller passes the program's display.
    unsafe {
        on_server(dpy, |server| body(server).map_err(|failure| server.raise(request, resource, failure)).ok())
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryExtension(
    dpy: *mut Display,
    errorBase: *mut c_int,
    eventBase: *mut c_int,
) -> c_int {
    // SAFETY: the program's display, and places for the results.
    unsafe {
        let codes = on_server(dpy, |server| Some(server.connection.glx_codes));
        store(errorBase, codes.map_or(0, |codes| codes.first_error));
        store(eventBase, codes.map_or(0, |codes| codes.first_event));
    }
    (!dpy.is_null()).into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryVersion(_dpy: *mut Display, major: *mut c_int, minor: *mut c_int) -> c_int {
    // SAFETY: places for the results.
    unsafe {
        store(major, 1);
        store(minor, 4);
    }
    true.into()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryExtensionsString(dpy: *mut Display, _screen: c_int) -> *const c_char {
    glXGetClientString(dpy, GLX_EXTENSIONS)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryServerString(dpy: *mut Display, _screen: c_int, name: c_int) -> *const c_char {
    glXGetClientString(dpy, name)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetClientString(_dpy: *mut Display, name: c_int) -> *const c_char {
    glx::string(name).map_or(std::ptr::null(), CStr::as_ptr)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContext(
    dpy: *mut Display,
    vis: *mut XVisualInfo,
    shareList: GLXContext,
    _direct: c_int,
) -> GLXContext {
    // SAFETY: the program's display and visual.
    let made = unsafe {
        request(dpy, Request::CreateContext, 0, |server| {
            context::create(server, Some(server.config_of(vis.as_ref())?), shareList as _, &[])
        })
    };
    made.unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateNewContext(
    dpy: *mut Display,
    config: GLXFBConfig,
    renderType: c_int,
    shareList: GLXContext,
    _direct: c_int,
) -> GLXContext {
    let create = |server: &Arc<Server>| {
        context::create(
            server,
            Some(server.config(config as _)?),
            shareList as _,
            &[(GLX_RENDER_TYPE, renderType)],
        )
    };
    // SAFETY: the program's display.
    unsafe { request(dpy, Request::CreateNewContext, config as _, create) }.unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContextAttribsARB(
    dpy: *mut Display,
    config: GLXFBConfig,
    shareList: GLXContext,
    _direct: c_int,
    attribList: *const c_int,
) -> GLXContext {
    // SAFETY: the program's display, and a list that ends in None.
    let made = unsafe {
        request(dpy, Request::CreateContextAttribs, config as _, |server| {
            let config = (!config.is_null()).then(|| server.config(config as _)).transpose()?;
            context::create(server, config, shareList as _, &pairs(attribList, 0))
        })
    };
    made.unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyContext(dpy: *mut Display, ctx: GLXContext) {
    // SAFETY: the program's display.
    unsafe { request(dpy, Request::DestroyContext, ctx as _, |_| context::destroy(ctx as _)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeCurrent(dpy: *mut Display, drawable: GLXDrawable, ctx: GLXContext) -> c_int {
    // SAFETY: the program's display.
    unsafe { glXMakeContextCurrent(dpy, drawable, drawable, ctx) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeContextCurrent(
    dpy: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    ctx: GLXContext,
) -> c_int {
    if ctx.is_null() && [draw, read] == [0; 2] {
        // Programs release with a display that is null, or that they have closed.
        guard(context::release);
        return true.into();
    }
    let bind = |server: &Arc<Server>| context::make_current(server, [draw as _, read as _], ctx as _);
    let bound = match headless::exists(ctx as _) {
        true => guard(|| headless::make_current(ctx as _)),
        // SAFETY: the program's display.
        false => unsafe { request(dpy, Request::MakeCurrent, draw as _, bind) },
    };
    mixing::share_current_context();
    bound.is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeCurrentReadSGI(
    dpy: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    ctx: GLXContext,
) -> c_int {
    // SAFETY: the program's display.
    unsafe { glXMakeContextCurrent(dpy, draw, read, ctx) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCopyContext(dpy: *mut Display, src: GLXContext, dst: GLXContext, mask: c_ulong) {
    // SAFETY: the program's display.
    unsafe {
        request(dpy, Request::CopyContext, dst as _, |_| context::copy(src as _, dst as _, mask as u32))
    };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXIsDirect(dpy: *mut Display, ctx: GLXContext) -> c_int {
    if headless::exists(ctx as _) {
        return true.into();
    }
    // SAFETY: the program's display.
    (!ctx.is_null()
        && unsafe { request(dpy, Request::IsDirect, ctx as _, |_| context::find(ctx as _)) }.is_some())
    .into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryContext(
    dpy: *mut Display,
    ctx: GLXContext,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the program's display, and a place for the result.
    unsafe {
        if headless::exists(ctx as _) {
            return answer(placeholder::context_attribute(attribute), value);
        }
        let context = request(dpy, Request::QueryContext, ctx as _, |_| context::find(ctx as _));
        context.map_or(GLX_BAD_CONTEXT, |context| answer(context.attribute(attribute), value))
    }
}

/// Stores the value of an attribute, and returns the status of the query.
pub(super) unsafe fn answer(found: Option<c_int>, value: *mut c_int) -> c_int {
    // SAFETY: the caller passes a place for the result.
    found.map(|found| unsafe { store(value, found) }).map_or(GLX_BAD_ATTRIBUTE, |()| 0)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentContext() -> GLXContext {
    context::current().map(|current| current.context.handle).or_else(headless::current_handle).unwrap_or(0)
        as _
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDisplay() -> *mut Display {
    placeholder::current_display() as _
}

/// What GetProcAddress gives for `glXGetCurrentDisplay`.
pub(super) extern "C" fn current_display_for_loaders() -> *mut Display {
    placeholder::current_display_for_loaders() as _
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDrawable() -> GLXDrawable {
    context::current().map(|current| current.names[0]).or_else(headless::current_handle).unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentReadDrawable() -> GLXDrawable {
    context::current().map(|current| current.names[1]).or_else(headless::current_handle).unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentReadDrawableSGI() -> GLXDrawable {
    glXGetCurrentReadDrawable()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXWaitGL() {
    guard(context::wait_for_gl);
}

#[unsafe(no_mangle)]
pub extern "C" fn glXWaitX() {
    guard(context::wait_for_x);
}

#[unsafe(no_mangle)]
pub extern "C" fn glXUseXFont(font: XID, first: c_int, count: c_int, listBase: c_int) {
    let make = |server: &Arc<Server>| font::make_lists(server, font, first, count, listBase as u32);
    // SAFETY: the current display is open, or else null or the placeholder.
    unsafe { request(glXGetCurrentDisplay(), Request::UseXFont, font as _, make) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetProcAddress(procName: *const GLubyte) -> __GLXextFuncPtr {
    // SAFETY: the name is a C string.
    unsafe { super::address_of(procName.cast()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetProcAddressARB(procName: *const GLubyte) -> __GLXextFuncPtr {
    // SAFETY: the name is a C string.
    unsafe { glXGetProcAddress(procName) }
}
