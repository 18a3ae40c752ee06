//! Control of colour clamping.

use super::framebuffer_images;
use crate::gl::prelude::*;

glenum! {
    pub enum ClampMode { Off = GL_FALSE, On = GL_TRUE, FixedOnly = GL_FIXED_ONLY }
}

impl ClampMode {
    /// Whether colours are clamped, given whether all the colour buffers concerned are fixed-point.
    pub fn applies(self, is_fixed_point: bool) -> bool {
        self == Self::On || (self == Self::FixedOnly && is_fixed_point)
    }

    fn applies_to_draws(self, state: &mut State) -> bool {
        self.applies(self == Self::FixedOnly && framebuffer_images::has_fixed_point_colors(state))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct ColorClamps {
    pub vertex: ClampMode,
    pub fragment: ClampMode,
    pub read: ClampMode,
}

impl Default for ColorClamps {
    fn default() -> Self {
        Self { vertex: ClampMode::On, fragment: ClampMode::FixedOnly, read: ClampMode::FixedOnly }
    }
}

pub fn set(state: &mut State, target: u32, mode: ClampMode) -> GlResult {
    let mut clamps = *state.transform.clamp;
    match target {
        GL_CLAMP_VERTEX_COLOR if !state.is_core() => clamps.vertex = mode,
        GL_CLAMP_FRAGMENT_COLOR if !state.is_core() => clamps.fragment = mode,
        GL_CLAMP_READ_COLOR => clamps.read = mode,
        _ => fail!(InvalidEnum, "{} is not a valid target in this profile", Named(target)),
    }
    state.transform.clamp.set(clamps);
    Ok(())
}

/// Whether fragment colours are clamped with the present draw framebuffer.
pub fn clamps_fragments(state: &mut State) -> bool {
    state.transform.clamp.fragment.applies_to_draws(state)
}

/// Whether vertex colours are clamped with the present draw framebuffer.
pub fn clamps_vertices(state: &mut State) -> bool {
    state.transform.clamp.vertex.applies_to_draws(state)
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    Some(Value::of_enum(match pname {
        GL_CLAMP_VERTEX_COLOR => state.transform.clamp.vertex,
        GL_CLAMP_FRAGMENT_COLOR => state.transform.clamp.fragment,
        GL_CLAMP_READ_COLOR => state.transform.clamp.read,
        _ => return None,
    }))
}
