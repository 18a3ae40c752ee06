//! The queries that OpenGL ES adds, or answers in its own way.

use super::state;
use crate::gl::commands::get::find;
use crate::gl::prelude::*;
use crate::gl::state::framebuffers::Target::{Draw, Read};
use crate::objects::framebuffer::Selection;
use glam::Mat4;

pub fn get(ctx: &mut Context, pname: u32, out: Out<impl Queried>) -> GlResult {
    match own_value(ctx, pname) {
        Some(value) => value,
        None => find(ctx, state::variable(ctx, pname)?)?,
    }
    .write(out)
}

fn own_value(ctx: &mut Context, pname: u32) -> Option<Value> {
    let bits = |matrix: &Mat4| matrix.to_cols_array().map(f32::to_bits).into();
    // A surface's one buffer is called the back buffer.
    let buffer = |it| Value::of_enum(if it == Selection::FRONT { Selection::BACK } else { it });
    Some(match pname {
        GL_MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES => bits(&ctx.transform.modelview.top),
        GL_PROJECTION_MATRIX_FLOAT_AS_INT_BITS_OES => bits(&ctx.transform.projection.top),
        GL_TEXTURE_MATRIX_FLOAT_AS_INT_BITS_OES => {
            bits(&ctx.transform.texture.get(ctx.textures.active_unit())?.top)
        }
        GL_READ_BUFFER => buffer(ctx.framebuffers.bound(Read).read().read_buffer),
        GL_DRAW_BUFFER0 => buffer(ctx.framebuffers.bound(Draw).read().draw_buffers[0]),
        _ => return None,
    })
}
