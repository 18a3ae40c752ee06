//! The parameters of patches (GL 4.6 sections 10.1.15 and 11.2.2), and the primitive bounding box.

use crate::gl::prelude::*;
use crate::raster::feedback::MAX_STREAMS;
use crate::raster::records::{MAX_VIEWPORTS, tag};
use crate::raster::state::PatchRules;
use crate::raster::tessellator::{Levels, MAX_LEVEL};
use glsl::LIMITS;

// Shaders see these limits as constants, and the rasterizer knows nothing of the compiler.
const _: () = assert!(LIMITS.tess_level == MAX_LEVEL);
const _: () =
    assert!(LIMITS.viewports as usize == MAX_VIEWPORTS && LIMITS.vertex_streams as usize == MAX_STREAMS);
const _: () = assert!(LIMITS.geometry_invocations <= 1 << (u32::BITS - tag::INVOCATION_SHIFT));

pub struct TessellationState {
    pub patch: Tracked<PatchRules>,
    /// Only a hint for tiled renderers. Primitives are binned by their exact bounds anyway.
    bounding_box: [f32; 8],
}

impl Default for TessellationState {
    fn default() -> Self {
        let patch = Tracked::new(PatchRules { vertices: 3, levels: Levels::default() });
        Self { patch, bounding_box: [-1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0] }
    }
}

pub fn set_vertices(state: &mut State, pname: u32, value: i32) -> GlResult {
    ensure!(pname == GL_PATCH_VERTICES, InvalidEnum, "{} is not GL_PATCH_VERTICES", Named(pname));
    let most = LIMITS.patch_vertices;
    ensure!(
        (1..=most as i32).contains(&value),
        InvalidValue,
        "a patch has 1 to {most} vertices, not {value}"
    );
    state.tessellation.patch.update(|patch| patch.vertices = value as u32);
    Ok(())
}

/// How many values [`set_levels`] reads.
pub fn length(pname: u32) -> i64 {
    match pname {
        GL_PATCH_DEFAULT_OUTER_LEVEL => 4,
        GL_PATCH_DEFAULT_INNER_LEVEL => 2,
        _ => 0,
    }
}

pub fn set_levels(state: &mut State, pname: u32, values: In<f32>) -> GlResult {
    let mut patch = *state.tessellation.patch;
    match pname {
        GL_PATCH_DEFAULT_OUTER_LEVEL => patch.levels.outer = values.array()?,
        GL_PATCH_DEFAULT_INNER_LEVEL => patch.levels.inner = values.array()?,
        _ => fail!(InvalidEnum, "{} is not a default tessellation level", Named(pname)),
    }
    state.tessellation.patch.set(patch);
    Ok(())
}

pub fn set_bounding_box(state: &mut State, corners: [f32; 8]) -> GlResult {
    state.tessellation.bounding_box = corners;
    Ok(())
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let TessellationState { patch, bounding_box } = &state.tessellation;
    Some(match pname {
        GL_PATCH_VERTICES => patch.vertices.into(),
        GL_PATCH_DEFAULT_OUTER_LEVEL => patch.levels.outer.into(),
        GL_PATCH_DEFAULT_INNER_LEVEL => patch.levels.inner.into(),
        GL_PRIMITIVE_BOUNDING_BOX => (*bounding_box).into(),
        GL_MAX_PATCH_VERTICES => LIMITS.patch_vertices.into(),
        GL_MAX_TESS_GEN_LEVEL => MAX_LEVEL.into(),
        GL_PRIMITIVE_RESTART_FOR_PATCHES_SUPPORTED => true.into(),
        _ => return None,
    })
}
