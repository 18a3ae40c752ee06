//! `glClearTexImage` and `glClearTexSubImage` (GL 4.6 section 8.21).

use super::definition::checked_size;
use super::es_rules;
use super::part::Part;
use super::subject::Subject;
use crate::format::{Conversion, Finish};
use crate::gl::pixel::client_format::ClientFormat;
use crate::gl::prelude::*;
use crate::objects::texture::{Region, fill_texels};
use crate::routines::sampling::TextureKind;

fn find(subject: Subject, level: i32) -> GlResult<Part> {
    subject.require(subject.kind() != TextureKind::Buffer, format_args!("that can be cleared"))?;
    Part::existing(subject, level)
}

pub fn whole(
    state: &mut State,
    subject: Subject,
    level: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    fill(state, &find(subject, level)?, format, type_, data)
}

pub fn region(
    state: &mut State,
    subject: Subject,
    level: i32,
    offset: [i32; 3],
    size: [i32; 3],
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    let whole = find(subject, level)?;
    checked_size(size)?;
    let part =
        whole.narrowed(offset, size).map_err(|error| gl_error!(InvalidOperation, "{}", error.reason()))?;
    fill(state, &part, format, type_, data)
}

/// `data` is one texel in the caller's memory, whatever buffer is bound, or null for zeros.
fn fill(state: &State, part: &Part, format: u32, type_: u32, data: In<u8>) -> GlResult {
    part.require_faces()?;
    let (internal, client) = (part.definition.internal, ClientFormat::of_texels(state, format, type_)?);
    ensure!(internal.compression().is_none(), InvalidOperation, "{} is compressed", Named(internal));
    let content = internal.format.content();
    client.require_match(internal.format, client.content == content)?;
    if state.is_es() {
        es_rules::check_update(state, internal, format, type_)?;
    }
    let texel = &mut [0; 16][..internal.format.bytes()];
    if !data.is_null() {
        let finish = Finish { clamps: content.has_depth(), ..Finish::default() };
        let conversion =
            Conversion::new(client.encoding, internal.format.transfer_encoding(), content, finish);
        conversion.run(data.bytes_at(0, client.encoding.bytes())?, texel);
    }
    part.check_barrier(state);
    part.change(|image| {
        let region = part.stored_region();
        image.pixels.overwrite(region.size == Region::of(&image.pixels).size);
        fill_texels(&image.pixels, region, texel);
        Ok(())
    })
}
