//! The current value of each attribute.

use super::transform::active_coordinate_set;
use super::vertex::VertexState;
use crate::gl::prelude::*;
use crate::routines::attributes::{Attribute, CurrentValues, MaterialProperty};
use glam::Vec4;

/// Four floats, or the bits of four integers. A vector type, so that it is stored and loaded whole.
pub type Values = [Vec4; Attribute::COUNT];

pub struct Current {
    pub values: Values,
}

impl Default for Current {
    fn default() -> Self {
        let mut values = [Vec4::W; Attribute::COUNT];
        let mut set = |attribute: Attribute, value: [f32; 4]| values[attribute.index()] = value.into();
        set(Attribute::NORMAL, [0.0, 0.0, 1.0, 1.0]);
        set(Attribute::COLOR, [1.0; 4]);
        set(Attribute::COLOR_INDEX, [1.0, 0.0, 0.0, 1.0]);
        set(Attribute::EDGE_FLAG, [1.0, 0.0, 0.0, 1.0]);
        for side in 0..2 {
            set(Attribute::material(side, MaterialProperty::Ambient), [0.2, 0.2, 0.2, 1.0]);
            set(Attribute::material(side, MaterialProperty::Diffuse), [0.8, 0.8, 0.8, 1.0]);
            set(Attribute::material(side, MaterialProperty::Indexes), [0.0, 1.0, 1.0, 1.0]);
        }
        Self { values }
    }
}

impl Current {
    #[inline]
    pub fn set(&mut self, attribute: Attribute, value: Vec4) {
        self.values[attribute.index()] = value;
    }
}

#[inline]
pub fn is_same(a: Vec4, b: Vec4) -> bool {
    bytemuck::bytes_of(&a) == bytemuck::bytes_of(&b)
}

impl VertexState {
    pub fn current(&self, attribute: Attribute) -> [f32; 4] {
        self.current.values[attribute.index()].into()
    }

    /// For use once the batched vertices are drawn.
    pub fn set_current(&mut self, attribute: Attribute, value: [f32; 4]) {
        self.current.set(attribute, value.into());
    }

    #[inline]
    pub fn current_values(&self) -> &CurrentValues {
        bytemuck::cast_ref(&self.current.values)
    }
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let value = |attribute| state.vertex.current(attribute);
    Some(match pname {
        GL_CURRENT_COLOR => Value::normalized(value(Attribute::COLOR)),
        GL_CURRENT_SECONDARY_COLOR => Value::normalized(value(Attribute::SECONDARY_COLOR)),
        GL_CURRENT_NORMAL => Value::normalized(value(Attribute::NORMAL).into_iter().take(3)),
        GL_CURRENT_INDEX => value(Attribute::COLOR_INDEX)[0].into(),
        GL_CURRENT_FOG_COORD => value(Attribute::FOG_COORD)[0].into(),
        GL_EDGE_FLAG => (value(Attribute::EDGE_FLAG)[0] != 0.0).into(),
        GL_CURRENT_TEXTURE_COORDS => value(Attribute::tex_coord(active_coordinate_set(state).ok()?)).into(),
        _ => return None,
    })
}
