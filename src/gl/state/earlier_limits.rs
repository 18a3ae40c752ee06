//! The limits that a release reported and a later one raised. Programs adapt to them, so `TILEGL_OFFER` gives them back.

use crate::gl::prelude::*;
use offer::Release;

/// Each limit with the last release that had this value, oldest first.
const EARLIER: &[(u32, Release, i32)] = &[
    (GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, Release::V0_1, 96),
    (GL_MAX_VERTEX_UNIFORM_BLOCKS, Release::V0_1, 14),
    (GL_MAX_GEOMETRY_UNIFORM_BLOCKS, Release::V0_1, 14),
    (GL_MAX_FRAGMENT_UNIFORM_BLOCKS, Release::V0_1, 14),
    (GL_MAX_COMBINED_UNIFORM_BLOCKS, Release::V0_1, 42),
    (GL_MAX_UNIFORM_BUFFER_BINDINGS, Release::V0_1, 48),
    (GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS, Release::V0_1, 245_760),
    (GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS, Release::V0_1, 245_760),
    (GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS, Release::V0_1, 245_760),
    (GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS, Release::V0_1, 4),
    (GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS, Release::V0_1, 64),
    (GL_MAX_GEOMETRY_OUTPUT_VERTICES, Release::V0_1, 256),
    (GL_MIN_PROGRAM_TEXEL_OFFSET, Release::V0_1, -8),
    (GL_MAX_PROGRAM_TEXEL_OFFSET, Release::V0_1, 7),
];

/// These rows of `glGet` come before all others.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let release = state.offer().release;
    let row = EARLIER.iter().find(|&&(limit, last, _)| release <= last && limit == pname)?;
    Some(row.2.into())
}
