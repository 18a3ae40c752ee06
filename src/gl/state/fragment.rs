//! Texture environments, fog and the per-fragment operations.

use super::compat::{alpha_test, environment, fog};
use super::{blend, clamp, color_mask, depth, logic_op, scissor, stencil};
use crate::gl::prelude::*;
use crate::raster::records::MAX_VIEWPORTS;
use crate::routines::modes::{CompareFunc, LogicOp};

glenum!(impl CompareFunc {
    Never = GL_NEVER, Less = GL_LESS, Equal = GL_EQUAL, LessEqual = GL_LEQUAL,
    Greater = GL_GREATER, NotEqual = GL_NOTEQUAL, GreaterEqual = GL_GEQUAL, Always = GL_ALWAYS,
});

/// Colours and the alpha reference are kept unclamped: whether they clamp depends on the target.
#[derive(Default)]
pub struct FragmentState {
    pub environments: Tracked<[environment::Environment; limits::MAX_TEXTURE_UNITS]>,
    pub lod_bias: Tracked<environment::LodBiases>,
    pub fog: Tracked<fog::Fog>,
    pub scissors: Tracked<[scissor::Scissor; MAX_VIEWPORTS]>,
    pub alpha_test: Tracked<alpha_test::AlphaTest>,
    pub stencil: Tracked<stencil::Stencil>,
    pub depth: Tracked<depth::Depth>,
    pub blend: Tracked<blend::Blend>,
    pub logic_op: Tracked<LogicOp>,
    pub color_mask: Tracked<color_mask::ColorMask>,
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let topics = [alpha_test::get, blend::get, depth::get, fog::get, logic_op::get, stencil::get];
    let value = topics.iter().find_map(|get| get(state, pname));
    value.or_else(|| match pname {
        GL_INDEX_WRITEMASK => Some(state.fragment.color_mask.index.into()),
        _ => get_of_draw_buffer(state, pname, 0),
    })
}

/// This area's rows of `glGet*i_v`.
pub fn get_indexed(state: &mut State, pname: u32, index: u32) -> Option<GlResult<Value>> {
    let buffer = draw_buffer(index);
    let value = get_of_draw_buffer(state, pname, *buffer.as_ref().unwrap_or(&0))?;
    Some(buffer.map(|_| value))
}

fn get_of_draw_buffer(state: &State, pname: u32, buffer: usize) -> Option<Value> {
    match pname {
        GL_COLOR_WRITEMASK => Some(state.fragment.color_mask.channels(buffer).into()),
        _ => state.fragment.blend.buffers[buffer].get(pname),
    }
}

/// Validates the index of a draw buffer.
pub fn draw_buffer(index: u32) -> GlResult<usize> {
    let buffer = index as usize;
    ensure!(
        buffer < limits::MAX_DRAW_BUFFERS,
        InvalidValue,
        "index {index} is not below GL_MAX_DRAW_BUFFERS"
    );
    Ok(buffer)
}

/// A colour as a query returns it: clamped if fragment colours are (ARB_color_buffer_float).
pub fn queried_color(state: &mut State, color: &[f32]) -> Value {
    let clamps = clamp::clamps_fragments(state);
    Value::normalized(color.iter().map(|&channel| if clamps { channel.clamp(0.0, 1.0) } else { channel }))
}
