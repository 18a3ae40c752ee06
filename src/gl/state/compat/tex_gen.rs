//! Generation of texture coordinates.

use crate::gl::parameter::Parameter;
use crate::gl::prelude::*;
use crate::gl::state::transform::{self, active_coordinate_set};
use crate::routines::modes::TexGenMode;
use glam::Vec4;

glenum!(impl TexGenMode {
    EyeLinear = GL_EYE_LINEAR, ObjectLinear = GL_OBJECT_LINEAR, SphereMap = GL_SPHERE_MAP,
    ReflectionMap = GL_REFLECTION_MAP, NormalMap = GL_NORMAL_MAP,
});

glenum! {
    pub enum Coordinate { S = GL_S, T = GL_T, R = GL_R, Q = GL_Q }
}

/// One unit's state, indexed by coordinate.
#[derive(Clone, Copy, PartialEq)]
pub struct TexGen {
    pub modes: [TexGenMode; 4],
    pub object_planes: [Vec4; 4],
    pub eye_planes: [Vec4; 4],
}

impl Default for TexGen {
    fn default() -> Self {
        let planes = [Vec4::X, Vec4::Y, Vec4::ZERO, Vec4::ZERO];
        Self { modes: [TexGenMode::EyeLinear; 4], object_planes: planes, eye_planes: planes }
    }
}

fn check_mode(mode: TexGenMode, coordinate: Coordinate) -> GlResult<TexGenMode> {
    let generated = match mode {
        TexGenMode::EyeLinear | TexGenMode::ObjectLinear => 4,
        TexGenMode::ReflectionMap | TexGenMode::NormalMap => 3,
        TexGenMode::SphereMap => 2,
    };
    ensure!(
        (coordinate as usize) < generated,
        InvalidEnum,
        "{} cannot generate {}",
        Named(mode),
        Named(coordinate)
    );
    Ok(mode)
}

fn unknown(pname: u32) -> GlError {
    gl_error!(InvalidEnum, "{} is not a parameter of coordinate generation", Named(pname))
}

pub fn set(state: &mut State, coordinate: Coordinate, pname: u32, params: In<impl Component>) -> GlResult {
    let unit = active_coordinate_set(state)?;
    let mut tex_gen = state.transform.tex_gen[unit];
    let index = coordinate as usize;
    match pname {
        GL_TEXTURE_GEN_MODE => tex_gen.modes[index] = check_mode(params.choice()?, coordinate)?,
        GL_OBJECT_PLANE => tex_gen.object_planes[index] = params.floats()?.into(),
        GL_EYE_PLANE => tex_gen.eye_planes[index] = transform::plane_to_eye(state, params.floats()?),
        _ => return Err(unknown(pname)),
    }
    if tex_gen != state.transform.tex_gen[unit] {
        state.transform.tex_gen[unit] = tex_gen;
    }
    Ok(())
}

pub fn get(state: &mut State, coordinate: Coordinate, pname: u32, params: Out<impl Queried>) -> GlResult {
    let tex_gen = &state.transform.tex_gen[active_coordinate_set(state)?];
    let index = coordinate as usize;
    let value = match pname {
        GL_TEXTURE_GEN_MODE => Value::of_enum(tex_gen.modes[index]),
        GL_OBJECT_PLANE => tex_gen.object_planes[index].to_array().into(),
        GL_EYE_PLANE => tex_gen.eye_planes[index].to_array().into(),
        _ => return Err(unknown(pname)),
    };
    value.write(params)
}
