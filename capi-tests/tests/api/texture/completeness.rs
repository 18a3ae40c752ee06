//! What draws sample, with one test for each rule of GL 3.3 section 3.9.14.

use super::*;

/// What an incomplete texture leaves of the white fragment.
const UNTEXTURED: [u8; 4] = WHITE;

#[track_caller]
fn assert_draws(expected: [u8; 4]) {
    fill_viewport();
    assert_pixel(0, 0, expected);
}

/// A context with `target` enabled, and without mipmapping unless asked.
fn textured(target: u32, has_mipmaps: bool) -> Context {
    let context = Setup::new(2, 1).create();
    glEnable(target);
    if !has_mipmaps {
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    }
    context
}

#[test]
fn the_base_level_must_have_texels() {
    let _context = textured(GL_TEXTURE_2D, false);
    solid_2d(GL_TEXTURE_2D, 1, 1, GREEN);
    assert_draws(UNTEXTURED);
    blank_2d(GL_TEXTURE_2D, 0, GL_RGBA8, 0);
    assert_draws(UNTEXTURED);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    assert_draws(GREEN);
}

#[test]
fn a_mipmap_filter_needs_each_level_up_to_the_maximum() {
    let _context = textured(GL_TEXTURE_2D, true);
    solid_2d(GL_TEXTURE_2D, 0, 4, GREEN);
    solid_2d(GL_TEXTURE_2D, 1, 2, GREEN);
    assert_draws(UNTEXTURED);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1);
    assert_draws(GREEN);
}

#[test]
fn mipmaps_must_follow_in_size_format_and_border() {
    let _context = textured(GL_TEXTURE_2D, true);
    solid_2d(GL_TEXTURE_2D, 0, 2, GREEN);
    for (format, side, border) in [(GL_RGBA8, 2, 0), (GL_RGBA16, 1, 0), (GL_RGBA8, 3, 1)] {
        glTexImage2D(GL_TEXTURE_2D, 1, format, side, side, border, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        assert_draws(UNTEXTURED);
    }
    solid_2d(GL_TEXTURE_2D, 1, 1, GREEN);
    assert_draws(GREEN);
}

#[test]
fn a_mipmap_filter_needs_the_base_level_at_most_the_maximum() {
    let _context = textured(GL_TEXTURE_2D, true);
    solid_2d(GL_TEXTURE_2D, 1, 1, GREEN);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    assert_draws(GREEN);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
    assert_draws(UNTEXTURED);
}

#[test]
fn a_cube_map_needs_six_like_faces_and_then_takes_precedence() {
    let _context = textured(GL_TEXTURE_CUBE_MAP, false);
    glEnable(GL_TEXTURE_2D);
    solid_2d(GL_TEXTURE_2D, 0, 1, RED);
    glTexCoord3f(0.0, 1.0, 0.0);
    for face in GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z {
        assert_draws(RED);
        solid_2d(face, 0, 1, GREEN);
    }
    assert_draws(GREEN);
    solid_2d(GL_TEXTURE_CUBE_MAP_NEGATIVE_X, 0, 2, GREEN);
    assert_draws(RED);
}

#[test]
fn a_sampler_object_decides_completeness() {
    let _context = textured(GL_TEXTURE_2D, false);
    solid_2d(GL_TEXTURE_2D, 0, 2, GREEN);
    let sampler = generate(glGenSamplers);
    glBindSampler(0, sampler);
    assert_draws(UNTEXTURED);
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    assert_draws(GREEN);
}

#[test]
fn a_rectangle_cannot_have_a_sampler_that_repeats() {
    let _context = textured(GL_TEXTURE_RECTANGLE, false);
    solid_2d(GL_TEXTURE_RECTANGLE, 0, 2, GREEN);
    assert_draws(GREEN);
    let sampler = generate(glGenSamplers);
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glBindSampler(0, sampler);
    assert_draws(UNTEXTURED);
}

#[test]
fn an_integer_texture_needs_nearest_filters() {
    let _context = textured(GL_TEXTURE_2D, false);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8UI, 1, 1, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, &GREEN);
    use_program(
        "#version 130\nvoid main() { gl_Position = gl_Vertex; }",
        "#version 130\nuniform usampler2D s; void main() { gl_FragColor = vec4(texture(s, vec2(0)).rgb, 1); }",
    );
    assert_draws(BLACK);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    assert_draws(GREEN);
}

#[test]
fn the_swizzle_applies_after_the_depth_mode() {
    let _context = textured(GL_TEXTURE_2D, false);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &[0.2f32]);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_INTENSITY);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_ONE);
    assert_draws([51, 255, 51, 51]);
}

#[test]
fn a_queued_draw_keeps_the_texels_that_it_was_given() {
    let _context = textured(GL_TEXTURE_2D, false);
    solid_2d(GL_TEXTURE_2D, 0, 1, RED);
    fill_viewport();
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &GREEN);
    glRectf(0.0, -1.0, 1.0, 1.0);
    solid_2d(GL_TEXTURE_2D, 0, 1, BLUE);
    assert_picture(&["RG"]);
}

#[test]
fn a_change_by_a_sharing_context_is_seen() {
    let first = textured(GL_TEXTURE_2D, true);
    let texture = new_texture(GL_TEXTURE_2D);
    solid_2d(GL_TEXTURE_2D, 0, 1, RED);
    assert_draws(RED);
    let _second = Setup::new(1, 1).sharing(&first).create();
    glBindTexture(GL_TEXTURE_2D, texture);
    solid_2d(GL_TEXTURE_2D, 0, 1, GREEN);
    glFinish();
    first.make_current();
    glBindTexture(GL_TEXTURE_2D, texture);
    assert_draws(GREEN);
}
