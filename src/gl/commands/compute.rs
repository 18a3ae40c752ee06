//! `glDispatchCompute` and its indirect form (GL 4.6 chapter 19).

use crate::gl::draw::dispatch;
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_use};
use crate::inspect::Warning;
use glsl::LIMITS;

fn are_within_limits(workgroups: [u32; 3]) -> bool {
    workgroups.iter().zip(LIMITS.workgroup_count).all(|(&count, most)| count <= most)
}

pub fn dispatch(ctx: &mut Context, x: u32, y: u32, z: u32) -> GlResult {
    let shader = dispatch::validate(ctx)?;
    ensure!(
        are_within_limits([x, y, z]),
        InvalidValue,
        "{x}x{y}x{z} exceeds GL_MAX_COMPUTE_WORK_GROUP_COUNT"
    );
    dispatch::submit(ctx, shader, [x, y, z])
}

pub fn dispatch_indirect(ctx: &mut Context, offset: isize) -> GlResult {
    ensure!(!ctx.lists.is_recording(), InvalidOperation, "a display list cannot hold an indirect dispatch");
    ensure!(offset >= 0 && offset % 4 == 0, InvalidValue, "offset {offset} is negative or no multiple of 4");
    let shader = dispatch::validate(ctx)?;
    let Some(buffer) = &ctx.buffers.dispatch_indirect else {
        fail!(InvalidOperation, "no buffer is bound to GL_DISPATCH_INDIRECT_BUFFER")
    };
    let storage = buffer.read().unmapped()?.clone();
    let command = offset as usize..offset as usize + size_of::<[u32; 3]>();
    ensure!(
        command.end <= storage.len(),
        InvalidOperation,
        "the counts at {offset} reach past the buffer's end"
    );
    check_use(ctx, &storage, command.clone(), Use::IndirectCommand);
    let workgroups @ [x, y, z]: [u32; 3] = bytemuck::pod_read_unaligned(&storage.read()[command]);
    if !are_within_limits(workgroups) {
        let text =
            format_args!("an indirect dispatch of {x}x{y}x{z} workgroups exceeds the limit, and is skipped");
        ctx.warn(Warning::TooManyWorkgroups, text);
        return Ok(());
    }
    dispatch::submit(ctx, shader, workgroups)
}

/// This area's rows of `glGet*i_v`.
pub fn get_indexed(_: &mut State, pname: u32, index: u32) -> Option<GlResult<Value>> {
    let limits = match pname {
        GL_MAX_COMPUTE_WORK_GROUP_COUNT => LIMITS.workgroup_count,
        GL_MAX_COMPUTE_WORK_GROUP_SIZE => LIMITS.workgroup_size,
        _ => return None,
    };
    let limit = limits.get(index as usize).map(|&limit| limit.into());
    Some(limit.ok_or_else(|| gl_error!(InvalidValue, "index {index} is not below 3")))
}
