//! The functions of `GL/glx.h` for drawables.

use super::glx::*;
use super::{functions, guard, pairs, store};
use crate::winsys::glx::constants::*;
use crate::winsys::glx::drawable;
use crate::winsys::glx::{Request, Server, context, placeholder};
use crate::winsys::headless;
use crate::winsys::platform::SurfaceKind;
use crate::winsys::x11::{Display, XID, XVisualInfo};
use std::ffi::{c_int, c_uint, c_ulong};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

functions! {
    glXCreateWindow glXDestroyWindow glXCreatePixmap glXDestroyPixmap glXCreateGLXPixmap glXDestroyGLXPixmap
    glXCreatePbuffer glXDestroyPbuffer glXQueryDrawable glXSelectEvent glXGetSelectedEvent glXSwapBuffers
    glXSwapIntervalEXT glXSwapIntervalSGI glXSwapIntervalMESA glXGetSwapIntervalMESA
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateWindow(
    dpy: *mut Display,
    config: GLXFBConfig,
    win: XID,
    _attribList: *const c_int,
) -> GLXWindow {
    let create = |server: &Arc<Server>| {
        drawable::create(server, server.config(config as _)?, SurfaceKind::Window, win as _, &[])
    };
    // SAFETY: the program's display.
    unsafe { request(dpy, Request::CreateWindow, win as _, create) }.unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyWindow(dpy: *mut Display, window: GLXWindow) {
    // SAFETY: the program's display.
    unsafe {
        request(dpy, Request::DestroyWindow, window as _, |_| {
            drawable::destroy(SurfaceKind::Window, window as _)
        })
    };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreatePixmap(
    dpy: *mut Display,
    config: GLXFBConfig,
    pixmap: XID,
    attribList: *const c_int,
) -> GLXPixmap {
    // SAFETY: the list ends in None.
    let attributes = unsafe { pairs(attribList, 0) };
    let create = |server: &Arc<Server>| {
        drawable::create(server, server.config(config as _)?, SurfaceKind::Pixmap, pixmap as _, &attributes)
    };
    // SAFETY: the program's display.
    unsafe { request(dpy, Request::CreatePixmap, pixmap as _, create) }.unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    // SAFETY: the program's display.
    unsafe {
        request(dpy, Request::DestroyPixmap, pixmap as _, |_| {
            drawable::destroy(SurfaceKind::Pixmap, pixmap as _)
        })
    };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPixmap(
    dpy: *mut Display,
    visual: *mut XVisualInfo,
    pixmap: XID,
) -> GLXPixmap {
    // SAFETY: the program's display and visual.
    let made = unsafe {
        request(dpy, Request::CreateGLXPixmap, pixmap as _, |server| {
            drawable::create(
                server,
                server.config_of(visual.as_ref())?,
                SurfaceKind::Pixmap,
                pixmap as _,
                &[],
            )
        })
    };
    made.unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyGLXPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    // SAFETY: the program's display.
    unsafe { glXDestroyPixmap(dpy, pixmap) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreatePbuffer(
    dpy: *mut Display,
    config: GLXFBConfig,
    attribList: *const c_int,
) -> GLXPbuffer {
    // SAFETY: the program's display, and a list that ends in None.
    let made = unsafe {
        request(dpy, Request::CreatePbuffer, config as _, |server| {
            drawable::create_pbuffer(server, server.config(config as _)?, &pairs(attribList, 0))
        })
    };
    made.unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyPbuffer(dpy: *mut Display, pbuffer: GLXPbuffer) {
    // SAFETY: the program's display.
    unsafe {
        request(dpy, Request::DestroyPbuffer, pbuffer as _, |_| {
            drawable::destroy(SurfaceKind::Pbuffer, pbuffer as _)
        })
    };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryDrawable(
    dpy: *mut Display,
    draw: GLXDrawable,
    attribute: c_int,
    value: *mut c_uint,
) {
    if headless::exists(draw as _) {
        // SAFETY: a place for the result.
        placeholder::drawable_attribute(draw as _, attribute)
            .inspect(|&found| unsafe { store(value, found) });
        return;
    }
    let query = |server: &Arc<Server>| drawable::attribute(server, draw as _, attribute);
    // SAFETY: the program's display, and a place for the result.
    unsafe {
        request(dpy, Request::GetDrawableAttributes, draw as _, query)
            .flatten()
            .map(|found| store(value, found))
    };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSelectEvent(dpy: *mut Display, draw: GLXDrawable, mask: c_ulong) {
    let select = |server: &Arc<Server>| drawable::select_events(server, draw as _, mask as u32);
    // SAFETY: the program's display.
    unsafe { request(dpy, Request::ChangeDrawableAttributes, draw as _, select) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetSelectedEvent(dpy: *mut Display, draw: GLXDrawable, mask: *mut c_ulong) {
    let mut selected = 0;
    // SAFETY: the program's display, and places for the result.
    unsafe {
        glXQueryDrawable(dpy, draw, GLX_EVENT_MASK, &mut selected);
        store(mask, selected.into());
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapBuffers(dpy: *mut Display, draw: GLXDrawable) {
    if headless::exists(draw as _) {
        return guard(|| headless::swap(draw as _));
    }
    // SAFETY: the program's display.
    unsafe { request(dpy, Request::SwapBuffers, draw as _, |server| drawable::swap(server, draw as _)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapIntervalEXT(dpy: *mut Display, draw: GLXDrawable, interval: c_int) {
    let set = |server: &Arc<Server>| drawable::set_swap_interval(server, draw as _, interval);
    // SAFETY: the program's display.
    unsafe { request(dpy, Request::VendorPrivate, draw as _, set) };
}

#[unsafe(no_mangle)]
pub extern "C" fn glXSwapIntervalSGI(interval: c_int) -> c_int {
    if interval > 0 { glXSwapIntervalMESA(interval as c_uint) } else { GLX_BAD_VALUE }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXSwapIntervalMESA(interval: c_uint) -> c_int {
    let Ok(interval) = c_int::try_from(interval) else { return GLX_BAD_VALUE };
    let set = context::current()
        .map(|current| drawable::set_swap_interval(&current.server, current.names[0], interval));
    if matches!(set, Some(Ok(()))) { 0 } else { GLX_BAD_CONTEXT }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetSwapIntervalMESA() -> c_int {
    context::current()
        .and_then(|current| Some(current.drawables.as_ref()?[0].swap_interval.load(Relaxed)))
        .unwrap_or(0) as _
}
