//! What OpenGL ES checks before a draw, beyond what the desktop does.

use super::feedback;
use crate::gl::Profile;
use crate::gl::prelude::*;
use crate::gl::state::array_enable;

pub fn arrays(ctx: &mut Context, mode: u32, count: i32, instances: i32) -> GlResult {
    follow_point_size_array(ctx);
    feedback::make_room(ctx, mode, count, instances)
}

pub fn multi_arrays(ctx: &mut Context, mode: u32, counts: In<i32>, draws: i32) -> GlResult {
    (0..draws.max(0) as usize).try_for_each(|index| arrays(ctx, mode, counts.get(index)?, 1))
}

pub fn elements(ctx: &mut Context) -> GlResult {
    follow_point_size_array(ctx);
    feedback::refuse_uncounted(ctx)
}

/// An indirect draw reads nothing from the client's memory (ES 3.1 section 10.5).
pub fn indirect(ctx: &mut Context) -> GlResult {
    let object = &ctx.vertex.arrays.bound;
    ensure!(object.name != 0, InvalidOperation, "no vertex array object is bound");
    ensure!(object.read().has_only_buffers(), InvalidOperation, "an enabled array has no buffer");
    feedback::refuse_uncounted(ctx)
}

fn follow_point_size_array(ctx: &mut Context) {
    if ctx.config.profile == Profile::Es1 {
        let has_sizes = array_enable::is_enabled(ctx, GL_POINT_SIZE_ARRAY_OES) == Some(true);
        ctx.general.enabled.update(|enabled| enabled.turn(Capability::ProgramPointSize, has_sizes));
    }
}

/// OES_vertex_half_float has a constant of its own.
pub fn component_type(_: &Context, type_: u32) -> GlResult<u32> {
    Ok(if type_ == GL_HALF_FLOAT_OES { GL_HALF_FLOAT } else { type_ })
}
