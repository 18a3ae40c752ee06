//! EGL 1.5 with no window system, or on one of those in `platforms.rs`.

pub mod api;
pub mod config;
pub mod context;
pub mod debug;
pub mod display;
pub mod image;
mod platforms;
pub mod surface;
pub mod sync;
pub mod texture;

#[allow(dead_code, non_upper_case_globals)]
pub mod constants {
    include!(concat!(env!("OUT_DIR"), "/egl.rs"));
}

use super::handles::Handles;
use super::{Failure, Handle, Outcome, failure};
use display::EglDisplay;
use std::sync::Arc;

const BAD_ATTRIBUTE: Failure = failure(constants::EGL_BAD_ATTRIBUTE, "an attribute or its value is unknown");

/// An object that belongs to a display.
pub struct Owned<T> {
    pub handle: Handle,
    pub display: Handle,
    object: T,
}

impl<T> std::ops::Deref for Owned<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.object
    }
}

impl<T> Drop for Owned<T> {
    fn drop(&mut self) {
        debug::forget_label(self.handle);
    }
}

/// The objects of one kind, each of which is known only to its own display.
pub struct Objects<T> {
    handles: Handles<Owned<T>>,
    unknown: Failure,
}

impl<T> Objects<T> {
    const fn new(unknown: Failure) -> Self {
        Self { handles: Handles::new(), unknown }
    }

    fn add(&self, display: &EglDisplay, object: T) -> Handle {
        self.handles.add(|handle| Owned { handle, display: display.handle, object }).handle
    }

    pub fn get(&self, display: &EglDisplay, handle: Handle) -> Outcome<Arc<Owned<T>>> {
        self.handles.get(handle).filter(|owned| owned.display == display.handle).ok_or(self.unknown)
    }

    pub fn destroy(&self, display: &EglDisplay, handle: Handle) -> Outcome {
        self.handles.remove(self.get(display, handle)?.handle);
        Ok(())
    }

    fn destroy_all(&self, display: &EglDisplay) {
        self.handles.remove_where(|owned| owned.display == display.handle);
    }
}
