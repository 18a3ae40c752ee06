//! Clears and simple shapes.

use crate::*;

/// A counter-clockwise triangle that covers the viewport.
pub const COVER: [[f32; 2]; 3] = [[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]];

pub fn clear_to(color: [u8; 4]) {
    let [red, green, blue, alpha] = color.map(|channel| f32::from(channel) / 255.0);
    glClearColor(red, green, blue, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
}

pub fn primitive(mode: u32, vertices: impl FnOnce()) {
    glBegin(mode);
    vertices();
    glEnd();
}

/// One primitive, of positions with two, three or four components.
pub fn draw_vertices<const N: usize>(mode: u32, positions: &[[f32; N]]) {
    let vertex = [glVertex2fv, glVertex3fv, glVertex4fv][N - 2];
    primitive(mode, || positions.iter().for_each(|position| vertex(position.as_ptr())));
}

/// Draws a square from -1 to 1 in the compatibility profile.
pub fn fill_viewport() {
    glRectf(-1.0, -1.0, 1.0, 1.0);
}

/// Draws a square from -1 to 1 through attribute 0, in either profile.
pub fn draw_square() {
    let bound = [GL_VERTEX_ARRAY_BINDING, GL_ARRAY_BUFFER_BINDING].map(get_enum);
    let array = generate(glGenVertexArrays);
    glBindVertexArray(array);
    let buffer = new_buffer(GL_ARRAY_BUFFER, &[[-1f32, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0]]);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, NULL);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glBindVertexArray(bound[0]);
    glBindBuffer(GL_ARRAY_BUFFER, bound[1]);
    glDeleteVertexArrays(1, &array);
    glDeleteBuffers(1, &buffer);
}
