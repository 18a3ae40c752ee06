//! Fog.

use crate::gl::parameter::Parameter;
use crate::gl::prelude::*;
use crate::gl::state::fragment;
use crate::routines::modes::{FogDistance, FogMode};

glenum!(impl FogMode { Exp = GL_EXP, Exp2 = GL_EXP2, Linear = GL_LINEAR });

glenum!(impl FogDistance {
    PlaneAbsolute = GL_EYE_PLANE_ABSOLUTE_NV, Plane = GL_EYE_PLANE, Radial = GL_EYE_RADIAL_NV,
});

glenum! {
    pub enum FogSource { FragmentDepth = GL_FRAGMENT_DEPTH, FogCoord = GL_FOG_COORD }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Fog {
    pub mode: FogMode,
    pub source: FogSource,
    pub distance: FogDistance,
    pub color: [f32; 4],
    pub index: f32,
    pub density: f32,
    pub start: f32,
    pub end: f32,
}

impl Default for Fog {
    fn default() -> Self {
        let (mode, source, distance) = (FogMode::Exp, FogSource::FragmentDepth, FogDistance::PlaneAbsolute);
        Self { mode, source, distance, color: [0.0; 4], index: 0.0, density: 1.0, start: 0.0, end: 1.0 }
    }
}

pub fn set(state: &mut State, pname: u32, params: In<impl Component>) -> GlResult {
    let mut fog = *state.fragment.fog;
    match pname {
        GL_FOG_MODE => fog.mode = params.choice()?,
        GL_FOG_COORD_SRC => fog.source = params.choice()?,
        GL_FOG_DISTANCE_MODE_NV => fog.distance = params.choice()?,
        GL_FOG_COLOR => fog.color = params.color()?,
        GL_FOG_INDEX => fog.index = params.float()?,
        GL_FOG_DENSITY => fog.density = params.non_negative(pname)?,
        GL_FOG_START => fog.start = params.float()?,
        GL_FOG_END => fog.end = params.float()?,
        _ => fail!(InvalidEnum, "{} is not a fog parameter", Named(pname)),
    }
    state.fragment.fog.set(fog);
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let fog = *state.fragment.fog;
    Some(match pname {
        GL_FOG_MODE => Value::of_enum(fog.mode),
        GL_FOG_COORD_SRC => Value::of_enum(fog.source),
        GL_FOG_DISTANCE_MODE_NV => Value::of_enum(fog.distance),
        GL_FOG_COLOR => fragment::queried_color(state, &fog.color),
        GL_FOG_INDEX => fog.index.into(),
        GL_FOG_DENSITY => fog.density.into(),
        GL_FOG_START => fog.start.into(),
        GL_FOG_END => fog.end.into(),
        _ => return None,
    })
}
