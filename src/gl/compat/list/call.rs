//! Executing display lists.

use crate::gl::compat::immediate;
use crate::gl::prelude::*;
use crate::gl::state::compat::batch::Op;
use crate::gl::state::compat::lists::{Command, Nesting};
use bytemuck::pod_read_unaligned;

pub const MAX_NESTING: u32 = 64;
/// A list that calls itself twice would run 2^64 times. Once this many calls have met the nesting limit,
/// no more lists are called until the outermost one returns.
const MAX_OVERFLOWS: u32 = 1 << 12;
/// Lists that each call the next twice do the same within the nesting limit.
const MAX_NESTED_CALLS: u32 = 1 << 24;

pub fn set_base(ctx: &mut Context, base: u32) -> GlResult {
    ctx.general.list_base = base;
    Ok(())
}

pub fn call(ctx: &mut Context, name: u32) -> GlResult {
    let nesting = &mut ctx.lists.nesting;
    if nesting.depth == 0 {
        *nesting = Nesting::default();
    } else if nesting.depth == MAX_NESTING || nesting.overflows >= MAX_OVERFLOWS {
        nesting.overflows = nesting.overflows.saturating_add(1);
        return Ok(());
    }
    nesting.calls += 1;
    if nesting.calls == MAX_NESTED_CALLS {
        nesting.overflows = MAX_OVERFLOWS;
        fail!(OutOfMemory, "one list has led to {MAX_NESTED_CALLS} calls of lists, so the rest are skipped");
    }
    let list = ctx.shared.lists.lock().get(name).cloned();
    let commands =
        list.as_ref().and_then(|list| list.commands.as_ref()?.downcast_ref::<Vec<Command<Context>>>());
    // A list that is being compiled gets the call, not what the call does.
    let recorder = ctx.lists.recorder.take();
    ctx.lists.nesting.depth += 1;
    for command in commands.into_iter().flatten() {
        match command {
            Command::Call(step) => step(ctx),
            Command::Ops(ops) => replay_all(ctx, ops),
            Command::Mesh(mesh) => mesh.replay(ctx),
        }
    }
    ctx.lists.nesting.depth -= 1;
    ctx.lists.recorder = recorder;
    Ok(())
}

fn replay_all(ctx: &mut Context, ops: &[Op]) {
    let mut ops = ops.iter();
    while let Some(&op) = ops.next() {
        if matches!(op, Op::BeginDraw(_)) && ctx.vertex.is_inside_primitive() {
            ops.find(|op| matches!(op, Op::End));
        }
        replay(ctx, op);
    }
}

pub fn replay(ctx: &mut Context, op: Op) {
    if let Err(error) = immediate::execute(ctx, op) {
        ctx.report("glCallList", error);
    }
}

/// The length of one offset of `glCallLists`, and how to read it.
type Encoding = (usize, fn(&[u8]) -> u32);

fn encoding(kind: u32) -> Option<Encoding> {
    let most_significant_first = |bytes: &[u8]| bytes.iter().fold(0, |sum, &byte| sum << 8 | u32::from(byte));
    Some(match kind {
        GL_BYTE => (1, |bytes| bytes[0] as i8 as u32),
        GL_UNSIGNED_BYTE => (1, most_significant_first),
        GL_SHORT => (2, |bytes| pod_read_unaligned::<i16>(bytes) as u32),
        GL_UNSIGNED_SHORT => (2, |bytes| pod_read_unaligned::<u16>(bytes).into()),
        GL_INT | GL_UNSIGNED_INT => (4, pod_read_unaligned),
        GL_FLOAT => (4, |bytes| pod_read_unaligned::<f32>(bytes) as i64 as u32),
        GL_2_BYTES => (2, most_significant_first),
        GL_3_BYTES => (3, most_significant_first),
        GL_4_BYTES => (4, most_significant_first),
        _ => return None,
    })
}

/// The bytes that `glCallLists` reads.
pub fn extent(n: i32, kind: u32) -> i64 {
    encoding(kind).map_or(0, |(width, _)| i64::from(n) * width as i64)
}

pub fn call_many(ctx: &mut Context, n: i32, kind: u32, offsets: In<u8>) -> GlResult {
    let Some((width, read)) = encoding(kind) else {
        fail!(InvalidEnum, "{} is not a valid type", Named(kind))
    };
    ensure!(n >= 0, InvalidValue, "n {n} is negative");
    if offsets.is_null() {
        return Ok(());
    }
    let base = ctx.general.list_base;
    let mut offsets = offsets.bytes_at(0, n as usize * width)?.chunks_exact(width);
    offsets.try_for_each(|offset| call(ctx, base.wrapping_add(read(offset))))
}
