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
