//! What the fixed-function fragment stage is given.

use super::environment;
use crate::format::{Base, Numeric};
use crate::gl::prelude::*;
use crate::gl::state::clamp;
use crate::gl::state::compat::light::ColorControl;
use crate::routines::fixed::{FragmentConstants, FragmentKey, TextureKey};
use crate::routines::modes::{CombineSource, FogMode};
use crate::routines::sampling::{SampledTexture, TextureKind};
use limits::MAX_TEXTURE_UNITS;
use std::f32::consts::LOG2_E;
use std::sync::Arc;

fn texture_key(texture: &SampledTexture, clamps: bool) -> TextureKey {
    let format = texture.levels[0].format();
    TextureKey {
        dimensions: match texture.kind {
            TextureKind::D1 => 1,
            TextureKind::D3 | TextureKind::Cube => 3,
            _ => 2,
        },
        is_projective: texture.kind != TextureKind::Cube,
        compares: texture.sampler.compares && matches!(format.base, Base::Depth | Base::DepthStencil),
        clamps: clamps && !matches!(format.info().numeric, Numeric::Unorm | Numeric::Srgb),
    }
}

/// `textures` has each unit's texture if one is enabled and complete.
pub fn fragment_key(
    state: &mut State,
    textures: &[Option<Arc<SampledTexture>>; MAX_TEXTURE_UNITS],
) -> FragmentKey {
    let fog = state.is_enabled(Capability::Fog).then_some(state.fragment.fog.mode);
    let mut key = FragmentKey { fog, is_indexed: state.is_index_mode(), ..Default::default() };
    if key.is_indexed {
        return key;
    }
    key.clamps = clamp::clamps_fragments(state);
    key.clamps_inputs = key.clamps && !clamp::clamps_vertices(state);
    let is_specular_separate = state.transform.light_model.color_control == ColorControl::SeparateSpecular;
    key.sums_colors = state.is_enabled(Capability::ColorSum)
        || (state.is_enabled(Capability::Lighting) && is_specular_separate);

    for (unit, texture) in textures.iter().enumerate() {
        let Some(texture) = texture else { continue };
        let stage = environment::stage(&state.fragment.environments[unit], texture);
        let units_read = || {
            stage.sources().filter_map(move |source| match source {
                CombineSource::Texture => Some(unit),
                CombineSource::Unit(other) => Some(other.into()),
                _ => None,
            })
        };
        // A stage that reads a unit with no texture is skipped (ARB_texture_env_crossbar).
        if units_read().all(|read| textures[read].is_some()) {
            key.stages[unit] = Some(stage);
            for read in units_read() {
                key.textures[read] = textures[read].as_ref().map(|texture| texture_key(texture, key.clamps));
            }
        }
    }
    key
}

pub fn fragment_state(state: &State) -> FragmentConstants {
    let fog = &state.fragment.fog;
    let fog_scale = match fog.mode {
        FogMode::Linear if fog.start == fog.end => -1.0,
        FogMode::Linear => (fog.start - fog.end).recip(),
        FogMode::Exp => fog.density * LOG2_E,
        FogMode::Exp2 => fog.density * LOG2_E.sqrt(),
    };
    FragmentConstants {
        fog_color: fog.color,
        fog_index: fog.index,
        fog_scale,
        fog_bias: -fog.end * fog_scale,
        environment_colors: std::array::from_fn(|unit| state.fragment.environments[unit].color),
    }
}
