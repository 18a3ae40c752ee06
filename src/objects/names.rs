//! A name space of objects.

use crate::client::Out;
use crate::error::{GlResult, ensure, gl_error};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// A name is free, reserved by `glGen*`, or has an object. Zero is always free.
pub struct Names<T> {
    entries: FxHashMap<u32, Option<T>>,
    /// Where the search for a free name starts. Names are not reused until it wraps, so a stale one fails.
    next: u32,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { entries: FxHashMap::default(), next: 1 }
    }
}

impl<T> Names<T> {
    /// Reserves `count` consecutive names and returns the first.
    pub fn reserve(&mut self, count: u32) -> GlResult<u32> {
        self.entries.try_reserve(count as usize)?;
        let first = self.free_run(self.next, count).or_else(|| self.free_run(1, count));
        let first = first.ok_or_else(|| gl_error!(OutOfMemory, "no {count} consecutive names are free"))?;
        self.entries.extend((first..first + count).map(|name| (name, None)));
        self.next = first + count;
        Ok(first)
    }

    fn free_run(&self, mut first: u32, count: u32) -> Option<u32> {
        while let Some(taken) = (first..first.checked_add(count)?).rfind(|name| self.is_reserved(*name)) {
            first = taken + 1;
        }
        Some(first)
    }

    /// All of a `glGen*` call.
    pub fn generate(&mut self, n: i32, names: Out<u32>) -> GlResult {
        self.hand_out(n, names).map(drop)
    }

    /// All of a `glCreate*` call, whose names have objects from the start.
    pub fn create(
        &mut self,
        n: i32,
        names: Out<u32>,
        mut object: impl FnMut(u32) -> GlResult<T>,
    ) -> GlResult {
        self.hand_out(n, names)?.try_for_each(|name| object(name).map(|object| self.insert(name, object)))
    }

    fn hand_out(&mut self, n: i32, mut names: Out<u32>) -> GlResult<Range<u32>> {
        ensure!(n >= 0, InvalidValue, "n {n} is negative");
        names.bytes_at(0, n as usize)?;
        let first = self.reserve(n as u32)?;
        (0..n as u32).try_for_each(|index| names.write_at(index as usize, &[first + index]))?;
        Ok(first..first + n as u32)
    }

    /// Whether the name is reserved or has an object.
    pub fn is_reserved(&self, name: u32) -> bool {
        self.entries.contains_key(&name)
    }

    pub fn get(&self, name: u32) -> Option<&T> {
        self.entries.get(&name)?.as_ref()
    }

    pub fn get_mut(&mut self, name: u32) -> Option<&mut T> {
        self.entries.get_mut(&name)?.as_mut()
    }

    /// The object, created if this is the name's first use.
    pub fn get_or_create(&mut self, name: u32, create: impl FnOnce() -> T) -> &mut T {
        self.entries.entry(name).or_default().get_or_insert_with(create)
    }

    pub fn insert(&mut self, name: u32, object: T) {
        self.entries.insert(name, Some(object));
    }

    /// Frees the name, and returns its object if it had one.
    pub fn remove(&mut self, name: u32) -> Option<T> {
        self.entries.remove(&name).flatten()
    }

    /// Frees the names that `is_doomed` picks.
    pub fn remove_where(&mut self, is_doomed: impl Fn(u32) -> bool) {
        self.entries.retain(|name, _| !is_doomed(*name));
    }
}
