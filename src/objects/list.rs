//! Display lists.

use parking_lot::Mutex;
use std::any::Any;

/// Never changed once made: `glEndList` replaces the whole object.
#[derive(Default)]
pub struct DisplayList {
    /// Set by `glObjectLabel`.
    pub label: Mutex<Vec<u8>>,
    /// Commands act on a context, which this layer does not know, so only `gl::list` has their type.
    pub commands: Option<Box<dyn Any + Send + Sync>>,
}
