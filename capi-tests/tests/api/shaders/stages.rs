//! Geometry shaders, transform feedback and derivatives.

use super::*;

/// Emits as many points as its input says, with the numbers 0, 1, ... plus ten times the input.
const COUNTING: [(u32, &str); 2] = [
    (GL_VERTEX_SHADER, "#version 330\nout int count; void main() { count = gl_VertexID; }"),
    (
        GL_GEOMETRY_SHADER,
        "#version 330\nlayout(points) in; layout(points, max_vertices = 3) out; in int count[]; out int number;
        void main() { for (int i = 0; i < count[0]; i++) { number = 10 * count[0] + i; EmitVertex(); } }",
    ),
];

fn use_counting_program() {
    let program = attach_shaders(&COUNTING);
    glTransformFeedbackVaryings(program, 1, &c"number".as_ptr(), GL_INTERLEAVED_ATTRIBS);
    glUseProgram(link_program(program).unwrap());
    glBindVertexArray(generate(glGenVertexArrays));
}

fn bind_capture_buffer(words: usize) {
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, generate(glGenBuffers));
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, (4 * words) as _, &vec![-1; words], GL_STREAM_READ);
}

#[test]
fn what_a_geometry_shader_emits_is_captured_in_order() {
    let _context = Setup::new(1, 1).core().create();
    use_counting_program();
    bind_capture_buffer(8);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 4);
    glDrawArrays(GL_POINTS, 1, 1);
    glEndTransformFeedback();
    let captured: [i32; 8] = query(|out| glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 32, out));
    assert_eq!(captured, [10, 20, 21, 30, 31, 32, 10, -1]);
}

#[test]
fn primitives_must_suit_the_geometry_shader_and_the_capture() {
    let _context = Setup::new(1, 1).core().create();
    use_counting_program();
    let assert_refused = |call: &dyn Fn()| {
        call();
        assert_error(GL_INVALID_OPERATION);
    };
    assert_refused(&|| glDrawArrays(GL_LINES, 0, 2));
    assert_refused(&|| glBeginTransformFeedback(GL_POINTS));
    assert_refused(&glEndTransformFeedback);
    bind_capture_buffer(8);
    glBeginTransformFeedback(GL_LINES);
    assert_no_error();
    assert_refused(&|| glDrawArrays(GL_POINTS, 0, 2));
    assert_refused(&|| glUseProgram(0));
    glEndTransformFeedback();
}

#[test]
fn uncovered_pixels_take_their_own_branches_for_derivatives() {
    let _context = Setup::new(4, 2).create();
    let fragment = "void main() {
        float v = 0.0;
        for (float i = 1.0; i < gl_FragCoord.x; i++) v += 0.25;
        gl_FragColor = vec4(dFdx(v) == 0.25, 0, 0, 1); }";
    use_shaders(&[(GL_FRAGMENT_SHADER, fragment)]);
    clear_to(BLACK);
    glRectf(-1.0, -1.0, 0.5, 0.0);
    assert_picture(&["....", "RRR."]);
}
