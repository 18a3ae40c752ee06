//! Buffer textures (GL 4.6 section 8.9).

use super::subject::Subject;
use crate::gl::prelude::*;
use crate::gl::state::formats::buffer_format;
use crate::objects::texture::BufferStore;
use crate::routines::sampling::TextureKind;

/// `GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT`.
pub const OFFSET_ALIGNMENT: usize = 16;

fn whole_store(state: &State, subject: &Subject, format: u32, name: u32) -> GlResult<BufferStore> {
    subject.require(subject.kind() == TextureKind::Buffer, format_args!("for buffers"))?;
    let unknown = || gl_error!(InvalidEnum, "{} is not a format of buffer textures", Named(format));
    let format = buffer_format(state, format).ok_or_else(unknown)?;
    let buffer = state.shared.buffers.lock().get(name).cloned();
    ensure!(name == 0 || buffer.is_some(), InvalidOperation, "{name} is not a buffer");
    Ok(BufferStore { buffer, format, range: None })
}

pub fn attach(state: &mut State, subject: Subject, format: u32, name: u32) -> GlResult {
    subject.texture.write().store = whole_store(state, &subject, format, name)?;
    Ok(())
}

pub fn attach_range(
    state: &mut State,
    subject: Subject,
    format: u32,
    name: u32,
    offset: isize,
    size: isize,
) -> GlResult {
    let mut store = whole_store(state, &subject, format, name)?;
    if let Some(buffer) = &store.buffer {
        let range = buffer.read().range(offset, size)?;
        ensure!(!range.is_empty(), InvalidValue, "size is 0");
        let is_aligned = range.start.is_multiple_of(OFFSET_ALIGNMENT);
        ensure!(is_aligned, InvalidValue, "offset {offset} is not a multiple of {OFFSET_ALIGNMENT}");
        store.range = Some(range);
    }
    subject.texture.write().store = store;
    Ok(())
}
