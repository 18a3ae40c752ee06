//! Transform feedback objects (ES 3.0 section 2.15).

use super::*;

/// A program that captures attribute 0.
fn use_capturing_program() -> u32 {
    let vertex = "#version 300 es\nin float given; out float kept; void main() { kept = given; }";
    let fragment = "#version 300 es\nvoid main() {}";
    let program = attach_shaders(&[(GL_VERTEX_SHADER, vertex), (GL_FRAGMENT_SHADER, fragment)]);
    glTransformFeedbackVaryings(program, 1, &c"kept".as_ptr(), GL_INTERLEAVED_ATTRIBS);
    glUseProgram(link_program(program).unwrap());
    program
}

/// Binds a new object, and begins with a buffer that has room for two values.
fn begin_object() -> [u32; 2] {
    let object = generate(glGenTransformFeedbacks);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, object);
    let buffer = new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, &[9f32; 2]);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBeginTransformFeedback(GL_POINTS);
    [object, buffer]
}

fn draw(value: f32) {
    glVertexAttrib1f(0, value);
    glDrawArrays(GL_POINTS, 0, 1);
}

fn captured(buffer: u32) -> [f32; 2] {
    glBindBuffer(GL_COPY_READ_BUFFER, buffer);
    let mapped = glMapBufferRange(GL_COPY_READ_BUFFER, 0, 8, GL_MAP_READ_BIT);
    assert_no_error();
    // SAFETY: eight bytes were mapped.
    unsafe { mapped.cast::<[f32; 2]>().read() }
}

#[test]
fn a_paused_object_goes_on_where_it_stopped() {
    start(3);
    use_capturing_program();
    let [first, first_buffer] = begin_object();
    draw(1.0);
    glPauseTransformFeedback();
    assert_eq!([GL_TRANSFORM_FEEDBACK_ACTIVE, GL_TRANSFORM_FEEDBACK_PAUSED].map(get_integer), [1, 1]);
    draw(2.0);
    let [_, second_buffer] = begin_object();
    draw(3.0);
    glEndTransformFeedback();
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, first);
    assert_eq!(
        query_one(|out| glGetIntegeri_v(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, 0, out)),
        first_buffer as i32
    );
    glResumeTransformFeedback();
    draw(4.0);
    glEndTransformFeedback();
    assert_eq!([first_buffer, second_buffer].map(captured), [[1.0, 4.0], [3.0, 9.0]]);
}

#[test]
fn an_active_object_restricts_draws_and_changes() {
    if !has_offer_of_0_1() {
        return;
    }
    start(3);
    let program = use_capturing_program();
    let [object, buffer] = begin_object();
    assert_errors! {
        GL_INVALID_OPERATION: glDrawArrays(GL_POINTS, 0, 3), glDrawArrays(GL_LINES, 0, 2),
            glDrawElements(GL_POINTS, 1, GL_UNSIGNED_BYTE, &[0u8]), glResumeTransformFeedback(),
            glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0), glUseProgram(0);
        GL_NO_ERROR: glDrawArraysInstanced(GL_POINTS, 0, 1, 2);
        GL_INVALID_OPERATION: draw(0.0);
        GL_NO_ERROR: glPauseTransformFeedback(), glUseProgram(0);
        GL_INVALID_OPERATION: glResumeTransformFeedback(), glLinkProgram(program),
            glDeleteTransformFeedbacks(1, &object), glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
        GL_NO_ERROR: glEndTransformFeedback(), glDeleteTransformFeedbacks(1, &object);
    }
    assert_eq!(get_integer(GL_TRANSFORM_FEEDBACK_BINDING), 0);
}
