//! The keys and constants of the fixed-function stages, made from the context's state.
//!
//! A key leaves out whatever cannot matter, so that states which draw alike share a routine.

mod environment;
pub mod fragment;
pub mod vertex;
