//! The `gl*` functions that no context has. They are exported so that a program which names one can still load.

use super::dispatch::enter;
use crate::error::gl_error;

/// The caller's arguments are never read, and the zero serves for any result.
#[cold]
#[inline(never)]
fn refuse(call: &'static str) -> usize {
    enter(call, (), |ctx| {
        ctx.report(call, gl_error!(InvalidOperation, "tilegl does not offer this call's extension"))
    });
    0
}

include!(concat!(env!("OUT_DIR"), "/absent.rs"));
