//! The opaque values that stand for objects in C.

use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// A serial number: it is never dereferenced or used again, so a stale or wild one is just unknown.
/// 0 is null. PyOpenGL keeps only the low 32 bits, which serial numbers keep distinct.
pub type Handle = usize;

/// Above every X resource ID, since a GLX drawable may be either.
static NEXT: AtomicUsize = AtomicUsize::new(0x6000_0000);

/// The live objects of one kind. An object that is current outlives its handle.
pub struct Handles<T>(Mutex<BTreeMap<Handle, Arc<T>>>);

impl<T> Handles<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    pub fn add(&self, make: impl FnOnce(Handle) -> T) -> Arc<T> {
        let handle = NEXT.fetch_add(1, Ordering::Relaxed);
        let object = Arc::new(make(handle));
        self.0.lock().insert(handle, object.clone());
        object
    }

    pub fn get(&self, handle: Handle) -> Option<Arc<T>> {
        self.0.lock().get(&handle).cloned()
    }

    pub fn remove(&self, handle: Handle) -> Option<Arc<T>> {
        self.0.lock().remove(&handle)
    }

    pub fn all_where(&self, test: impl Fn(&T) -> bool) -> Vec<Arc<T>> {
        self.0.lock().values().filter(|object| test(object)).cloned().collect()
    }

    /// The newest that passes the test.
    pub fn find(&self, test: impl Fn(&T) -> bool) -> Option<Arc<T>> {
        self.0.lock().values().rfind(|object| test(object)).cloned()
    }

    pub fn remove_where(&self, test: impl Fn(&T) -> bool) {
        // Collected, so that the objects are freed once the lock is released.
        let _removed: Vec<_> = self.0.lock().extract_if(.., |_, object| test(object)).collect();
    }
}
