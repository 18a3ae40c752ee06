//! `glTextureView` (GL 4.6 section 8.18).

use super::definition::{check_cube_shape, check_format_suits};
use super::target;
use crate::format::Sizing;
use crate::gl::prelude::*;
use crate::gl::state::formats::texture_format;
use crate::gl::state::textures::lookup;
use crate::objects::Object;
use crate::objects::texture::ViewRange;
use crate::routines::sampling::TextureKind::{self, *};
use std::ops::Range;

/// The kinds that a view of a texture of this kind can have (GL 4.6 table 8.21).
fn view_kinds(original: TextureKind) -> &'static [TextureKind] {
    match original {
        D1 | D1Array => &[D1, D1Array],
        D2 => &[D2, D2Array],
        D2Array | Cube | CubeArray => &[D2, D2Array, Cube, CubeArray],
        D2Multisample | D2MultisampleArray => &[D2Multisample, D2MultisampleArray],
        D3 => &[D3],
        Rectangle => &[Rectangle],
        Buffer | External => &[],
    }
}

/// As many of `count` from `first` as there are among `available`.
fn clamped(what: &str, first: u32, count: u32, available: usize) -> GlResult<Range<u32>> {
    let available = available as u32;
    ensure!(
        first < available,
        InvalidValue,
        "min{what} {first} is not below the original's {available} {what}s"
    );
    ensure!(count > 0, InvalidValue, "num{what}s is 0");
    Ok(first..first.saturating_add(count).min(available))
}

pub fn create(
    state: &mut State,
    name: u32,
    target: u32,
    original_name: u32,
    format: u32,
    min_level: u32,
    level_count: u32,
    min_layer: u32,
    layer_count: u32,
) -> GlResult {
    let original = lookup(state, original_name);
    let original = original.ok_or_else(|| gl_error!(InvalidValue, "{original_name} is not a texture"))?;
    let original = original.read();
    let Some((immutable, base)) = original.immutable.as_ref().zip(original.definition(0, 0)) else {
        fail!(InvalidOperation, "texture {original_name} does not have immutable storage")
    };
    ensure!(name != 0, InvalidValue, "texture 0 cannot be a view");
    let mut names = state.shared.textures.lock();
    let is_unused = names.is_reserved(name) && names.get(name).is_none();
    ensure!(is_unused, InvalidOperation, "{name} is not a name from glGenTextures that was never bound");
    let kind = TextureKind::from_gl(target)
        .filter(|&it| target::exists(state, it) && view_kinds(original.kind).contains(&it));
    let kind = kind.ok_or_else(|| {
        gl_error!(InvalidOperation, "a {} cannot be viewed as a {}", Named(original.kind), Named(target))
    })?;
    let levels = clamped("level", min_level, level_count, immutable.view.levels.len())?;
    let layers = clamped("layer", min_layer, layer_count, immutable.view.layers.len())?;
    let own = Some(base.internal).filter(|it| it.reported_name() == format);
    let other = texture_format(state, format).filter(|it| it.sizing != Sizing::Unsized);
    let internal = own.or(other).filter(|&it| base.internal.can_be_viewed_as(it));
    let internal = internal.ok_or_else(|| {
        gl_error!(InvalidOperation, "{} cannot be viewed as {}", Named(base.internal), Named(format))
    })?;
    check_format_suits(kind, internal)?;
    let suits = match kind {
        Cube => layers.len() == 6,
        CubeArray => layers.len().is_multiple_of(6),
        _ => kind.is_array() || layer_count == 1,
    };
    ensure!(suits, InvalidValue, "a {} cannot have {} layers", Named(kind), layers.len());
    let [width, height, _] = base.size;
    check_cube_shape(kind, [width, height, 6])
        .map_err(|error| gl_error!(InvalidOperation, "{}", error.reason()))?;
    let mut view = state.textures.create(kind);
    view.become_view(&original, internal, ViewRange { levels, layers })?;
    names.insert(name, Object::new(name, view));
    Ok(())
}
