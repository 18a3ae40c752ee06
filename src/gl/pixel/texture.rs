//! Pixels to and from the images of textures.

use super::client_format::ClientFormat;
use super::client_memory::{Destination, Download, unpack_pixels};
use super::grid::{Grid, Shape};
use super::rows::Pixels;
use super::{read_buffer, transfer};
use crate::format::{Content, Finish, Format};
use crate::gl::prelude::*;
use crate::gl::state::audit::{Use, check_image};
use crate::memory::{Image, Rect};
use crate::objects::texture::Region;

/// Transferred pixels, ready to be stored.
pub struct Upload<'a> {
    pixels: Pixels<'a>,
    shape: Shape,
    content: Content,
    /// How much of the requested image comes before `pixels`, being outside the framebuffer.
    skipped: [i64; 3],
}

/// The caller's pixels for a texture. None if `data` is a null pointer or the pixels are consumed.
pub fn unpack<'a>(
    state: &mut State,
    shape: Shape,
    size: [u32; 3],
    client: ClientFormat,
    data: In<'a, u8>,
) -> GlResult<Option<Upload<'a>>> {
    let Some(pixels) = unpack_pixels(state, shape, size, &client, data)? else { return Ok(None) };
    let content = if client.content == Content::ColorIndex { Content::Color } else { client.content };
    let pixels = transfer::apply(state, pixels, shape, client.content, content)?;
    Ok(pixels.map(|pixels| Upload { pixels, shape, content, skipped: [0; 3] }))
}

/// Part of the read framebuffer for a texture of the format `texture`. None if the pixels are consumed.
pub fn copy_framebuffer(
    state: &mut State,
    shape: Shape,
    area: Rect,
    texture: Format,
) -> GlResult<Option<Upload<'static>>> {
    let content = texture.content();
    let taken = read_buffer::take(state, area, content)?;
    if content == Content::Integer {
        let is_alike = taken.pixels.grid.encoding.info.numeric == texture.info().numeric;
        ensure!(
            is_alike,
            InvalidOperation,
            "one of the read buffer and the texture is signed, and the other is not"
        );
    }
    let pixels = transfer::apply(state, taken.pixels, shape, taken.content, content)?;
    Ok(pixels.map(|pixels| Upload { pixels, shape, content, skipped: taken.skipped }))
}

/// The size of the texture image that a source of `size` specifies, since convolution may reduce it.
pub fn transferred_size(state: &State, shape: Shape, texture: Format, size: [u32; 3]) -> [u32; 3] {
    transfer::size_after(state, shape, texture.content(), size)
}

impl Upload<'_> {
    /// Stores the pixels that fall inside `image` when their corner is at `offset`.
    pub fn store(&self, image: &mut Image, offset: [i32; 3]) -> GlResult {
        let held = image.format().content();
        let content = if held == Content::Depth { held } else { self.content };
        let offset = std::array::from_fn(|axis| i64::from(offset[axis]) + self.skipped[axis]);
        let pixels = match self.pixels.is_in(image.storage()) {
            true => self.pixels.detached(content)?,
            false => self.pixels.clone(),
        };
        let target = Grid::of_texture(image, self.shape);
        let fills_image = content == held && pixels.grid.overlap(target, offset)[1].size == target.size;
        let fills_storage = image.layer_stride() * image.extent().layers as usize == image.storage().len();
        image.overwrite(fills_image && fills_storage);
        let finish = Finish { clamps: content.has_depth(), ..Finish::default() };
        pixels.write_to(&mut image.storage().write(), target, offset, content, finish);
        Ok(())
    }
}

/// Returns part of a texture's image, which [`ClientFormat::check_download`] has accepted.
pub fn pack_image(
    state: &State,
    shape: Shape,
    image: &Image,
    region: Region,
    client: ClientFormat,
    mut destination: Destination,
) -> GlResult {
    check_image(state, image, Use::TextureUpdate);
    let grid = Grid::of_texture(image, shape).crop(region.offset, region.size);
    Download::of(Pixels::in_storage(image.storage(), grid), shape, client).pack(state, &mut destination)
}
