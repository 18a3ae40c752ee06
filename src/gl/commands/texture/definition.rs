//! The rules that every call which specifies an image shares (GL 3.3 section 3.9.3).

use super::decoded;
use super::target::{self, ImageTarget};
use crate::format::{Base, InternalFormat, Sizing};
use crate::gl::Profile;
use crate::gl::prelude::*;
use crate::objects::Shared;
use crate::objects::texture::{Definition, Texture};
use crate::routines::sampling::TextureKind;
use crate::routines::sampling::TextureKind::*;

/// A proxy refuses a level larger than this, since storage is addressed with 32 bits.
const MAX_LEVEL_BYTES: u64 = 3 << 30;

/// A width, and a height and a depth if the call has them, with `rest` for those that it lacks.
pub fn padded<const N: usize>(given: [i32; N], rest: i32) -> [i32; 3] {
    std::array::from_fn(|axis| given.get(axis).copied().unwrap_or(rest))
}

pub fn checked_size(size: [i32; 3]) -> GlResult<[u32; 3]> {
    for (side, name) in size.into_iter().zip(["width", "height", "depth"]) {
        ensure!(side >= 0, InvalidValue, "{name} {side} is negative");
    }
    Ok(size.map(i32::cast_unsigned))
}

pub fn checked_border(
    ctx: &Context,
    kind: TextureKind,
    internal: InternalFormat,
    border: i32,
) -> GlResult<u32> {
    let widest = u32::from(ctx.is_compatibility() && kind != Rectangle);
    ensure!(border as u32 <= widest, InvalidValue, "border {border} is negative or above {widest}");
    let is_possible = border == 0 || internal.compression().is_none();
    ensure!(is_possible, InvalidOperation, "{} cannot have a border", Named(internal));
    Ok(border as u32)
}

/// The internal format with this name, if textures can have it in this profile.
pub fn texture_format(ctx: &Context, name: u32) -> Option<InternalFormat> {
    InternalFormat::from_gl(name)
        .filter(|it| it.format.base != Base::Stencil && !(ctx.is_core() && it.is_legacy()))
        .or_else(|| decoded::find(ctx, name).map(|format| format.internal))
}

pub fn check_format_suits(kind: TextureKind, internal: InternalFormat) -> GlResult {
    let (target, name) = (Named(kind), Named(internal));
    let is_compressed = internal.compression().is_some();
    let needs_planes = is_compressed || internal.format.has_depth();
    ensure!(!(needs_planes && kind == D3), InvalidOperation, "a {target} cannot be {name}");
    ensure!(
        !is_compressed || matches!(kind, D2 | Cube | D2Array),
        InvalidEnum,
        "a {target} cannot be {name}"
    );
    Ok(())
}

/// The faults that a proxy reports by having no image, and not by an error.
pub fn check_supported(kind: TextureKind, level: u32, definition: &Definition) -> GlResult {
    let Definition { size, border, .. } = *definition;
    for (axis, name) in ["width", "height", "depth"].into_iter().enumerate() {
        let range = match axis < kind.spatial_axes() {
            true => 2 * border..=(target::max_size(kind) >> level) + 2 * border,
            false => 0..=limits::MAX_VOLUME_SIZE,
        };
        let (side, least, most) = (size[axis], range.start(), range.end());
        ensure!(
            range.contains(&side),
            InvalidValue,
            "{name} {side} is not from {least} to {most} at level {level}"
        );
    }
    let [width, height, depth] = size;
    ensure!(kind != Cube || width == height, InvalidValue, "a face of {width}x{height} is not square");
    let planes = u64::from(depth * kind.face_count() * definition.samples.max(1));
    let bytes = u64::from(width) * u64::from(height) * planes * definition.internal.format.bytes() as u64;
    ensure!(bytes <= MAX_LEVEL_BYTES, OutOfMemory, "a level of {bytes} bytes is too large");
    Ok(())
}

/// The texture that is to get this image. None for a proxy, which has been given its answer.
pub fn admit(
    ctx: &mut Context,
    target: ImageTarget,
    level: u32,
    definition: Definition,
) -> GlResult<Option<Shared<Texture>>> {
    let support = check_supported(target.kind, level, &definition);
    if target.is_proxy {
        ctx.textures.proxies.remove(&(target.kind, level));
        ctx.textures.proxies.extend(support.ok().map(|()| ((target.kind, level), definition)));
        return Ok(None);
    }
    support?;
    let texture = ctx.textures.bound(target.kind);
    let is_mutable = texture.read().immutable_levels.is_none();
    ensure!(is_mutable, InvalidOperation, "texture {} has immutable storage", texture.name);
    if ctx.config.profile >= Profile::Es3 && definition.internal.format.has_depth() {
        // The sized formats read as red, and those of OES_depth_texture as luminance.
        let is_unsized = definition.internal.sizing == Sizing::Unsized;
        texture.write().parameters.depth_mode = if is_unsized { Base::Luminance } else { Base::Red };
    }
    Ok(Some(texture.clone()))
}
