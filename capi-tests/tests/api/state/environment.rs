//! Texture environments and combiners (GL 3.3 tables 3.26 to 3.30).

use super::*;

const TEXEL: [f32; 4] = [0.2, 0.4, 0.6, 0.8];

pub fn bind_texel(format: u32, texel: [f32; 4]) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_FLOAT, &texel);
    glEnable(GL_TEXTURE_2D);
}

/// The primary colour is a half, and the constant colour 1.
fn textured_context() -> Context {
    let context = small_context();
    glColor4f(0.5, 0.5, 0.5, 0.5);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, &[1.0; 4]);
    bind_texel(GL_RGBA, TEXEL);
    context
}

fn set(parameters: &[(u32, u32)]) {
    parameters.iter().for_each(|&(pname, value)| glTexEnvi(GL_TEXTURE_ENV, pname, value));
}

#[test]
fn a_mode_depends_on_the_base_format() {
    let _context = textured_context();
    let cases = [
        (GL_REPLACE, GL_ALPHA, [0.5, 0.5, 0.5, 0.8]),
        (GL_REPLACE, GL_LUMINANCE, [0.2, 0.2, 0.2, 0.5]),
        (GL_REPLACE, GL_INTENSITY, [0.2; 4]),
        (GL_REPLACE, GL_RG, [0.2, 0.4, 0.0, 0.5]),
        (GL_MODULATE, GL_ALPHA, [0.5, 0.5, 0.5, 0.4]),
        (GL_MODULATE, GL_RGBA, [0.1, 0.2, 0.3, 0.4]),
        (GL_DECAL, GL_RGB, [0.2, 0.4, 0.6, 0.5]),
        (GL_DECAL, GL_RGBA, [0.26, 0.42, 0.58, 0.5]),
        (GL_BLEND, GL_INTENSITY, [0.6; 4]),
        (GL_BLEND, GL_RGBA, [0.6, 0.7, 0.8, 0.4]),
        (GL_ADD, GL_INTENSITY, [0.7; 4]),
        (GL_ADD, GL_LUMINANCE_ALPHA, [0.7, 0.7, 0.7, 0.4]),
    ];
    for (mode, format, expected) in cases {
        set(&[(GL_TEXTURE_ENV_MODE, mode)]);
        bind_texel(format, TEXEL);
        assert_draws(expected);
    }
}

#[test]
fn each_combiner_function_computes_its_formula() {
    let _context = textured_context();
    glColor4f(0.1, 0.9, 0.9, 0.5);
    set(&[
        (GL_TEXTURE_ENV_MODE, GL_COMBINE),
        (GL_SRC2_RGB, GL_TEXTURE),
        (GL_OPERAND2_RGB, GL_ONE_MINUS_SRC_ALPHA),
    ]);
    let cases = [
        (GL_ADD_SIGNED, 1, [0.0, 0.8, 1.0, 0.4]),
        (GL_SUBTRACT, 4, [0.4, 0.0, 0.0, 0.4]),
        (GL_INTERPOLATE, 1, [0.12, 0.8, 0.84, 0.4]),
        (GL_DOT3_RGB, 2, [0.96, 0.96, 0.96, 0.4]),
        (GL_DOT3_RGBA, 1, [0.48; 4]),
        (GL_DOT3_RGB_EXT, 2, [0.48, 0.48, 0.48, 0.4]),
    ];
    for (function, scale, expected) in cases {
        set(&[(GL_COMBINE_RGB, function), (GL_RGB_SCALE, scale)]);
        assert_draws(expected);
    }
}

#[test]
fn a_stage_takes_the_clamped_result_of_the_last_and_any_units_texture() {
    let _context = textured_context();
    set(&[(GL_TEXTURE_ENV_MODE, GL_ADD)]);
    glActiveTexture(GL_TEXTURE3);
    bind_texel(GL_RGBA, [0.0; 4]);
    set(&[(GL_TEXTURE_ENV_MODE, GL_COMBINE), (GL_SRC0_RGB, GL_TEXTURE0), (GL_SRC0_ALPHA, GL_PRIMARY_COLOR)]);
    assert_draws([0.14, 0.36, 0.6, 0.2]);
}

#[test]
fn the_secondary_colour_is_added_only_when_enabled() {
    let _context = textured_context();
    glSecondaryColor3f(0.5, 0.0, 1.0);
    assert_draws([0.1, 0.2, 0.3, 0.4]);
    glEnable(GL_COLOR_SUM);
    assert_draws([0.6, 0.2, 1.0, 0.4]);
}

#[test]
fn a_shadow_lookup_compares_r_over_q() {
    let _context = textured_context();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &[0.5f32]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glTexCoord4f(0.0, 0.0, 0.8, 2.0);
    assert_draws([0.5; 4]);
    glTexCoord4f(0.0, 0.0, 0.4, 0.5);
    assert_draws([0.0, 0.0, 0.0, 0.5]);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    assert_draws([0.5, 0.5, 0.5, 0.0]);
}
