//! Turns the state and a number of workgroups into a queued task.

use super::observe::{self, Work};
use super::{Renderer, code, program, submit, textures};
use crate::gl::prelude::*;
use crate::inspect::Observer;
use crate::objects::program::Executable;
use crate::raster::Dispatch;
use crate::raster::counters::Counter;
use crate::routines::compute::{ComputeConstants, ComputeKey, ComputeRoutine};
use crate::routines::program::Shader;
use glsl::Stage;
use std::sync::Arc;

/// A compute shader that may be dispatched with the present state.
pub struct Validated(Arc<Executable>);

pub fn validate(ctx: &mut Context) -> GlResult<Validated> {
    program::refresh_for_dispatch(ctx).map(Validated)
}

pub fn submit(ctx: &mut Context, Validated(executable): Validated, workgroups: [u32; 3]) -> GlResult {
    if workgroups.contains(&0) || !submit::should_draw(ctx) {
        return Ok(());
    }
    textures::refresh_program(ctx);
    let program = Shader { id: executable.id, stage: executable.linked.clone() };
    let key = ComputeKey { program, samplers: code::stage_samplers(ctx, Stage::Compute) };
    let size = executable.linked.module(Stage::Compute).and_then(|module| module.layout.local_size);
    let invocations =
        || workgroups.into_iter().chain(size.into_iter().flatten()).map(|it| it as usize).product();
    ctx.queries.active.counters().add(Counter::ComputeInvocations, invocations);
    let routine = ctx.renderer.compute.get(&key);
    let watch = observe::begin_shading(ctx, Work::Dispatch(workgroups));
    let recorded = record(&mut ctx.renderer, routine, workgroups);
    observe::end(ctx, watch);
    recorded
}

fn record(renderer: &mut Renderer, routine: Arc<ComputeRoutine>, workgroups: [u32; 3]) -> GlResult {
    let queue = renderer.queue.clone();
    let mut recording = queue.record_dispatch();
    let bindings =
        renderer.bindings.upload_executable(&mut renderer.program.executables[0], &mut recording)?;
    let trace_log = renderer.observer().map_or(0, Observer::invocation_log);
    let constants = recording.copy(&[ComputeConstants { bindings, workgroups, cuts: 0, trace_log }])?;
    let gangs = routine.gangs(workgroups);
    recording.dispatch(Dispatch {
        workgroups: gangs.into_iter().map(u64::from).product(),
        workgroup_size: routine.gang_size(),
        scratch_bytes: routine.scratch_bytes(),
        // SAFETY: the constants and all that they name were just uploaded for this key, and last until the task ends.
        kernel: Box::new(move |part, scratch| unsafe { routine.run(constants, gangs, part, scratch) }),
    });
    Ok(())
}
