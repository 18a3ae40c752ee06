//! Framebuffer objects, draw and read buffers, and clears.

mod clear;
mod completeness;
mod objects;

use harness::*;

/// Binds a new framebuffer object for drawing and reading.
pub fn new_framebuffer() -> u32 {
    let framebuffer = generate(glGenFramebuffers);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    framebuffer
}

/// Attaches a new square renderbuffer, and leaves it bound.
pub fn attach_renderbuffer(attachment: u32, format: u32, side: i32, samples: i32) -> u32 {
    let renderbuffer = generate(glGenRenderbuffers);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, side, side);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
    renderbuffer
}

#[track_caller]
fn assert_status(expected: u32) {
    assert_no_error();
    let status = glCheckFramebufferStatus(GL_FRAMEBUFFER);
    assert!(status == expected, "the status is {status:#x}, not {expected:#x}");
}
