//! Draws of as many vertices as transform feedback has captured (GL 4.6 section 13.3.3).

use super::draw;
use crate::gl::prelude::*;
use crate::memory::Storage;
use crate::raster::Topology;
use crate::raster::feedback::MAX_STREAMS;

fn captured_vertices(ctx: &Context, name: u32, stream: u32) -> GlResult<i32> {
    let Some(object) = ctx.feedback.find(name) else {
        fail!(InvalidValue, "id {name} is not the name of a transform feedback object")
    };
    ensure!((stream as usize) < MAX_STREAMS, InvalidValue, "stream {stream} is not below {MAX_STREAMS}");
    let Some(finished) = &object.finished else {
        fail!(InvalidOperation, "transform feedback has never ended with object {name} bound")
    };
    finished.buffers.iter().for_each(Storage::wait_for_writes);
    // A buffer is under 4 GiB, and a vertex takes at least 4 bytes.
    Ok(finished.cursors.vertices(stream as usize) as i32)
}

pub fn stream(ctx: &mut Context, mode: Topology, name: u32, stream: u32) -> GlResult {
    draw::arrays(ctx, mode, 0, captured_vertices(ctx, name, stream)?)
}

pub fn stream_instanced(
    ctx: &mut Context,
    mode: Topology,
    name: u32,
    stream: u32,
    instances: i32,
) -> GlResult {
    draw::arrays_instanced(ctx, mode, 0, captured_vertices(ctx, name, stream)?, instances)
}

pub fn first_stream(ctx: &mut Context, mode: Topology, name: u32) -> GlResult {
    stream(ctx, mode, name, 0)
}

pub fn first_stream_instanced(ctx: &mut Context, mode: Topology, name: u32, instances: i32) -> GlResult {
    stream_instanced(ctx, mode, name, 0, instances)
}
