//! Capabilities, queries of state, attribute stacks, errors and debug output.

use crate::gl::prelude::*;

#[derive(Default)]
pub struct GeneralState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}

/// Keeps the error for `glGetError` and sends its reason to the debug output.
pub fn record_error(_ctx: &mut Context, _call: &'static str, _error: GlError) {}

/// Sets the initial state that depends on how the context was created.
pub fn apply_config(_ctx: &mut Context) {}
