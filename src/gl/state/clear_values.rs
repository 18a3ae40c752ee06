//! The values that `glClear` writes (GL 3.3 section 4.2.3).

use crate::gl::prelude::*;

#[derive(Clone, Copy)]
pub struct ClearValues {
    /// Unclamped. A double holds both the floats of `glClearColor` and the integers of `glClearColorI*EXT`.
    pub color: [f64; 4],
    pub index: f32,
    pub depth: f64,
    pub stencil: i32,
    pub accumulation: [f32; 4],
}

impl Default for ClearValues {
    fn default() -> Self {
        Self { color: [0.0; 4], index: 0.0, depth: 1.0, stencil: 0, accumulation: [0.0; 4] }
    }
}

impl ClearValues {
    /// Takes from `saved` the values that belong to the attribute groups in `mask`.
    pub fn restore(&mut self, saved: &Self, mask: u32) {
        let source = |group: u32| if mask & group != 0 { *saved } else { *self };
        *self = Self {
            depth: source(GL_DEPTH_BUFFER_BIT).depth,
            stencil: source(GL_STENCIL_BUFFER_BIT).stencil,
            accumulation: source(GL_ACCUM_BUFFER_BIT).accumulation,
            ..source(GL_COLOR_BUFFER_BIT)
        };
    }
}

pub fn set_color<T: Component>(state: &mut State, color: [T; 4]) -> GlResult {
    state.framebuffers.clear.color = color.map(T::to_f64);
    Ok(())
}

pub fn set_index(state: &mut State, index: f32) -> GlResult {
    state.framebuffers.clear.index = index;
    Ok(())
}

pub fn set_depth<T: Component>(state: &mut State, depth: T) -> GlResult {
    state.framebuffers.clear.depth = unit_range(depth.to_f64());
    Ok(())
}

pub fn set_stencil(state: &mut State, stencil: i32) -> GlResult {
    state.framebuffers.clear.stencil = stencil;
    Ok(())
}

pub fn set_accumulation(state: &mut State, color: [f32; 4]) -> GlResult {
    state.framebuffers.clear.accumulation = color.map(|channel| channel.clamp(-1.0, 1.0));
    Ok(())
}

pub fn unit_range(depth: f64) -> f64 {
    if depth > 0.0 { depth.min(1.0) } else { 0.0 }
}
