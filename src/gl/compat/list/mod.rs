//! Display lists (GL 3.3 section 5.5).

pub mod call;
mod geometry;
mod mesh;
pub mod names;
mod record;
pub mod saved_image;

pub use record::*;

use crate::gl::prelude::*;

/// This area's rows of `glGet`.
pub fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    let recorder = ctx.lists.recorder.as_ref();
    Some(match pname {
        GL_LIST_BASE => ctx.general.list_base.into(),
        GL_LIST_INDEX => recorder.map_or(0, |recorder| recorder.name).into(),
        GL_LIST_MODE => recorder.map_or(0, |recorder| recorder.mode.to_gl()).into(),
        GL_MAX_LIST_NESTING => call::MAX_NESTING.into(),
        _ => return None,
    })
}
