//! KHR_blend_equation_advanced.

use super::*;

const SOURCE: [f32; 4] = [0.54, 0.06, 0.36, 0.6];
const DESTINATION: [f32; 4] = [0.16, 0.6, 0.76, 0.8];

/// What the extension's formulas give for those. Alpha is always 0.92.
const RESULTS: [(u32, [f32; 3]); 15] = [
    (GL_MULTIPLY_KHR, [0.2584, 0.2880, 0.6496]),
    (GL_SCREEN_KHR, [0.6136, 0.6240, 0.8464]),
    (GL_OVERLAY_KHR, [0.3448, 0.5160, 0.8368]),
    (GL_DARKEN_KHR, [0.2680, 0.3000, 0.6640]),
    (GL_LIGHTEN_KHR, [0.6040, 0.6120, 0.8320]),
    (GL_COLORDODGE_KHR, [0.6520, 0.6520, 0.8560]),
    (GL_COLORBURN_KHR, [0.2253, 0.2520, 0.8160]),
    (GL_HARDLIGHT_KHR, [0.5752, 0.3240, 0.8368]),
    (GL_SOFTLIGHT_KHR, [0.3632, 0.5400, 0.8344]),
    (GL_DIFFERENCE_KHR, [0.5080, 0.5640, 0.5440]),
    (GL_EXCLUSION_KHR, [0.5272, 0.5880, 0.5728]),
    (GL_HSL_HUE_KHR, [0.6520, 0.4332, 0.7439]),
    (GL_HSL_SATURATION_KHR, [0.2550, 0.6166, 0.8430]),
    (GL_HSL_COLOR_KHR, [0.6520, 0.4332, 0.7439]),
    (GL_HSL_LUMINOSITY_KHR, [0.1720, 0.5082, 0.7254]),
];

fn use_blending(support: &str) {
    glEnable(GL_BLEND);
    use_fragment(
        "KHR_blend_equation_advanced",
        &format!("layout(blend_support_{support}) out; out vec4 color; void main() {{ color = gl_Color; }}"),
    );
}

#[test]
fn each_equation_follows_its_formula() {
    let _context = context();
    use_blending("all_equations");
    glColor4fv(&SOURCE);
    new_framebuffer();
    for (format, tolerance) in [(GL_RGBA32F, 1e-4), (GL_RGBA8, 0.01)] {
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, format, SIDE, 0);
        for (equation, [red, green, blue]) in RESULTS {
            glClearBufferfv(GL_COLOR, 0, &DESTINATION);
            glBlendEquation(equation);
            glBlendBarrierKHR();
            fill_viewport();
            assert_near(read_float_pixel(2, 5), [red, green, blue, 0.92], tolerance);
            assert_eq!([GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA].map(get_enum), [equation; 2]);
        }
    }
}

#[test]
fn overlapping_primitives_blend_in_order_from_a_transparent_start() {
    let _context = context();
    use_blending("multiply");
    glBlendEquation(GL_MULTIPLY_KHR);
    glColor4f(0.5, 1.0, 0.0, 1.0);
    draw_vertices(GL_TRIANGLES, &COVER.repeat(3));
    assert_rect(0, 0, SIDE, SIDE, [32, 255, 0, 255]);
}

#[test]
fn it_needs_the_shaders_support_and_one_draw_buffer() {
    let _context = context();
    use_blending("screen");
    glBlendEquationSeparate(GL_SCREEN_KHR, GL_SCREEN_KHR);
    assert_error(GL_INVALID_ENUM);
    glBlendEquationi(0, GL_DARKEN_KHR);
    draw_square();
    assert_error(GL_INVALID_OPERATION);
    glBlendEquation(GL_SCREEN_KHR);
    draw_square();
    assert_no_error();

    multisampled(0);
    draw_square();
    assert_no_error();
    glDrawBuffers(2, &[GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1]);
    draw_square();
    assert_error(GL_INVALID_OPERATION);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, SIDE, 0);
    draw_square();
    assert_error(GL_INVALID_OPERATION);
    glBlendEquationSeparate(GL_FUNC_ADD, GL_FUNC_ADD);
    draw_square();
    assert_no_error();
}
