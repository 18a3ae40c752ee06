//! `glTexImage` and `glCopyTexImage`.

use super::definition::{admit, check_format_suits, checked_border, checked_size, padded, require_encodable};
use super::sub_image::store;
use super::subject::Subject;
use super::{es_rules, target};
use crate::format::InternalFormat;
use crate::gl::pixel::client_format::ClientFormat;
use crate::gl::pixel::texture::{Upload, copy_framebuffer, transferred_size, unpack};
use crate::gl::prelude::*;
use crate::gl::state::formats::texture_format;
use crate::memory::Rect;
use crate::objects::texture::Definition;

/// The image that a source of `size` specifies.
fn describe(
    state: &State,
    subject: &Subject,
    internal: InternalFormat,
    size: [u32; 3],
    border: i32,
) -> GlResult<Definition> {
    check_format_suits(subject.kind(), internal)?;
    require_encodable(internal)?;
    let border = checked_border(state, subject.kind(), internal, border)?;
    let size = transferred_size(state, subject.target.shape(), internal.format, size);
    Ok(Definition { border, ..Definition::new(internal, size) })
}

/// Takes the texels from `source` only once the definition is known to be good, and before any change.
fn replace<'a>(
    state: &mut State,
    subject: Subject,
    level: u32,
    definition: Definition,
    source: impl FnOnce(&mut State) -> GlResult<Option<Upload<'a>>>,
) -> GlResult {
    let Some(part) = admit(state, subject, level, definition)? else { return Ok(()) };
    let upload = source(state)?;
    part.define()?;
    es_rules::choose_depth_mode(state, &part);
    store(&part, upload)
}

pub fn specify(
    state: &mut State,
    subject: Subject,
    level: i32,
    internal: i32,
    sides: &[i32],
    border: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    subject.require_image(sides.len())?;
    let (level, size) = (target::level(subject.kind(), level)?, checked_size(padded(sides, 1))?);
    let (name, shape) = (internal as u32, subject.target.shape());
    let effective = state.is_es().then(|| es_rules::specified(state, name, format, type_)).transpose()?;
    let client = ClientFormat::of_texels(state, format, type_)?;
    let unknown = || gl_error!(InvalidValue, "{} is not an internal format of textures", Named(name));
    let internal = effective.or_else(|| texture_format(state, name)).ok_or_else(unknown)?;
    let definition = describe(state, &subject, internal, size, border)?;
    client.check_upload(internal.format)?;
    replace(state, subject, level, definition, |state| unpack(state, shape, size, client, data))
}

pub fn copy(
    state: &mut State,
    subject: Subject,
    level: i32,
    name: u32,
    x: i32,
    y: i32,
    sides: &[i32],
    border: i32,
) -> GlResult {
    subject.require_texels(sides.len())?;
    let size @ [width, height, _] = padded(sides, 1);
    let (level, size) = (target::level(subject.kind(), level)?, checked_size(size)?);
    let internal = match state.is_es() {
        true => es_rules::copied_format(state, name),
        false => texture_format(state, name).filter(|internal| !internal.is_component_count()),
    };
    let internal =
        internal.ok_or_else(|| gl_error!(InvalidEnum, "a copy cannot have the format {}", Named(name)))?;
    let definition = describe(state, &subject, internal, size, border)?;
    let (area, shape) = (Rect::new(x, y, width, height), subject.target.shape());
    replace(state, subject, level, definition, |state| {
        if state.is_es() {
            es_rules::check_new_copy(state, internal)?;
        }
        copy_framebuffer(state, shape, area, internal.format)
    })
}
