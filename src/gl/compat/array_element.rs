//! Array elements as attribute calls: `glArrayElement`, and draws that are compiled into a display list.

use super::immediate::issue;
use super::list;
use crate::gl::draw::array_inputs::Inputs;
use crate::gl::draw::indices::{IndexList, read_index};
use crate::gl::prelude::*;
use crate::gl::state::array_enable::{restart_index, restart_index_for};
use crate::gl::state::compat::batch::Op;
use crate::gl::state::vertex_arrays::non_negative;
use crate::raster::Topology;
use std::ops::Range;

pub fn array_element(ctx: &mut Context, index: i32) -> GlResult {
    if restart_index(ctx) == Some(index as u32) {
        return issue(ctx, Op::Restart);
    }
    let index = non_negative(index, "index")?;
    let mut inputs = Inputs::default();
    inputs.gather(ctx, u64::MAX, false)?;
    inputs.element(index).try_for_each(|op| issue(ctx, op?))
}

/// A vertex that is None restarts the primitive.
fn record_primitive(
    ctx: &mut Context,
    inputs: &Inputs,
    topology: Topology,
    vertices: impl ExactSizeIterator<Item = Option<u32>>,
) -> GlResult {
    let mut vertices = vertices.take(if inputs.is_empty() { 0 } else { usize::MAX });
    list::reserve_ops(ctx, vertices.len() * inputs.len())?;
    list::record_op(ctx, Op::BeginDraw(topology));
    let result = vertices.try_for_each(|vertex| match vertex {
        Some(vertex) => inputs.element(vertex).try_for_each(|op| op.map(|op| list::record_op(ctx, op))),
        None => {
            list::record_op(ctx, Op::End);
            list::record_op(ctx, Op::BeginDraw(topology));
            Ok(())
        }
    });
    list::record_op(ctx, Op::End);
    result
}

pub fn record_runs(ctx: &mut Context, runs: &[(Topology, Range<u32>)]) -> GlResult {
    let mut inputs = Inputs::default();
    inputs.gather(ctx, u64::MAX, false)?;
    runs.iter().try_for_each(|(topology, run)| {
        record_primitive(ctx, &inputs, *topology, (run.start..inputs.limit(run.end, false)).map(Some))
    })
}

pub fn record_indexed(ctx: &mut Context, topology: Topology, lists: &[IndexList]) -> GlResult {
    let mut inputs = Inputs::default();
    inputs.gather(ctx, u64::MAX, true)?;
    lists.iter().try_for_each(|list| {
        let bytes = list.bytes(inputs.elements.as_ref())?;
        let restart = restart_index_for(ctx, list.kind);
        let indices = bytes.chunks_exact(list.kind as usize).map(read_index);
        let vertices = indices.map(|index| (Some(index) != restart).then(|| list.vertex(index)));
        record_primitive(ctx, &inputs, topology, vertices)
    })
}
