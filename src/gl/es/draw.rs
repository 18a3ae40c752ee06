//! What comes before a draw. Each rule gives the count to draw.

use super::feedback;
use crate::gl::Profile;
use crate::gl::prelude::*;
use crate::gl::state::array_enable;

pub fn arrays(ctx: &mut Context, mode: u32, count: i32, instances: i32) -> GlResult<i32> {
    feedback::make_room(ctx, mode, count, instances)?;
    Ok(prepare(ctx, count))
}

pub fn elements(ctx: &mut Context, count: i32, index_type: u32) -> GlResult<i32> {
    feedback::refuse_uncounted(ctx)?;
    let largest = match index_type {
        GL_UNSIGNED_BYTE => u8::MAX.into(),
        GL_UNSIGNED_SHORT => u16::MAX.into(),
        _ => u32::MAX,
    };
    array_enable::set_restart_index(ctx, largest)?;
    Ok(prepare(ctx, count))
}

fn prepare(ctx: &mut Context, count: i32) -> i32 {
    if ctx.config.profile == Profile::Es1 {
        let has_sizes = array_enable::is_enabled(ctx, GL_POINT_SIZE_ARRAY_OES) == Some(true);
        ctx.general.enabled.update(|enabled| enabled.turn(Capability::ProgramPointSize, has_sizes));
        return count;
    }
    // With no vertex shader there is no error, and no fixed function to draw with either.
    if ctx.programs.executable_of(glsl::Stage::Vertex).is_some() { count } else { count.min(0) }
}
