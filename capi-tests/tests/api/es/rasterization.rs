//! Where OpenGL ES rasterizes unlike OpenGL.

use super::*;

fn draw(mode: u32, positions: &[[f32; 4]]) {
    let vertex = "attribute vec4 at; void main() { gl_Position = at; gl_PointSize = 3.0; }";
    use_program(vertex, "void main() { gl_FragColor = vec4(1.0); }");
    glVertexAttribPointer(0, 4, GL_FLOAT, false, 0, positions.as_ptr());
    glEnableVertexAttribArray(0);
    glDrawArrays(mode, 0, positions.len() as i32);
}

#[test]
fn the_viewport_cuts_wide_points_and_lines() {
    start(3);
    glViewport(0, 0, 2, 2);
    draw(GL_POINTS, &[[1.5, 0.5, 0.0, 1.0]]);
    assert_picture(&["....", "....", ".W..", ".W.."]);
    glLineWidth(3.0);
    draw(GL_LINES, &[[-1.0, 0.5, 0.0, 1.0], [1.0, 0.5, 0.0, 1.0]]);
    assert_picture(&["....", "....", "WW..", "WW.."]);
    clear_to(BLACK);
    draw(GL_LINES, &[[-1.0, 1.5, 0.0, 1.0], [1.0, 1.5, 0.0, 1.0]]);
    assert_picture(&["....", "....", "WW..", "...."]);
}

#[test]
fn one_unit_of_polygon_offset_moves_every_float_depth() {
    start(3);
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 64, 0);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, 64, 0);
    glViewport(0, 0, 64, 64);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POLYGON_OFFSET_FILL);
    for step in 0..40 {
        let tilt = step as f32 / 64.0;
        let triangle = [[-1.0, -1.0, 0.1, 1.0], [1.0, -1.0, 0.2 + tilt, 1.0], [-1.0, 1.0, 0.7 - tilt, 1.0]];
        for (func, units) in [(GL_ALWAYS, 0.0), (GL_EQUAL, 1.0)] {
            clear_to(BLACK);
            glDepthFunc(func);
            glPolygonOffset(0.0, units);
            draw(GL_TRIANGLES, &triangle);
        }
        assert_rect(0, 0, 64, 64, BLACK);
    }
}
