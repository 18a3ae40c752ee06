//! Flat shading and the provoking vertex.

use crate::gl::prelude::*;

glenum! {
    pub enum ShadeModel { Smooth = GL_SMOOTH, Flat = GL_FLAT }
}

glenum! {
    pub enum ProvokingVertex { Last = GL_LAST_VERTEX_CONVENTION, First = GL_FIRST_VERTEX_CONVENTION }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Shading {
    pub model: ShadeModel,
    pub provoking_vertex: ProvokingVertex,
}

impl Default for Shading {
    fn default() -> Self {
        Self { model: ShadeModel::Smooth, provoking_vertex: ProvokingVertex::Last }
    }
}

pub fn set_model(state: &mut State, model: ShadeModel) -> GlResult {
    state.transform.shading.update(|shading| shading.model = model);
    Ok(())
}

pub fn set_provoking_vertex(state: &mut State, vertex: ProvokingVertex) -> GlResult {
    state.transform.shading.update(|shading| shading.provoking_vertex = vertex);
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    Some(match pname {
        GL_SHADE_MODEL => Value::of_enum(state.transform.shading.model),
        GL_PROVOKING_VERTEX => Value::of_enum(state.transform.shading.provoking_vertex),
        GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION => true.into(),
        _ => return None,
    })
}
