//! OpenGL under its C names.
//!
//! So that tests read like C, the functions are not `unsafe`: as in C, an array must be as long as the call
//! needs, and live for as long as the driver keeps its address.
#![allow(non_snake_case, non_upper_case_globals, unused_parens)]
#![allow(clippy::all, clippy::undocumented_unsafe_blocks)]

use crate::arguments::*;
use crate::driver::Function;
use crate::types::*;

include!(concat!(env!("OUT_DIR"), "/gl.rs"));
