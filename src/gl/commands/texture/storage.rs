//! Immutable storage and multisample images, which are specified without texels.

use super::definition::{admit, check_cube_shape, check_format_suits, check_supported, checked_size, padded};
use super::subject::Subject;
use crate::format::{InternalFormat, Sizing};
use crate::gl::prelude::*;
use crate::gl::state::formats::{granted_samples, renderable_format, texture_format};
use crate::objects::texture::{Definition, Immutable, Levels};

fn require_sized(internal: InternalFormat) -> GlResult {
    let is_sized = matches!(
        internal.sizing,
        Sizing::Sized | Sizing::Compressed(_) | Sizing::Effective { asked: GL_BGRA8_EXT }
    );
    let suits = is_sized && internal.name != GL_ETC1_RGB8_OES;
    ensure!(suits, InvalidEnum, "immutable storage needs a sized format, which {} is not", Named(internal));
    Ok(())
}

fn make_immutable(state: &mut State, subject: Subject, base: Definition, count: u32) -> GlResult {
    let kind = subject.kind();
    ensure!(!base.size.contains(&0), InvalidValue, "immutable storage cannot have a size of zero");
    let most = base.chain(kind).count();
    ensure!(
        count as usize <= most,
        InvalidOperation,
        "levels {count} is above {most}, the most for this size"
    );
    let chain = (0..count).zip(base.chain(kind));
    if subject.target.is_proxy {
        check_cube_shape(kind, base.size)?;
        let is_supported = check_supported(kind, 0, &base).is_ok();
        state.textures.proxies.retain(|(other, _), _| *other != kind);
        state.textures.proxies.extend(chain.filter(|_| is_supported).map(|(level, it)| ((kind, level), it)));
        return Ok(());
    }
    let Some(part) = admit(state, subject, 0, base)? else { return Ok(()) };
    ensure!(part.texture.name != 0, InvalidOperation, "the default texture cannot have immutable storage");
    let mut levels = Levels::new(kind);
    for (level, definition) in chain {
        (0..kind.face_count()).try_for_each(|face| levels.define(level, face, definition))?;
    }
    let mut texture = part.texture.write();
    (texture.levels, texture.immutable) = (levels, Some(Immutable::new(kind, &base, count)));
    drop(texture);
    super::es_rules::choose_depth_mode(state, &part);
    Ok(())
}

pub fn allocate(state: &mut State, subject: Subject, count: i32, name: u32, sides: &[i32]) -> GlResult {
    let (target, axes) = (subject.target, sides.len());
    let suits = target.takes_pixels() && target.face.is_none() && target.kind.image_axes() == axes;
    subject.require(suits, format_args!("for {axes}D storage"))?;
    let unknown = || gl_error!(InvalidEnum, "{} is not an internal format of textures", Named(name));
    let internal = texture_format(state, name).ok_or_else(unknown)?;
    require_sized(internal)?;
    check_format_suits(target.kind, internal)?;
    ensure!(count >= 1, InvalidValue, "levels {count} is below 1");
    make_immutable(state, subject, Definition::new(internal, checked_size(padded(sides, 1))?), count as u32)
}

pub fn multisample(
    state: &mut State,
    is_immutable: bool,
    subject: Subject,
    samples: i32,
    name: u32,
    sides: &[i32],
    has_fixed_sample_locations: bool,
) -> GlResult {
    let (kind, axes) = (subject.kind(), sides.len());
    subject.require(
        kind.is_multisampled() && kind.image_axes() == axes,
        format_args!("for {axes}D multisample images"),
    )?;
    ensure!(samples >= 1, InvalidValue, "samples {samples} is below 1");
    let internal = renderable_format(state, name)?;
    if is_immutable {
        require_sized(internal)?;
    }
    let plain = Definition::new(internal, checked_size(padded(sides, 1))?);
    let samples = granted_samples(state, internal, samples);
    if subject.target.is_proxy && samples.is_err() {
        state.textures.proxies.remove(&(kind, 0));
        return Ok(());
    }
    let definition = Definition { samples: samples?, has_fixed_sample_locations, ..plain };
    if is_immutable {
        return make_immutable(state, subject, definition, 1);
    }
    admit(state, subject, 0, definition)?.map_or(Ok(()), |part| part.define())
}
