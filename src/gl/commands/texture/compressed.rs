//! Images given as compressed blocks (GL 4.6 section 8.7).

use super::definition::{admit, check_format_suits, checked_border, checked_size, padded};
use super::part::Part;
use super::subject::Subject;
use super::{palette, target};
use crate::format::{Compression, Content, Finish, InternalFormat, Sizing};
use crate::gl::pixel::blocks::unpack_blocks;
use crate::gl::pixel::grid::Grid;
use crate::gl::pixel::rows::Pixels;
use crate::gl::prelude::*;
use crate::gl::state::formats::texture_format;
use crate::objects::texture::Definition;

fn specific_format(state: &State, name: u32) -> GlResult<InternalFormat> {
    let is_specific = |it: &InternalFormat| matches!(it.sizing, Sizing::Compressed(_) | Sizing::Paletted);
    let unspecific = || gl_error!(InvalidEnum, "{} is not a specific compressed format", Named(name));
    texture_format(state, name).filter(is_specific).ok_or_else(unspecific)
}

fn check_length(compression: Compression, size: [u32; 3], length: i32) -> GlResult {
    let needed = compression.image_bytes(size);
    let is_right = usize::try_from(length) == Ok(needed);
    ensure!(is_right, InvalidValue, "imageSize {length} is not {needed}, the size of the blocks");
    Ok(())
}

fn store(part: &Part, given: Option<Pixels>) -> GlResult {
    let Some(given) = given else { return Ok(()) };
    part.change(|image| {
        let Some(blocks) = &image.blocks else { return Ok(()) };
        let (stored, region) = (blocks.image(), blocks.covering(part.region));
        let target = Grid::of_image(&stored, given.grid.encoding);
        given.write_to(
            &mut stored.storage().write(),
            target,
            region.offset.map(i64::from),
            Content::Integer,
            Finish::default(),
        );
        image.decode(region);
        Ok(())
    })
}

pub fn specify(
    state: &mut State,
    subject: Subject,
    level: i32,
    name: u32,
    sides: &[i32],
    border: i32,
    length: i32,
    data: In<u8>,
) -> GlResult {
    subject.require_image(sides.len())?;
    let (kind, internal) = (subject.kind(), specific_format(state, name)?);
    check_format_suits(kind, internal)?;
    let definition = Definition::new(internal, checked_size(padded(sides, 1))?);
    checked_border(state, kind, internal, border)?;
    let Some(compression) = internal.compression() else {
        return palette::specify(state, subject, level, definition, length, data);
    };
    let level = target::level(kind, level)?;
    check_length(compression, definition.size, length)?;
    let Some(part) = admit(state, subject, level, definition)? else { return Ok(()) };
    let blocks = unpack_blocks(state, part.target.shape(), compression, definition.size, data)?;
    part.define()?;
    store(&part, blocks)
}

pub fn update(
    state: &mut State,
    subject: Subject,
    level: i32,
    offset: &[i32],
    sides: &[i32],
    name: u32,
    length: i32,
    data: In<u8>,
) -> GlResult {
    subject.require_texels(sides.len())?;
    // The desktop has an error of its own for the generic formats. Any other format just fails to match.
    let internal = specific_format(state, name).or_else(|error| {
        let is_generic = texture_format(state, name).is_some_and(|it| it.sizing == Sizing::GenericCompressed);
        ensure!(is_generic, InvalidOperation, "{} is not a compressed format", Named(name));
        Err(error)
    })?;
    let has_sub_images =
        name != GL_ETC1_RGB8_OES || state.has_extension(Extension::EXT_compressed_ETC1_RGB8_sub_texture);
    let Some(compression) = internal.compression().filter(|_| has_sub_images) else {
        fail!(InvalidOperation, "a {} image can only be replaced whole", Named(internal))
    };
    check_format_suits(subject.kind(), internal)?;
    let size = checked_size(padded(sides, 1))?;
    check_length(compression, size, length)?;
    let whole = Part::existing(subject, level)?;
    whole.require_faces()?;
    let own = whole.definition.internal;
    ensure!(
        own == internal,
        InvalidOperation,
        "format {} is not the image's {}",
        Named(internal),
        Named(own)
    );
    let part = whole.narrowed(padded(offset, 0), padded(sides, 1))?;
    part.require_whole_blocks()?;
    store(&part, unpack_blocks(state, part.target.shape(), compression, size, data)?)
}
