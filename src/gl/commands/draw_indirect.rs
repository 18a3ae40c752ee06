//! Draws whose arguments are in a buffer (GL 4.6 section 10.4).
//!
//! The calling thread reads the commands, once the queued work that writes them is done. The state is validated and
//! the arrays are found once for the whole call.

use super::draw::each;
use super::draw_batch::{Batch, Run, prepare, reads_draw_parameters};
use crate::gl::draw::array_inputs::{Inputs, Instances};
use crate::gl::draw::indices::IndexList;
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_use};
use crate::gl::state::buffers::Binding;
use crate::gl::state::vertex_arrays::non_negative;
use crate::memory::Storage;
use crate::raster::{IndexType, Topology};
use bytemuck::{Pod, Zeroable, pod_read_unaligned};
use smallvec::SmallVec;

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct ArraysCommand {
    count: u32,
    instances: u32,
    first: u32,
    base_instance: u32,
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct ElementsCommand {
    count: u32,
    instances: u32,
    first: u32,
    base_vertex: i32,
    base_instance: u32,
}

/// Where a call's commands are.
#[derive(Clone, Copy)]
pub struct Commands<'a> {
    /// An offset, unless a compatibility profile has no buffer bound.
    pub start: In<'a, u8>,
    pub count: i32,
    /// 0 for tightly packed.
    pub stride: i32,
    /// Where the parameter buffer holds the real count, which `count` only bounds.
    pub count_offset: Option<isize>,
}

impl<'a> Commands<'a> {
    pub fn one(start: In<'a, u8>) -> Self {
        Self::many(start, 1, 0)
    }

    pub fn many(start: In<'a, u8>, count: i32, stride: i32) -> Self {
        Self { start, count, stride, count_offset: None }
    }

    pub fn counted(start: In<'a, u8>, count_offset: isize, count: i32, stride: i32) -> Self {
        Self { start, count, stride, count_offset: Some(count_offset) }
    }

    fn read<T: Pod>(self, state: &State) -> GlResult<Vec<T>> {
        let (most, offset) = (non_negative(self.count, "drawcount")? as usize, self.start.address());
        let stride = non_negative(self.stride, "stride")? as usize;
        ensure!(stride.is_multiple_of(4), InvalidValue, "stride {stride} is not a multiple of 4");
        let stride = if stride == 0 { size_of::<T>() } else { stride };
        let length = most.checked_sub(1).map_or(0, |steps| steps * stride + size_of::<T>());
        let parse = |bytes: &[u8], count: usize| {
            each(count as i32, |index| Ok(pod_read_unaligned(&bytes[index * stride..][..size_of::<T>()])))
        };
        let buffers = &state.buffers;
        if buffers.draw_indirect.is_none() && state.is_compatibility() && self.count_offset.is_none() {
            return parse(self.start.bytes_at(0, length)?, most);
        }
        let commands = holding(&buffers.draw_indirect, GL_DRAW_INDIRECT_BUFFER, offset, length)?;
        check_use(state, &commands, offset..offset + length, Use::IndirectCommand);
        let mut count = most;
        if let Some(offset) = self.count_offset.map(|offset| offset as usize) {
            let parameters = holding(&buffers.parameter, GL_PARAMETER_BUFFER, offset, size_of::<u32>())?;
            check_use(state, &parameters, offset..offset + size_of::<u32>(), Use::IndirectCommand);
            count = most
                .min(pod_read_unaligned::<u32>(&parameters.read()[offset..][..size_of::<u32>()]) as usize);
        }
        parse(&commands.read()[offset..], count)
    }
}

/// The storage of the buffer that is bound to `target`, if it has `length` bytes at `offset`.
fn holding(binding: &Binding, target: u32, offset: usize, length: usize) -> GlResult<Storage> {
    let target = Named(target);
    ensure!(
        offset.is_multiple_of(4),
        InvalidValue,
        "the offset {offset} into {target} is not a multiple of 4"
    );
    let Some(buffer) = binding else { fail!(InvalidOperation, "no buffer is bound to {target}") };
    let storage = buffer.read().unmapped()?.clone();
    let (fits, size) = (offset.saturating_add(length) <= storage.len(), storage.len());
    ensure!(
        fits,
        InvalidOperation,
        "{length} bytes from offset {offset} do not fit the {target} of {size} bytes"
    );
    Ok(storage)
}

/// Calls `draw` with each stretch of commands that differ only in their vertices.
fn draw_all<T>(
    ctx: &mut Context,
    inputs: &Inputs,
    commands: &[T],
    instances: impl Fn(&T) -> Instances,
    draw: impl Fn(&mut Context, Batch, &[T]) -> GlResult,
) -> GlResult {
    let minds_base = inputs.has_instanced_arrays() || reads_draw_parameters(ctx);
    // A draw goes through all its primitives for each instance, so only single instances keep their order.
    let can_share = |a: &T, b: &T| {
        let (a, b) = (instances(a), instances(b));
        a.count == 1 && b.count == 1 && (a.base == b.base || !minds_base)
    };
    let mut first_id = 0;
    for stretch in commands.chunk_by(can_share).flat_map(|stretch| stretch.chunks(MAX_STRETCH)) {
        draw(ctx, Batch { inputs, instances: instances(&stretch[0]), first_id }, stretch)?;
        first_id += stretch.len() as u32;
    }
    Ok(())
}

/// Bounds the memory for the primitives of one draw.
const MAX_STRETCH: usize = 1024;

fn require_no_list(ctx: &Context) -> GlResult {
    ensure!(!ctx.lists.is_recording(), InvalidOperation, "an indirect draw cannot be in a display list");
    Ok(())
}

pub fn arrays(ctx: &mut Context, mode: Topology, commands: Commands) -> GlResult {
    require_no_list(ctx)?;
    let (commands, mut inputs) = (commands.read::<ArraysCommand>(ctx)?, Inputs::default());
    if !prepare(ctx, mode, false, &mut inputs)? {
        return Ok(());
    }
    let instances = |it: &ArraysCommand| Instances { count: it.instances, base: it.base_instance };
    draw_all(ctx, &inputs, &commands, instances, |ctx, batch, stretch| {
        // No direct draw reaches further, and the stages count on that.
        let run = |it: &ArraysCommand| {
            (mode, it.first..it.first.saturating_add(it.count.min(i32::MAX as u32)).min(u32::MAX - 1))
        };
        batch.draw_runs(ctx, &SmallVec::<[Run; 1]>::from_iter(stretch.iter().map(run)))
    })
}

pub fn elements(ctx: &mut Context, mode: Topology, kind: IndexType, commands: Commands) -> GlResult {
    require_no_list(ctx)?;
    let has_indices = ctx.vertex.arrays.bound.read().elements.is_some();
    ensure!(has_indices, InvalidOperation, "no buffer is bound to GL_ELEMENT_ARRAY_BUFFER");
    let (commands, mut inputs) = (commands.read::<ElementsCommand>(ctx)?, Inputs::default());
    if !prepare(ctx, mode, true, &mut inputs)? {
        return Ok(());
    }
    let instances = |it: &ElementsCommand| Instances { count: it.instances, base: it.base_instance };
    draw_all(ctx, &inputs, &commands, instances, |ctx, batch, stretch| {
        let list = |&ElementsCommand { count, first, base_vertex, .. }| IndexList {
            pointer: In::offset(first as usize * kind as usize),
            kind,
            count,
            base_vertex,
        };
        batch.draw_indexed(ctx, mode, &SmallVec::<[IndexList; 1]>::from_iter(stretch.iter().map(list)))
    })
}
