//! Returning texels and compressed blocks (GL 4.6 section 8.11.4).

use super::definition::checked_size;
use super::part::Part;
use super::subject::Subject;
use crate::gl::pixel::blocks::pack_blocks;
use crate::gl::pixel::client_format::ClientFormat;
use crate::gl::pixel::client_memory::Destination;
use crate::gl::pixel::texture::pack_image;
use crate::gl::prelude::*;

/// The offsets and the sizes of `glGetTextureSubImage`.
type Bounds = [[i32; 3]; 2];

/// What a call reads: `bounds`, or the whole level. None if that has no image.
fn find(subject: Subject, level: i32, bounds: Option<Bounds>) -> GlResult<Option<Part>> {
    subject.require_texels(subject.target.axes())?;
    let (name, is_whole_cube) = (subject.texture.name, subject.target.is_whole_cube());
    let Some(whole) = Part::find(subject, level)? else {
        ensure!(!is_whole_cube, InvalidOperation, "texture {name} has no faces at level {level}");
        let [offset, size] = bounds.unwrap_or_default();
        let is_empty = offset == [0; 3] && checked_size(size)?[0] == 0;
        ensure!(is_empty, InvalidValue, "level {level} has no image, so it has no such region");
        return Ok(None);
    };
    whole.require_faces()?;
    match bounds {
        Some([offset, size]) => whole.narrowed(offset, size).map(Some),
        None => Ok(Some(whole)),
    }
}

fn pack_texels(
    state: &State,
    (subject, level, bounds): (Subject, i32, Option<Bounds>),
    (format, type_): (u32, u32),
    destination: Destination,
) -> GlResult {
    let part = find(subject, level, bounds)?;
    let client = ClientFormat::new(state, format, type_)?;
    let Some(part) = part else { return Ok(()) };
    client.check_download(part.definition.internal.format)?;
    let Some(image) = part.image() else { return Ok(()) };
    pack_image(state, part.target.shape(), &image.pixels, part.region, client, destination)
}

pub fn texels(
    state: &mut State,
    subject: Subject,
    level: i32,
    format: u32,
    type_: u32,
    data: Out<u8>,
) -> GlResult {
    pack_texels(state, (subject, level, None), (format, type_), Destination { data, capacity: None })
}

pub fn texels_within(
    state: &mut State,
    subject: Subject,
    level: i32,
    format: u32,
    type_: u32,
    capacity: i32,
    data: Out<u8>,
) -> GlResult {
    pack_texels(
        state,
        (subject, level, None),
        (format, type_),
        Destination { data, capacity: Some(capacity) },
    )
}

pub fn some_texels(
    state: &mut State,
    subject: Subject,
    level: i32,
    offset: [i32; 3],
    size: [i32; 3],
    format: u32,
    type_: u32,
    capacity: i32,
    data: Out<u8>,
) -> GlResult {
    let destination = Destination { data, capacity: Some(capacity) };
    pack_texels(state, (subject, level, Some([offset, size])), (format, type_), destination)
}

fn pack_compressed(state: &State, part: Option<Part>, destination: Destination) -> GlResult {
    let part = part.ok_or_else(|| gl_error!(InvalidOperation, "the level has no image"))?;
    let internal = part.definition.internal;
    ensure!(
        internal.compression().is_some(),
        InvalidOperation,
        "the image is {}, not compressed",
        Named(internal)
    );
    part.require_whole_blocks().map_err(|error| gl_error!(InvalidValue, "{}", error.reason()))?;
    let Some(blocks) = part.image().and_then(|image| image.blocks) else { return Ok(()) };
    pack_blocks(state, part.target.shape(), &blocks, part.region, destination)
}

pub fn blocks(state: &mut State, subject: Subject, level: i32, data: Out<u8>) -> GlResult {
    pack_compressed(state, find(subject, level, None)?, Destination { data, capacity: None })
}

pub fn blocks_within(
    state: &mut State,
    subject: Subject,
    level: i32,
    capacity: i32,
    data: Out<u8>,
) -> GlResult {
    pack_compressed(state, find(subject, level, None)?, Destination { data, capacity: Some(capacity) })
}

pub fn some_blocks(
    state: &mut State,
    subject: Subject,
    level: i32,
    offset: [i32; 3],
    size: [i32; 3],
    capacity: i32,
    data: Out<u8>,
) -> GlResult {
    pack_compressed(
        state,
        find(subject, level, Some([offset, size]))?,
        Destination { data, capacity: Some(capacity) },
    )
}
