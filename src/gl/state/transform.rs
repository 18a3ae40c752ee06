//! Matrices, lighting, texture coordinate generation, clip planes and the viewport.

use super::compat::matrix::{self, MatrixStack};
use super::compat::{light, material, tex_gen};
use super::{clamp, clip, shading, viewport};
use crate::gl::prelude::*;
use crate::raster::records::MAX_VIEWPORTS;
use glam::Vec4;
use limits::{MAX_CLIP_PLANES, MAX_TEXTURE_UNITS};

#[derive(Default)]
pub struct TransformState {
    pub matrix_mode: matrix::MatrixMode,
    pub modelview: MatrixStack,
    pub projection: MatrixStack,
    pub texture: [MatrixStack; MAX_TEXTURE_UNITS],
    pub color: MatrixStack,
    pub lights: Tracked<light::Lights>,
    pub light_model: Tracked<light::LightModel>,
    pub color_material: Tracked<material::ColorTracking>,
    pub shading: Tracked<shading::Shading>,
    pub clamp: Tracked<clamp::ColorClamps>,
    pub tex_gen: Tracked<[tex_gen::TexGen; MAX_TEXTURE_UNITS]>,
    /// In eye coordinates.
    pub clip_planes: Tracked<[Vec4; MAX_CLIP_PLANES]>,
    pub clip_control: Tracked<clip::ClipControl>,
    pub viewports: Tracked<[viewport::Viewport; MAX_VIEWPORTS]>,
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let topics = [matrix::get, viewport::get, clip::get, light::get, material::get, shading::get, clamp::get];
    topics.iter().find_map(|get| get(state, pname))
}

/// The active texture unit, for state that only the units with texture coordinates have.
pub fn active_coordinate_set(state: &State) -> GlResult<usize> {
    let unit = state.textures.active_unit();
    ensure!(
        unit < MAX_TEXTURE_UNITS,
        InvalidOperation,
        "active unit {unit} is not below GL_MAX_TEXTURE_COORDS"
    );
    Ok(unit)
}

/// Takes a plane from object to eye coordinates with the present model-view matrix.
pub fn plane_to_eye(state: &State, plane: [f32; 4]) -> Vec4 {
    let inverse = state.transform.modelview.top.as_dmat4().inverse();
    let eye = (inverse.transpose() * Vec4::from(plane).as_dvec4()).as_vec4();
    // The result is undefined for a singular matrix; keep it a number.
    if inverse.is_finite() { eye } else { plane.into() }
}
