//! The compressed formats that only OpenGL ES has. No call returns their blocks or compresses to them, so an
//! image keeps only its decoded texels, under the compressed format's name.

mod etc;
mod palette;

use super::definition::{admit, checked_border, checked_size};
use super::mipmap;
use super::sub_image::Existing;
use super::target::{self, ImageTarget};
use crate::format::InternalFormat;
use crate::gl::pixel::client_memory;
use crate::gl::prelude::*;
use crate::objects::texture::{Definition, Region, Texture};
use crate::routines::sampling::TextureKind;
use etc::{Etc, SIDE};
use palette::{Entry, Palette};

#[derive(Clone, Copy)]
enum Codec {
    Blocks(Etc),
    Paletted(Palette),
}

const fn paletted(index_bits: usize, entry: Entry) -> Codec {
    Codec::Paletted(Palette { index_bits, entry })
}

/// Each format, and the one that it is decoded to.
const FORMATS: [(u32, u32, Codec); 21] = [
    (GL_PALETTE4_RGB8_OES, GL_RGB8, paletted(4, Entry::Bytes(3))),
    (GL_PALETTE4_RGBA8_OES, GL_RGBA8, paletted(4, Entry::Bytes(4))),
    (GL_PALETTE4_R5_G6_B5_OES, GL_RGB8, paletted(4, Entry::Packed([5, 6, 5, 0]))),
    (GL_PALETTE4_RGBA4_OES, GL_RGBA8, paletted(4, Entry::Packed([4, 4, 4, 4]))),
    (GL_PALETTE4_RGB5_A1_OES, GL_RGBA8, paletted(4, Entry::Packed([5, 5, 5, 1]))),
    (GL_PALETTE8_RGB8_OES, GL_RGB8, paletted(8, Entry::Bytes(3))),
    (GL_PALETTE8_RGBA8_OES, GL_RGBA8, paletted(8, Entry::Bytes(4))),
    (GL_PALETTE8_R5_G6_B5_OES, GL_RGB8, paletted(8, Entry::Packed([5, 6, 5, 0]))),
    (GL_PALETTE8_RGBA4_OES, GL_RGBA8, paletted(8, Entry::Packed([4, 4, 4, 4]))),
    (GL_PALETTE8_RGB5_A1_OES, GL_RGBA8, paletted(8, Entry::Packed([5, 5, 5, 1]))),
    (GL_ETC1_RGB8_OES, GL_RGB8, Codec::Blocks(Etc::Rgb)),
    (GL_COMPRESSED_RGB8_ETC2, GL_RGB8, Codec::Blocks(Etc::Rgb)),
    (GL_COMPRESSED_SRGB8_ETC2, GL_SRGB8, Codec::Blocks(Etc::Rgb)),
    (GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, GL_RGBA8, Codec::Blocks(Etc::Punchthrough)),
    (GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, GL_SRGB8_ALPHA8, Codec::Blocks(Etc::Punchthrough)),
    (GL_COMPRESSED_RGBA8_ETC2_EAC, GL_RGBA8, Codec::Blocks(Etc::Rgba)),
    (GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC, GL_SRGB8_ALPHA8, Codec::Blocks(Etc::Rgba)),
    (GL_COMPRESSED_R11_EAC, GL_R16, Codec::Blocks(Etc::Unsigned(1))),
    (GL_COMPRESSED_RG11_EAC, GL_RG16, Codec::Blocks(Etc::Unsigned(2))),
    (GL_COMPRESSED_SIGNED_R11_EAC, GL_R16_SNORM, Codec::Blocks(Etc::Signed(1))),
    (GL_COMPRESSED_SIGNED_RG11_EAC, GL_RG16_SNORM, Codec::Blocks(Etc::Signed(2))),
];

pub struct DecodedFormat {
    pub internal: InternalFormat,
    codec: Codec,
}

/// None in a desktop context.
pub fn find(ctx: &Context, name: u32) -> Option<DecodedFormat> {
    let &(_, decoded, codec) = FORMATS.iter().find(|row| row.0 == name && ctx.config.profile.is_es())?;
    Some(DecodedFormat { internal: InternalFormat { name, ..InternalFormat::from_gl(decoded)? }, codec })
}

pub fn names() -> impl Iterator<Item = u32> {
    FORMATS.iter().map(|row| row.0)
}

/// The caller's `length` bytes, which must be the `needed` ones.
fn given<'a>(
    ctx: &Context,
    (length, data): (i32, In<'a, u8>),
    needed: usize,
) -> GlResult<Option<impl std::ops::Deref<Target = [u8]> + use<'a>>> {
    let is_right = usize::try_from(length) == Ok(needed);
    ensure!(is_right, InvalidValue, "imageSize {length} is not {needed}, the size of the data");
    client_memory::unpack_bytes(ctx, data, needed)
}

fn store_blocks(
    texture: &mut Texture,
    (level, face): (u32, u32),
    region: Region,
    etc: Etc,
    blocks: &[u8],
) -> GlResult {
    let mut blocks = blocks.chunks_exact(etc.block_bytes());
    texture.levels.edit(level, face, |image| {
        let texel_bytes = image.pixels.format().bytes();
        let mut pixels = image.pixels.overwrite(false);
        let [columns, rows, layers] = [0, 1, 2].map(|axis| region.along(axis));
        for (layer, top) in layers.flat_map(|z| rows.clone().step_by(SIDE).map(move |y| (z + face, y))) {
            for (left, block) in columns.clone().step_by(SIDE).zip(&mut blocks) {
                for (y, texels) in (top..rows.end).zip(etc.decode(block)) {
                    let row = &mut pixels.row(y, layer, 0)[..columns.end as usize * texel_bytes];
                    let places = row.chunks_exact_mut(texel_bytes).skip(left as usize);
                    places
                        .zip(texels)
                        .for_each(|(place, texel)| place.copy_from_slice(&texel[..texel_bytes]));
                }
            }
        }
        Ok(())
    })?;
    mipmap::follow_change(texture, level, face)
}

pub fn specify(
    ctx: &mut Context,
    (target, level): (ImageTarget, i32),
    DecodedFormat { internal, codec }: DecodedFormat,
    (size, border): ([i32; 3], i32),
    data: (i32, In<u8>),
) -> GlResult {
    checked_border(ctx, target.kind, internal, border)?;
    let definition = Definition::new(internal, checked_size(size)?);
    let is_flat = target.kind.image_axes() == 2;
    let suits = is_flat || (target.kind == TextureKind::D2Array && internal.name != GL_ETC1_RGB8_OES);
    ensure!(suits, InvalidOperation, "a {} cannot be {}", Named(target), Named(internal));
    let etc = match codec {
        Codec::Blocks(etc) => etc,
        Codec::Paletted(palette) => return specify_paletted(ctx, (target, level), definition, palette, data),
    };
    let level = target::level(target.kind, level)?;
    let Some(texture) = admit(ctx, target, level, definition)? else { return Ok(()) };
    let blocks = given(ctx, data, etc.image_bytes(definition.size))?;
    let mut texture = texture.write();
    texture.levels.define(level, target.face, definition)?;
    let region = Region::whole(definition.size);
    store_blocks(&mut texture, (level, target.face), region, etc, blocks.as_deref().unwrap_or_default())
}

/// The data holds the palette, and then `1 - level` levels (ES 1.1 section 3.7.4).
fn specify_paletted(
    ctx: &mut Context,
    (target, level): (ImageTarget, i32),
    base: Definition,
    palette: Palette,
    data: (i32, In<u8>),
) -> GlResult {
    let Some(texture) = admit(ctx, target, 0, base)? else { return Ok(()) };
    let last = base.chain(target.kind).count() as i32 - 1;
    ensure!((-last..=0).contains(&level), InvalidValue, "level {level} is not from -{last} to 0");
    let levels = (0..=level.unsigned_abs()).zip(base.chain(target.kind));
    let index_bytes: usize = levels.clone().map(|(_, it)| palette.index_bytes(it.size)).sum();
    let data = given(ctx, data, palette.bytes() + index_bytes)?;
    let mut start = palette.bytes();
    let mut texture = texture.write();
    for (level, definition) in levels {
        texture.levels.define(level, target.face, definition)?;
        let Some(data) = &data else { continue };
        texture.levels.edit(level, target.face, |image| {
            let [width, height, _] = definition.size;
            let (mut pixels, mut texels) = (image.pixels.overwrite(false), palette.decode(data, start));
            for y in 0..height {
                let (row, _) = pixels.row(y, target.face, 0).as_chunks_mut();
                row[..width as usize].iter_mut().zip(&mut texels).for_each(|(place, texel)| *place = texel);
            }
            Ok(())
        })?;
        start += palette.index_bytes(definition.size);
    }
    mipmap::follow_change(&mut texture, 0, target.face)
}

pub fn update(
    ctx: &mut Context,
    image: Existing,
    (offset, size): ([i32; 3], [i32; 3]),
    DecodedFormat { internal, codec }: DecodedFormat,
    data: (i32, In<u8>),
) -> GlResult {
    let (name, own) = (Named(internal), image.definition.internal);
    ensure!(own == internal, InvalidOperation, "format {name} is not the image's {}", Named(own));
    let etc = match codec {
        Codec::Blocks(etc) if internal.name != GL_ETC1_RGB8_OES => etc,
        _ => fail!(InvalidOperation, "a {name} image can only be replaced whole"),
    };
    let region = image.region(offset, checked_size(size)?)?;
    image.require_whole_blocks(region)?;
    let blocks = given(ctx, data, etc.image_bytes(region.size))?;
    let (place, blocks) = ((image.level, image.target.face), blocks.as_deref().unwrap_or_default());
    image.change(region, |texture| store_blocks(texture, place, region, etc, blocks))
}
