//! What shaders decide for a whole primitive: its viewport, and whether it is culled.

use super::*;

#[test]
fn the_provoking_vertex_picks_the_viewport_scissor_box_and_depth_range() {
    let _context = start(8, 2);
    // The two triangles of a square share two vertices, and end in different viewports.
    let geometry = "layout(points) in; layout(triangle_strip, max_vertices = 4) out;
        void main() {
            for (int i = 0; i < 4; i++) {
                gl_Position = vec4(vec2[](vec2(-1, 9), vec2(-1, -1), vec2(9, 9), vec2(9, -99))[i], -2, 1);
                gl_ViewportIndex = i;
                EmitVertex();
            }
        }";
    let fragment =
        "out vec4 color; void main() { color = vec4(gl_ViewportIndex == 2, gl_ViewportIndex == 3, 0, 1); }";
    use_stages(&[PLAIN_VERTEX, (GL_GEOMETRY_SHADER, geometry), (GL_FRAGMENT_SHADER, fragment)], &[]);
    glViewportArrayv(2, 2, &[0f32, 0.0, 2.0, 2.0, 4.0, 0.0, 4.0, 2.0]);
    glScissorIndexed(3, 7, 0, 1, 1);
    glEnablei(GL_SCISSOR_TEST, 3);
    glDepthRangeIndexed(3, 0.25, 1.0);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_DEPTH_CLAMP);
    glDrawArrays(GL_POINTS, 0, 1);
    assert_picture(&["R.......", ".......G"]);
    assert_near([read_depth(0, 1), read_depth(7, 0)], [0.0, 0.25], 1e-6);
}

#[test]
fn the_plain_calls_set_every_viewport_and_a_bad_array_sets_none() {
    let _context = start(4, 4);
    let last = || query::<f32, 4>(|out| glGetFloati_v(GL_VIEWPORT, 15, out));
    glViewport(1, 2, 3, 4);
    glEnable(GL_SCISSOR_TEST);
    assert_eq!((last(), glIsEnabledi(GL_SCISSOR_TEST, 15)), ([1.0, 2.0, 3.0, 4.0], true));
    glViewportArrayv(15, 2, &[0f32; 8]);
    assert_error(GL_INVALID_VALUE);
    glViewportArrayv(14, 2, &[0f32, 0.0, 1.0, 1.0, 0.0, 0.0, -1.0, 1.0]);
    assert_error(GL_INVALID_VALUE);
    assert_eq!(query::<f32, 4>(|out| glGetFloati_v(GL_VIEWPORT, 14, out)), last());
    glViewportIndexedf(15, 0.5, 1e9, 1e9, 2.25);
    assert_eq!(last(), [0.5, 32767.0, get_float(GL_MAX_VIEWPORT_DIMS), 2.25]);
}

#[test]
fn only_a_distance_that_is_negative_at_every_vertex_culls() {
    let _context = start(1, 1);
    let vertex = "layout(location = 0) in vec4 corner; layout(location = 0) uniform ivec2 limits;
        void main() {
            gl_Position = corner;
            gl_CullDistance[0] = gl_VertexID - limits.x;
            gl_CullDistance[1] = limits.y - gl_VertexID;
        }";
    use_stages(&[(GL_VERTEX_SHADER, vertex), WHITE_FRAGMENT], &[]);
    for (limits, expected) in [([3, 9], BLACK), ([0, -1], BLACK), ([2, 0], WHITE)] {
        glUniform2iv(0, 1, &limits);
        draw_vertices(GL_TRIANGLES, &COVER);
        assert_pixel(0, 0, expected);
    }
}
