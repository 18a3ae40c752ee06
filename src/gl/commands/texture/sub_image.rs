//! `glTexSubImage`, `glCopyTexSubImage` and `glInvalidateTex*Image`.

use super::definition::{checked_size, padded, require_encodable};
use super::es_rules;
use super::part::Part;
use super::subject::Subject;
use crate::gl::pixel::client_format::ClientFormat;
use crate::gl::pixel::texture::{Upload, copy_framebuffer, transferred_size, unpack};
use crate::gl::prelude::*;
use crate::memory::Rect;

/// Writes a part, and whatever is derived from it.
pub(super) fn store(part: &Part, upload: Option<Upload>) -> GlResult {
    part.change(|image| {
        let Some(upload) = upload else { return Ok(()) };
        upload.store(&mut image.pixels, part.region.offset.map(u32::cast_signed))?;
        image.recompress(part.region);
        Ok(())
    })
}

/// The part of `whole` that pixels of `size` replace.
fn replaced(state: &State, whole: Part, offset: &[i32], size: [u32; 3]) -> GlResult<Part> {
    whole.require_faces()?;
    require_encodable(whole.definition.internal)?;
    let size = transferred_size(state, whole.target.shape(), whole.definition.internal.format, size);
    let part = whole.narrowed(padded(offset, 0), size.map(u32::cast_signed))?;
    part.require_whole_blocks().map(|()| part)
}

pub fn update(
    state: &mut State,
    subject: Subject,
    level: i32,
    offset: &[i32],
    sides: &[i32],
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    subject.require_texels(sides.len())?;
    let size = checked_size(padded(sides, 1))?;
    if state.is_es() {
        es_rules::check_texels(state, format, type_)?;
    }
    let client = ClientFormat::of_texels(state, format, type_)?;
    let whole = Part::existing(subject, level)?;
    if state.is_es() {
        es_rules::check_update(state, whole.definition.internal, format, type_)?;
    }
    client.check_upload(whole.definition.internal.format)?;
    let part = replaced(state, whole, offset, size)?;
    part.check_barrier(state);
    store(&part, unpack(state, part.target.shape(), size, client, data)?)
}

pub fn copy(
    state: &mut State,
    subject: Subject,
    level: i32,
    offset: &[i32],
    x: i32,
    y: i32,
    sides: &[i32],
) -> GlResult {
    subject.require_texels(offset.len())?;
    let whole = Part::existing(subject, level)?;
    let (internal, size @ [width, height, _]) = (whole.definition.internal, padded(sides, 1));
    let part = replaced(state, whole, offset, checked_size(size)?)?;
    if state.is_es() {
        es_rules::check_copy(state, internal)?;
    }
    store(
        &part,
        copy_framebuffer(state, part.target.shape(), Rect::new(x, y, width, height), internal.format)?,
    )
}

/// Invalidation is a hint: the texels keep their values.
pub fn invalidate(_: &mut State, subject: Subject, level: i32) -> GlResult {
    Part::find(subject, level).map(drop)
}

pub fn invalidate_region(
    _: &mut State,
    subject: Subject,
    level: i32,
    offset: [i32; 3],
    size: [i32; 3],
) -> GlResult {
    let Some(whole) = Part::find(subject, level)? else {
        ensure!(
            [offset, size] == [[0; 3]; 2],
            InvalidValue,
            "level {level} has no image, so it has no such region"
        );
        return Ok(());
    };
    whole.narrowed(offset, size).map(drop)
}
