//! The calling thread's current context.

use crate::gl::Context;
use std::cell::Cell;

thread_local! {
    // No destructor, so reading it is one load and works during thread exit.
    static CONTEXT: Cell<*mut Context> = const { Cell::new(std::ptr::null_mut()) };
}

/// The current context, or null.
#[inline(always)]
pub fn context() -> *mut Context {
    CONTEXT.get()
}
