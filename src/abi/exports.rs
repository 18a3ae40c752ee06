//! The `gl*` functions, which `build.rs` generates from the tables in `api/`.
#![allow(non_snake_case, unused_unsafe, unused_variables, clippy::all, clippy::undocumented_unsafe_blocks)]

use super::dispatch::{enter, enter_hot};
use super::types::*;
use crate::client::{In, Out};
use crate::error::GlResult;
use crate::gl::commands::*;
use crate::gl::compat::{immediate, list};
use crate::gl::es::numbers::Fixed;
use crate::gl::prelude::Component;
use crate::gl::state::array_pointer;
use crate::gl::{Context, compat, es, parameter, state};
use crate::glenum::argument;
use crate::glenum::constants::*;
use crate::routines::attributes::Attribute;
use std::ffi::c_void;

macro_rules! vector_or_return {
    ($ctx:ident, $call:literal, $pointer:expr) => {
        match $pointer.array() {
            Ok(vector) => vector,
            Err(error) => return $ctx.report($call, error),
        }
    };
}

struct Address(*const c_void);

// SAFETY: the address of a function, which is never written through.
unsafe impl Sync for Address {}

include!(concat!(env!("OUT_DIR"), "/exports.rs"));

/// The `gl*` function with this name, if it is implemented.
pub fn address_of(name: &[u8]) -> Option<*const c_void> {
    let name_at = |start: u32, end: u32| &NAMES.as_bytes()[start as usize..end as usize - 1];
    let index = ADDRESSES.binary_search_by(|(start, end, _)| name_at(*start, *end).cmp(name)).ok()?;
    Some(ADDRESSES[index].2.0)
}
