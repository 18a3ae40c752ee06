//! The functions of `GL/glx.h` for visuals and FBConfigs.

use super::glx::{GLXFBConfig, answer, on_server};
use super::{functions, pairs, store};
use crate::client::In;
use crate::winsys::glx::config::{self, FbConfig};
use crate::winsys::glx::constants::*;
use crate::winsys::x11::{Display, XVisualInfo};
use std::ffi::c_int;

functions! {
    glXChooseVisual glXGetConfig glXGetFBConfigs glXChooseFBConfig glXGetFBConfigAttrib glXGetVisualFromFBConfig
}

/// A copy that the program releases with `XFree`, or null if there are no elements.
fn allocated<T: Copy>(elements: &[T]) -> *mut T {
    if elements.is_empty() {
        return std::ptr::null_mut();
    }
    // SAFETY: the allocation has room for the elements, and is aligned for any type.
    unsafe {
        let copy = libc::malloc(size_of_val(elements)).cast::<T>();
        if !copy.is_null() {
            copy.copy_from_nonoverlapping(elements.as_ptr(), elements.len());
        }
        copy
    }
}

fn visual_of(config: Option<FbConfig>) -> *mut XVisualInfo {
    let info = allocated(config.as_ref().and_then(FbConfig::visual).as_slice());
    config.inspect(|config| config.hand_out(info as usize));
    info
}

unsafe fn list_of(configs: Option<Vec<FbConfig>>, count: *mut c_int) -> *mut GLXFBConfig {
    let handles: Vec<GLXFBConfig> = configs.iter().flatten().map(|config| config.handle() as _).collect();
    let list = allocated(&handles);
    // SAFETY: the caller passes a place for the count.
    unsafe { store(count, if list.is_null() { 0 } else { handles.len() as c_int }) };
    list
}

/// Reads the list of `glXChooseVisual`, giving each flag the value True.
fn visual_attributes(list: In<c_int>) -> Vec<(i32, i32)> {
    let mut words = (0..).map_while(|index| list.get(index).ok());
    let mut next = || {
        let key = words.next().filter(|&key| key != 0)?;
        Some((key, if config::is_flag(key) { 1 } else { words.next()? }))
    };
    std::iter::from_fn(&mut next).collect()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseVisual(
    dpy: *mut Display,
    screen: c_int,
    attribList: *mut c_int,
) -> *mut XVisualInfo {
    // SAFETY: the program's display, and a list that ends in None.
    visual_of(unsafe {
        on_server(dpy, |server| server.screen(screen)?.choose_visual(&visual_attributes(In::new(attribList))))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetConfig(
    dpy: *mut Display,
    visual: *mut XVisualInfo,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the program's display and visual, and a place for the result.
    unsafe {
        match on_server(dpy, |server| server.config_of(visual.as_ref()).ok()) {
            Some(config) => answer(config.attribute(attribute), value),
            None if attribute == GLX_USE_GL => answer(Some(0), value),
            None => GLX_BAD_VISUAL,
        }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigs(
    dpy: *mut Display,
    screen: c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the program's display, and a place for the count.
    unsafe { list_of(on_server(dpy, |server| Some(server.screen(screen)?.configs().collect())), nelements) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseFBConfig(
    dpy: *mut Display,
    screen: c_int,
    attribList: *const c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the program's display, a list that ends in None, and a place for the count.
    unsafe {
        if attribList.is_null() {
            return glXGetFBConfigs(dpy, screen, nelements);
        }
        list_of(
            on_server(dpy, |server| Some(server.screen(screen)?.choose(&pairs(attribList, 0)))),
            nelements,
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigAttrib(
    dpy: *mut Display,
    config: GLXFBConfig,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the program's display, and a place for the result.
    unsafe {
        let config = on_server(dpy, |server| server.config(config as _).ok());
        config.map_or(GLX_BAD_VISUAL, |config| answer(config.attribute(attribute), value))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetVisualFromFBConfig(
    dpy: *mut Display,
    config: GLXFBConfig,
) -> *mut XVisualInfo {
    // SAFETY: the program's display.
    visual_of(unsafe { on_server(dpy, |server| server.config(config as _).ok()) })
}
