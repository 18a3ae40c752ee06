//! Warnings and errors, for standard error or the program's own handlers.
//!
//! A handler may call GLUT, so nothing here is called with the state locked.

use crate::callback::Callback;
use crate::state;

fn deliver(handler: Option<Callback<String>>, text: &str) {
    match handler {
        Some(handler) => handler(text.into()),
        None => options::warn(text),
    }
}

pub fn warn(text: &str) {
    deliver(state::with(|glut| glut.on.warning.clone()), text);
}

/// GLUT has no way to return an error: its programs expect to be ended.
pub fn fatal(text: &str) -> ! {
    deliver(state::with(|glut| glut.on.error.clone()), text);
    exit(1)
}

pub fn exit(status: i32) -> ! {
    // SAFETY: this is the C program's own way to end, and it flushes that program's streams.
    unsafe { libc::exit(status) }
}
