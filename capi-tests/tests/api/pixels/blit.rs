//! `glBlitFramebuffer`.

use super::*;

/// Binds a source of red and green below blue and white, and a black destination.
fn bind_corners(width: i32, height: i32) {
    bind_image(GL_READ_FRAMEBUFFER, GL_RGBA8, [2, 2], BYTES, &[RED, GREEN, BLUE, WHITE]);
    bind_image(
        GL_DRAW_FRAMEBUFFER,
        GL_RGB565,
        [width, height],
        BYTES,
        &vec![BLACK; (width * height) as usize],
    );
}

fn blit([x0, y0, x1, y1]: [i32; 4], to: [i32; 4], mask: u32, filter: u32) {
    glBlitFramebuffer(x0, y0, x1, y1, to[0], to[1], to[2], to[3], mask, filter);
}

fn blit_colors(from: [i32; 4], to: [i32; 4], filter: u32) {
    blit(from, to, GL_COLOR_BUFFER_BIT, filter);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, get_enum(GL_DRAW_FRAMEBUFFER_BINDING));
}

#[test]
fn a_blit_stretches_flips_and_obeys_the_scissor() {
    let _context = Setup::new(1, 1).create();
    bind_corners(4, 4);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 0, 3, 3);
    blit_colors([0, 0, 2, 2], [4, 4, 0, 0], GL_NEAREST);
    assert_picture(&["....", ".GRR", ".WBB", ".WBB"]);
}

#[test]
fn clipping_keeps_the_scale_and_skips_what_has_no_source() {
    let _context = Setup::new(1, 1).create();
    bind_corners(5, 2);
    blit_colors([-1, 0, 3, 2], [-1, 0, 7, 2], GL_NEAREST);
    assert_picture(&[".BBWW", ".RRGG"]);
}

#[test]
fn extreme_rectangles_are_harmless() {
    let _context = Setup::new(1, 1).create();
    bind_corners(2, 2);
    blit([0, 0, 2, 2], [1, 1, 1, 1], GL_COLOR_BUFFER_BIT, GL_LINEAR);
    blit([i32::MIN, i32::MIN, i32::MAX, i32::MAX], [0, 0, 2, 2], GL_COLOR_BUFFER_BIT, GL_LINEAR);
    blit_colors([0, 0, 2, 2], [i32::MIN, i32::MIN, i32::MAX, i32::MAX], GL_NEAREST);
    assert_picture(&["WW", "WW"]);
}

#[test]
fn a_linear_blit_interpolates_and_clamps_to_the_edge() {
    let _context = Setup::new(1, 1).create();
    for internal in [GL_RGBA8, GL_R32F] {
        bind_image(GL_READ_FRAMEBUFFER, internal, [2, 1], RED_BYTES, &[0u8, 200]);
        bind_image(GL_DRAW_FRAMEBUFFER, internal, [4, 1], RED_BYTES, &[9u8; 4]);
        blit_colors([0, 0, 2, 1], [0, 0, 4, 1], GL_LINEAR);
        assert_eq!(download::<u8>(0, RED_BYTES, 4), [0, 50, 150, 200]);
    }
}

#[test]
fn srgb_is_converted_only_when_enabled() {
    let _context = Setup::new(1, 1).create();
    for (switch, expected) in [(glDisable as fn(u32), 188), (glEnable, 128)] {
        switch(GL_FRAMEBUFFER_SRGB);
        bind_image(GL_READ_FRAMEBUFFER, GL_SRGB8_ALPHA8, [1, 1], BYTES, &[188u8; 4]);
        bind_image(GL_DRAW_FRAMEBUFFER, GL_RGBA8, [1, 1], BYTES, &BLACK);
        blit_colors([0, 0, 1, 1], [0, 0, 1, 1], GL_NEAREST);
        assert_pixel(0, 0, [expected, expected, expected, 188]);
    }
}

#[test]
fn a_multisample_window_takes_a_blit_and_resolves_when_read() {
    let _context = Setup::new(2, 2).multisample().create();
    bind_image(GL_READ_FRAMEBUFFER, GL_RGBA8, [2, 2], BYTES, &[RED, GREEN, BLUE, WHITE]);
    blit([0, 0, 1, 1], [0, 0, 2, 2], GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assert_error(GL_INVALID_OPERATION);
    blit_colors([0, 0, 2, 2], [0, 0, 2, 2], GL_NEAREST);
    assert_picture(&["BW", "RG"]);
    bind_image(GL_DRAW_FRAMEBUFFER, GL_RGBA16F, [2, 2], BYTES, &[BLACK; 4]);
    blit_colors([0, 0, 2, 2], [2, 0, 0, 2], GL_NEAREST);
    assert_picture(&["WB", "GR"]);
}

#[test]
fn depth_is_copied_without_the_stencil_packed_beside_it() {
    let _context = Setup::new(5, 1).create();
    let texture = generate(glGenTextures);
    glBindTexture(GL_TEXTURE_2D, texture);
    upload(GL_DEPTH24_STENCIL8, [5, 1], [GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8], &[0x1234_5678u32; 5]);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, generate(glGenFramebuffers));
    glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
    glReadBuffer(GL_NONE);
    blit([0, 0, 4, 1], [0, 0, 4, 1], GL_DEPTH_BUFFER_BIT, GL_NEAREST);
    blit([3, 0, 5, 1], [3, 0, 5, 1], GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    let words = read_as::<u32>([2, 0, 3, 1], GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
    assert_eq!(words, [0x1234_5600, 0x1234_5678, 0x78]);
}

#[test]
fn unfit_buffers_and_filters_are_errors() {
    let _context = Setup::new(1, 1).create();
    let fails = |mask, filter, error| {
        blit([0, 0, 1, 1], [0, 0, 1, 1], mask, filter);
        assert_error(error);
    };
    fails(GL_ACCUM_BUFFER_BIT, GL_NEAREST, GL_INVALID_VALUE);
    fails(GL_COLOR_BUFFER_BIT, GL_LINEAR_MIPMAP_LINEAR, GL_INVALID_ENUM);
    fails(GL_DEPTH_BUFFER_BIT, GL_LINEAR, GL_INVALID_OPERATION);
    bind_image(GL_READ_FRAMEBUFFER, GL_R8UI, [1, 1], [GL_RED_INTEGER, GL_INT], &[1]);
    fails(GL_COLOR_BUFFER_BIT, GL_NEAREST, GL_INVALID_OPERATION);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, generate(glGenFramebuffers));
    fails(GL_COLOR_BUFFER_BIT, GL_NEAREST, GL_INVALID_FRAMEBUFFER_OPERATION);
}

#[test]
fn an_empty_source_rectangle_copies_nothing() {
    let _context = Setup::new(1, 1).create();
    bind_corners(2, 2);
    blit([1, 0, 1, 2], [0, 0, 2, 2], GL_COLOR_BUFFER_BIT, GL_LINEAR);
    blit_colors([0, 1, 2, 1], [0, 0, 2, 2], GL_NEAREST);
    assert_picture(&["..", ".."]);
}

#[test]
fn a_small_attachment_that_is_not_copied_does_not_limit_a_blit() {
    let _context = Setup::new(1, 1).create();
    bind_corners(2, 2);
    let depth = generate(glGenRenderbuffers);
    glBindRenderbuffer(GL_RENDERBUFFER, depth);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT16, 1, 1);
    for target in [GL_READ_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER] {
        glFramebufferRenderbuffer(target, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
    }
    blit_colors([0, 0, 2, 2], [0, 0, 2, 2], GL_NEAREST);
    assert_eq!(texels(GL_TEXTURE_2D, 0), [RED, GREEN, BLUE, WHITE]);
}

#[test]
fn multisample_framebuffers_must_have_the_same_number_of_samples() {
    let _context = Setup::new(2, 2).multisample().create();
    new_framebuffer();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    for (samples, error) in [(4, GL_NO_ERROR), (8, GL_INVALID_OPERATION)] {
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 2, samples);
        glBlitFramebuffer(0, 0, 2, 2, 0, 0, 2, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        assert_error(error);
    }
}
