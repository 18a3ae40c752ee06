//! Buffer textures.

use crate::gl::prelude::*;
use crate::gl::state::buffers::lookup;
use crate::objects::texture::BufferFormat;
use crate::routines::sampling::TextureKind;

pub fn attach(ctx: &mut Context, kind: TextureKind, format: BufferFormat, name: u32) -> GlResult {
    ensure!(kind == TextureKind::Buffer, InvalidEnum, "target {} is not GL_TEXTURE_BUFFER", Named(kind));
    let is_removed = ctx.is_core() && format.internal.is_legacy();
    ensure!(!is_removed, InvalidEnum, "the core profile has no {}", Named(format));
    let buffer = lookup(ctx, name);
    ensure!(name == 0 || buffer.is_some(), InvalidOperation, "{name} is not a buffer");
    let mut texture = ctx.textures.bound(kind).write();
    (texture.buffer, texture.buffer_format) = (buffer, format);
    Ok(())
}
