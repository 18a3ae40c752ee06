//! Immutable storage and multisample images, which are specified without texels.

use super::definition::{admit, check_format_suits, check_supported, checked_size, padded, texture_format};
use super::target::ImageTarget;
use crate::format::{InternalFormat, Sizing};
use crate::gl::commands::renderable::{granted_samples, require_renderable};
use crate::gl::prelude::*;
use crate::objects::texture::{Definition, Levels};
use crate::routines::sampling::TextureKind;

fn require_sized(internal: InternalFormat) -> GlResult {
    let is_sized = matches!(internal.sizing, Sizing::Sized | Sizing::Compressed(_));
    ensure!(
        is_sized,
        InvalidEnum,
        "immutable storage needs a sized format, which {} is not",
        Named(internal)
    );
    Ok(())
}

fn make_immutable(ctx: &mut Context, target: ImageTarget, base: Definition, count: u32) -> GlResult {
    let kind = target.kind;
    ensure!(!base.size.contains(&0), InvalidValue, "immutable storage cannot have a size of zero");
    let most = base.chain(kind).count();
    ensure!(
        count as usize <= most,
        InvalidOperation,
        "levels {count} is above {most}, the most for this size"
    );
    let chain = (0..count).zip(base.chain(kind));
    if target.is_proxy {
        let is_supported = check_supported(kind, 0, &base).is_ok();
        ctx.textures.proxies.retain(|(other, _), _| *other != kind);
        ctx.textures.proxies.extend(chain.filter(|_| is_supported).map(|(level, it)| ((kind, level), it)));
        return Ok(());
    }
    let Some(texture) = admit(ctx, target, 0, base)? else { return Ok(()) };
    ensure!(texture.name != 0, InvalidOperation, "the default texture cannot have immutable storage");
    let mut levels = Levels::new(kind);
    for (level, definition) in chain {
        (0..kind.face_count()).try_for_each(|face| levels.define(level, face, definition))?;
    }
    let mut texture = texture.write();
    (texture.levels, texture.immutable_levels) = (levels, Some(count));
    Ok(())
}

pub fn allocate<const N: usize>(
    ctx: &mut Context,
    target: u32,
    count: i32,
    name: u32,
    size: [i32; N],
) -> GlResult {
    let is_face = (GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z).contains(&target);
    ensure!(!is_face, InvalidEnum, "storage is for a whole cube map, not for {}", Named(target));
    let target = match target {
        GL_TEXTURE_CUBE_MAP => ImageTarget { kind: TextureKind::Cube, face: 0, is_proxy: false },
        _ => argument(target, "target")?,
    };
    target.require_axes(N)?;
    let internal = texture_format(ctx, name)
        .ok_or_else(|| gl_error!(InvalidEnum, "{} is not an internal format of textures", Named(name)))?;
    require_sized(internal)?;
    check_format_suits(target.kind, internal)?;
    ensure!(count >= 1, InvalidValue, "levels {count} is below 1");
    make_immutable(ctx, target, Definition::new(internal, checked_size(padded(size, 1))?), count as u32)
}

fn specify_multisample<const N: usize>(
    ctx: &mut Context,
    is_immutable: bool,
    (target, internal): (ImageTarget, InternalFormat),
    (samples, has_fixed_sample_locations): (i32, bool),
    size: [i32; N],
) -> GlResult {
    let suits = target.kind.is_multisampled() && target.kind.image_axes() == N;
    ensure!(suits, InvalidEnum, "{} is not a target for {N}D multisample images", Named(target));
    ensure!(samples >= 1, InvalidValue, "samples {samples} is below 1");
    require_renderable(ctx, internal)?;
    if is_immutable {
        require_sized(internal)?;
    }
    let plain = Definition::new(internal, checked_size(padded(size, 1))?);
    let samples = granted_samples(samples);
    if target.is_proxy && samples.is_err() {
        ctx.textures.proxies.remove(&(target.kind, 0));
        return Ok(());
    }
    let definition = Definition { samples: samples?, has_fixed_sample_locations, ..plain };
    if is_immutable {
        return make_immutable(ctx, target, definition, 1);
    }
    admit(ctx, target, 0, definition)?
        .map_or(Ok(()), |texture| texture.write().levels.define(0, 0, definition))
}

pub fn multisample_2d(
    ctx: &mut Context,
    is_immutable: bool,
    target: ImageTarget,
    samples: i32,
    internal: InternalFormat,
    width: i32,
    height: i32,
    is_fixed: bool,
) -> GlResult {
    specify_multisample(ctx, is_immutable, (target, internal), (samples, is_fixed), [width, height])
}

pub fn multisample_3d(
    ctx: &mut Context,
    is_immutable: bool,
    target: ImageTarget,
    samples: i32,
    internal: InternalFormat,
    width: i32,
    height: i32,
    depth: i32,
    is_fixed: bool,
) -> GlResult {
    specify_multisample(ctx, is_immutable, (target, internal), (samples, is_fixed), [width, height, depth])
}
