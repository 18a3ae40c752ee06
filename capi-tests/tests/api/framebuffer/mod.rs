//! Framebuffer objects, draw and read buffers, and clears.

mod clear;
mod clearing_again;
mod completeness;
mod named;
mod objects;

use harness::*;

#[track_caller]
fn assert_status(expected: u32) {
    assert_no_error();
    let status = glCheckFramebufferStatus(GL_FRAMEBUFFER);
    assert!(status == expected, "the status is {status:#x}, not {expected:#x}");
}
