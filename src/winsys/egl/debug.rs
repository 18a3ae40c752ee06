//! EGL_KHR_debug: the program's callback for errors, and the labels that it gives to objects.

use super::constants::*;
use super::{BAD_ATTRIBUTE, context, display, image, surface, sync};
use crate::winsys::{Attributes, Failure, Handle, Outcome, failure, require};
use parking_lot::Mutex;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cell::Cell;
use std::ffi::{CString, c_char, c_void};

/// Takes the error, the command, the type of message, the thread's label, the object's label and the message.
pub type Callback = unsafe extern "C" fn(u32, *const c_char, i32, *mut c_void, *mut c_void, *const c_char);

#[derive(Clone, Copy)]
struct Control {
    callback: Option<Callback>,
    /// For critical errors, errors, warnings and information.
    is_enabled: [bool; 4],
}

const INITIAL: Control = Control { callback: None, is_enabled: [true, true, false, false] };

static CONTROL: Mutex<Control> = Mutex::new(INITIAL);
/// No two objects have the same handle, whatever their kinds.
static LABELS: Mutex<FxHashMap<Handle, usize>> = Mutex::new(FxHashMap::with_hasher(FxBuildHasher));

thread_local! {
    static THREAD_LABEL: Cell<usize> = const { Cell::new(0) };
}

/// The object whose label goes with a call's error.
#[derive(Clone, Copy)]
pub enum Subject {
    Thread,
    Object(Handle),
}

fn index_of(message_type: i32) -> Outcome<usize> {
    let is_known = (EGL_DEBUG_MSG_CRITICAL_KHR..=EGL_DEBUG_MSG_INFO_KHR).contains(&message_type);
    is_known.then(|| (message_type - EGL_DEBUG_MSG_CRITICAL_KHR) as usize).ok_or(BAD_ATTRIBUTE)
}

pub fn control(callback: Option<Callback>, attributes: Attributes) -> Outcome {
    let mut control = CONTROL.lock();
    let mut is_enabled = control.is_enabled;
    for &(key, value) in attributes {
        is_enabled[index_of(key)?] = value != EGL_FALSE;
    }
    *control = if callback.is_some() { Control { callback, is_enabled } } else { INITIAL };
    Ok(())
}

pub fn attribute(key: i32) -> Outcome<usize> {
    let control = *CONTROL.lock();
    match key {
        EGL_DEBUG_CALLBACK_KHR => Ok(control.callback.map_or(0, |callback| callback as usize)),
        _ => Ok(control.is_enabled[index_of(key)?].into()),
    }
}

pub fn set_label(display: Handle, kind: i32, object: Handle, label: usize) -> Outcome {
    const UNKNOWN: &str = "the display has no such object of that type";
    let initialized = || display::initialized(display);
    let exists = match kind {
        EGL_OBJECT_THREAD_KHR => {
            THREAD_LABEL.set(label);
            return Ok(());
        }
        EGL_OBJECT_DISPLAY_KHR => display::find(display)?.handle == object,
        EGL_OBJECT_CONTEXT_KHR => context::CONTEXTS.get(&*initialized()?, object).is_ok(),
        EGL_OBJECT_SURFACE_KHR => surface::SURFACES.get(&*initialized()?, object).is_ok(),
        EGL_OBJECT_IMAGE_KHR => image::IMAGES.get(&*initialized()?, object).is_ok(),
        EGL_OBJECT_SYNC_KHR => sync::exists(&*initialized()?, object),
        _ => return Err(failure(EGL_BAD_PARAMETER, "the type of object is unknown")),
    };
    require(exists, EGL_BAD_PARAMETER, UNKNOWN)?;
    LABELS.lock().insert(object, label);
    Ok(())
}

pub(super) fn forget_label(object: Handle) {
    LABELS.lock().remove(&object);
}

pub fn forget_thread_label() {
    THREAD_LABEL.set(0);
}

#[cold]
pub fn report(command: &str, subject: Subject, Failure { code, reason }: Failure) {
    let is_critical = [EGL_BAD_ALLOC, EGL_CONTEXT_LOST].contains(&code);
    let message_type = if is_critical { EGL_DEBUG_MSG_CRITICAL_KHR } else { EGL_DEBUG_MSG_ERROR_KHR };
    let control = *CONTROL.lock();
    let is_enabled = index_of(message_type).is_ok_and(|index| control.is_enabled[index]);
    let Some(callback) = control.callback.filter(|_| is_enabled) else { return };
    let label = match subject {
        Subject::Thread => THREAD_LABEL.get(),
        Subject::Object(handle) => LABELS.lock().get(&handle).copied().unwrap_or(0),
    };
    let [command, message] = [command, reason].map(|text| CString::new(text).unwrap_or_default());
    // SAFETY: the program's function of this type, which is called with no lock held.
    unsafe {
        callback(
            code as u32,
            command.as_ptr(),
            message_type,
            THREAD_LABEL.get() as _,
            label as _,
            message.as_ptr(),
        )
    };
}
