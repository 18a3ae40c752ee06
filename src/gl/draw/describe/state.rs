//! The state that bears on a call, as `glGet` would give it. What a disabled test would use is left out.

use super::{Table, name_of};
use crate::gl::prelude::*;
use crate::gl::state::{capability, fragment, rasterization, transform};

/// Stands for a capability, before variables that always count.
const ALWAYS: u32 = 0;

/// Each capability with the variables that count while it is enabled.
type Topics = &'static [(u32, &'static [u32])];

const OF_DRAWS: Topics = &[
    (ALWAYS, &[GL_VIEWPORT, GL_DEPTH_RANGE, GL_FRONT_FACE, GL_POLYGON_MODE]),
    (GL_CULL_FACE, &[GL_CULL_FACE_MODE]),
    (GL_SCISSOR_TEST, &[GL_SCISSOR_BOX]),
    (
        GL_STENCIL_TEST,
        &[
            GL_STENCIL_FUNC,
            GL_STENCIL_REF,
            GL_STENCIL_VALUE_MASK,
            GL_STENCIL_WRITEMASK,
            GL_STENCIL_FAIL,
            GL_STENCIL_PASS_DEPTH_FAIL,
            GL_STENCIL_PASS_DEPTH_PASS,
            GL_STENCIL_BACK_FUNC,
            GL_STENCIL_BACK_REF,
            GL_STENCIL_BACK_VALUE_MASK,
            GL_STENCIL_BACK_WRITEMASK,
            GL_STENCIL_BACK_FAIL,
            GL_STENCIL_BACK_PASS_DEPTH_FAIL,
            GL_STENCIL_BACK_PASS_DEPTH_PASS,
        ],
    ),
    (GL_DEPTH_TEST, &[GL_DEPTH_FUNC, GL_DEPTH_WRITEMASK]),
    (
        GL_BLEND,
        &[
            GL_BLEND_EQUATION_RGB,
            GL_BLEND_SRC_RGB,
            GL_BLEND_DST_RGB,
            GL_BLEND_EQUATION_ALPHA,
            GL_BLEND_SRC_ALPHA,
            GL_BLEND_DST_ALPHA,
            GL_BLEND_COLOR,
        ],
    ),
    (ALWAYS, &[GL_COLOR_WRITEMASK]),
];

/// These are listed only while they are enabled.
const RARE: Topics = &[
    (GL_RASTERIZER_DISCARD, &[]),
    (GL_DEPTH_CLAMP, &[]),
    (GL_POLYGON_OFFSET_FILL, &[GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_OFFSET_UNITS]),
    (GL_PRIMITIVE_RESTART, &[]),
    (GL_PRIMITIVE_RESTART_FIXED_INDEX, &[]),
    (GL_CLIP_DISTANCE0, &[]),
    (GL_LINE_SMOOTH, &[GL_LINE_WIDTH]),
    (GL_SAMPLE_ALPHA_TO_COVERAGE, &[]),
    (GL_SAMPLE_SHADING, &[]),
    (GL_ALPHA_TEST, &[GL_ALPHA_TEST_FUNC, GL_ALPHA_TEST_REF]),
    (GL_COLOR_LOGIC_OP, &[GL_LOGIC_OP_MODE]),
    (GL_FRAMEBUFFER_SRGB, &[]),
    (GL_FOG, &[GL_FOG_MODE, GL_FOG_COLOR]),
    (GL_LIGHTING, &[]),
    (GL_COLOR_MATERIAL, &[]),
];

const OF_FIXED_VERTICES: Topics = &[(ALWAYS, &[GL_SHADE_MODEL, GL_MODELVIEW_MATRIX, GL_PROJECTION_MATRIX])];

const OF_CLEARS: Topics = &[
    (GL_SCISSOR_TEST, &[GL_SCISSOR_BOX]),
    (ALWAYS, &[GL_COLOR_WRITEMASK, GL_DEPTH_WRITEMASK, GL_STENCIL_WRITEMASK]),
];

fn add(table: &mut Table, state: &mut State, topics: Topics, lists_disabled: bool) {
    for &(switch, variables) in topics {
        let is_enabled = switch == ALWAYS || matches!(capability::state_of(state, switch), Some(Ok(true)));
        if switch != ALWAYS && (is_enabled || lists_disabled) {
            table.add(&name_of(switch), format_args!("{}", if is_enabled { "enabled" } else { "disabled" }));
        }
        for &variable in variables.iter().filter(|_| is_enabled) {
            let areas = [fragment::get, transform::get, rasterization::get];
            if let Some(value) = areas.iter().find_map(|get| get(state, variable)) {
                let words = match variable {
                    GL_POLYGON_MODE => {
                        value.converted::<u32>().into_iter().map(name_of).collect::<Vec<_>>().join(", ")
                    }
                    _ => value.in_words(name_of),
                };
                table.add(&name_of(variable), format_args!("{words}"));
            }
        }
    }
}

pub fn of_draw(state: &mut State) -> Table {
    let mut table = Table::default();
    add(&mut table, state, OF_DRAWS, true);
    add(&mut table, state, RARE, false);
    if state.programs.executable_of(glsl::Stage::Vertex).is_none() {
        add(&mut table, state, OF_FIXED_VERTICES, true);
    }
    table
}

pub fn of_clear(state: &mut State) -> Table {
    let mut table = Table::default();
    add(&mut table, state, OF_CLEARS, true);
    table
}
