//! What OpenGL ES refuses to capture, unless it has geometry shaders (ES 3.0 section 2.15.2).

use crate::gl::prelude::*;

fn is_restricted(ctx: &Context) -> bool {
    ctx.programs.feedback.is_some() && !ctx.has_extension(Extension::OES_geometry_shader)
}

/// For a draw whose number of vertices is not known at the call.
pub fn refuse_uncounted(ctx: &Context) -> GlResult {
    ensure!(!is_restricted(ctx), InvalidOperation, "transform feedback cannot capture this kind of draw");
    Ok(())
}

/// Where the desktop drops the primitives that do not fit, OpenGL ES refuses the draw.
pub(super) fn make_room(ctx: &mut Context, mode: u32, count: i32, instances: i32) -> GlResult {
    if !is_restricted(ctx) {
        return Ok(());
    }
    let session = ctx.state.feedback.session()?;
    let each = session.active.class.vertices() as i32;
    let is_same = mode == [GL_POINTS, GL_LINES, GL_TRIANGLES][session.active.class as usize];
    ensure!(is_same, InvalidOperation, "mode is not the one given to glBeginTransformFeedback");
    let needed = (count.max(0) / each * each) as u64 * instances.max(0) as u64;
    if needed > session.room {
        // A draw that was counted may have failed afterwards.
        ctx.renderer.finish();
        session.room = session.capacity - session.active.cursors.vertices(0);
    }
    let room = session.room;
    ensure!(
        needed <= room,
        InvalidOperation,
        "the feedback buffers have room for {room} of {needed} vertices"
    );
    session.room -= needed;
    Ok(())
}
