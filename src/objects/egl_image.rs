//! EGL images as OpenGL finds them: pixels that textures and renderbuffers of any context can share.

use crate::error::{GlResult, gl_error};
use crate::format::InternalFormat;
use crate::memory::Image;
use parking_lot::Mutex;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::sync::{Arc, Weak};

pub struct EglImage {
    pub internal: InternalFormat,
    /// One pinned layer with one sample.
    pub pixels: Image,
}

/// By handle. EGL owns the images, so one that it has destroyed is not found.
static REGISTERED: Mutex<FxHashMap<usize, Weak<EglImage>>> =
    Mutex::new(FxHashMap::with_hasher(FxBuildHasher));

pub fn register(handle: usize, image: &Arc<EglImage>) {
    let mut registered = REGISTERED.lock();
    registered.retain(|_, image| image.strong_count() > 0);
    registered.insert(handle, Arc::downgrade(image));
}

pub fn find(handle: usize) -> GlResult<Arc<EglImage>> {
    let image = REGISTERED.lock().get(&handle).and_then(Weak::upgrade);
    image.ok_or_else(|| gl_error!(InvalidValue, "{handle:#x} is not an EGL image"))
}
