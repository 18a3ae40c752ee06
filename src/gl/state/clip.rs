//! User clip planes, and the conventions of the clip volume.

use super::transform;
use crate::gl::prelude::*;

glenum! {
    pub enum Origin { LowerLeft = GL_LOWER_LEFT, UpperLeft = GL_UPPER_LEFT }
}

glenum! {
    pub enum ClipDepth { NegativeOneToOne = GL_NEGATIVE_ONE_TO_ONE, ZeroToOne = GL_ZERO_TO_ONE }
}

#[derive(Clone, Copy, PartialEq)]
pub struct ClipControl {
    pub origin: Origin,
    pub depth: ClipDepth,
}

impl Default for ClipControl {
    fn default() -> Self {
        Self { origin: Origin::LowerLeft, depth: ClipDepth::NegativeOneToOne }
    }
}

pub fn set_control(state: &mut State, origin: Origin, depth: ClipDepth) -> GlResult {
    state.transform.clip_control.set(ClipControl { origin, depth });
    Ok(())
}

fn index_of(plane: u32) -> GlResult<usize> {
    let index = plane.wrapping_sub(GL_CLIP_PLANE0) as usize;
    ensure!(index < limits::MAX_CLIP_PLANES, InvalidEnum, "{} is not a clip plane", Named(plane));
    Ok(index)
}

pub fn set_plane(state: &mut State, plane: u32, equation: [f64; 4]) -> GlResult {
    let index = index_of(plane)?;
    state.transform.clip_planes[index] = transform::plane_to_eye(state, equation.map(f64::to_f32));
    Ok(())
}

pub fn get_plane(state: &mut State, plane: u32, equation: Out<f64>) -> GlResult {
    equation.write(&state.transform.clip_planes[index_of(plane)?].as_dvec4().to_array())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    Some(match pname {
        GL_CLIP_ORIGIN => Value::of_enum(state.transform.clip_control.origin),
        GL_CLIP_DEPTH_MODE => Value::of_enum(state.transform.clip_control.depth),
        GL_MAX_CLIP_DISTANCES => limits::MAX_CLIP_PLANES.into(),
        _ => return None,
    })
}
