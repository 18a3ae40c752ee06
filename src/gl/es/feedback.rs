//! Transform feedback objects, and pausing (ES 3.0 section 2.15).
//!
//! The context's own state is that of the bound object while it is not paused, so draws know of no object.

use crate::gl::names::listed_names;
use crate::gl::prelude::*;
use crate::gl::state::feedback_objects::Run;
use crate::gl::state::transform_feedback;
use std::mem::{replace, take};
use std::sync::PoisonError;

pub fn generate(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.feedback.objects.generate(n, names)
}

pub fn exists(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(ctx.feedback.objects.get(name).is_some())
}

pub fn delete(ctx: &mut Context, n: i32, names: In<u32>) -> GlResult {
    let names = listed_names(n, names)?;
    let names = || names.iter().copied().filter(|&name| name != 0);
    if let Some(name) = names().find(|&name| ctx.feedback.runs.iter().any(|run| run.object == name)) {
        fail!(InvalidOperation, "transform feedback object {name} is active");
    }
    for name in names() {
        if ctx.feedback.bound == name {
            bind(ctx, GL_TRANSFORM_FEEDBACK, 0)?;
        }
        ctx.feedback.objects.remove(name);
    }
    Ok(())
}

pub fn bind(ctx: &mut Context, target: u32, name: u32) -> GlResult {
    ensure!(target == GL_TRANSFORM_FEEDBACK, InvalidEnum, "{} is not a valid target", Named(target));
    ensure!(!ctx.buffers.is_feedback_active, InvalidOperation, "transform feedback is active and not paused");
    let state = &mut ctx.state.feedback;
    let is_known = name == 0 || state.objects.is_reserved(name);
    ensure!(is_known, InvalidOperation, "id {name} is not from glGenTransformFeedbacks");
    let before = replace(&mut state.bound, name);
    state.object(before).bindings = take(&mut *ctx.state.buffers.feedback_bindings);
    *ctx.buffers.feedback_bindings = take(&mut state.object(name).bindings);
    Ok(())
}

pub fn begin(ctx: &mut Context, mode: u32) -> GlResult {
    ensure!(ctx.feedback.run().is_none(), InvalidOperation, "transform feedback is already active");
    transform_feedback::begin(ctx, mode)?;
    let (object, program) = (ctx.feedback.bound, ctx.programs.current_name());
    let run = Run { object, program, mode, room: room(ctx), paused: None };
    ctx.feedback.runs.push(run);
    Ok(())
}

pub fn end(ctx: &mut Context) -> GlResult {
    let state = &mut ctx.feedback;
    let is_paused = state.active()?.paused.is_some();
    state.runs.retain(|run| run.object != state.bound);
    if is_paused { Ok(()) } else { transform_feedback::end(ctx) }
}

pub fn pause(ctx: &mut Context) -> GlResult {
    let run = ctx.state.feedback.active()?;
    ensure!(run.paused.is_none(), InvalidOperation, "transform feedback is already paused");
    run.paused = ctx.state.programs.feedback.clone();
    transform_feedback::end(ctx)
}

pub fn resume(ctx: &mut Context) -> GlResult {
    let run = ctx.state.feedback.active()?;
    ensure!(run.paused.is_some(), InvalidOperation, "transform feedback is not paused");
    let is_in_use = ctx.state.programs.current_name() == run.program;
    ensure!(is_in_use, InvalidOperation, "program {}, which it began with, is not in use", run.program);
    *ctx.programs.feedback = run.paused.take();
    ctx.buffers.is_feedback_active = true;
    Ok(())
}

/// A program that any object has begun with cannot be linked, paused or not.
pub fn require_unused(ctx: &Context, program: u32) -> GlResult {
    let is_unused = ctx.feedback.runs.iter().all(|run| run.program != program);
    ensure!(is_unused, InvalidOperation, "transform feedback is active with program {program}");
    Ok(())
}

pub fn require_rebindable(ctx: &mut Context, target: u32) -> GlResult {
    let is_locked = target == GL_TRANSFORM_FEEDBACK_BUFFER && ctx.feedback.run().is_some();
    ensure!(!is_locked, InvalidOperation, "transform feedback is active");
    Ok(())
}

/// The vertices that fit after those which have been written.
pub fn room(ctx: &Context) -> u64 {
    let (Some(feedback), Some(executable)) = (&*ctx.programs.feedback, ctx.programs.last_vertex_stage())
    else {
        return 0;
    };
    let cursors = feedback.cursors.lock().unwrap_or_else(PoisonError::into_inner);
    let buffers = cursors.iter().zip(&executable.linked.feedback.strides);
    let vertices = buffers.filter_map(|(free, &words)| (free.len() as u64).checked_div(4 * u64::from(words)));
    vertices.min().unwrap_or(u64::MAX)
}

/// Where the desktop drops the primitives that do not fit, OpenGL ES refuses the draw.
pub(super) fn make_room(ctx: &mut Context, mode: u32, count: i32, instances: i32) -> GlResult {
    let Some(run) = ctx.feedback.run().filter(|run| run.paused.is_none()) else { return Ok(()) };
    ensure!(mode == run.mode, InvalidOperation, "mode is not the one given to glBeginTransformFeedback");
    let each = match mode {
        GL_POINTS => 1,
        GL_LINES => 2,
        _ => 3,
    };
    let needed = (count.max(0) / each * each) as u64 * instances.max(0) as u64;
    let mut left = run.room;
    if needed > left {
        // A draw that was counted may have failed afterwards.
        ctx.renderer.finish();
        left = room(ctx);
    }
    ensure!(
        needed <= left,
        InvalidOperation,
        "the feedback buffers have room for {left} of {needed} vertices"
    );
    ctx.feedback.active()?.room = left - needed;
    Ok(())
}
