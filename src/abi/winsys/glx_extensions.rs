//! The functions of `GL/glx.h` that vendors' extensions add, most of which GLX 1.3 later took in.

use super::glx::*;
use super::glx_configs::*;
use super::glx_drawables::*;
use super::{functions, guard, pairs, store};
use crate::memory::Rect;
use crate::winsys::glx::constants::*;
use crate::winsys::glx::{Request, Server, drawable, renderer, texture};
use crate::winsys::x11::{Display, XID, XVisualInfo};
use std::ffi::{CStr, c_char, c_int, c_uint, c_ulong};
use std::sync::Arc;

functions! {
    glXChooseFBConfigSGIX glXGetFBConfigAttribSGIX glXGetVisualFromFBConfigSGIX glXGetFBConfigFromVisualSGIX
    glXCreateContextWithConfigSGIX glXCreateGLXPixmapWithConfigSGIX glXCreateGLXPbufferSGIX
    glXDestroyGLXPbufferSGIX glXQueryGLXPbufferSGIX glXSelectEventSGIX glXGetSelectedEventSGIX
    glXCopySubBufferMESA glXQueryRendererIntegerMESA glXQueryRendererStringMESA
    glXQueryCurrentRendererIntegerMESA glXQueryCurrentRendererStringMESA glXGetCurrentDisplayEXT
    glXQueryContextInfoEXT glXBindTexImageEXT glXReleaseTexImageEXT
}

pub type GLXFBConfigSGIX = *mut __GLXFBConfigRec;
pub type GLXPbufferSGIX = XID;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseFBConfigSGIX(
    dpy: *mut Display,
    screen: c_int,
    attribList: *mut c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfigSGIX {
    // SAFETY: the arguments mean the same in both functions.
    unsafe { glXChooseFBConfig(dpy, screen, attribList, nelements) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigAttribSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the arguments mean the same in both functions.
    unsafe { glXGetFBConfigAttrib(dpy, config, attribute, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetVisualFromFBConfigSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
) -> *mut XVisualInfo {
    // SAFETY: the arguments mean the same in both functions.
    unsafe { glXGetVisualFromFBConfig(dpy, config) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContextWithConfigSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    renderType: c_int,
    shareList: GLXContext,
    direct: c_int,
) -> GLXContext {
    // SAFETY: the arguments mean the same in both functions.
    unsafe { glXCreateNewContext(dpy, config, renderType, shareList, direct) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPixmapWithConfigSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    pixmap: XID,
) -> GLXPixmap {
    // SAFETY: the arguments mean the same in both functions.
    unsafe { glXCreatePixmap(dpy, config, pixmap, std::ptr::null()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyGLXPbufferSGIX(dpy: *mut Display, pbuffer: GLXPbufferSGIX) {
    // SAFETY: the arguments mean the same in both functions.
    unsafe { glXDestroyPbuffer(dpy, pbuffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryGLXPbufferSGIX(
    dpy: *mut Display,
    pbuffer: GLXPbufferSGIX,
    attribute: c_int,
    value: *mut c_uint,
) {
    // SAFETY: the arguments mean the same in both functions.
    unsafe { glXQueryDrawable(dpy, pbuffer, attribute, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSelectEventSGIX(dpy: *mut Display, draw: GLXDrawable, mask: c_ulong) {
    // SAFETY: the arguments mean the same in both functions.
    unsafe { glXSelectEvent(dpy, draw, mask) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetSelectedEventSGIX(dpy: *mut Display, draw: GLXDrawable, mask: *mut c_ulong) {
    // SAFETY: the arguments mean the same in both functions.
    unsafe { glXGetSelectedEvent(dpy, draw, mask) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryContextInfoEXT(
    dpy: *mut Display,
    ctx: GLXContext,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the arguments mean the same in both functions.
    unsafe { glXQueryContext(dpy, ctx, attribute, value) }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDisplayEXT() -> *mut Display {
    glXGetCurrentDisplay()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigFromVisualSGIX(
    dpy: *mut Display,
    vis: *mut XVisualInfo,
) -> GLXFBConfigSGIX {
    // SAFETY: the program's display and visual.
    unsafe {
        on_server(dpy, |server| server.config_of(vis.as_ref()).map_or(0, |config| config.handle())) as _
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPbufferSGIX(
    dpy: *mut Display,
    config: GLXFBConfigSGIX,
    width: c_uint,
    height: c_uint,
    attribList: *mut c_int,
) -> GLXPbufferSGIX {
    // SAFETY: the list ends in None.
    let mut attributes = unsafe { pairs(attribList, 0) };
    attributes.extend([(GLX_PBUFFER_WIDTH, width as c_int), (GLX_PBUFFER_HEIGHT, height as c_int)]);
    let create =
        |server: &Arc<Server>| drawable::create_pbuffer(server, server.config(config as _)?, &attributes);
    // SAFETY: the program's display.
    unsafe { request(dpy, Request::CreatePbuffer, config as _, create) }.unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCopySubBufferMESA(
    dpy: *mut Display,
    draw: GLXDrawable,
    x: c_int,
    y: c_int,
    width: c_int,
    height: c_int,
) {
    let copy =
        |server: &Arc<Server>| drawable::copy_to_front(server, draw as _, Rect::new(x, y, width, height));
    // SAFETY: the program's display.
    unsafe { request(dpy, Request::VendorPrivate, draw as _, copy) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXBindTexImageEXT(
    dpy: *mut Display,
    draw: GLXDrawable,
    buffer: c_int,
    _attribList: *const c_int,
) {
    // SAFETY: the program's display.
    unsafe {
        request(dpy, Request::VendorPrivate, draw as _, |server| texture::bind(server, draw as _, buffer))
    };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXReleaseTexImageEXT(dpy: *mut Display, draw: GLXDrawable, buffer: c_int) {
    // SAFETY: the program's display.
    unsafe {
        request(dpy, Request::VendorPrivate, draw as _, |server| texture::check(server, draw as _, buffer))
    };
}

/// Whether the screen exists, and `renderer` is its only one.
unsafe fn has_renderer(dpy: *mut Display, screen: c_int, renderer: c_int) -> bool {
    // SAFETY: the caller passes the program's display.
    renderer == 0 && unsafe { on_server(dpy, |server| server.connection.has_screen(screen)) }
}

/// `values` has room for as many as the attribute has.
unsafe fn store_integers(exists: bool, attribute: c_int, values: *mut c_uint) -> c_int {
    let found = guard(|| renderer::integers(attribute)).filter(|_| exists && !values.is_null());
    for (index, &value) in found.iter().flatten().enumerate() {
        // SAFETY: the caller's promise.
        unsafe { store(values.add(index), value) };
    }
    found.is_some().into()
}

fn renderer_string(exists: bool, attribute: c_int) -> *const c_char {
    renderer::string(attribute).filter(|_| exists).map_or(std::ptr::null(), CStr::as_ptr)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryRendererIntegerMESA(
    dpy: *mut Display,
    screen: c_int,
    renderer: c_int,
    attribute: c_int,
    value: *mut c_uint,
) -> c_int {
    // SAFETY: the program's display, and places for the results.
    unsafe { store_integers(has_renderer(dpy, screen, renderer), attribute, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryRendererStringMESA(
    dpy: *mut Display,
    screen: c_int,
    renderer: c_int,
    attribute: c_int,
) -> *const c_char {
    // SAFETY: the program's display.
    renderer_string(unsafe { has_renderer(dpy, screen, renderer) }, attribute)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryCurrentRendererIntegerMESA(attribute: c_int, value: *mut c_uint) -> c_int {
    // SAFETY: places for the results.
    unsafe { store_integers(!glXGetCurrentContext().is_null(), attribute, value) }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryCurrentRendererStringMESA(attribute: c_int) -> *const c_char {
    renderer_string(!glXGetCurrentContext().is_null(), attribute)
}
