//! Direct state access, framebuffer parameters and scaled resolves.

use super::*;

fn create(format: u32, side: i32, samples: i32) -> u32 {
    let (framebuffer, renderbuffer) = (generate(glCreateFramebuffers), generate(glCreateRenderbuffers));
    glNamedRenderbufferStorageMultisample(renderbuffer, samples, format, side, side);
    glNamedFramebufferRenderbuffer(framebuffer, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    framebuffer
}

#[test]
fn clears_and_blits_by_name_leave_the_bindings_alone() {
    let _context = Setup::new(2, 1).create();
    clear_to(RED);
    let framebuffer = create(GL_RGBA8, 1, 0);
    assert_eq!(glCheckNamedFramebufferStatus(framebuffer, GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    glClearNamedFramebufferfv(framebuffer, GL_COLOR, 0, &[0.0f32, 1.0, 0.0, 1.0]);
    assert_picture(&["RR"]);
    glBlitNamedFramebuffer(framebuffer, 0, 0, 0, 1, 1, 1, 0, 2, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assert_eq!([GL_DRAW_FRAMEBUFFER_BINDING, GL_READ_FRAMEBUFFER_BINDING].map(get_enum), [0, 0]);
    assert_picture(&["RG"]);
}

#[test]
fn only_a_scaled_resolve_stretches_samples() {
    let _context = Setup::new(2, 2).create();
    let framebuffer = create(GL_RGBA8, 1, 4);
    glClearNamedFramebufferfv(framebuffer, GL_COLOR, 0, &[0.0f32, 1.0, 0.0, 1.0]);
    let blit =
        |from, filter| glBlitNamedFramebuffer(from, 0, 0, 0, 1, 1, 0, 0, 2, 2, GL_COLOR_BUFFER_BIT, filter);
    assert_errors! {
        GL_INVALID_OPERATION: blit(framebuffer, GL_LINEAR), blit(create(GL_RGBA8, 1, 0), GL_SCALED_RESOLVE_NICEST_EXT);
        GL_NO_ERROR: blit(framebuffer, GL_SCALED_RESOLVE_NICEST_EXT);
    }
    assert_picture(&["GG", "GG"]);
}

#[test]
fn a_framebuffer_with_no_attachments_has_its_default_size() {
    let _context = Setup::new(8, 8).create();
    new_framebuffer();
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, 5);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_HEIGHT, 3);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
    let query = generate(glGenQueries);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    fill_viewport();
    glEndQuery(GL_SAMPLES_PASSED);
    assert_eq!(query_one(|out| glGetQueryObjectuiv(query, GL_QUERY_RESULT, out)), 15);
    assert_errors! {
        GL_INVALID_VALUE: glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, -1);
        GL_INVALID_OPERATION: glNamedFramebufferParameteri(0, GL_FRAMEBUFFER_DEFAULT_WIDTH, 1);
    }
}

/// Draws something of every kind, none of it symmetric, and returns what reading the framebuffer gives.
fn lopsided_picture() -> Vec<[u8; 4]> {
    clear_to(BLACK);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 1, 1, 2);
    clear_to(RED);
    glScissor(1, 0, 7, 6);
    glViewport(0, 1, 4, 6);
    glEnable(GL_CULL_FACE);
    let fragment =
        "void main() { gl_FragColor = vec4(gl_FragCoord.y / 8.0, dFdy(gl_FragCoord.y), gl_FrontFacing, 1); }";
    use_program("void main() { gl_Position = gl_Vertex; }", &format!("#version 120\n{fragment}"));
    draw_vertices(GL_TRIANGLES, &[[-1.0, -1.0], [1.0, -1.0], [-1.0, 0.9]]);
    glUseProgram(0);
    glDisable(GL_SCISSOR_TEST);
    glViewport(0, 0, 8, 8);
    glRasterPos2f(0.0, -0.75);
    glDrawPixels(1, 2, GL_RGBA, GL_UNSIGNED_BYTE, &[GREEN, BLUE]);
    glWindowPos2i(5, 2);
    glBitmap(1, 3, 0.0, 0.0, 1.0, 0.0, &[0x80u8, 0, 0, 0, 0x80, 0, 0, 0, 0, 0, 0, 0]);
    glCopyPixels(4, 0, 1, 3, GL_COLOR);
    glBlitFramebuffer(4, 1, 5, 3, 7, 3, 8, 7, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    read_pixels(0, 0, 8, 8)
}

#[test]
fn a_flipped_framebuffer_differs_only_in_how_its_rows_are_stored() {
    let _context = Setup::new(1, 1).create();
    new_framebuffer();
    let texture = new_texture(GL_TEXTURE_2D);
    blank_2d(GL_TEXTURE_2D, 0, GL_RGBA8, 8);
    attach_texture(GL_COLOR_ATTACHMENT0, texture);
    let upright = lopsided_picture();
    assert_eq!([upright[8], upright[12], upright[6 * 8 + 7]], [RED, GREEN, BLUE]);
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_FLIP_Y_MESA, 1);
    assert_eq!(lopsided_picture(), upright);
    assert!(texels(GL_TEXTURE_2D, 0).chunks(8).rev().eq(upright.chunks(8)));
}

#[test]
fn depth_and_stencil_are_copied_as_the_bytes_of_a_colour() {
    let _context = Setup::new(2, 1).create();
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0x10_2030 as f32 / 0xff_ffff as f32, 0x40);
    for (x, kind) in [(0, GL_DEPTH_STENCIL_TO_RGBA_NV), (1, GL_DEPTH_STENCIL_TO_BGRA_NV)] {
        glWindowPos2i(x, 0);
        glCopyPixels(0, 0, 1, 1, kind);
    }
    assert_eq!(read_pixels(0, 0, 2, 1), [[0x10, 0x20, 0x30, 0x40], [0x30, 0x20, 0x10, 0x40]]);
}
