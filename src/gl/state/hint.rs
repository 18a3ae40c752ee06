//! Hints. They are kept for queries and change no pixel.

use crate::gl::prelude::*;

const TARGETS: [u32; 8] = [
    GL_PERSPECTIVE_CORRECTION_HINT,
    GL_POINT_SMOOTH_HINT,
    GL_LINE_SMOOTH_HINT,
    GL_POLYGON_SMOOTH_HINT,
    GL_FOG_HINT,
    GL_GENERATE_MIPMAP_HINT,
    GL_TEXTURE_COMPRESSION_HINT,
    GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
];

glenum! {
    pub enum HintMode { DontCare = GL_DONT_CARE, Fastest = GL_FASTEST, Nicest = GL_NICEST }
}

#[derive(Clone, Copy)]
pub struct Hints([HintMode; TARGETS.len()]);

impl Default for Hints {
    fn default() -> Self {
        Self([HintMode::DontCare; _])
    }
}

fn index_of(target: u32) -> Option<usize> {
    TARGETS.iter().position(|&known| known == target)
}

pub fn set(state: &mut State, target: u32, mode: HintMode) -> GlResult {
    state.require_in_profile(target)?;
    let Some(index) = index_of(target) else { fail!(InvalidEnum, "{} is not a hint", Named(target)) };
    state.general.hints.0[index] = mode;
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    index_of(pname).map(|index| Value::of_enum(state.general.hints.0[index]))
}
