//! What every `gl*` call passes through: the current context, the floating-point mode and the panic guard.

use crate::error::gl_error;
use crate::gl::Context;
use crate::gl::state::error::record_loss;
use crate::inspect::console;
use crate::memory::has_reserve;
use crate::winsys::current;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Runs `body` on the current context. With none, or after a panic, the result is `fallback`.
#[inline(always)]
pub fn enter<R>(call: &'static str, fallback: R, mut body: impl FnMut(&mut Context) -> R) -> R {
    let mut result = fallback;
    enter_erased(call, &mut |ctx| run_out_of_line(&mut result, &mut body, ctx));
    result
}

/// [`enter`] in the caller's floating-point mode, which takes longer to read than many calls take to run.
#[inline(always)]
pub fn enter_without_floats<R>(
    call: &'static str,
    fallback: R,
    mut body: impl FnMut(&mut Context) -> R,
) -> R {
    let mut result = fallback;
    guard(call, &mut |ctx| run_out_of_line(&mut result, &mut body, ctx));
    result
}

/// Inlined, each call's body would be copied into a second method of the closure's table, which nothing calls.
#[inline(never)]
fn run_out_of_line<R>(result: &mut R, body: &mut impl FnMut(&mut Context) -> R, ctx: &mut Context) {
    *result = body(ctx);
}

#[inline(never)]
fn enter_erased(call: &'static str, body: &mut dyn FnMut(&mut Context)) {
    let _mode = jit::FloatMode::enter();
    guard(call, body);
}

/// One copy of the guards serves all the calls that are not made once a vertex.
#[inline(never)]
fn guard(call: &'static str, body: &mut dyn FnMut(&mut Context)) {
    enter_hot(call, (), |ctx| {
        ctx.notice_failed_rendering();
        if has_reserve() || is_allowed_without_memory(ctx, call) {
            body(ctx);
        }
        ctx.notice_cut_loops();
        ctx.notice_findings(call);
        if ctx.is_lost {
            record_loss(ctx, call);
        }
    });
}

/// Lets through the calls that a program needs to find out what happened and to free memory.
#[cold]
fn is_allowed_without_memory(ctx: &mut Context, call: &'static str) -> bool {
    const ALLOWED: [&str; 9] =
        ["glDelete", "glEnd", "glFinish", "glFlush", "glGet", "glIs", "glPop", "glUnmap", "glUseProgram"];
    let is_allowed = ALLOWED.iter().any(|start| call.starts_with(start));
    if !is_allowed {
        ctx.report(call, gl_error!(OutOfMemory, "the process has no memory left"));
    }
    is_allowed
}

/// [`enter`], inlined and in the caller's floating-point mode, for calls that only store their arguments.
#[inline(always)]
pub fn enter_hot<R>(call: &'static str, fallback: R, body: impl FnOnce(&mut Context) -> R) -> R {
    // SAFETY: a context is current on one thread, and stays allocated for as long as it is.
    let Some(ctx) = (unsafe { current::context().as_mut() }) else {
        warn_of_no_context(call);
        return fallback;
    };
    match catch_unwind(AssertUnwindSafe(|| body(ctx))) {
        Ok(result) => result,
        Err(_) => {
            ctx.lose(call);
            fallback
        }
    }
}

/// With no context there is no debug output either, so only `TILEGL_DEBUG` can tell.
#[cold]
#[inline(never)]
fn warn_of_no_context(call: &'static str) {
    console::print(format_args!("warning: {call} does nothing: this thread has no current context"));
}
