//! Keeps the routines that were used lately.

use jit::{Backend, Program, Routine};
use rustc_hash::FxHashMap;
use std::hash::Hash;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};

/// A key is forgotten once between this many and twice this many others have been used after it.
const GENERATION: usize = 512;

static BACKEND: LazyLock<Backend> = LazyLock::new(Backend::from_env);
static COMPILES: AtomicU64 = AtomicU64::new(0);

/// How many routines the process has compiled.
pub fn compiles() -> u64 {
    COMPILES.load(Ordering::Relaxed)
}

pub fn compile(program: &Program, name: &str) -> Routine {
    COMPILES.fetch_add(1, Ordering::Relaxed);
    program.compile(*BACKEND, name)
}

/// The state that selects a routine's instructions.
pub trait Key: Clone + Eq + Hash {
    /// What profilers call the routine.
    const NAME: &'static str;

    fn generate(&self) -> Program;
}

pub struct Cache<K, Code = Routine> {
    recent: FxHashMap<K, Arc<Code>>,
    older: FxHashMap<K, Arc<Code>>,
}

impl<K, Code> Default for Cache<K, Code> {
    fn default() -> Self {
        Self { recent: FxHashMap::default(), older: FxHashMap::default() }
    }
}

impl<K: Key> Cache<K> {
    pub fn get(&mut self, key: &K) -> Arc<Routine> {
        self.get_or_make(key, |key| compile(&key.generate(), K::NAME))
    }
}

impl<K: Clone + Eq + Hash, Code> Cache<K, Code> {
    pub fn get_or_make(&mut self, key: &K, make: impl FnOnce(&K) -> Code) -> Arc<Code> {
        if let Some(routine) = self.recent.get(key) {
            return routine.clone();
        }
        crate::fault::inject("call");
        let routine = self.older.remove(key).unwrap_or_else(|| Arc::new(make(key)));
        if self.recent.len() == GENERATION {
            self.older = std::mem::take(&mut self.recent);
        }
        self.recent.insert(key.clone(), routine.clone());
        routine
    }
}
