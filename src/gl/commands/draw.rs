//! The calls that draw from arrays (GL 3.3 section 2.8.1).

use crate::gl::compat::{array_element, immediate};
use crate::gl::draw::array_inputs::{Inputs, Streams};
use crate::gl::draw::indices::IndexList;
use crate::gl::draw::submit;
use crate::gl::draw_request::{Draw, Indices, Source};
use crate::gl::prelude::*;
use crate::gl::state::array_enable::restart_index;
use crate::gl::state::vertex_arrays::non_negative;
use crate::raster::{IndexType, Topology};
use smallvec::SmallVec;
use std::ops::Range;

type Run = (Topology, Range<u32>);

fn run(mode: Topology, first: i32, count: i32) -> GlResult<Run> {
    let first = non_negative(first, "first")?;
    Ok((mode, first..first + non_negative(count, "count")?))
}

fn index_list(count: i32, kind: IndexType, pointer: In<'_, u8>, base_vertex: i32) -> GlResult<IndexList<'_>> {
    Ok(IndexList { pointer, kind, count: non_negative(count, "count")?, base_vertex })
}

/// The primitives of a `glMultiDraw` call.
fn each<T>(draws: i32, primitive: impl Fn(usize) -> GlResult<T>) -> GlResult<Vec<T>> {
    let mut all = Vec::new();
    all.try_reserve_exact(non_negative(draws, "drawcount")? as usize)?;
    for index in 0..draws as usize {
        all.push(primitive(index)?);
    }
    Ok(all)
}

fn instance_count(ctx: &Context, instances: i32) -> GlResult<u32> {
    ensure!(!ctx.lists.is_recording(), InvalidOperation, "an instanced draw cannot be in a display list");
    non_negative(instances, "instancecount")
}

pub fn arrays(ctx: &mut Context, mode: Topology, first: i32, count: i32) -> GlResult {
    draw_runs(ctx, mode, &[run(mode, first, count)?], 1)
}

pub fn arrays_instanced(
    ctx: &mut Context,
    mode: Topology,
    first: i32,
    count: i32,
    instances: i32,
) -> GlResult {
    let instances = instance_count(ctx, instances)?;
    draw_runs(ctx, mode, &[run(mode, first, count)?], instances)
}

pub fn multi_arrays(
    ctx: &mut Context,
    mode: Topology,
    firsts: In<i32>,
    counts: In<i32>,
    draws: i32,
) -> GlResult {
    let mut runs = each(draws, |index| run(mode, firsts.get(index)?, counts.get(index)?))?;
    runs.retain(|(_, run)| !run.is_empty());
    draw_runs(ctx, mode, &runs, 1)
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
    draw_indexed(ctx, mode, &[index_list(count, kind, indices, base_vertex)?], 1)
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
    let instances = instance_count(ctx, instances)?;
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
    draw_indexed(ctx, mode, &lists, 1)
}

/// Compiles the draw if a list is open. Returns whether it is to be executed, and is valid then.
#[inline]
fn prepare(
    ctx: &mut Context,
    mode: Topology,
    record: impl FnOnce(&mut Context) -> GlResult,
) -> GlResult<bool> {
    if ctx.lists.is_recording() {
        record(ctx)?;
        if !ctx.lists.also_executes() {
            return Ok(false);
        }
    }
    let is_removed =
        ctx.is_core() && matches!(mode, Topology::Quads | Topology::QuadStrip | Topology::Polygon);
    ensure!(!is_removed, InvalidEnum, "the core profile does not have quadrilaterals or polygons");
    ctx.require_outside_primitive()?;
    immediate::flush(ctx);
    submit::validate(ctx, mode)?;
    Ok(true)
}

fn union(a: Range<u32>, b: Range<u32>) -> Range<u32> {
    a.start.min(b.start)..a.end.max(b.end)
}

fn draw_runs(ctx: &mut Context, mode: Topology, runs: &[Run], instances: u32) -> GlResult {
    if !prepare(ctx, mode, |ctx| array_element::record_runs(ctx, runs))? {
        return Ok(());
    }
    let mut inputs = Inputs::default();
    inputs.gather(ctx, submit::attributes_read(ctx), false)?;
    let vertices = runs.iter().map(|(_, run)| run.clone()).reduce(union).unwrap_or_default();
    let end = inputs.limit(vertices.end, false);
    if end < vertices.end {
        let cut = |run: &Range<u32>| run.start.min(end)..run.end.min(end);
        let runs = each(runs.len() as i32, |index| Ok((mode, cut(&runs[index].1))))?;
        return submit(ctx, &inputs, None, &runs, Some(cut(&vertices)), instances);
    }
    submit(ctx, &inputs, None, runs, Some(vertices), instances)
}

fn draw_indexed(ctx: &mut Context, mode: Topology, lists: &[IndexList], instances: u32) -> GlResult {
    if !prepare(ctx, mode, |ctx| array_element::record_indexed(ctx, mode, lists))? {
        return Ok(());
    }
    let mut inputs = Inputs::default();
    inputs.gather(ctx, submit::attributes_read(ctx), true)?;
    let can_share_a_draw = |a: &IndexList, b: &IndexList| {
        inputs.elements.is_some() && a.base_vertex == b.base_vertex && a.misalignment() == b.misalignment()
    };
    lists.chunk_by(can_share_a_draw).try_for_each(|group| draw_group(ctx, &inputs, mode, group, instances))
}

/// Draws one list of indices in client memory, or several in a buffer.
#[inline]
fn draw_group(
    ctx: &mut Context,
    inputs: &Inputs,
    mode: Topology,
    group: &[IndexList],
    instances: u32,
) -> GlResult {
    let (buffer, restart) = (inputs.elements.as_ref(), restart_index(ctx));
    let first @ IndexList { kind, base_vertex, .. } = group[0];
    let source = match buffer {
        None => Source::Borrowed(first.client_bytes()?),
        Some(storage) => {
            let copyable = (group.len() == 1).then(|| first.copyable_bytes(storage)).flatten();
            copyable.unwrap_or(Source::Stored(storage, first.misalignment()))
        }
    };
    let (mut runs, mut total) = (SmallVec::<[Run; 1]>::new(), 0u32);
    for (list, count) in
        group.iter().map(|list| (list, list.available(buffer))).filter(|(_, count)| *count > 0)
    {
        let start = if let Source::Stored(..) = source { list.first_in_buffer() } else { 0 };
        runs.push((mode, start..start + count));
        total = total.saturating_add(count);
    }
    let mut vertices = None;
    if inputs.needs_vertex_range(total) {
        for list in group {
            vertices = vertices.into_iter().chain(list.vertices(buffer, restart)?).reduce(union);
        }
        vertices.get_or_insert_default();
    }
    submit(ctx, inputs, Some(Indices { source, kind, base_vertex, restart }), &runs, vertices, instances)
}

/// `vertices` are those that the draw uses, if that is known.
#[inline]
fn submit(
    ctx: &mut Context,
    inputs: &Inputs,
    indices: Option<Indices>,
    runs: &[Run],
    vertices: Option<Range<u32>>,
    instances: u32,
) -> GlResult {
    if runs.is_empty() || vertices.as_ref().is_some_and(Range::is_empty) || instances == 0 {
        return Ok(());
    }
    let first_borrowed = vertices.as_ref().map_or(0, |vertices| vertices.start);
    let (mut streams, instances) = (Streams::new(), inputs.limit(instances, true));
    inputs.add_streams(vertices, instances, &mut streams)?;
    submit::submit_validated(ctx, &Draw { streams: &streams, indices, runs, instances, first_borrowed })
}
