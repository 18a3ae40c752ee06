//! Each test draws correctly, in silence, and then makes one mistake.

use super::*;

fn watchful_context() -> Context {
    let context = Setup::new(8, 8).debug().create();
    log_every_severity();
    context
}

#[track_caller]
fn assert_draw_says(expected: &[&str]) {
    cover_at(0.5);
    assert_eq!(take_messages(), expected.concat());
}

#[track_caller]
fn assert_hidden(cause: &str) {
    assert_draw_says(&[&format!("a draw of GL_TRIANGLES shows nothing: {cause}")]);
}

fn new_complete_texture() -> u32 {
    let texture = new_texture(GL_TEXTURE_2D);
    blank_2d(GL_TEXTURE_2D, 0, GL_RGBA8, 8);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    texture
}

#[test]
fn a_draw_is_wholly_culled() {
    let _context = watchful_context();
    glEnable(GL_CULL_FACE);
    glRectf(1.0, -1.0, -1.0, 1.0);
    assert_draw_says(&[]);
    glFrontFace(GL_CW);
    assert_hidden("every primitive is culled by glCullFace(GL_BACK) with glFrontFace(GL_CW)");
}

#[test]
fn a_draw_is_wholly_clipped() {
    let _context = watchful_context();
    glTranslatef(0.9, 0.0, 0.9);
    assert_draw_says(&[]);
    let mistakes: [(fn(), _); 5] = [
        (|| glTranslatef(0.0, 0.0, -2.0), "is in front of the near plane"),
        (|| glTranslatef(0.0, 0.0, 2.0), "is beyond the far plane"),
        (|| glTranslatef(3.0, 0.0, 0.0), "is off a side of the view"),
        (|| glScalef(f32::NAN, 1.0, 1.0), "has a position that is infinite or not a number"),
        (|| glFrustum(-1.0, 1.0, -1.0, 1.0, 1.0, 9.0), "is behind the eye"),
    ];
    for (mistake, cause) in mistakes {
        glLoadIdentity();
        mistake();
        assert_hidden(&format!("every primitive {cause}"));
    }
    glLoadIdentity();
    glEnable(GL_CLIP_PLANE0);
    glClipPlane(GL_CLIP_PLANE0, &[0.0, 0.0, 1.0, -1.0]);
    assert_hidden("every primitive is cut away by a clip plane");
}

#[test]
fn a_draw_has_no_pixels_to_draw_to() {
    let _context = watchful_context();
    glEnable(GL_SCISSOR_TEST);
    assert_draw_says(&[]);
    glScissor(8, 0, 4, 4);
    assert_hidden("the viewport and the scissor box leave no pixel of the framebuffer");
}

#[test]
fn a_draw_that_is_not_meant_to_show_is_no_mistake() {
    let _context = watchful_context();
    glTranslatef(9.0, 0.0, 0.0);
    glBeginQuery(GL_SAMPLES_PASSED, generate(glGenQueries));
    assert_draw_says(&[]);
    glEndQuery(GL_SAMPLES_PASSED);
    glEnable(GL_RASTERIZER_DISCARD);
    assert_draw_says(&[]);
}

#[test]
fn a_mipmap_filter_has_no_mipmaps() {
    let _context = watchful_context();
    new_complete_texture();
    glEnable(GL_TEXTURE_2D);
    assert_draw_says(&[]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    assert_draw_says(&[
        "on texture unit 0, texture 1 has no level 1, but GL_TEXTURE_MIN_FILTER needs mipmaps; \
         generate them, or use GL_LINEAR",
    ]);
}

#[test]
fn a_texture_is_sampled_while_it_is_drawn_to() {
    let _context = watchful_context();
    let [target, _] = [new_complete_texture(), new_complete_texture()];
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, target, 0);
    glEnable(GL_TEXTURE_2D);
    assert_draw_says(&[]);
    glBindTexture(GL_TEXTURE_2D, target);
    assert_draw_says(&["a texture is sampled while it is attached to the draw framebuffer"]);
}

#[test]
fn a_depth_or_stencil_test_has_no_buffer() {
    let _context = watchful_context();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    assert_draw_says(&[]);
    glDisable(GL_STENCIL_TEST);
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, new_complete_texture(), 0);
    assert_draw_says(&["GL_DEPTH_TEST always passes: framebuffer 1 has no depth buffer"]);
    glEnable(GL_STENCIL_TEST);
    assert_draw_says(&["GL_STENCIL_TEST always passes: framebuffer 1 has no stencil buffer"]);
}

#[test]
fn a_viewport_is_left_over_from_another_framebuffer() {
    let _context = watchful_context();
    assert_draw_says(&[]);
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 0);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 2);
    glViewport(0, 0, 4, 2);
    assert_draw_says(&[]);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    assert_draw_says(&["the viewport is still the 4x2 of framebuffer 1, but framebuffer 0 is 8x8"]);
}

#[test]
fn a_shader_does_not_compile() {
    let _context = watchful_context();
    use_shaders(&[(GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(1.0); }")]);
    assert_draw_says(&[]);
    let log = compile_shader(GL_FRAGMENT_SHADER, "void main() { absent(); }").unwrap_err();
    assert!(take_messages().contains(log.trim_end()));
}

#[test]
fn a_call_has_no_context() {
    let Some(printed) = rerun_with("TILEGL_DEBUG", "1") else {
        let _context = Setup::new(1, 1).create();
        glFlush();
        Context::release();
        glClear(GL_COLOR_BUFFER_BIT);
        return glVertex2f(0.0, 0.0);
    };
    let line = |call| format!("tilegl: warning: {call} does nothing: this thread has no current context\n");
    assert_eq!(printed, ["glClear", "glVertex2f", "glGetError"].map(line).concat());
}
