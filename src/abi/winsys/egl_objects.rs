//! The functions of `EGL/egl.h` for surfaces, sync objects and images.

use super::egl::*;
use super::{functions, pairs};
use crate::winsys::egl::constants::*;
use crate::winsys::egl::image::{self, IMAGES};
use crate::winsys::egl::surface::{self, SURFACES};
use crate::winsys::egl::sync;
use crate::winsys::egl::{context, texture};
use crate::winsys::platform::NativeDrawable::{self, Plain, Platform};
use crate::winsys::platform::{NativePointer, SurfaceKind};
use crate::winsys::{Attributes, Failure};
use std::ffi::c_void;

functions! {
    eglCreateWindowSurface eglCreatePlatformWindowSurface eglCreatePlatformWindowSurfaceEXT eglCreatePixmapSurface
    eglCreatePlatformPixmapSurface eglCreatePlatformPixmapSurfaceEXT eglCreatePbufferSurface
    eglCreatePbufferFromClientBuffer eglDestroySurface eglQuerySurface eglSurfaceAttrib eglSwapBuffers
    eglSwapInterval eglCopyBuffers eglBindTexImage eglReleaseTexImage eglCreateSync eglCreateSyncKHR
    eglDestroySync eglDestroySyncKHR eglClientWaitSync eglClientWaitSyncKHR eglWaitSync eglWaitSyncKHR
    eglSignalSyncKHR eglGetSyncAttrib eglGetSyncAttribKHR eglCreateImage eglCreateImageKHR eglDestroyImage eglDestroyImageKHR
}

fn create_surface(
    name: &str,
    dpy: EGLDisplay,
    config: EGLConfig,
    kind: SurfaceKind,
    native: NativeDrawable,
    attributes: Attributes,
) -> EGLSurface {
    handle(on_display(name, dpy, |display| surface::create(display, config as _, kind, native, attributes)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    win: EGLNativeWindowType,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the platform's drawable, and a list that ends in EGL_NONE.
    unsafe {
        create_surface(
            "eglCreateWindowSurface",
            dpy,
            config,
            SurfaceKind::Window,
            Plain(NativePointer::new(win as _)),
            &pairs(attrib_list, EGL_NONE),
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the platform's window, and a list that ends in EGL_NONE.
    unsafe {
        create_surface(
            "eglCreatePlatformWindowSurface",
            dpy,
            config,
            SurfaceKind::Window,
            Platform(NativePointer::new(native_window)),
            &wide_pairs(attrib_list),
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the platform's window, and a list that ends in EGL_NONE.
    unsafe {
        create_surface(
            "eglCreatePlatformWindowSurfaceEXT",
            dpy,
            config,
            SurfaceKind::Window,
            Platform(NativePointer::new(native_window)),
            &pairs(attrib_list, EGL_NONE),
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: EGLNativePixmapType,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the platform's drawable, and a list that ends in EGL_NONE.
    unsafe {
        create_surface(
            "eglCreatePixmapSurface",
            dpy,
            config,
            SurfaceKind::Pixmap,
            Plain(NativePointer::new(pixmap as _)),
            &pairs(attrib_list, EGL_NONE),
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the platform's pixmap, and a list that ends in EGL_NONE.
    unsafe {
        create_surface(
            "eglCreatePlatformPixmapSurface",
            dpy,
            config,
            SurfaceKind::Pixmap,
            Platform(NativePointer::new(native_pixmap)),
            &wide_pairs(attrib_list),
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the platform's pixmap, and a list that ends in EGL_NONE.
    unsafe {
        create_surface(
            "eglCreatePlatformPixmapSurfaceEXT",
            dpy,
            config,
            SurfaceKind::Pixmap,
            Platform(NativePointer::new(native_pixmap)),
            &pairs(attrib_list, EGL_NONE),
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePbufferSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the list ends in EGL_NONE.
    let attributes = unsafe { pairs(attrib_list, EGL_NONE) };
    handle(on_display("eglCreatePbufferSurface", dpy, |display| {
        surface::create_pbuffer(display, config as _, &attributes)
    }))
}

/// Always fails: the only client buffers that EGL defines are OpenVG's.
#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePbufferFromClientBuffer(
    dpy: EGLDisplay,
    _buftype: EGLenum,
    _buffer: EGLClientBuffer,
    _config: EGLConfig,
    _attrib_list: *const EGLint,
) -> EGLSurface {
    let refusal = Failure { code: EGL_BAD_PARAMETER, reason: "OpenGL has no buffers of that type" };
    handle(on_display("eglCreatePbufferFromClientBuffer", dpy, |_| Err(refusal)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroySurface(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    status(on_object("eglDestroySurface", dpy, surface, |display| surface::destroy(display, surface as _)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQuerySurface(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    status(on_object("eglQuerySurface", dpy, surface, |display| {
        // SAFETY: a place for the result.
        SURFACES
            .get(display, surface as _)?
            .attribute(attribute)?
            .map_or(Ok(()), |found| unsafe { answer(value, found) })
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSurfaceAttrib(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: EGLint,
) -> EGLBoolean {
    status(on_object("eglSurfaceAttrib", dpy, surface, |display| {
        SURFACES.get(display, surface as _)?.set_attribute(attribute, value)
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSwapBuffers(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    status(on_object("eglSwapBuffers", dpy, surface, |display| surface::swap(display, surface as _, &[])))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSwapInterval(dpy: EGLDisplay, interval: EGLint) -> EGLBoolean {
    status(on_object("eglSwapInterval", dpy, eglGetCurrentSurface(EGL_DRAW), |display| {
        context::set_swap_interval(display, interval)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCopyBuffers(
    dpy: EGLDisplay,
    surface: EGLSurface,
    target: EGLNativePixmapType,
) -> EGLBoolean {
    // SAFETY: the platform's pixmap.
    let target = Plain(unsafe { NativePointer::new(target as _) });
    status(on_object("eglCopyBuffers", dpy, surface, |display| {
        surface::copy_to_pixmap(display, surface as _, target)
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglBindTexImage(dpy: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EGLBoolean {
    status(on_object("eglBindTexImage", dpy, surface, |display| {
        texture::bind(&*SURFACES.get(display, surface as _)?, buffer)
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglReleaseTexImage(dpy: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EGLBoolean {
    status(on_object("eglReleaseTexImage", dpy, surface, |display| {
        texture::release(&*SURFACES.get(display, surface as _)?, buffer)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSync(
    dpy: EGLDisplay,
    type_: EGLenum,
    attrib_list: *const EGLAttrib,
) -> EGLSync {
    // SAFETY: the list ends in EGL_NONE.
    let attributes = unsafe { wide_pairs(attrib_list) };
    handle(on_display("eglCreateSync", dpy, |display| {
        sync::create(display, type_ as _, &attributes, EGL_BAD_PARAMETER)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSyncKHR(
    dpy: EGLDisplay,
    type_: EGLenum,
    attrib_list: *const EGLint,
) -> EGLSyncKHR {
    // SAFETY: the list ends in EGL_NONE.
    let attributes = unsafe { pairs(attrib_list, EGL_NONE) };
    handle(on_display("eglCreateSyncKHR", dpy, |display| {
        sync::create(display, type_ as _, &attributes, EGL_BAD_ATTRIBUTE)
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroySync(dpy: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    status(on_object("eglDestroySync", dpy, sync, |display| sync::destroy(display, sync as _)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroySyncKHR(dpy: EGLDisplay, sync: EGLSyncKHR) -> EGLBoolean {
    eglDestroySync(dpy, sync)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSignalSyncKHR(dpy: EGLDisplay, sync: EGLSyncKHR, mode: EGLenum) -> EGLBoolean {
    status(on_object("eglSignalSyncKHR", dpy, sync, |display| sync::signal(display, sync as _, mode as _)))
}

/// Making a fence starts the work before it, so there is nothing for the flags to flush.
#[unsafe(no_mangle)]
pub extern "C" fn eglClientWaitSync(
    dpy: EGLDisplay,
    sync: EGLSync,
    _flags: EGLint,
    timeout: EGLTime,
) -> EGLint {
    on_object("eglClientWaitSync", dpy, sync, |display| sync::client_wait(display, sync as _, timeout))
        .unwrap_or(EGL_FALSE)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglClientWaitSyncKHR(
    dpy: EGLDisplay,
    sync: EGLSyncKHR,
    flags: EGLint,
    timeout: EGLTimeKHR,
) -> EGLint {
    eglClientWaitSync(dpy, sync, flags, timeout)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitSync(dpy: EGLDisplay, sync: EGLSync, flags: EGLint) -> EGLBoolean {
    status(on_object("eglWaitSync", dpy, sync, |display| sync::server_wait(display, sync as _, flags)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitSyncKHR(dpy: EGLDisplay, sync: EGLSyncKHR, flags: EGLint) -> EGLint {
    eglWaitSync(dpy, sync, flags) as _
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetSyncAttrib(
    dpy: EGLDisplay,
    sync: EGLSync,
    attribute: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    // SAFETY: a place for the result.
    status(on_object("eglGetSyncAttrib", dpy, sync, |display| unsafe {
        answer(value, sync::attribute(display, sync as _, attribute)? as _)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetSyncAttribKHR(
    dpy: EGLDisplay,
    sync: EGLSyncKHR,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: a place for the result.
    status(on_object("eglGetSyncAttribKHR", dpy, sync, |display| unsafe {
        answer(value, sync::attribute(display, sync as _, attribute)?)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateImage(
    dpy: EGLDisplay,
    ctx: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    attrib_list: *const EGLAttrib,
) -> EGLImage {
    // SAFETY: the list ends in EGL_NONE.
    let attributes = unsafe { wide_pairs(attrib_list) };
    handle(on_display("eglCreateImage", dpy, |display| {
        image::create(display, ctx as _, target as _, buffer as _, &attributes)
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateImageKHR(
    dpy: EGLDisplay,
    ctx: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    attrib_list: *const EGLint,
) -> EGLImageKHR {
    // SAFETY: the list ends in EGL_NONE.
    let attributes = unsafe { pairs(attrib_list, EGL_NONE) };
    handle(on_display("eglCreateImageKHR", dpy, |display| {
        image::create(display, ctx as _, target as _, buffer as _, &attributes)
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroyImage(dpy: EGLDisplay, image: EGLImage) -> EGLBoolean {
    status(on_display("eglDestroyImage", dpy, |display| IMAGES.destroy(display, image as _)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroyImageKHR(dpy: EGLDisplay, image: EGLImageKHR) -> EGLBoolean {
    eglDestroyImage(dpy, image)
}
