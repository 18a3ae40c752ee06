//! Culling, polygon mode, depth offset and stipple.

use crate::gl::prelude::*;
use crate::routines::modes::Face;

glenum!(impl Face { FrontAndBack = GL_FRONT_AND_BACK, Front = GL_FRONT, Back = GL_BACK });

impl Face {
    /// The sides that this includes: 0 is the front and 1 the back.
    pub fn sides(self) -> impl Iterator<Item = usize> {
        (0..2).filter(move |&side| self.includes(side))
    }
}

glenum! {
    pub enum Winding { CounterClockwise = GL_CCW, Clockwise = GL_CW }
}

glenum! {
    pub enum PolygonMode { Fill = GL_FILL, Line = GL_LINE, Point = GL_POINT }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Offset {
    pub factor: f32,
    pub units: f32,
    /// 0 for none.
    pub clamp: f32,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Polygon {
    pub cull_face: Face,
    pub front_face: Winding,
    /// The modes of front faces and of back faces.
    pub modes: [PolygonMode; 2],
    pub offset: Offset,
}

impl Default for Polygon {
    fn default() -> Self {
        Self {
            cull_face: Face::Back,
            front_face: Winding::CounterClockwise,
            modes: [PolygonMode::Fill; 2],
            offset: Offset::default(),
        }
    }
}

/// The pixel at (x, y) is drawn if bit x % 32 of row y % 32 is set.
#[derive(Clone, Copy, PartialEq)]
pub struct Stipple(pub [u32; 32]);

impl Default for Stipple {
    fn default() -> Self {
        Self([u32::MAX; 32])
    }
}

pub fn set_cull_face(state: &mut State, face: Face) -> GlResult {
    state.rasterization.polygon.update(|polygon| polygon.cull_face = face);
    Ok(())
}

pub fn set_front_face(state: &mut State, winding: Winding) -> GlResult {
    state.rasterization.polygon.update(|polygon| polygon.front_face = winding);
    Ok(())
}

pub fn set_mode(state: &mut State, face: Face, mode: PolygonMode) -> GlResult {
    let is_allowed = face == Face::FrontAndBack || !state.is_core();
    ensure!(is_allowed, InvalidEnum, "face must be GL_FRONT_AND_BACK in the core profile");
    state.rasterization.polygon.update(|polygon| face.sides().for_each(|side| polygon.modes[side] = mode));
    Ok(())
}

pub fn set_offset(state: &mut State, factor: f32, units: f32) -> GlResult {
    set_offset_clamp(state, factor, units, 0.0)
}

pub fn set_offset_clamp(state: &mut State, factor: f32, units: f32, clamp: f32) -> GlResult {
    state.rasterization.polygon.update(|polygon| polygon.offset = Offset { factor, units, clamp });
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let polygon = &state.rasterization.polygon;
    Some(match pname {
        GL_CULL_FACE_MODE => Value::of_enum(polygon.cull_face),
        GL_FRONT_FACE => Value::of_enum(polygon.front_face),
        GL_POLYGON_MODE => polygon.modes.map(GlEnum::to_gl).into(),
        GL_POLYGON_OFFSET_FACTOR => polygon.offset.factor.into(),
        GL_POLYGON_OFFSET_UNITS => polygon.offset.units.into(),
        GL_POLYGON_OFFSET_CLAMP_EXT => polygon.offset.clamp.into(),
        _ => return None,
    })
}
