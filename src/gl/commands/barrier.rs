//! `glMemoryBarrier` (GL 4.6 section 7.13.2), and the barriers for reading the framebuffer.
//!
//! Storage knows which queued work writes it, and whatever uses it later waits for just that work. Only the draws
//! of one scene overlap freely, so a memory barrier ends the scene and waits for nothing.

use crate::gl::prelude::*;

const BY_REGION: u32 = GL_ATOMIC_COUNTER_BARRIER_BIT
    | GL_FRAMEBUFFER_BARRIER_BIT
    | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT
    | GL_SHADER_STORAGE_BARRIER_BIT
    | GL_TEXTURE_FETCH_BARRIER_BIT
    | GL_UNIFORM_BARRIER_BIT;

const ANY: u32 = BY_REGION
    | GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT
    | GL_ELEMENT_ARRAY_BARRIER_BIT
    | GL_COMMAND_BARRIER_BIT
    | GL_PIXEL_BUFFER_BARRIER_BIT
    | GL_TEXTURE_UPDATE_BARRIER_BIT
    | GL_BUFFER_UPDATE_BARRIER_BIT
    | GL_TRANSFORM_FEEDBACK_BARRIER_BIT
    | GL_CLIENT_MAPPED_BUFFER_BARRIER_BIT
    | GL_QUERY_BUFFER_BARRIER_BIT;

fn order(ctx: &mut Context, barriers: u32, allowed: u32) -> GlResult {
    // Mesa takes any bits, so a program that passes wrong ones may still rely on the order.
    ctx.renderer.flush();
    let unknown = if barriers == GL_ALL_BARRIER_BITS { 0 } else { barriers & !allowed };
    ensure!(unknown == 0, InvalidValue, "the bits {unknown:#x} name no barrier that this call takes");
    ctx.checker.iter().for_each(|checker| checker.order(barriers & allowed));
    Ok(())
}

/// Blending and framebuffer fetch always see the fragments before them, so their barriers have nothing to order.
pub fn order_framebuffer(_: &mut Context) -> GlResult {
    Ok(())
}

pub fn order_memory(ctx: &mut Context, barriers: u32) -> GlResult {
    order(ctx, barriers, ANY)
}

pub fn order_memory_by_region(ctx: &mut Context, barriers: u32) -> GlResult {
    order(ctx, barriers, BY_REGION)
}

/// `glTextureBarrier`. A draw that samples one of its own targets already has a scene to itself.
pub fn order_texture_reads(ctx: &mut Context) -> GlResult {
    ctx.renderer.audit().into_iter().for_each(|audit| audit.order_texture_reads());
    ctx.renderer.flush();
    Ok(())
}
