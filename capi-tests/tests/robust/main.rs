//! The driver never takes its host down. `docs/limits.md` states what these tests hold it to.

#[macro_use]
mod child;
mod faults;
mod host;
mod input;
mod memory;
mod order;
mod processes;
mod shaders;
mod threads;

use harness::*;

const PASS_THROUGH: &str = "#version 130\nvoid main() { gl_Position = gl_Vertex; }";

/// Queues enough layers to keep the workers busy, and a last one of `color`.
fn queue_work(color: [u8; 4]) {
    for layer in 0..40 {
        glColor4ub(layer, layer, 0, 255);
        fill_viewport();
        if layer % 16 == 0 {
            glFlush();
        }
    }
    glColor4ubv(&color);
    fill_viewport();
    glFlush();
}

/// The state must be such that a plain rectangle covers the corner.
#[track_caller]
fn assert_draws() {
    assert_no_error();
    glUseProgram(0);
    for color in [BLUE, GREEN] {
        glColor4ubv(&color);
        fill_viewport();
        assert_rect(0, 0, 4, 4, color);
    }
}

/// Makes an array of positions of the bound buffer.
fn use_positions() {
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
}
