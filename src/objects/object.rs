//! What every named object has: a name, a label, a lock and a version.

use parking_lot::{Mutex, RwLock, RwLockReadGuard, RwLockWriteGuard};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// Bindings and attachments hold one of these, so an object outlives its name.
pub type Shared<T> = Arc<Object<T>>;

pub struct Object<T> {
    pub name: u32,
    /// Set by `glObjectLabel`.
    pub label: Mutex<Vec<u8>>,
    version: AtomicU64,
    state: RwLock<T>,
}

impl<T> Object<T> {
    pub fn new(name: u32, state: T) -> Shared<T> {
        Arc::new(Self {
            name,
            label: Mutex::default(),
            version: AtomicU64::new(0),
            state: RwLock::new(state),
        })
    }

    /// May be nested in another `read`, but not in a `write`.
    pub fn read(&self) -> RwLockReadGuard<'_, T> {
        self.state.read_recursive()
    }

    /// Counts as a change, whether or not one is made.
    pub fn write(&self) -> RwLockWriteGuard<'_, T> {
        let guard = self.state.write();
        self.version.store(self.version() + 1, Ordering::Release);
        guard
    }

    /// Differs after every `write`: what was derived from the object holds while this stays the same.
    pub fn version(&self) -> u64 {
        self.version.load(Ordering::Acquire)
    }
}
