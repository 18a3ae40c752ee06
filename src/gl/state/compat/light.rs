//! Lights and the light model.

use crate::gl::parameter::Parameter;
use crate::gl::prelude::*;
use glam::{Vec3, Vec4};

const BLACK: [f32; 4] = [0.0, 0.0, 0.0, 1.0];
const MAX_SPOT_EXPONENT: f32 = 128.0;
pub const MAX_SHININESS: f32 = 128.0;

/// The position and direction are in eye coordinates.
#[derive(Clone, Copy, PartialEq)]
pub struct Light {
    pub ambient: [f32; 4],
    pub diffuse: [f32; 4],
    pub specular: [f32; 4],
    pub position: Vec4,
    pub spot_direction: Vec3,
    pub spot_exponent: f32,
    /// In degrees; 180 for a light that is not a spotlight.
    pub spot_cutoff: f32,
    /// The constant, linear and quadratic terms.
    pub attenuation: [f32; 3],
}

#[derive(Clone, Copy, PartialEq)]
pub struct Lights(pub [Light; limits::MAX_LIGHTS]);

impl Default for Lights {
    fn default() -> Self {
        Self(std::array::from_fn(|index| {
            let color = if index == 0 { [1.0; 4] } else { BLACK };
            Light {
                ambient: BLACK,
                diffuse: color,
                specular: color,
                position: Vec4::Z,
                spot_direction: Vec3::NEG_Z,
                spot_exponent: 0.0,
                spot_cutoff: 180.0,
                attenuation: [1.0, 0.0, 0.0],
            }
        }))
    }
}

glenum! {
    pub enum ColorControl { Single = GL_SINGLE_COLOR, SeparateSpecular = GL_SEPARATE_SPECULAR_COLOR }
}

#[derive(Clone, Copy, PartialEq)]
pub struct LightModel {
    pub ambient: [f32; 4],
    pub has_local_viewer: bool,
    pub is_two_sided: bool,
    pub color_control: ColorControl,
}

impl Default for LightModel {
    fn default() -> Self {
        let (ambient, color_control) = ([0.2, 0.2, 0.2, 1.0], ColorControl::Single);
        Self { ambient, has_local_viewer: false, is_two_sided: false, color_control }
    }
}

fn index_of(light: u32) -> GlResult<usize> {
    let index = light.wrapping_sub(GL_LIGHT0) as usize;
    ensure!(index < limits::MAX_LIGHTS, InvalidEnum, "{} is not a light", Named(light));
    Ok(index)
}

fn unknown(pname: u32) -> GlError {
    gl_error!(InvalidEnum, "{} is not a light parameter", Named(pname))
}

pub fn set(state: &mut State, light: u32, pname: u32, params: In<impl Component>) -> GlResult {
    let index = index_of(light)?;
    let mut light = state.transform.lights.0[index];
    let modelview = &*state.transform.modelview.top;
    match pname {
        GL_AMBIENT => light.ambient = params.color()?,
        GL_DIFFUSE => light.diffuse = params.color()?,
        GL_SPECULAR => light.specular = params.color()?,
        GL_POSITION => light.position = *modelview * Vec4::from(params.floats()?),
        GL_SPOT_DIRECTION => {
            light.spot_direction = (*modelview * Vec3::from(params.floats()?).extend(0.0)).truncate();
        }
        GL_SPOT_EXPONENT => {
            let exponent = params.non_negative(pname)?;
            ensure!(exponent <= MAX_SPOT_EXPONENT, InvalidValue, "GL_SPOT_EXPONENT {exponent} is over 128");
            light.spot_exponent = exponent;
        }
        GL_SPOT_CUTOFF => {
            let cutoff = params.non_negative(pname)?;
            ensure!(
                cutoff <= 90.0 || cutoff == 180.0,
                InvalidValue,
                "GL_SPOT_CUTOFF {cutoff} is over 90 and not 180"
            );
            light.spot_cutoff = cutoff;
        }
        GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
            light.attenuation[(pname - GL_CONSTANT_ATTENUATION) as usize] = params.non_negative(pname)?;
        }
        _ => return Err(unknown(pname)),
    }
    if light != state.transform.lights.0[index] {
        state.transform.lights.0[index] = light;
    }
    Ok(())
}

pub fn get_parameter(state: &mut State, light: u32, pname: u32, params: Out<impl Queried>) -> GlResult {
    let light = &state.transform.lights.0[index_of(light)?];
    let value = match pname {
        GL_AMBIENT => Value::normalized(light.ambient),
        GL_DIFFUSE => Value::normalized(light.diffuse),
        GL_SPECULAR => Value::normalized(light.specular),
        GL_POSITION => light.position.to_array().into(),
        GL_SPOT_DIRECTION => light.spot_direction.to_array().into(),
        GL_SPOT_EXPONENT => light.spot_exponent.into(),
        GL_SPOT_CUTOFF => light.spot_cutoff.into(),
        GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
            light.attenuation[(pname - GL_CONSTANT_ATTENUATION) as usize].into()
        }
        _ => return Err(unknown(pname)),
    };
    value.write(params)
}

pub fn set_model(state: &mut State, pname: u32, params: In<impl Component>) -> GlResult {
    let mut model = *state.transform.light_model;
    match pname {
        GL_LIGHT_MODEL_AMBIENT => model.ambient = params.color()?,
        GL_LIGHT_MODEL_LOCAL_VIEWER => model.has_local_viewer = params.flag()?,
        GL_LIGHT_MODEL_TWO_SIDE => model.is_two_sided = params.flag()?,
        GL_LIGHT_MODEL_COLOR_CONTROL => model.color_control = params.choice()?,
        _ => fail!(InvalidEnum, "{} is not a parameter of the light model", Named(pname)),
    }
    state.transform.light_model.set(model);
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let model = &state.transform.light_model;
    Some(match pname {
        GL_LIGHT_MODEL_AMBIENT => Value::normalized(model.ambient),
        GL_LIGHT_MODEL_LOCAL_VIEWER => model.has_local_viewer.into(),
        GL_LIGHT_MODEL_TWO_SIDE => model.is_two_sided.into(),
        GL_LIGHT_MODEL_COLOR_CONTROL => Value::of_enum(model.color_control),
        GL_MAX_SPOT_EXPONENT_NV => MAX_SPOT_EXPONENT.into(),
        GL_MAX_SHININESS_NV => MAX_SHININESS.into(),
        GL_MAX_LIGHTS => limits::MAX_LIGHTS.into(),
        _ => return None,
    })
}
