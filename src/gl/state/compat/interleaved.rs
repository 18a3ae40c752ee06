//! `glInterleavedArrays` (GL 3.3 table 2.6).

use crate::gl::prelude::*;
use crate::gl::state::array_format::{
    COLOR, EDGE_FLAG, FOG_COORD, INDEX, Location, NORMAL, SECONDARY_COLOR, TEX_COORD, VERTEX,
};
use crate::gl::state::vertex_arrays::non_negative;
use crate::routines::attributes::ComponentType::{self, F32, U8};

/// Each format with its sizes of texture coordinates, colour, normal and position, and its type of colour.
const FORMATS: [(u32, [i32; 4], ComponentType); 14] = [
    (GL_V2F, [0, 0, 0, 2], F32),
    (GL_V3F, [0, 0, 0, 3], F32),
    (GL_C4UB_V2F, [0, 4, 0, 2], U8),
    (GL_C4UB_V3F, [0, 4, 0, 3], U8),
    (GL_C3F_V3F, [0, 3, 0, 3], F32),
    (GL_N3F_V3F, [0, 0, 3, 3], F32),
    (GL_C4F_N3F_V3F, [0, 4, 3, 3], F32),
    (GL_T2F_V3F, [2, 0, 0, 3], F32),
    (GL_T4F_V4F, [4, 0, 0, 4], F32),
    (GL_T2F_C4UB_V3F, [2, 4, 0, 3], U8),
    (GL_T2F_C3F_V3F, [2, 3, 0, 3], F32),
    (GL_T2F_N3F_V3F, [2, 0, 3, 3], F32),
    (GL_T2F_C4F_N3F_V3F, [2, 4, 3, 3], F32),
    (GL_T4F_C4F_N3F_V4F, [4, 4, 3, 4], F32),
];

pub fn set(state: &mut State, format: u32, stride: i32, at: In<u8>) -> GlResult {
    non_negative(stride, "stride")?;
    let Some(&(_, sizes, color_type)) = FORMATS.iter().find(|row| row.0 == format) else {
        fail!(InvalidEnum, "{} is not an interleaved format", Named(format));
    };
    let parts = [(TEX_COORD, F32), (COLOR, color_type), (NORMAL, F32), (VERTEX, F32)];
    let bytes = |part: usize| sizes[part] * if parts[part].1 == U8 { 1 } else { 4 };
    let stride = if stride == 0 { (0..parts.len()).map(bytes).sum() } else { stride };
    for (part, (rule, kind)) in parts.into_iter().enumerate().filter(|(part, _)| sizes[*part] != 0) {
        let offset = (0..part).map(bytes).sum::<i32>() as usize;
        let start = Location::bound(state, at)?;
        Location { pointer: start.pointer.offset(offset), ..start }.assign(
            state,
            &rule,
            sizes[part],
            kind,
            stride,
            0,
        )?;
    }
    let mut object = state.vertex.arrays.bound.write();
    for ((rule, _), size) in parts.into_iter().zip(sizes) {
        object.set_enabled(rule.id(state), size != 0);
    }
    for rule in [EDGE_FLAG, INDEX, SECONDARY_COLOR, FOG_COORD] {
        object.set_enabled(rule.id(state), false);
    }
    Ok(())
}
