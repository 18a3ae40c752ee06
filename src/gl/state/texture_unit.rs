//! Texture units: what is bound and enabled, and what a draw samples.

use super::textures::KINDS;
use crate::gl::prelude::*;
use crate::objects::Shared;
use crate::objects::buffer::Buffer;
use crate::objects::texture::{Incomplete, Sampler, Texture};
use crate::routines::sampling::{SampledTexture, TextureKind};
use std::sync::Arc;

/// The kinds that can be enabled, in order of precedence (GL 3.3 section 3.9.20).
const FIXED_FUNCTION_KINDS: [TextureKind; 5] =
    [TextureKind::Cube, TextureKind::D3, TextureKind::Rectangle, TextureKind::D2, TextureKind::D1];

pub struct Unit {
    slots: [Slot; KINDS],
    sampler: Option<Shared<Sampler>>,
}

struct Slot {
    texture: Shared<Texture>,
    /// Dropped when the texture or the unit's sampler is replaced.
    resolved: Option<Resolved>,
}

/// Lets a draw find that nothing changed with no lock taken.
struct Resolved {
    /// The versions of the texture, the sampler and the buffer, the bits of the LOD bias, and seamlessness.
    stamp: ([u64; 3], u32, bool),
    buffer: Option<Shared<Buffer>>,
    sampled: Result<Arc<SampledTexture>, Incomplete>,
}

impl Unit {
    pub fn new(defaults: &[Shared<Texture>; KINDS]) -> Self {
        Self { slots: defaults.clone().map(|texture| Slot { texture, resolved: None }), sampler: None }
    }

    pub fn texture(&self, kind: TextureKind) -> &Shared<Texture> {
        &self.slots[kind as usize].texture
    }

    pub fn bind(&mut self, kind: TextureKind, texture: Shared<Texture>) {
        self.slots[kind as usize] = Slot { texture, resolved: None };
    }

    pub fn sampler(&self) -> Option<&Shared<Sampler>> {
        self.sampler.as_ref()
    }

    pub fn bind_sampler(&mut self, sampler: Option<Shared<Sampler>>) {
        if self.sampler.as_ref().map(Arc::as_ptr) != sampler.as_ref().map(Arc::as_ptr) {
            self.sampler = sampler;
            self.slots.iter_mut().for_each(|slot| slot.resolved = None);
        }
    }
}

/// A unit's texture of one kind: the same `Arc` for as long as nothing about it changes.
/// `unit` is below `MAX_COMBINED_TEXTURE_UNITS`.
#[inline]
pub fn sampled(
    state: &mut State,
    unit: usize,
    kind: TextureKind,
) -> Result<&Arc<SampledTexture>, Incomplete> {
    let (lod_bias, is_seamless) =
        (state.fragment.lod_bias[unit], state.is_enabled(Capability::TextureCubeMapSeamless));
    let Unit { slots, sampler } = state.textures.unit(unit);
    let Slot { texture, resolved } = &mut slots[kind as usize];
    let stamp = |buffer: &Option<Shared<Buffer>>| {
        let buffer_version = buffer.as_ref().map_or(0, |buffer| buffer.version());
        let sampler_version = sampler.as_ref().map_or(0, |sampler| sampler.version());
        ([texture.version(), sampler_version, buffer_version], lod_bias.to_bits(), is_seamless)
    };
    resolved.take_if(|known| known.stamp != stamp(&known.buffer));
    let resolved = resolved.get_or_insert_with(|| {
        let buffer = if kind == TextureKind::Buffer { texture.read().store.buffer.clone() } else { None };
        let stamp = stamp(&buffer);
        let parameters = sampler.as_ref().map(|sampler| sampler.read().parameters);
        Resolved { stamp, buffer, sampled: texture.sampled(parameters, lod_bias, is_seamless) }
    });
    resolved.sampled.as_ref().map_err(|incomplete| *incomplete)
}

/// The complete texture of highest precedence among those that a fixed-function unit has enabled, or what
/// is wrong with the highest. None if nothing is enabled.
#[inline]
pub fn fixed_function(state: &mut State, unit: usize) -> Option<Result<&Arc<SampledTexture>, Incomplete>> {
    let set = state.textures.enabled[unit];
    let mut enabled = FIXED_FUNCTION_KINDS.into_iter().filter(|&kind| set & bit(kind) != 0);
    let mut chosen = enabled.next()?;
    if set != bit(chosen) && sampled(state, unit, chosen).is_err() {
        chosen = enabled.find(|&kind| sampled(state, unit, kind).is_ok()).unwrap_or(chosen);
    }
    Some(sampled(state, unit, chosen))
}

fn bit(kind: TextureKind) -> u8 {
    1 << kind as u8
}

/// The active unit's enables, and the bit of `cap` among them. None if `cap` is not a texture target.
fn switch(state: &mut State, cap: u32) -> Option<GlResult<(&mut u8, u8)>> {
    let kind =
        TextureKind::from_gl(cap).filter(|kind| FIXED_FUNCTION_KINDS.contains(kind) && !state.is_core())?;
    let unit = state.textures.active;
    let set = state.textures.enabled.get_mut(unit);
    let missing = || gl_error!(InvalidOperation, "active unit {unit} is not below GL_MAX_TEXTURE_UNITS");
    Some(set.map(|set| (set, bit(kind))).ok_or_else(missing))
}

/// This area's part of `glEnable` and `glDisable`.
pub fn set_enabled(state: &mut State, cap: u32, is_on: bool) -> Option<GlResult> {
    Some(switch(state, cap)?.map(|(set, bit)| *set = if is_on { *set | bit } else { *set & !bit }))
}

/// This area's part of `glIsEnabled`.
pub fn is_enabled(state: &mut State, cap: u32) -> Option<GlResult<bool>> {
    // As in Mesa, a unit that has no fixed function has nothing enabled.
    Some(Ok(switch(state, cap)?.is_ok_and(|(set, bit)| *set & bit != 0)))
}

/// The unit that a constant from `GL_TEXTURE0` on names.
pub fn unit_index(texture: u32) -> GlResult<usize> {
    let unit = texture.wrapping_sub(GL_TEXTURE0) as usize;
    let count = limits::MAX_COMBINED_TEXTURE_UNITS;
    ensure!(unit < count, InvalidEnum, "{} is not one of the {count} units from GL_TEXTURE0", Named(texture));
    Ok(unit)
}

pub fn checked_unit(unit: u32) -> GlResult<usize> {
    let exists = (unit as usize) < limits::MAX_COMBINED_TEXTURE_UNITS;
    ensure!(exists, InvalidValue, "unit {unit} is not below GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS");
    Ok(unit as usize)
}

pub fn set_active(state: &mut State, texture: u32) -> GlResult {
    let unit = unit_index(texture)?;
    state.textures.unit(unit);
    state.textures.active = unit;
    Ok(())
}
