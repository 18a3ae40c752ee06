//! What OpenGL ES adds to the rules for specifying textures. It converts no texels, so their format must be the
//! image's, and their type chooses among the sized formats that an unsized one stands for.

use super::part::Part;
use crate::format::{Base, Channel, Format, InternalFormat, Layout, Sizing};
use crate::gl::Profile;
use crate::gl::prelude::*;
use crate::gl::state::es_formats;
use crate::gl::state::framebuffer_images::read_images;

pub fn check_texels(state: &State, format: u32, type_: u32) -> GlResult {
    let is_known = es_formats::is_of_texels(state.offer(), format, type_);
    ensure!(is_known, InvalidEnum, "format {} or type {} is not one of texels", Named(format), Named(type_));
    Ok(())
}

fn mismatch(internal: u32, format: u32, type_: u32) -> GlError {
    let [internal, format, type_] = [internal, format, type_].map(Named);
    gl_error!(InvalidOperation, "a {internal} image cannot take format {format} with type {type_}")
}

/// The format of the image that `glTexImage` specifies.
pub fn specified(state: &State, name: u32, format: u32, type_: u32) -> GlResult<InternalFormat> {
    let offer = state.offer();
    let mut rows = es_formats::unsized_rows(offer).filter(|row| row.internal == name).peekable();
    let sized = es_formats::sized(offer, name);
    // The extensions to 2.0 make a renderbuffer's format here a mismatch, and not an unknown value.
    let is_known = sized.is_some() || rows.peek().is_some() || es_formats::is_renderable(offer, name);
    ensure!(
        is_known,
        InvalidValue,
        "{} is not an internal format of textures in {}",
        Named(name),
        offer.profile
    );
    check_texels(state, format, type_)?;
    let found = match sized {
        Some(sized) => sized.takes(offer, format, type_).then(|| InternalFormat::from_gl(name)).flatten(),
        None => rows.find(|row| (row.format, row.type_) == (format, type_)).and_then(|row| row.effective()),
    };
    // OpenGL ES 1.1 has depth formats for renderbuffers only.
    let found = found.filter(|it| !it.format.has_depth() || offer.profile != Profile::Es1);
    found.ok_or_else(|| mismatch(name, format, type_))
}

pub fn check_update(state: &State, internal: InternalFormat, format: u32, type_: u32) -> GlResult {
    let (offer, name) = (state.offer(), internal.name);
    let suits = es_formats::unsized_rows(offer)
        .any(|row| (row.format, row.type_, row.sized) == (format, type_, name))
        || es_formats::sized(offer, name).is_some_and(|sized| sized.takes(offer, format, type_));
    if suits { Ok(()) } else { Err(mismatch(internal.reported_name(), format, type_)) }
}

/// In OpenGL ES 3.0 the sized depth formats read as red, and those of OES_depth_texture as luminance.
pub fn choose_depth_mode(state: &State, part: &Part) {
    let internal = part.definition.internal;
    if state.offer().profile >= Profile::Es3 && internal.format.has_depth() {
        let is_unsized = matches!(internal.sizing, Sizing::Effective { .. });
        part.texture.write().parameters.depth_mode = if is_unsized { Base::Luminance } else { Base::Red };
    }
}

/// The format of the image that `glCopyTexImage2D` specifies, if it takes this name.
pub fn copied_format(state: &State, name: u32) -> Option<InternalFormat> {
    match es_formats::sized(state.offer(), name) {
        Some(_) => InternalFormat::from_gl(name),
        None => es_formats::unsized_rows(state.offer()).find(|row| row.internal == name)?.effective(),
    }
}

/// A copy can drop components, but can neither add one nor change their kind (ES 3.2 section 8.6).
/// Gives the format of the read buffer.
pub fn check_copy(state: &mut State, internal: InternalFormat) -> GlResult<Format> {
    let source = read_images(state)?.color.map(|image| image.format());
    let source = source.ok_or_else(|| gl_error!(InvalidOperation, "there is no colour buffer to read"))?;
    let suits = !matches!(internal.sizing, Sizing::Compressed(_) | Sizing::Paletted)
        && internal.format.base.channels().iter().all(|&channel| source_bits(source, channel) > 0)
        && internal.format.info().numeric == source.info().numeric;
    ensure!(
        suits,
        InvalidOperation,
        "the read buffer's components cannot make {}",
        Named(internal.reported_name())
    );
    Ok(source)
}

fn source_bits(source: Format, channel: Channel) -> u8 {
    source.bits(if channel == Channel::Luminance { Channel::Red } else { channel })
}

/// [`check_copy`] for a new image, whose components must also be as wide as the read buffer's.
pub fn check_new_copy(state: &mut State, internal: InternalFormat) -> GlResult {
    let (texels, source) = (internal.format, check_copy(state, internal)?);
    let is_alike = match internal.sizing {
        // ES 3.2 table 8.11 has no unsized row that ten bits fit.
        Sizing::Effective { .. } => source.layout != Layout::Rgb10A2,
        _ => {
            texels.base.channels().iter().all(|&channel| texels.bits(channel) == source_bits(source, channel))
        }
    };
    let name = Named(internal.reported_name());
    ensure!(is_alike, InvalidOperation, "the read buffer's components are not as wide as {name}'s");
    Ok(())
}

pub fn check_mipmapped(state: &State, internal: InternalFormat) -> GlResult {
    let offer = state.offer();
    let is_unsized = es_formats::unsized_rows(offer).any(|row| row.sized == internal.name);
    let suits = internal.format.is_color() && (is_unsized || es_formats::is_renderable(offer, internal.name));
    ensure!(suits, InvalidOperation, "{} cannot make mipmaps of {}", offer.profile, Named(internal));
    Ok(())
}
