//! `glTexSubImage`, `glCopyTexSubImage` and `glInvalidateTex*Image`.

use super::definition::{checked_size, padded};
use super::mipmap;
use super::target::{self, ImageTarget};
use crate::gl::pixel::client_format::ClientFormat;
use crate::gl::pixel::texture::{self, Upload};
use crate::gl::prelude::*;
use crate::gl::state::textures;
use crate::memory::Rect;
use crate::objects::Shared;
use crate::objects::texture::{Definition, Region, Texture};
use crate::routines::sampling::TextureKind;

const BLOCK_SIDE: u32 = 4;

/// An existing image of the bound texture.
pub struct Existing {
    pub texture: Shared<Texture>,
    pub target: ImageTarget,
    pub level: u32,
    pub definition: Definition,
}

impl Existing {
    pub fn find(ctx: &Context, axes: usize, target: ImageTarget, level: i32) -> GlResult<Self> {
        target.require_texels(axes)?;
        let level = target::level(target.kind, level)?;
        let texture = ctx.textures.bound(target.kind).clone();
        let definition = texture.read().levels.image(level, target.face).map(|image| image.definition);
        let missing =
            || gl_error!(InvalidOperation, "texture {} has no image at level {level}", texture.name);
        Ok(Self { definition: definition.ok_or_else(missing)?, texture, target, level })
    }

    /// The region that a call names, which for a compressed image must be made of whole blocks.
    pub fn region(&self, offset: [i32; 3], size: [u32; 3]) -> GlResult<Region> {
        let Definition { internal, size: whole, .. } = self.definition;
        let region = region_within(whole, self.definition.borders(self.target.kind), offset, size)?;
        if internal.compression().is_some() {
            self.require_whole_blocks(region)?;
        }
        Ok(region)
    }

    pub fn require_whole_blocks(&self, region: Region) -> GlResult {
        let is_on_block_edges = |axis: usize| {
            let range = region.along(axis);
            range.start.is_multiple_of(BLOCK_SIDE)
                && (range.end.is_multiple_of(BLOCK_SIDE) || range.end == self.definition.size[axis])
        };
        let name = Named(self.definition.internal);
        let is_aligned = (0..2).all(is_on_block_edges);
        ensure!(is_aligned, InvalidOperation, "the region is not made of whole 4x4 blocks of {name}");
        Ok(())
    }

    /// Runs `change` unless the region is empty, or another thread has respecified the image meanwhile.
    pub fn change(&self, region: Region, change: impl FnOnce(&mut Texture) -> GlResult) -> GlResult {
        let mut texture = self.texture.write();
        let is_same = texture
            .levels
            .image(self.level, self.target.face)
            .is_some_and(|it| it.definition == self.definition);
        if is_same && !region.size.contains(&0) { change(&mut texture) } else { Ok(()) }
    }

    /// Replaces the region at `offset` with what `source` makes of pixels of `size`.
    fn replace<'a>(
        &self,
        ctx: &mut Context,
        (offset, size): ([i32; 3], [u32; 3]),
        source: impl FnOnce(&mut Context) -> GlResult<Option<Upload<'a>>>,
    ) -> GlResult {
        let size = texture::transferred_size(ctx, self.target.shape(), self.definition.internal.format, size);
        let region = self.region(offset, size)?;
        let upload = source(ctx)?;
        self.change(region, |texture| store(texture, self.level, self.target.face, region, upload))
    }
}

/// Offsets are measured from inside the border, so they may be negative.
fn region_within(whole: [u32; 3], borders: [u32; 3], offset: [i32; 3], size: [u32; 3]) -> GlResult<Region> {
    let mut region = Region::whole(size);
    for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
        let start = i64::from(offset[axis]) + i64::from(borders[axis]);
        ensure!(
            start >= 0 && start + i64::from(size[axis]) <= whole[axis].into(),
            InvalidValue,
            "{} texels from {name}offset {} are not all among the image's {}",
            size[axis],
            offset[axis],
            whole[axis]
        );
        region.offset[axis] = start as u32;
    }
    Ok(region)
}

/// Writes `region` of an image, and whatever is derived from it.
pub fn store(
    texture: &mut Texture,
    level: u32,
    face: u32,
    region: Region,
    upload: Option<Upload>,
) -> GlResult {
    if let Some(upload) = upload {
        texture.levels.edit(level, face, |image| {
            let [x, y, z] = region.offset;
            upload.store(&mut image.pixels, [x, y, z + face].map(u32::cast_signed))?;
            image.recompress(region)
        })?;
    }
    mipmap::follow_change(texture, level, face)
}

fn update<const N: usize>(
    ctx: &mut Context,
    (target, level): (ImageTarget, i32),
    (offset, size): ([i32; N], [i32; N]),
    (format, type_, data): (u32, u32, In<u8>),
) -> GlResult {
    target.require_texels(N)?;
    let size = checked_size(padded(size, 1))?;
    let client = ClientFormat::new(ctx, format, type_)?;
    let image = Existing::find(ctx, N, target, level)?;
    client.check_upload(image.definition.internal.format)?;
    image.replace(ctx, (padded(offset, 0), size), |ctx| {
        texture::unpack(ctx, target.shape(), size, client, data)
    })
}

pub fn update_1d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    x: i32,
    width: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    update(ctx, (target, level), ([x], [width]), (format, type_, data))
}

pub fn update_2d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    update(ctx, (target, level), ([x, y], [width, height]), (format, type_, data))
}

pub fn update_3d(
    ctx: &mut Context,
    target: ImageTarget,
    level: i32,
    x: i32,
    y: i32,
    z: i32,
    width: i32,
    height: i32,
    depth: i32,
    format: u32,
    type_: u32,
    data: In<u8>,
) -> GlResult {
    update(ctx, (target, level), ([x, y, z], [width, height, depth]), (format, type_, data))
}

/// `numbers` are an offset for each of `axes`, the corner of the source, its width, and its height unless
/// the texture has one dimension.
pub fn copy<const N: usize>(
    ctx: &mut Context,
    axes: usize,
    target: ImageTarget,
    level: i32,
    numbers: [i32; N],
) -> GlResult {
    let image = Existing::find(ctx, axes, target, level)?;
    let (offset, source) = numbers.split_at(axes);
    let offset = std::array::from_fn(|axis| offset.get(axis).copied().unwrap_or(0));
    let [x, y, width, height] = std::array::from_fn(|index| source.get(index).copied().unwrap_or(1));
    let (size, area) = (checked_size([width, height, 1])?, Rect::new(x, y, width, height));
    let format = image.definition.internal.format;
    image.replace(ctx, (offset, size), |ctx| texture::copy_framebuffer(ctx, target.shape(), area, format))
}

/// The size and borders of a level of a named texture, with a cube's faces as its depth.
fn level_bounds(ctx: &Context, name: u32, level: i32) -> GlResult<([u32; 3], [u32; 3])> {
    let texture =
        textures::lookup(ctx, name).ok_or_else(|| gl_error!(InvalidValue, "{name} is not a texture"))?;
    let texture = texture.read();
    let kind = texture.kind;
    let Some(definition) = texture.definition(target::level(kind, level)?, 0) else {
        return Ok(([0; 3], [0; 3]));
    };
    let [width, height, depth] = definition.size;
    let depth = if kind == TextureKind::Cube { kind.face_count() } else { depth };
    Ok(([width, height, depth], definition.borders(kind)))
}

/// Invalidation is a hint: the texels keep their values.
pub fn invalidate(ctx: &mut Context, name: u32, level: i32) -> GlResult {
    level_bounds(ctx, name, level).map(drop)
}

pub fn invalidate_region(ctx: &mut Context, name: u32, level: i32, region: [i32; 6]) -> GlResult {
    let [x, y, z, width, height, depth] = region;
    let (whole, borders) = level_bounds(ctx, name, level)?;
    region_within(whole, borders, [x, y, z], checked_size([width, height, depth])?).map(drop)
}
