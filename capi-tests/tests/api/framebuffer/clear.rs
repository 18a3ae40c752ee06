//! Clears, and where draw buffers send them.

use super::*;

#[test]
fn a_clear_obeys_the_scissor_box_and_the_colour_mask() {
    let _context = Setup::new(4, 3).create();
    clear_to(BLACK);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, -5, 2, 7);
    glColorMask(false, true, false, true);
    clear_to(WHITE);
    assert_picture(&["....", ".GG.", ".GG."]);
}

#[test]
fn depth_and_stencil_are_cleared_apart_and_under_their_masks() {
    let _context = Setup::new(4, 4).create();
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 2.0, 0x1ff);
    glStencilMask(0x0f);
    glDepthMask(false);
    glClearDepth(0.0);
    glClearStencil(0x35);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    assert_eq!((read_depth(1, 1), read_stencil(1, 1)), (1.0, 0xf5));
    glDepthMask(true);
    glClear(GL_DEPTH_BUFFER_BIT);
    assert_eq!((read_depth(1, 1), read_stencil(1, 1)), (0.0, 0xf5));
}

#[test]
fn a_draw_buffer_name_can_stand_for_several_buffers() {
    let _context = Setup::new(2, 2).double_buffered().stereo().aux_buffers().create();
    for (buffer, color) in [(GL_FRONT_AND_BACK, RED), (GL_BACK, GREEN), (GL_RIGHT, BLUE), (GL_AUX2, WHITE)] {
        glDrawBuffer(buffer);
        clear_to(color);
    }
    for (buffer, color) in
        [(GL_FRONT, RED), (GL_BACK, GREEN), (GL_RIGHT, BLUE), (GL_BACK_RIGHT, BLUE), (GL_AUX2, WHITE)]
    {
        glReadBuffer(buffer);
        assert_pixel(0, 0, color);
    }
}

#[test]
fn each_draw_buffer_is_cleared_in_its_own_type() {
    let _context = Setup::new(2, 2).core().create();
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 2, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA32UI, 2, 0);
    glDrawBuffers(2, &[GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT0]);
    glClearBufferuiv(GL_COLOR, 0, &[u32::MAX, 1, 2, 3]);
    glClearBufferfv(GL_COLOR, 1, &[-2.0, 0.5, 9.0, 1.0]);
    assert_eq!(read_float_pixel(1, 1), [-2.0, 0.5, 9.0, 1.0]);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    assert_eq!(read_as::<[u32; 4]>([0, 0, 1, 1], GL_RGBA_INTEGER, GL_UNSIGNED_INT), [[u32::MAX, 1, 2, 3]]);
}

#[test]
fn srgb_is_encoded_only_when_enabled() {
    let _context = Setup::new(2, 2).create();
    new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, new_texture(GL_TEXTURE_2D));
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_SRGB8_ALPHA8, 1, 1);
    clear_to([128; 4]);
    assert_eq!(texels(GL_TEXTURE_2D, 0), [[128; 4]]);
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_to([128; 4]);
    assert_eq!(texels(GL_TEXTURE_2D, 0), [[188, 188, 188, 128]]);
}

#[test]
fn a_clear_reaches_the_attached_layers_and_no_others() {
    let _context = Setup::new(2, 2).create();
    new_framebuffer();
    let texture = new_texture(GL_TEXTURE_2D_ARRAY);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, 1, 1, 3);
    attach_texture(GL_COLOR_ATTACHMENT0, texture);
    clear_to(RED);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 1);
    clear_to(GREEN);
    assert_eq!(texels(GL_TEXTURE_2D_ARRAY, 0), [RED, GREEN, RED]);
}

#[test]
fn uploads_and_clears_of_an_attached_texture_keep_their_order() {
    let _context = Setup::new(2, 2).create();
    new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, new_texture(GL_TEXTURE_2D));
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 3, 1);
    clear_to(RED);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[GREEN; 2]);
    glEnable(GL_SCISSOR_TEST);
    glScissor(2, 0, 1, 1);
    clear_to(BLUE);
    assert_picture(&["RGB"]);
}

#[test]
fn rasterizer_discard_and_a_failed_condition_skip_clears() {
    let _context = Setup::new(2, 2).create();
    clear_to(GREEN);
    glEnable(GL_RASTERIZER_DISCARD);
    clear_to(RED);
    glDisable(GL_RASTERIZER_DISCARD);
    let nothing_drawn = generate(glGenQueries);
    glBeginQuery(GL_SAMPLES_PASSED, nothing_drawn);
    glEndQuery(GL_SAMPLES_PASSED);
    glBeginConditionalRender(nothing_drawn, GL_QUERY_WAIT);
    clear_to(RED);
    glEndConditionalRender();
    assert_pixel(0, 0, GREEN);
}

#[test]
fn the_accumulation_buffer_is_cleared() {
    let _context = Setup::new(2, 2).accumulation().create();
    glClearAccum(0.0, 0.0, 1.0, 5.0);
    glClear(GL_ACCUM_BUFFER_BIT);
    glAccum(GL_RETURN, 1.0);
    assert_pixel(1, 1, BLUE);
}

#[test]
fn bad_clears_are_refused() {
    let _context = Setup::new(2, 2).core().create();
    glClear(GL_ACCUM_BUFFER_BIT);
    assert_error(GL_INVALID_VALUE);
    glClearBufferiv(GL_DEPTH, 0, &0);
    assert_error(GL_INVALID_ENUM);
    for (buffer, index) in [(GL_DEPTH, 1), (GL_COLOR, -1), (GL_COLOR, 8)] {
        glClearBufferfv(buffer, index, &[0.0; 4]);
        assert_error(GL_INVALID_VALUE);
    }
}
