//! What the calls that bind and delete objects have in common.

use crate::gl::prelude::*;
use crate::objects::{Names, Object, Shared};
use std::borrow::Cow;

/// The object that binding `name` binds. Only the core profile insists on a generated name, since
/// EXT_framebuffer_object, like `glBindTexture`, lets a program choose its own.
pub fn bindable<T>(
    names: &mut Names<Shared<T>>,
    name: u32,
    is_core: bool,
    create: impl FnOnce() -> T,
) -> GlResult<Shared<T>> {
    ensure!(!is_core || names.is_reserved(name), InvalidOperation, "{name} is not a generated name");
    Ok(names.get_or_create(name, || Object::new(name, create())).clone())
}

/// The names that a `glDelete*` call lists.
pub fn listed_names(n: i32, names: In<u32>) -> GlResult<Cow<[u32]>> {
    ensure!(n >= 0, InvalidValue, "n {n} is negative");
    names.slice(if names.is_null() { 0 } else { n as usize })
}

/// All of an ARB_multi_bind call for `count` of the `points` binding points. `bind` takes an index into the call's
/// arrays and the name there. An entry that fails keeps its old binding, and does not stop the others.
pub fn bind_each(
    first: u32,
    count: i32,
    points: usize,
    names: In<u32>,
    mut bind: impl FnMut(usize, u32) -> GlResult,
) -> GlResult {
    ensure!(count >= 0, InvalidValue, "count {count} is negative");
    let fits = first as usize + count as usize <= points;
    ensure!(fits, InvalidOperation, "first {first} and count {count} reach past {points} binding points");
    let name = |entry| if names.is_null() { Ok(0) } else { names.get(entry) };
    (0..count as usize).map(|entry| bind(entry, name(entry)?)).fold(Ok(()), Result::and)
}
