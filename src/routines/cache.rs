//! Keeps the routines that were used lately.

use super::checking::as_if_unchecked;
use super::shared::{self, Entry};
use crate::raster::{Widening, Width};
use jit::{Backend, Program, Routine};
use rustc_hash::FxHashMap;
use std::hash::Hash;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};

/// A key is forgotten once between this many and twice this many others have been used after it.
const GENERATION: usize = 512;

/// With four vectors, a longer routine overflows the cache of decoded instructions.
const MOST_WIDEST_OPERATIONS: usize = 2 << 10;

/// A longer routine spills too much to gain from a second register for each value. Where one register holds
/// both vectors, the code is no longer than before, and any routine gains.
fn most_wide_operations() -> usize {
    if BACKEND.best_lanes() > Width::AnyTwo.lanes() { usize::MAX } else { 8 << 10 }
}

/// The back end that `TILEGL_BACKEND` names, or the best one.
pub static BACKEND: LazyLock<Backend> = LazyLock::new(|| {
    let name = std::env::var_os("TILEGL_BACKEND").filter(|name| !name.is_empty()).unwrap_or("jit".into());
    Backend::named(&name.to_string_lossy()).unwrap_or_else(|problem| {
        options::warn(&format!("TILEGL_BACKEND={}: {problem}", name.display()));
        Backend::Jit.resolve()
    })
});
static COMPILES: AtomicU64 = AtomicU64::new(0);

/// How many routines the process has compiled.
pub fn compiles() -> u64 {
    COMPILES.load(Ordering::Relaxed)
}

pub(super) fn compile(program: &Program, name: &str) -> Routine {
    COMPILES.fetch_add(1, Ordering::Relaxed);
    program.compile(*BACKEND, name)
}

/// The state that selects a routine's instructions.
pub trait Key: Clone + Eq + Hash + Send + Sync + 'static {
    /// What profilers call the routine.
    const NAME: &'static str;

    fn generate(&self) -> Program;
}

/// A [`Key`] whose routine comes in several widths.
pub trait WideKey: Clone + Eq + Hash + Send + Sync + 'static {
    /// What profilers call the routine in each [`Width`] that it comes in.
    const NAMES: &[&str];

    fn generate(&self, width: Width) -> Program;

    fn may_widen(&self) -> bool {
        true
    }

    fn has_loops(&self) -> bool {
        false
    }
}

pub struct Cache<K, Code = Routine> {
    recent: FxHashMap<K, Arc<Entry<K, Code>>>,
    older: FxHashMap<K, Arc<Entry<K, Code>>>,
}

impl<K, Code> Default for Cache<K, Code> {
    fn default() -> Self {
        Self { recent: FxHashMap::default(), older: FxHashMap::default() }
    }
}

impl<K: Key> Cache<K> {
    pub fn get(&mut self, key: &K) -> Arc<Routine> {
        self.get_or_make(key, |key| compile(&as_if_unchecked(|| key.generate(), |it| it), K::NAME))
    }
}

impl<K: WideKey> Cache<K, Widening> {
    pub fn get(&mut self, key: &K) -> Arc<Widening> {
        self.get_or_make(key, |key| {
            let (narrow, key) = (as_if_unchecked(|| key.generate(Width::One), |it| it), key.clone());
            let may_widen = key.may_widen() && narrow.op_count() <= most_wide_operations();
            let (is_short, growth) = (narrow.op_count() <= MOST_WIDEST_OPERATIONS, narrow.growth());
            Widening::new(compile(&narrow, K::NAMES[0]), key.has_loops(), move |width| {
                let gains = width.blocks() <= 2 || is_short && width.lanes() <= BACKEND.best_lanes();
                let program = (may_widen && gains).then(|| growth.repeat(|| key.generate(width)))?;
                Some(compile(&program, K::NAMES[width as usize]))
            })
        })
    }
}

impl<K: Clone + Eq + Hash + Send + Sync + 'static, Code: Send + Sync + 'static> Cache<K, Code> {
    pub fn get_or_make(&mut self, key: &K, make: impl FnOnce(&K) -> Code) -> Arc<Code> {
        if let Some(entry) = self.recent.get(key) {
            return entry.code.clone();
        }
        crate::fault::inject("call");
        let entry = self.older.remove(key).unwrap_or_else(|| shared::find_or_make(key, make));
        if self.recent.len() == GENERATION {
            self.older = std::mem::take(&mut self.recent);
        }
        let code = entry.code.clone();
        self.recent.insert(key.clone(), entry);
        code
    }
}
