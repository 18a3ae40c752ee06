//! The ways in which a call says which buffer it means.

use crate::gl::prelude::*;
use crate::gl::state::buffers::{self, Binding, Target, lookup};
use crate::objects::buffer::Buffer;
use crate::objects::{Object, Shared};

/// The buffer that is bound to `target`.
pub fn bound(state: &mut State, target: Target) -> GlResult<Shared<Buffer>> {
    state.require_in_profile(target.to_gl())?;
    buffers::bound(state, target)
        .ok_or_else(|| gl_error!(InvalidOperation, "no buffer is bound to {}", Named(target)))
}

/// [`bound`] for a clear, which has another error if there is none (GL 4.6 section 6.2.1).
pub fn to_clear(state: &mut State, target: Target) -> GlResult<Shared<Buffer>> {
    buffers::bound(state, target)
        .ok_or_else(|| gl_error!(InvalidValue, "no buffer is bound to {}", Named(target)))
}

/// ARB_direct_state_access takes only the name of an object that exists.
pub fn named(state: &State, name: u32) -> GlResult<Shared<Buffer>> {
    lookup(state, name).ok_or_else(|| gl_error!(InvalidOperation, "{name} is not the name of a buffer"))
}

/// [`named`], or None for 0.
pub fn named_or_none(state: &State, name: u32) -> GlResult<Binding> {
    (name != 0).then(|| named(state, name)).transpose()
}

/// EXT_direct_state_access creates the object, as binding the name would.
pub fn named_or_new(state: &State, name: u32) -> GlResult<Shared<Buffer>> {
    to_bind(state, name)?.ok_or_else(|| gl_error!(InvalidOperation, "0 is not the name of a buffer"))
}

/// The object that binding `name` binds, which its first use creates.
pub fn to_bind(state: &State, name: u32) -> GlResult<Binding> {
    find_or_create(state, name, !state.is_core())
}

/// [`to_bind`] for the newer calls, which in no profile let a program choose its own names.
pub fn generated(state: &State, name: u32) -> GlResult<Binding> {
    find_or_create(state, name, false)
}

fn find_or_create(state: &State, name: u32, takes_any_name: bool) -> GlResult<Binding> {
    if name == 0 {
        return Ok(None);
    }
    let mut names = state.shared.buffers.lock();
    if let Some(buffer) = names.get(name) {
        return Ok(Some(buffer.clone()));
    }
    ensure!(
        takes_any_name || names.is_reserved(name),
        InvalidOperation,
        "buffer {name} is not from glGenBuffers"
    );
    let buffer = Object::new(name, Buffer::empty()?);
    names.insert(name, buffer.clone());
    Ok(Some(buffer))
}
