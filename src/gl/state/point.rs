//! Point size, point parameters and sprites.

use super::clip::Origin;
use super::rasterization;
use crate::gl::parameter::Parameter;
use crate::gl::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub struct Point {
    pub size: f32,
    pub min_size: f32,
    pub max_size: f32,
    pub fade_threshold: f32,
    /// The constant, linear and quadratic terms.
    pub attenuation: [f32; 3],
    pub sprite_origin: Origin,
    pub coord_replace: [bool; limits::MAX_TEXTURE_UNITS],
}

impl Default for Point {
    fn default() -> Self {
        Self {
            size: 1.0,
            min_size: 0.0,
            max_size: limits::MAX_POINT_SIZE,
            fade_threshold: 1.0,
            attenuation: [1.0, 0.0, 0.0],
            sprite_origin: Origin::UpperLeft,
            coord_replace: [false; _],
        }
    }
}

pub fn set_size(state: &mut State, size: f32) -> GlResult {
    ensure!(size > 0.0, InvalidValue, "size {size} is not positive");
    state.rasterization.point.update(|point| point.size = size);
    Ok(())
}

pub fn set_parameter(state: &mut State, pname: u32, params: In<impl Component>) -> GlResult {
    state.require_in_profile(pname)?;
    let mut point = *state.rasterization.point;
    match pname {
        GL_POINT_SIZE_MIN => point.min_size = params.non_negative(pname)?,
        GL_POINT_SIZE_MAX => point.max_size = params.non_negative(pname)?,
        GL_POINT_FADE_THRESHOLD_SIZE => point.fade_threshold = params.non_negative(pname)?,
        GL_POINT_DISTANCE_ATTENUATION => point.attenuation = params.floats()?,
        GL_POINT_SPRITE_COORD_ORIGIN => point.sprite_origin = params.choice()?,
        _ => fail!(InvalidEnum, "{} is not a point parameter", Named(pname)),
    }
    state.rasterization.point.set(point);
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let point = &state.rasterization.point;
    Some(match pname {
        GL_POINT_SIZE => point.size.into(),
        GL_POINT_SIZE_MIN => point.min_size.into(),
        GL_POINT_SIZE_MAX => point.max_size.into(),
        GL_POINT_FADE_THRESHOLD_SIZE => point.fade_threshold.into(),
        GL_POINT_DISTANCE_ATTENUATION => point.attenuation.into(),
        GL_POINT_SPRITE_COORD_ORIGIN => Value::of_enum(point.sprite_origin),
        GL_POINT_SIZE_RANGE | GL_ALIASED_POINT_SIZE_RANGE => [1.0, limits::MAX_POINT_SIZE].into(),
        GL_POINT_SIZE_GRANULARITY => rasterization::SIZE_GRANULARITY.into(),
        _ => return None,
    })
}
