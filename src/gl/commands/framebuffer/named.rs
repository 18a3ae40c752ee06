//! Clears and blits of framebuffers that need not be bound.

use super::blit::{self, Filter};
use super::clear;
use crate::gl::prelude::*;
use crate::gl::state::framebuffers::{Subject, Target};

/// Runs a command that works on a binding, with the subject bound in the meantime.
fn while_bound(
    ctx: &mut Context,
    side: Target,
    subject: Subject,
    command: impl FnOnce(&mut Context) -> GlResult,
) -> GlResult {
    let binding = ctx.framebuffers.binding(side);
    let Some(stand_in) = binding.for_other(&subject.framebuffer) else { return command(ctx) };
    let own = std::mem::replace(binding, stand_in);
    let result = command(ctx);
    *ctx.framebuffers.binding(side) = own;
    result
}

pub fn clear_buffer<T: Component>(
    ctx: &mut Context,
    other: u32,
    subject: Subject,
    buffer: u32,
    index: i32,
    value: In<T>,
) -> GlResult {
    while_bound(ctx, Target::Draw, subject, |ctx| clear::clear_buffer(ctx, other, buffer, index, value))
}

pub fn clear_depth_stencil(
    ctx: &mut Context,
    subject: Subject,
    buffer: u32,
    index: i32,
    depth: f32,
    stencil: i32,
) -> GlResult {
    while_bound(ctx, Target::Draw, subject, |ctx| {
        clear::clear_depth_stencil(ctx, buffer, index, depth, stencil)
    })
}

pub fn blit(
    ctx: &mut Context,
    read: Subject,
    draw: Subject,
    from: [i32; 4],
    to: [i32; 4],
    mask: u32,
    filter: Filter,
) -> GlResult {
    while_bound(ctx, Target::Read, read, |ctx| {
        while_bound(ctx, Target::Draw, draw, |ctx| blit::blit(ctx, from, to, mask, filter))
    })
}
