//! The C functions of OSMesa, EGL and GLX, and tilegl's own.
//!
//! Each pointer that they take is null, or valid as the function's specification describes.
#![allow(non_snake_case, non_camel_case_types, clippy::missing_safety_doc)]

mod egl;
mod egl_extensions;
mod egl_objects;
mod glvnd;
mod glx;
mod glx_absent;
mod glx_configs;
mod glx_drawables;
mod glx_extensions;
mod headless;
mod inspect;
mod machine;
mod osmesa;

use crate::client::{In, Out};
use offer::Release;
use std::ffi::{CStr, c_char, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Defines the table of a module's functions, for [`address_of`].
macro_rules! functions {
    ($($name:ident)+) => {
        pub(super) fn address_of(name: &str) -> Option<*const std::ffi::c_void> {
            match name {
                $(stringify!($name) => Some($name as *const std::ffi::c_void),)+
                _ => None,
            }
        }
    };
}
use functions;

/// Runs a window system call in the driver's floating-point mode. After a panic its result is zero.
fn guard<R: Default>(body: impl FnOnce() -> R) -> R {
    let _mode = jit::FloatMode::enter();
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_default()
}

/// What every GetProcAddress returns, since programs mix the window systems' loaders.
///
/// # Safety
/// `name` is null or a C string.
unsafe fn address_of(name: *const c_char) -> Option<unsafe extern "C" fn()> {
    // SAFETY: the caller's promise.
    let name = (!name.is_null()).then(|| unsafe { CStr::from_ptr(name) })?.to_str().ok()?;
    let tables: [fn(&str) -> Option<*const c_void>; _] = [
        egl::address_of,
        egl_objects::address_of,
        |name| egl_extensions::address_of(name).filter(|_| Release::offered() >= Release::V0_2),
        glx::address_of,
        glx_configs::address_of,
        glx_drawables::address_of,
        glx_extensions::address_of,
        |name| (name == "glXGetCurrentDisplay").then_some(glx::current_display_for_loaders as _),
        osmesa::address_of,
        headless::address_of,
        inspect::address_of,
        machine::address_of,
    ];
    let address =
        super::exports::address_of(name.as_bytes()).or_else(|| tables.iter().find_map(|find| find(name)))?;
    // SAFETY: it is the address of a function, which the caller casts to its own type.
    Some(unsafe { std::mem::transmute::<*const c_void, unsafe extern "C" fn()>(address) })
}

/// Reads keys and values up to the key `end`. A null list is empty.
///
/// # Safety
/// `list` is null, or has that key.
unsafe fn pairs<T: bytemuck::Pod + PartialEq>(list: *const T, end: T) -> Vec<(T, T)> {
    // SAFETY: the caller's promise.
    unsafe { each_pair(list, end) }.collect()
}

/// [`pairs`] for a reader that stops at the first unknown key, after which a list may be anything.
unsafe fn each_pair<T: bytemuck::Pod + PartialEq>(list: *const T, end: T) -> impl Iterator<Item = (T, T)> {
    // SAFETY: the caller's promise; nothing past the last key is read.
    let list = unsafe { In::new(list) };
    let pair =
        move |index| Some((list.get(index).ok().filter(|key| *key != end)?, list.get(index + 1).ok()?));
    (0..).step_by(2).map_while(pair)
}

/// Writes a result, unless the caller declined it by passing null.
///
/// # Safety
/// `place` is null or writable.
unsafe fn store<T: bytemuck::Pod>(place: *mut T, value: T) {
    // SAFETY: the caller's promise. One element at an address that is not null cannot fail.
    let _ = unsafe { Out::new(place) }.write_optional(value);
}
