//! Query and sync objects, selection and feedback.

use crate::gl::prelude::*;

#[derive(Default)]
pub struct QueryState {}

/// This area's rows of `glGet`.
pub fn get(_ctx: &mut Context, _pname: u32) -> Option<Value> {
    None
}
