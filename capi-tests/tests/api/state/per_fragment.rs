//! Each per-fragment operation in all its modes, against the tables of GL 3.3 chapter 4.

use super::*;

/// Whether a comparison passes: the low bits of its constant stand for less, equal and greater.
fn passes(function: u32, incoming: u32, stored: u32) -> bool {
    function >> (incoming.cmp(&stored) as i32 + 1) & 1 != 0
}

/// Tries every function with an incoming value of 1, 2 and 3 quarters against a stored 2.
#[track_caller]
fn assert_compares(test: u32, set_up: impl Fn(u32, u32)) {
    let _context = small_context();
    glClearDepth(0.5);
    glClearStencil(2);
    glEnable(test);
    for (function, incoming) in (GL_NEVER..=GL_ALWAYS).flat_map(|function| [1, 2, 3].map(|it| (function, it)))
    {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        set_up(function, incoming);
        fill_viewport();
        assert_eq!(read_pixel(4, 4)[0] != 0, passes(function, incoming, 2), "{function:#x} of {incoming}");
    }
}

#[test]
fn the_alpha_test_compares_with_its_reference() {
    assert_compares(GL_ALPHA_TEST, |function, incoming| {
        glAlphaFunc(function, 0.4);
        glColor4f(1.0, 1.0, 1.0, [0.2, 0.4, 0.6][incoming as usize - 1]);
    });
}

/// The comparison has the colour buffer's precision (GL 3.3 section 4.1.4). OpenCSG marks each face with
/// an alpha value, and picks it out by that in a pass that writes only depth.
#[test]
fn a_texel_equals_its_own_alpha_with_colour_writes_off() {
    let _context = Setup::new(1, 1).depth_stencil(24, 0).create();
    for capability in [GL_TEXTURE_2D, GL_ALPHA_TEST, GL_DEPTH_TEST] {
        glEnable(capability);
    }
    glColorMask(false, false, false, false);
    for alpha in 0..=255u8 {
        let texel = [0, 0, 0, alpha];
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texel);
        for (reference, passes) in [(alpha, true), (alpha ^ 1, false)] {
            glClear(GL_DEPTH_BUFFER_BIT);
            glAlphaFunc(GL_EQUAL, f32::from(reference) / 255.0);
            fill_viewport();
            assert_eq!(read_depth(0, 0) < 1.0, passes, "alpha {alpha}, reference {reference}");
        }
    }
}

#[test]
fn the_stencil_test_compares_under_its_mask() {
    assert_compares(GL_STENCIL_TEST, |function, incoming| glStencilFunc(function, incoming | 0x40, 0x0f));
}

#[test]
fn the_depth_test_compares_with_the_stored_depth() {
    assert_compares(GL_DEPTH_TEST, |function, incoming| {
        let depth = f64::from(incoming) / 4.0;
        glDepthFunc(function);
        glDepthRange(depth, depth);
    });
}

#[test]
fn each_stencil_operation_applies_at_its_own_outcome() {
    let _context = small_context();
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_DEPTH_TEST);
    // The results for a stored 0 and a stored 255.
    let operations = [
        (GL_KEEP, [0, 255]),
        (GL_ZERO, [0, 0]),
        (GL_REPLACE, [7, 7]),
        (GL_INCR, [1, 255]),
        (GL_DECR, [0, 254]),
        (GL_INVERT, [255, 0]),
        (GL_INCR_WRAP, [1, 0]),
        (GL_DECR_WRAP, [255, 254]),
    ];
    let outcomes = [(GL_NEVER, GL_ALWAYS), (GL_ALWAYS, GL_NEVER), (GL_ALWAYS, GL_ALWAYS)];
    for (outcome, (stencil_function, depth_function)) in outcomes.into_iter().enumerate() {
        glStencilFunc(stencil_function, 7, !0);
        glDepthFunc(depth_function);
        for (operation, expected) in operations {
            let [fail, depth_fail, pass] =
                [0, 1, 2].map(|it| if it == outcome { operation } else { GL_REPLACE });
            glStencilOp(fail, depth_fail, pass);
            let result_from = |stored: i32| {
                glClearStencil(stored);
                glClear(GL_STENCIL_BUFFER_BIT);
                fill_viewport();
                read_stencil(4, 4)
            };
            assert_eq!([0, 255].map(result_from), expected, "{operation:#x} at outcome {outcome}");
        }
    }
}

#[test]
fn each_face_has_its_own_stencil_operation_and_write_mask() {
    let _context = small_context();
    glEnable(GL_STENCIL_TEST);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_INVERT);
    glStencilMaskSeparate(GL_BACK, 0xf0);
    glRectf(-1.0, -1.0, 0.0, 1.0);
    glRectf(1.0, -1.0, 0.0, 1.0);
    assert_eq!([read_stencil(1, 4), read_stencil(6, 4)], [1, 0xf0]);
}

const SOURCE: [f32; 4] = [0.2, 0.4, 0.6, 0.8];
const DESTINATION: [f32; 4] = [0.6, 0.2, 1.0, 0.4];
const CONSTANT: [f32; 4] = [1.0, 0.6, 0.0, 0.2];

fn blending_context() -> Context {
    let context = small_context();
    let [[r, g, b, a], [red, green, blue, alpha]] = [DESTINATION, CONSTANT];
    glClearColor(r, g, b, a);
    glBlendColor(red, green, blue, alpha);
    glColor4fv(&SOURCE);
    glEnable(GL_BLEND);
    context
}

#[track_caller]
fn assert_blends(expected: impl Fn(usize) -> f32) {
    glClear(GL_COLOR_BUFFER_BIT);
    assert_draws(std::array::from_fn(|channel| expected(channel).clamp(0.0, 1.0)));
}

#[test]
fn each_blend_factor_weights_either_side() {
    let _context = blending_context();
    // Each factor, the one that is its complement, and its value.
    let pairs = [
        (GL_ZERO, GL_ONE, [0.0; 4]),
        (GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, SOURCE),
        (GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, DESTINATION),
        (GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR, CONSTANT),
        (GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, [SOURCE[3]; 4]),
        (GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA, [DESTINATION[3]; 4]),
        (GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, [CONSTANT[3]; 4]),
    ];
    for (factor, complement, weights) in pairs {
        let mix = |from: [f32; 4], to: [f32; 4], at: usize| from[at] + (to[at] - from[at]) * weights[at];
        glBlendFunc(factor, complement);
        assert_blends(|channel| mix(DESTINATION, SOURCE, channel));
        glBlendFunc(complement, factor);
        assert_blends(|channel| mix(SOURCE, DESTINATION, channel));
    }
    glBlendFuncSeparate(GL_SRC_ALPHA_SATURATE, GL_ZERO, GL_ZERO, GL_SRC_ALPHA);
    assert_blends(|channel| [0.12, 0.24, 0.36, 0.32][channel]);
}

#[test]
fn colour_and_alpha_each_have_their_blend_equation() {
    let _context = blending_context();
    glBlendFunc(GL_ONE, GL_SRC_ALPHA);
    let apply = |equation, source: f32, destination: f32| match equation {
        GL_FUNC_ADD => source + 0.8 * destination,
        GL_FUNC_SUBTRACT => source - 0.8 * destination,
        GL_FUNC_REVERSE_SUBTRACT => 0.8 * destination - source,
        GL_MIN => source.min(destination),
        _ => source.max(destination),
    };
    for pair in
        [GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX, GL_FUNC_ADD].windows(2)
    {
        glBlendEquationSeparate(pair[0], pair[1]);
        assert_blends(|channel| apply(pair[channel / 3], SOURCE[channel], DESTINATION[channel]));
    }
}

#[test]
fn a_logic_operation_replaces_blending_and_obeys_the_colour_mask() {
    let _context = blending_context();
    glEnable(GL_COLOR_LOGIC_OP);
    // With these bits, the result spells out the truth table that the low bits of the constant are.
    glColor4ubv(&[0x33; 4]);
    for operation in GL_CLEAR..=GL_SET {
        glColorMask(true, true, true, true);
        clear_to([0x55; 4]);
        glColorMask(true, false, true, true);
        glLogicOp(operation);
        fill_viewport();
        let result = (operation & 15) as u8 * 0x11;
        assert_rect(0, 0, 8, 8, [result, 0x55, result, result]);
    }
}

#[test]
fn a_fragment_that_fails_an_earlier_test_changes_no_stencil() {
    let _context = small_context();
    [GL_SCISSOR_TEST, GL_ALPHA_TEST, GL_STENCIL_TEST].into_iter().for_each(glEnable);
    glScissor(1, 0, 2, 8);
    glStencilOp(GL_INCR, GL_INCR, GL_INCR);
    fill_viewport();
    glAlphaFunc(GL_LESS, 0.5);
    fill_viewport();
    assert_eq!([0, 1, 2, 3].map(|x| read_stencil(x, 0)), [0, 1, 1, 0]);
}

/// The red that results from blending `source` into a new buffer of the format that holds `destination`.
fn blended_red(format: u32, source: f32, destination: f32) -> f32 {
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, format, 8, 0);
    glClampColor(GL_CLAMP_VERTEX_COLOR, 0);
    glClampColor(GL_CLAMP_READ_COLOR, 0);
    glClearBufferfv(GL_COLOR, 0, &[destination; 4]);
    glEnable(GL_BLEND);
    glColor3f(source, 0.0, 0.0);
    fill_viewport();
    read_float_pixel(4, 4)[0]
}

#[test]
fn only_the_buffers_format_clamps_the_blend_colour() {
    let _context = small_context();
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, 1);
    glBlendColor(3.0, 0.0, 0.0, 0.0);
    glBlendFunc(GL_CONSTANT_COLOR, GL_ZERO);
    assert_near([GL_RGBA32F, GL_RGBA16].map(|format| blended_red(format, 0.25, 0.0)), [0.75, 0.25], 1e-4);
}

#[test]
fn an_inverse_factor_of_a_signed_buffer_can_pass_one() {
    let _context = small_context();
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, 0);
    glBlendFunc(GL_ZERO, GL_ONE_MINUS_SRC_COLOR);
    assert_near([blended_red(GL_RGBA16_SNORM, -0.5, 0.5)], [0.75], 1e-4);
}

#[test]
fn clamped_state_stays_in_range_when_given_nan() {
    let _context = small_context();
    glSampleCoverage(f32::NAN, false);
    assert_eq!(get_float(GL_SAMPLE_COVERAGE_VALUE), 0.0);
    glColor4f(f32::NAN, 2.0, -1.0, 0.5);
    glWindowPos3f(1.0, 2.0, f32::NAN);
    assert_eq!(get_floats(GL_CURRENT_RASTER_POSITION), [1.0, 2.0, 0.0, 1.0]);
    assert_eq!(get_floats(GL_CURRENT_RASTER_COLOR), [0.0, 1.0, 0.0, 0.5]);
}
