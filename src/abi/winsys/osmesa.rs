//! The functions of `GL/osmesa.h`.

use super::glvnd::mixing;
use super::{functions, guard, pairs, store};
use crate::abi::types::*;
use crate::client::Out;
use crate::glenum::constants::{GL_CLAMP_FRAGMENT_COLOR, GL_FIXED_ONLY, GL_TRUE};
use crate::winsys::osmesa::{self, BufferView};
use crate::winsys::osmesa::{OSMESA_ACCUM_BITS, OSMESA_DEPTH_BITS, OSMESA_FORMAT, OSMESA_STENCIL_BITS};
use std::ffi::{c_char, c_int, c_uint, c_void};

functions! {
    OSMesaCreateContext OSMesaCreateContextExt OSMesaCreateContextAttribs OSMesaDestroyContext OSMesaMakeCurrent
    OSMesaGetCurrentContext OSMesaPixelStore OSMesaGetIntegerv OSMesaGetDepthBuffer OSMesaGetColorBuffer
    OSMesaGetProcAddress OSMesaColorClamp OSMesaPostprocess
}

pub struct osmesa_context;
pub type OSMesaContext = *mut osmesa_context;
pub type OSMESAproc = Option<unsafe extern "C" fn()>;

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaCreateContext(format: GLenum, sharelist: OSMesaContext) -> OSMesaContext {
    OSMesaCreateContextExt(format, 24, 8, 0, sharelist)
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaCreateContextExt(
    format: GLenum,
    depthBits: GLint,
    stencilBits: GLint,
    accumBits: GLint,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    let attributes = [
        (OSMESA_FORMAT, format as i32),
        (OSMESA_DEPTH_BITS, depthBits),
        (OSMESA_STENCIL_BITS, stencilBits),
        (OSMESA_ACCUM_BITS, accumBits),
    ];
    guard(|| osmesa::create(&attributes, sharelist as _)).unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContextAttribs(
    attribList: *const c_int,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    // SAFETY: the list ends in 0.
    let attributes = unsafe { pairs(attribList, 0) };
    guard(|| osmesa::create(&attributes, sharelist as _)).unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaDestroyContext(ctx: OSMesaContext) {
    guard(|| osmesa::destroy(ctx as _));
}

/// `buffer` receives the picture at each glFlush and glFinish. The previous buffer is not touched.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaMakeCurrent(
    ctx: OSMesaContext,
    buffer: *mut c_void,
    type_: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GLboolean {
    // SAFETY: the buffer holds an image of this size for as long as the caller flushes to it.
    let memory = unsafe { Out::new(buffer.cast::<u8>()) }.retain();
    let bound = guard(|| osmesa::make_current(ctx as _, memory, type_, [width, height]));
    mixing::share_current_context();
    bound.is_some().into()
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaGetCurrentContext() -> OSMesaContext {
    osmesa::current_handle() as _
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaPixelStore(pname: GLint, value: GLint) {
    guard(|| osmesa::pixel_store(pname, value));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetIntegerv(pname: GLint, value: *mut GLint) {
    if let Some(result) = guard(|| osmesa::get_integer(pname)) {
        // SAFETY: a place for the result.
        unsafe { store(value, result) }
    }
}

/// The buffer is a copy, which each glFlush and glFinish refreshes. Depth is in the low bits of a value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetDepthBuffer(
    c: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    bytesPerValue: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    // SAFETY: places for the results.
    unsafe { describe(guard(|| osmesa::depth_buffer(c as _)), [width, height, bytesPerValue], buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetColorBuffer(
    c: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    format: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    // SAFETY: places for the results.
    unsafe { describe(guard(|| osmesa::color_buffer(c as _)), [width, height, format], buffer) }
}

unsafe fn describe(
    view: Option<BufferView>,
    [width, height, layout]: [*mut GLint; 3],
    address: *mut *mut c_void,
) -> GLboolean {
    let exists = view.is_some();
    let view = view.unwrap_or_default();
    // SAFETY: the caller passes places for the results.
    unsafe {
        store(width, view.size[0]);
        store(height, view.size[1]);
        store(layout, view.layout);
        store(address.cast(), view.address);
    }
    exists.into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetProcAddress(funcName: *const c_char) -> OSMESAproc {
    // SAFETY: the name is a C string.
    unsafe { super::address_of(funcName) }
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaColorClamp(enable: GLboolean) {
    let mode = if enable != 0 { GL_TRUE } else { GL_FIXED_ONLY };
    // SAFETY: the call takes no pointer.
    unsafe { crate::abi::exports::glClampColor(GL_CLAMP_FRAGMENT_COLOR, mode) }
}

/// Selects one of Mesa's own post-processing filters. There are none here, and an unknown name is ignored.
#[unsafe(no_mangle)]
pub extern "C" fn OSMesaPostprocess(_osmesa: OSMesaContext, _filter: *const c_char, _enable_value: c_uint) {}
