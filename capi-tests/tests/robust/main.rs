//! The driver never takes its host down. `docs/limits.md` states what these tests hold it to.

#[macro_use]
mod child;
mod faults;
mod host;
mod input;
mod memory;
mod processes;
mod shaders;
mod threads;

use harness::*;

const PASS_THROUGH: &str = "#version 130\nvoid main() { gl_Position = gl_Vertex; }";

/// Queues enough layers to keep the workers busy, and a last one of `color`.
fn queue_work(color: [u8; 4]) {
    for layer in 0..40 {
        glColor4ub(layer, layer, 0, 255);
        glRecti(-1, -1, 1, 1);
        if layer % 16 == 0 {
            glFlush();
        }
    }
    glColor4ubv(&color);
    glRecti(-1, -1, 1, 1);
    glFlush();
}

/// The state must be such that a plain rectangle covers the corner.
#[track_caller]
fn assert_draws() {
    assert_no_error();
    glUseProgram(0);
    for color in [BLUE, GREEN] {
        glColor4ubv(&color);
        glRecti(-1, -1, 1, 1);
        assert_rect(0, 0, 4, 4, color);
    }
}

fn bind_buffer<T: bytemuck::Pod>(target: u32, contents: &[T]) -> u32 {
    let buffer = generate(glGenBuffers);
    glBindBuffer(target, buffer);
    glBufferData(target, size_of_val(contents) as isize, contents, GL_STATIC_DRAW);
    buffer
}

/// Makes an array of positions of the bound buffer.
fn use_positions() {
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
}

/// A triangle that covers the viewport.
const COVER: [[f32; 2]; 3] = [[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]];
