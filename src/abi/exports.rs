//! The `gl*` functions, which `build.rs` generates from the tables in `api/`.
#![allow(non_snake_case, unused_unsafe, unused_variables, clippy::all, clippy::undocumented_unsafe_blocks)]

use super::absent::*;
use super::dispatch::{enter, enter_hot, enter_without_floats};
use super::types::*;
use crate::client::{In, Out};
use crate::error::GlResult;
use crate::gl::commands::draw_indirect::Commands;
use crate::gl::commands::*;
use crate::gl::compat::{immediate, list, selector};
use crate::gl::es::numbers::Fixed;
use crate::gl::prelude::Component;
use crate::gl::state::array_format::{self, Location, Rule};
use crate::gl::state::array_query::Reading;
use crate::gl::{Context, compat, es, parameter, state};
use crate::glenum::argument;
use crate::glenum::constants::*;
use crate::routines::attributes::Attribute;
use offer::Release;
use std::ffi::c_void;

macro_rules! vector_or_return {
    ($ctx:ident, $call:literal, $pointer:expr) => {
        match $pointer.array() {
            Ok(vector) => vector,
            Err(error) => return $ctx.report($call, error),
        }
    };
}

struct Export {
    /// Where its name is in `NAMES`.
    name_start: u32,
    name_length: u8,
    since: Release,
    address: *const c_void,
}

// SAFETY: the address is a function's, and is never written through.
unsafe impl Sync for Export {}

include!(concat!(env!("OUT_DIR"), "/exports.rs"));

/// The `gl*` function with this name, if it is offered. Loaders take any other answer than null for support.
pub fn address_of(name: &[u8]) -> Option<*const c_void> {
    let name_of =
        |export: &Export| &NAMES.as_bytes()[export.name_start as usize..][..export.name_length.into()];
    let export = &EXPORTS[EXPORTS.binary_search_by_key(&name, name_of).ok()?];
    (export.since <= Release::offered()).then_some(export.address)
}
