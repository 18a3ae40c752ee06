//! The texture that a command works on, and the four ways in which commands name it.

use super::target::{self, Target};
use crate::error::ErrorCode;
use crate::gl::prelude::*;
use crate::gl::state::texture_unit::unit_index;
use crate::gl::state::textures::lookup;
use crate::objects::texture::Texture;
use crate::objects::{Object, Shared};
use crate::routines::sampling::TextureKind;

pub struct Subject {
    /// For a proxy, the default texture of its kind, which no command may change.
    pub texture: Shared<Texture>,
    pub target: Target,
    /// Whether the call has no `target` argument, so that the texture's own kind is the target.
    pub is_by_name: bool,
}

fn checked_target(state: &State, target: u32) -> GlResult<Target> {
    let target: Target = argument(target, "target")?;
    target::require_kind(state, target.kind).map(|()| target)
}

fn of_unit(state: &mut State, unit: usize, target: u32) -> GlResult<Subject> {
    let target = checked_target(state, target)?;
    let texture = match target.is_proxy {
        true => &state.textures.defaults[target.kind as usize],
        false => state.textures.unit(unit).texture(target.kind),
    };
    Ok(Subject { texture: texture.clone(), target, is_by_name: false })
}

/// The texture that is bound to the active unit.
pub fn bound(state: &mut State, target: u32) -> GlResult<Subject> {
    of_unit(state, state.textures.active, target)
}

/// The texture that is bound to any unit, for the `glMultiTex*EXT` calls.
pub fn on_unit(state: &mut State, texunit: u32, target: u32) -> GlResult<Subject> {
    let unit = unit_index(texunit).map_err(|error| gl_error!(InvalidOperation, "{}", error.reason()))?;
    of_unit(state, unit, target)
}

/// A texture that exists, for ARB_direct_state_access.
pub fn named(state: &mut State, name: u32) -> GlResult<Subject> {
    let texture =
        lookup(state, name).ok_or_else(|| gl_error!(InvalidOperation, "{name} is not a texture"))?;
    let target = texture.read().kind.into();
    Ok(Subject { texture, target, is_by_name: true })
}

/// [`named`] for the calls whose error for an unknown name is `GL_INVALID_VALUE`.
pub fn named_value(state: &mut State, name: u32) -> GlResult<Subject> {
    named(state, name).map_err(|error| gl_error!(InvalidValue, "{}", error.reason()))
}

/// A texture that EXT_direct_state_access makes at its first use, as binding it would.
pub fn named_as(state: &mut State, name: u32, target: u32) -> GlResult<Subject> {
    let target = checked_target(state, target)?;
    ensure!(name == 0 || !target.is_proxy, InvalidOperation, "{} goes only with texture 0", Named(target));
    let texture = match name {
        0 => state.textures.defaults[target.kind as usize].clone(),
        _ => {
            let create = || Object::new(name, state.textures.create(target.kind));
            state.shared.textures.lock().get_or_create(name, create).clone()
        }
    };
    require_kind(&texture, target.kind)?;
    Ok(Subject { texture, target, is_by_name: false })
}

pub(super) fn require_kind(texture: &Object<Texture>, kind: TextureKind) -> GlResult {
    let (name, own) = (texture.name, texture.read().kind);
    ensure!(own == kind, InvalidOperation, "texture {name} is a {}, not a {}", Named(own), Named(kind));
    Ok(())
}

impl Subject {
    pub fn kind(&self) -> TextureKind {
        self.target.kind
    }

    /// Fails unless the target `suits` the call. `needed` says what would.
    pub fn require(&self, suits: bool, needed: std::fmt::Arguments) -> GlResult {
        let code = if self.is_by_name { ErrorCode::InvalidOperation } else { ErrorCode::InvalidEnum };
        let reason = format_args!("{} is not a target {needed}", Named(self.target));
        if suits { Ok(()) } else { Err(GlError::new(code, reason)) }
    }

    /// Fails for a face or a proxy.
    pub fn require_whole(&self) -> GlResult {
        self.require(self.target == self.kind().into(), format_args!("that textures are bound to"))
    }

    /// Fails unless a call such as `glTexImage2D` that has `axes` dimensions can specify the image.
    pub fn require_image(&self, axes: usize) -> GlResult {
        let target = self.target;
        let suits = target.takes_pixels() && !target.is_whole_cube() && target.axes() == axes;
        self.require(suits, format_args!("for {axes}D images"))
    }

    /// Fails unless a call that has `axes` dimensions can read or replace the texels.
    pub fn require_texels(&self, axes: usize) -> GlResult {
        let target = self.target;
        let is_addressed = !target.is_proxy && (self.is_by_name || !target.is_whole_cube());
        let suits = target.takes_pixels() && is_addressed && target.axes() == axes;
        self.require(suits, format_args!("with {axes}D texels"))
    }
}
