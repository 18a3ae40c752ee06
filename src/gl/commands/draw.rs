//! The calls that draw from arrays (GL 3.3 section 2.8.1).

use super::draw_batch::{Batch, Run, prepare};
use crate::gl::compat::array_element;
use crate::gl::draw::array_inputs::{Inputs, Instances};
use crate::gl::draw::indices::IndexList;
use crate::gl::prelude::*;
use crate::gl::state::vertex_arrays::non_negative;
use crate::raster::{IndexType, Topology};

fn run(mode: Topology, first: i32, count: i32) -> GlResult<Run> {
    let first = non_negative(first, "first")?;
    Ok((mode, first..first + non_negative(count, "count")?))
}

fn index_list(count: i32, kind: IndexType, pointer: In<'_, u8>, base_vertex: i32) -> GlResult<IndexList<'_>> {
    Ok(IndexList { pointer, kind, count: non_negative(count, "count")?, base_vertex })
}

/// The primitives of a `glMultiDraw` call.
pub(super) fn each<T>(draws: i32, primitive: impl Fn(usize) -> GlResult<T>) -> GlResult<Vec<T>> {
    let mut all = Vec::new();
    all.try_reserve_exact(non_negative(draws, "drawcount")? as usize)?;
    for index in 0..draws as usize {
        all.push(primitive(index)?);
    }
    Ok(all)
}

fn checked_instances(ctx: &Context, count: i32, base: u32) -> GlResult<Instances> {
    ensure!(!ctx.lists.is_recording(), InvalidOperation, "an instanced draw cannot be in a display list");
    Ok(Instances { count: non_negative(count, "instancecount")?, base })
}

pub fn arrays(ctx: &mut Context, mode: Topology, first: i32, count: i32) -> GlResult {
    draw_runs(ctx, mode, &[run(mode, first, count)?], Instances::ONE)
}

pub fn arrays_instanced(
    ctx: &mut Context,
    mode: Topology,
    first: i32,
    count: i32,
    instances: i32,
) -> GlResult {
    arrays_from_instance(ctx, mode, first, count, instances, 0)
}

pub fn arrays_from_instance(
    ctx: &mut Context,
    mode: Topology,
    first: i32,
    count: i32,
    instances: i32,
    base_instance: u32,
) -> GlResult {
    let instances = checked_instances(ctx, instances, base_instance)?;
    draw_runs(ctx, mode, &[run(mode, first, count)?], instances)
}

pub fn multi_arrays(
    ctx: &mut Context,
    mode: Topology,
    firsts: In<i32>,
    counts: In<i32>,
    draws: i32,
) -> GlResult {
    let runs = each(draws, |index| run(mode, firsts.get(index)?, counts.get(index)?))?;
    draw_runs(ctx, mode, &runs, Instances::ONE)
}

pub fn elements(ctx: &mut Context, mode: Topology, count: i32, kind: IndexType, indices: In<u8>) -> GlResult {
    elements_from(ctx, mode, count, kind, indices, 0)
}

pub fn elements_from(
    ctx: &mut Context,
    mode: Topology,
    count: i32,
    kind: IndexType,
    indices: In<u8>,
    base_vertex: i32,
) -> GlResult {
    draw_indexed(ctx, mode, &[index_list(count, kind, indices, base_vertex)?], Instances::ONE)
}

pub fn range(
    ctx: &mut Context,
    mode: Topology,
    start: u32,
    end: u32,
    count: i32,
    kind: IndexType,
    indices: In<u8>,
) -> GlResult {
    range_from(ctx, mode, start, end, count, kind, indices, 0)
}

/// The range is only checked: programs get it wrong, and the indices tell the truth.
pub fn range_from(
    ctx: &mut Context,
    mode: Topology,
    start: u32,
    end: u32,
    count: i32,
    kind: IndexType,
    indices: In<u8>,
    base_vertex: i32,
) -> GlResult {
    ensure!(start <= end, InvalidValue, "end {end} is less than start {start}");
    elements_from(ctx, mode, count, kind, indices, base_vertex)
}

pub fn elements_instanced(
    ctx: &mut Context,
    mode: Topology,
    count: i32,
    kind: IndexType,
    indices: In<u8>,
    instances: i32,
) -> GlResult {
    elements_instanced_from(ctx, mode, count, kind, indices, instances, 0)
}

pub fn elements_instanced_from(
    ctx: &mut Context,
    mode: Topology,
    count: i32,
    kind: IndexType,
    indices: In<u8>,
    instances: i32,
    base_vertex: i32,
) -> GlResult {
    elements_from_both(ctx, mode, count, kind, indices, instances, base_vertex, 0)
}

pub fn elements_from_instance(
    ctx: &mut Context,
    mode: Topology,
    count: i32,
    kind: IndexType,
    indices: In<u8>,
    instances: i32,
    base_instance: u32,
) -> GlResult {
    elements_from_both(ctx, mode, count, kind, indices, instances, 0, base_instance)
}

pub fn elements_from_both(
    ctx: &mut Context,
    mode: Topology,
    count: i32,
    kind: IndexType,
    indices: In<u8>,
    instances: i32,
    base_vertex: i32,
    base_instance: u32,
) -> GlResult {
    let instances = checked_instances(ctx, instances, base_instance)?;
    draw_indexed(ctx, mode, &[index_list(count, kind, indices, base_vertex)?], instances)
}

pub fn multi_elements(
    ctx: &mut Context,
    mode: Topology,
    counts: In<i32>,
    kind: IndexType,
    indices: In<usize>,
    draws: i32,
) -> GlResult {
    multi_elements_from(ctx, mode, counts, kind, indices, draws, In::null())
}

pub fn multi_elements_from(
    ctx: &mut Context,
    mode: Topology,
    counts: In<i32>,
    kind: IndexType,
    indices: In<usize>,
    draws: i32,
    base_vertices: In<i32>,
) -> GlResult {
    let lists = each(draws, |index| {
        let base_vertex = if base_vertices.is_null() { 0 } else { base_vertices.get(index)? };
        index_list(counts.get(index)?, kind, indices.pointer_at(index)?, base_vertex)
    })?;
    draw_indexed(ctx, mode, &lists, Instances::ONE)
}

/// IBM_multimode_draw_arrays, in which each primitive has a mode of its own, `stride` bytes after the last.
pub fn multi_mode_arrays(
    ctx: &mut Context,
    modes: In<u32>,
    firsts: In<i32>,
    counts: In<i32>,
    draws: i32,
    stride: i32,
) -> GlResult {
    let runs =
        each(draws, |index| run(mode_at(modes, index, stride)?, firsts.get(index)?, counts.get(index)?))?;
    runs.chunk_by(|(a, _), (b, _)| a == b)
        .try_for_each(|runs| draw_runs(ctx, runs[0].0, runs, Instances::ONE))
}

pub fn multi_mode_elements(
    ctx: &mut Context,
    modes: In<u32>,
    counts: In<i32>,
    kind: IndexType,
    indices: In<usize>,
    draws: i32,
    stride: i32,
) -> GlResult {
    let lists = each(draws, |index| {
        Ok((
            mode_at(modes, index, stride)?,
            index_list(counts.get(index)?, kind, indices.pointer_at(index)?, 0)?,
        ))
    })?;
    lists.into_iter().try_for_each(|(mode, list)| draw_indexed(ctx, mode, &[list], Instances::ONE))
}

fn mode_at(modes: In<u32>, index: usize, stride: i32) -> GlResult<Topology> {
    let start = index * non_negative(stride, "modestride")? as usize;
    argument(bytemuck::pod_read_unaligned(modes.untyped().bytes_at(start, size_of::<u32>())?), "mode")
}

/// Compiles the draw if a list is open, and returns whether it is also to be executed.
#[inline]
fn compile(ctx: &mut Context, record: impl FnOnce(&mut Context) -> GlResult) -> GlResult<bool> {
    if !ctx.lists.is_recording() {
        return Ok(true);
    }
    record(ctx).map(|()| ctx.lists.also_executes())
}

fn draw_runs(ctx: &mut Context, mode: Topology, runs: &[Run], instances: Instances) -> GlResult {
    let mut inputs = Inputs::default();
    if compile(ctx, |ctx| array_element::record_runs(ctx, runs))? && prepare(ctx, mode, false, &mut inputs)? {
        Batch { inputs: &inputs, instances, first_id: 0 }.draw_runs(ctx, runs)?;
    }
    Ok(())
}

fn draw_indexed(ctx: &mut Context, mode: Topology, lists: &[IndexList], instances: Instances) -> GlResult {
    let mut inputs = Inputs::default();
    if compile(ctx, |ctx| array_element::record_indexed(ctx, mode, lists))?
        && prepare(ctx, mode, true, &mut inputs)?
    {
        Batch { inputs: &inputs, instances, first_id: 0 }.draw_indexed(ctx, mode, lists)?;
    }
    Ok(())
}
