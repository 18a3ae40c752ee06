//! Lets a context use the routines that others have compiled, as the threads of a renderer or the tabs of a browser do.
//!
//! The list holds them weakly, so a routine still goes when the last context that uses it forgets it.

use rustc_hash::{FxBuildHasher, FxHashMap};
use std::any::{Any, TypeId};
use std::hash::{BuildHasher, Hash};
use std::sync::{Arc, Mutex, Weak};

/// A key with its code.
pub struct Entry<K, Code> {
    key: K,
    pub code: Arc<Code>,
}

type AnyEntry = dyn Any + Send + Sync;

struct Entries {
    /// Of two keys with one hash, only the later can be found.
    by_hash: FxHashMap<u64, Weak<AnyEntry>>,
    /// How many were left when the dead ones were last dropped.
    survivors: usize,
}

/// It is only ever tried: a forked child may find it locked for good, and compiling again is always right.
static ENTRIES: Mutex<Entries> =
    Mutex::new(Entries { by_hash: FxHashMap::with_hasher(FxBuildHasher), survivors: 0 });

pub fn find_or_make<K, Code>(key: &K, make: impl FnOnce(&K) -> Code) -> Arc<Entry<K, Code>>
where
    K: Clone + Eq + Hash + Send + Sync + 'static,
    Code: Send + Sync + 'static,
{
    let hash = FxBuildHasher.hash_one((TypeId::of::<K>(), key));
    let found = find(hash).and_then(|entry| entry.downcast::<Entry<K, Code>>().ok());
    found.filter(|entry| entry.key == *key).unwrap_or_else(|| {
        let entry = Arc::new(Entry { key: key.clone(), code: Arc::new(make(key)) });
        add(hash, Arc::downgrade(&entry) as _);
        entry
    })
}

fn find(hash: u64) -> Option<Arc<AnyEntry>> {
    ENTRIES.try_lock().ok()?.by_hash.get(&hash)?.upgrade()
}

fn add(hash: u64, entry: Weak<AnyEntry>) {
    let Ok(mut entries) = ENTRIES.try_lock() else { return };
    if entries.by_hash.len() > 2 * entries.survivors {
        entries.by_hash.retain(|_, entry| entry.strong_count() > 0);
        entries.survivors = entries.by_hash.len();
    }
    entries.by_hash.insert(hash, entry);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn code_is_shared_for_as_long_as_somebody_has_it() {
        let first = find_or_make(&"key", |_| 1);
        assert_eq!(*find_or_make(&"key", |_| 2).code, 1);
        assert_eq!(*find_or_make(&"another key", |_| 3).code, 3);
        drop(first);
        assert_eq!(*find_or_make(&"key", |_| 4).code, 4);
    }
}
