//! Geometry shader invocations, vertex streams, and what transform feedback makes of them.

use super::*;

#[test]
fn invocations_keep_their_order_when_one_primitive_fills_many_batches() {
    let _context = start(1, 1);
    let geometry = "layout(points, invocations = 32) in; layout(points, max_vertices = 200) out; out int number;
        void main() {
            for (int i = 0; i < 200; i++) { number = (gl_PrimitiveIDIn * 32 + gl_InvocationID) * 200 + i; EmitVertex(); }
        }";
    use_stages(&[PLAIN_VERTEX, (GL_GEOMETRY_SHADER, geometry)], &[c"number"]);
    let buffer = bind_words(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 3 * 32 * 200);
    capture(GL_POINTS, || glDrawArrays(GL_POINTS, 0, 3));
    assert!(words_of(buffer).into_iter().eq(0..3 * 32 * 200));
}

#[test]
fn each_stream_has_its_own_buffers_counts_and_overflow() {
    let _context = start(1, 1);
    let geometry = "layout(points) in; layout(points, max_vertices = 3) out;
        layout(stream = 0) out int first; layout(stream = 2) out int third;
        void main() {
            third = 10 + gl_PrimitiveIDIn; EmitStreamVertex(2);
            first = gl_PrimitiveIDIn; EmitStreamVertex(0);
            third = 20 + gl_PrimitiveIDIn; EmitStreamVertex(2);
        }";
    let captured = [c"first", c"gl_SkipComponents1", c"gl_NextBuffer", c"third"];
    use_stages(&[PLAIN_VERTEX, (GL_GEOMETRY_SHADER, geometry)], &captured);
    let object = generate(glCreateTransformFeedbacks);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, object);
    let buffers =
        [(0, 5), (1, 3)].map(|(index, words)| bind_words(GL_TRANSFORM_FEEDBACK_BUFFER, index, words));
    let targets = [
        (GL_PRIMITIVES_GENERATED, 2),
        (GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, 0),
        (GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, 2),
        (GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW, 0),
        (GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW, 2),
        (GL_TRANSFORM_FEEDBACK_OVERFLOW, 0),
    ];
    assert_eq!(counted(targets, || capture(GL_POINTS, || glDrawArrays(GL_POINTS, 0, 2))), [4, 2, 3, 0, 1, 1]);
    assert_eq!(buffers.map(words_of), [vec![0, -1, 1, -1, -1], vec![10, 20, 11]]);

    let draw = || glDrawTransformFeedbackStreamInstanced(GL_POINTS, object, 2, 5);
    assert_eq!(counted([(GL_VERTICES_SUBMITTED, 0)], draw), [15]);
    glDrawTransformFeedback(GL_POINTS, generate(glCreateTransformFeedbacks));
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn a_paused_capture_sees_a_write_to_its_buffer() {
    let _context = start(1, 1);
    use_stages(&[(GL_VERTEX_SHADER, "out int id; void main() { id = gl_VertexID; }")], &[c"id"]);
    let buffer = bind_words(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 3);
    capture(GL_POINTS, || {
        glDrawArrays(GL_POINTS, 5, 1);
        glPauseTransformFeedback();
        glNamedBufferSubData(buffer, 8, 4, &[9i32]);
        glResumeTransformFeedback();
        glDrawArrays(GL_POINTS, 6, 1);
    });
    assert_eq!(words_of(buffer), [5, 6, 9]);
}
