//! The opaque values that stand for objects in C.

use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// A serial number: it is never dereferenced or used again, so a stale or wild one is just unknown.
/// 0 is null. PyOpenGL keeps only the low 32 bits, which serial numbers keep distinct.
pub type Handle = usize;

/// Clear of the small numbers that stand for displays, devices and configs.
static NEXT: AtomicUsize = AtomicUsize::new(0x10_0000);

/// The live objects of one kind. An object that is current outlives its handle.
pub struct Handles<T>(Mutex<BTreeMap<Handle, Arc<T>>>);

impl<T> Handles<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    pub fn add(&self, make: impl FnOnce(Handle) -> T) -> Handle {
        let handle = NEXT.fetch_add(1, Ordering::Relaxed);
        let object = Arc::new(make(handle));
        self.0.lock().insert(handle, object);
        handle
    }

    pub fn get(&self, handle: Handle) -> Option<Arc<T>> {
        self.0.lock().get(&handle).cloned()
    }

    pub fn remove(&self, handle: Handle) -> Option<Arc<T>> {
        self.0.lock().remove(&handle)
    }

    pub fn any(&self, test: impl Fn(&T) -> bool) -> bool {
        self.0.lock().values().any(|object| test(object))
    }

    pub fn remove_where(&self, test: impl Fn(&T) -> bool) {
        // Collected, so that the objects are freed once the lock is released.
        let _removed: Vec<_> = self.0.lock().extract_if(.., |_, object| test(object)).collect();
    }
}
