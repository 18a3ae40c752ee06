//! Buffers, immediate mode, vertex arrays, display lists and evaluators.

mod arrays;
mod bindings;
mod buffers;
mod evaluators;
mod immediate;
mod lists;
mod storage;

use harness::*;

const WIDTH: i32 = 12;

/// A context in which the point at (x, 0) covers pixel x of the bottom row.
fn row_of_pixels() -> Context {
    let context = Setup::new(WIDTH, 1).create();
    glOrtho(-0.5, f64::from(WIDTH) - 0.5, -0.5, 0.5, -1.0, 1.0);
    context
}

fn points(columns: std::ops::Range<i32>) {
    primitive(GL_POINTS, || columns.for_each(|x| glVertex2i(x, 0)));
}

/// What `draw` writes in feedback mode, in at most `room` values.
fn feedback(kind: u32, room: usize, draw: impl FnOnce()) -> Vec<f32> {
    let mut values = vec![0.0; room];
    glFeedbackBuffer(room as i32, kind, &mut values);
    glRenderMode(GL_FEEDBACK);
    draw();
    values.truncate(glRenderMode(GL_RENDER).try_into().expect("the feedback buffer overflowed"));
    values
}

/// For comparisons in which it does not matter where the stipple starts again.
fn without_line_tokens(mut values: Vec<f32>) -> Vec<f32> {
    values.retain(|&value| value != GL_LINE_TOKEN as f32 && value != GL_LINE_RESET_TOKEN as f32);
    values
}
