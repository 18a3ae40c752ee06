//! The exported functions, and the only place that follows a program's pointers.
//!
//! Every pointer must be null or what the GLUT specification says it is. Functions that run the
//! program's event callbacks let its C++ exceptions through.
#![allow(non_snake_case, non_upper_case_globals, reason = "GLUT's names")]

mod absent;
mod callbacks;
mod fonts;
mod init;
mod menus;
mod queries;
mod shapes;
mod windows;

use std::borrow::Cow;
use std::ffi::{CStr, c_char};

use crate::window::Window;
use crate::{message, state};

/// A C string that lasts for the call to which it was passed. Null counts as empty.
#[repr(transparent)]
pub struct Text(*const c_char);

impl Text {
    fn as_c_str(&self) -> &CStr {
        // SAFETY: a `Text` only comes from a C caller, who passes null or a C string.
        if self.0.is_null() { c"" } else { unsafe { CStr::from_ptr(self.0) } }
    }

    fn bytes(&self) -> &[u8] {
        self.as_c_str().to_bytes()
    }

    fn string(&self) -> Cow<'_, str> {
        self.as_c_str().to_string_lossy()
    }
}

/// Acts on the current window, and warns if there is none.
fn on_window<R>(function: &str, action: impl FnOnce(&mut Window) -> R) -> Option<R> {
    let result = state::with_window(action);
    if result.is_none() {
        message::warn(&format!("{function}: there is no current window"));
    }
    result
}
