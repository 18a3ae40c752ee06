//! Query objects: occlusion, primitive counts and timers.

use crate::gl::prelude::*;
use crate::gl::state::query_object::{Outcome, Query, QueryTarget, Running, now};
use std::sync::atomic::Ordering;

/// The time at which all the rendering so far was complete.
fn time_when_finished(ctx: &mut Context) -> u64 {
    ctx.renderer.finish();
    now()
}

pub fn generate(ctx: &mut Context, n: i32, ids: Out<u32>) -> GlResult {
    ctx.queries.objects.generate(n, ids)
}

pub fn create(ctx: &mut Context, target: QueryTarget, n: i32, ids: Out<u32>) -> GlResult {
    ctx.queries.objects.create(n, ids, |_| Ok(Query { label: Vec::new(), outcome: Outcome::new(target, 0) }))
}

/// As in Mesa, deleting an active query ends it, so that its target is free for another.
pub fn delete(ctx: &mut Context, n: i32, ids: In<u32>) -> GlResult {
    ensure!(n >= 0, InvalidValue, "n {n} is negative");
    for &name in ids.slice(n as usize)?.iter() {
        finish(ctx, name);
        ctx.queries.objects.remove(name);
    }
    Ok(())
}

pub fn is_query(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(ctx.queries.objects.get(name).is_some())
}

/// Gives the query a fresh result, creating the object at its first use.
fn restart(ctx: &mut Context, name: u32, target: QueryTarget) -> GlResult<Outcome> {
    ensure!(name != 0, InvalidOperation, "id 0 is not a query");
    let takes_any_name = !ctx.is_core() && target != QueryTarget::Timestamp;
    let is_known = takes_any_name || ctx.queries.objects.is_reserved(name);
    ensure!(is_known, InvalidOperation, "id {name} is not from glGenQueries");
    if let Some(query) = ctx.queries.objects.get(name) {
        ctx.queries.active.require_idle(name)?;
        let kind = query.outcome.target;
        ensure!(kind == target, InvalidOperation, "query {name} is a {} query", Named(kind));
    }
    let is_timer = matches!(target, QueryTarget::TimeElapsed | QueryTarget::Timestamp);
    let outcome = Outcome::new(target, if is_timer { time_when_finished(ctx) } else { 0 });
    let create = || Query { label: Vec::new(), outcome: outcome.clone() };
    ctx.queries.objects.get_or_create(name, create).outcome = outcome.clone();
    Ok(outcome)
}

/// The stream of a call that begins or ends a query.
fn stream_of(target: QueryTarget, index: u32) -> GlResult<u8> {
    ensure!(target != QueryTarget::Timestamp, InvalidEnum, "GL_TIMESTAMP is for glQueryCounter");
    target.stream(index)
}

pub fn begin(ctx: &mut Context, target: QueryTarget, name: u32) -> GlResult {
    begin_indexed(ctx, target, 0, name)
}

pub fn begin_indexed(ctx: &mut Context, target: QueryTarget, index: u32, name: u32) -> GlResult {
    ctx.require_in_profile(target.to_gl())?;
    let stream = stream_of(target, index)?;
    if let Some(running) = ctx.queries.active.rival(target, stream) {
        fail!(
            InvalidOperation,
            "query {} is already active for {}",
            running.name,
            Named(running.outcome.target)
        );
    }
    let is_condition = ctx.queries.condition.as_ref().is_some_and(|condition| condition.name == name);
    ensure!(!is_condition, InvalidOperation, "conditional rendering is using query {name}");
    let outcome = restart(ctx, name, target)?;
    ctx.queries.active.add(Running { name, stream, outcome });
    Ok(())
}

pub fn end(ctx: &mut Context, target: QueryTarget) -> GlResult {
    end_indexed(ctx, target, 0)
}

pub fn end_indexed(ctx: &mut Context, target: QueryTarget, index: u32) -> GlResult {
    let Some(&Running { name, .. }) = ctx.queries.active.current(target, stream_of(target, index)?) else {
        fail!(InvalidOperation, "no query is active for {}", Named(target))
    };
    finish(ctx, name);
    Ok(())
}

/// Ends the query if it is active.
fn finish(ctx: &mut Context, name: u32) {
    let Some(Running { outcome, .. }) = ctx.queries.active.remove(name) else { return };
    if outcome.target == QueryTarget::TimeElapsed {
        let start = outcome.counter.load(Ordering::Acquire);
        outcome.counter.store(time_when_finished(ctx) - start, Ordering::Release);
    } else if let Some(query) = ctx.state.queries.objects.get_mut(name) {
        // A frame may have hundreds of queries, and a flush for each would take every tile through memory.
        query.outcome.fence = Some(ctx.renderer.fence_without_flush());
    }
}

pub fn record_timestamp(ctx: &mut Context, name: u32, target: QueryTarget) -> GlResult {
    ensure!(target == QueryTarget::Timestamp, InvalidEnum, "target must be GL_TIMESTAMP");
    restart(ctx, name, target).map(drop)
}

/// The result of a query that has ended. None if there is no such query.
pub fn outcome(ctx: &Context, name: u32) -> Option<GlResult<&Outcome>> {
    let query = ctx.queries.objects.get(name)?;
    Some(ctx.queries.active.require_idle(name).map(|()| &query.outcome))
}

pub fn get_of_target(ctx: &mut Context, target: QueryTarget, pname: u32, params: Out<i32>) -> GlResult {
    get_of_stream(ctx, target, 0, pname, params)
}

pub fn get_of_stream(
    ctx: &mut Context,
    target: QueryTarget,
    index: u32,
    pname: u32,
    params: Out<i32>,
) -> GlResult {
    let stream = target.stream(index)?;
    let value = match pname {
        GL_CURRENT_QUERY => ctx.queries.active.current(target, stream).map_or(0, |running| running.name),
        GL_QUERY_COUNTER_BITS if target.is_boolean() => 1,
        GL_QUERY_COUNTER_BITS => u64::BITS,
        _ => fail!(InvalidEnum, "{} is not a parameter of a query target", Named(pname)),
    };
    Value::from(value).write(params)
}
