//! Attribute bindings, the newer attribute formats, base instances and indirect draws.

use super::*;

const EMPTY_FRAGMENT: &str = "#version 460\nvoid main() {}";

/// The `N` words that a vertex shader, with `inputs` and `out uint result`, captures during `draw`.
fn captured<const N: usize>(inputs: &str, result: &str, draw: impl FnOnce()) -> [u32; N] {
    let vertex =
        format!("#version 460\n{inputs}\nout uint result; void main() {{ result = uint({result}); }}");
    let program = attach_shaders(&[(GL_VERTEX_SHADER, &vertex), (GL_FRAGMENT_SHADER, EMPTY_FRAGMENT)]);
    glTransformFeedbackVaryings(program, 1, &[c"result".as_ptr().cast()], GL_INTERLEAVED_ATTRIBS);
    glUseProgram(link_program(program).unwrap());
    glBindBufferBase(
        GL_TRANSFORM_FEEDBACK_BUFFER,
        0,
        new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, &[u32::MAX; N]),
    );
    glBeginTransformFeedback(GL_POINTS);
    draw();
    glEndTransformFeedback();
    assert_no_error();
    query(|out: *mut u32| glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 4 * N as isize, out))
}

fn core_context() -> (Context, u32) {
    let context = Setup::new(1, 1).core().version(4, 6).create();
    let object = generate(glCreateVertexArrays);
    glBindVertexArray(object);
    (context, object)
}

#[test]
fn attributes_share_a_binding_and_its_divisor() {
    let (_context, object) = core_context();
    glVertexArrayVertexBuffer(
        object,
        5,
        new_buffer(GL_COPY_READ_BUFFER, &[0u8, 1, 2, 3, 4, 5, 6, 7, 8]),
        1,
        2,
    );
    glVertexArrayBindingDivisor(object, 5, 2);
    for attribute in 0..2 {
        glVertexArrayAttribIFormat(object, attribute, 1, GL_UNSIGNED_BYTE, attribute);
        glVertexArrayAttribBinding(object, attribute, 5);
        glEnableVertexArrayAttrib(object, attribute);
    }
    let inputs = "layout(location = 0) in uint tens; layout(location = 1) in uint ones;";
    let draw = || glDrawArraysInstancedBaseInstance(GL_POINTS, 0, 1, 3, 2);
    assert_eq!(captured(inputs, "10u * tens + ones", draw), [56, 56, 78]);
}

#[test]
fn an_offset_with_no_buffer_is_not_an_address() {
    let (_context, object) = core_context();
    glVertexArrayVertexBuffer(object, 0, 0, 1 << 20, 4);
    glEnableVertexAttribArray(0);
    glVertexAttrib1f(0, 4.0);
    assert_eq!(captured("layout(location = 0) in float a;", "a", || glDrawArrays(GL_POINTS, 0, 1)), [4]);
}

#[test]
fn doubles_and_packed_floats_reach_the_shader() {
    let _context = core_context();
    let big = f64::from(1 << 30);
    new_buffer(GL_ARRAY_BUFFER, &[0.0, 1.0, big + 5.0]);
    glVertexAttribLPointer(0, 3, GL_DOUBLE, 0, NULL);
    // 1, 2 and 3 have the biased exponents 15, 16 and 16, and 3 has the top bit of the fraction.
    new_buffer(GL_ARRAY_BUFFER, &[15u32 << 6 | 16 << 17 | (16 << 5 | 16) << 22]);
    glVertexAttribPointer(2, 3, GL_UNSIGNED_INT_10F_11F_11F_REV, false, 0, NULL);
    [0, 2].into_iter().for_each(glEnableVertexAttribArray);
    glVertexAttribL4d(3, 0.0, 0.0, 0.0, big + 7.0);
    let inputs =
        "layout(location = 0) in dvec3 a; layout(location = 2) in vec3 b; layout(location = 3) in dvec4 c;";
    let result = "(c.w - a.z) * 1000.0 + dot(b, vec3(100, 10, 1))";
    assert_eq!(captured(inputs, result, || glDrawArrays(GL_POINTS, 0, 1)), [2123]);
    assert_eq!(query::<f64, 4>(|out| glGetVertexAttribLdv(3, GL_CURRENT_VERTEX_ATTRIB, out))[3], big + 7.0);
}

#[test]
fn signed_normalization_follows_the_version_that_was_asked_for() {
    for (major, minor, zero) in [(3, 3, 1.0 / 255.0), (4, 2, 0.0)] {
        let _context = Setup::new(1, 1).version(major, minor).create();
        glVertexAttrib4Nbv(1, &[0, 127, -128, 0]);
        assert_eq!(
            query(|out| glGetVertexAttribfv(1, GL_CURRENT_VERTEX_ATTRIB, out)),
            [zero, 1.0, -1.0, zero]
        );
    }
}

#[test]
fn indirect_commands_give_their_parameters_up_to_the_stored_count() {
    let _context = core_context();
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, &[0u16, 1, 2]);
    // The count, the instances, the first index, the base vertex and the base instance.
    new_buffer(GL_DRAW_INDIRECT_BUFFER, &[[1u32, 2, 2, 3, 4], [0, 1, 0, 0, 0], [2, 1, 0, 1, 7], [1; 5]]);
    new_buffer(GL_PARAMETER_BUFFER, &[0u32, 3]);
    let result = "1000 * gl_DrawID + 100 * gl_BaseInstance + 10 * gl_BaseVertex + gl_VertexID";
    let draw = || glMultiDrawElementsIndirectCount(GL_POINTS, GL_UNSIGNED_SHORT, NULL, 4, 4, 0);
    assert_eq!(captured("", result, draw), [435, 435, 2711, 2712, u32::MAX]);
    let draw = || glMultiDrawArrays(GL_POINTS, &[4, 0, 6], &[1, 0, 1], 3);
    assert_eq!(captured("", result, draw), [4, 2006]);
}

#[test]
fn an_indirect_draw_stays_within_its_buffers() {
    let _context = core_context();
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, &[5u8, 6]);
    new_buffer(GL_DRAW_INDIRECT_BUFFER, &[[u32::MAX, 1, 1, 0, 0], [9, 1, u32::MAX, 0, 0]]);
    let draw = || glMultiDrawElementsIndirect(GL_POINTS, GL_UNSIGNED_BYTE, NULL, 2, 0);
    assert_eq!(captured("", "gl_VertexID", draw), [6, u32::MAX]);
    glMultiDrawElementsIndirect(GL_POINTS, GL_UNSIGNED_BYTE, Offset(4), 2, 0);
    assert_error(GL_INVALID_OPERATION);
    glDrawArraysIndirect(GL_POINTS, Offset(2));
    assert_error(GL_INVALID_VALUE);
}

#[test]
fn the_fixed_restart_index_depends_on_the_type() {
    let _context = core_context();
    glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, &[255u16, u16::MAX, 1]);
    let draw = || glDrawElements(GL_POINTS, 3, GL_UNSIGNED_SHORT, NULL);
    assert_eq!(captured("", "gl_VertexID", draw), [255, 1, u32::MAX]);
}

#[test]
fn each_command_shades_its_own_vertices_if_the_shader_counts_them() {
    let _context = core_context();
    new_buffer(GL_DRAW_INDIRECT_BUFFER, &[[1u32, 1, 0, 0]; 3]);
    glBindBufferBase(GL_ATOMIC_COUNTER_BUFFER, 0, new_buffer(GL_ATOMIC_COUNTER_BUFFER, &[0u32]));
    let draw = || glMultiDrawArraysIndirect(GL_POINTS, NULL, 3, 0);
    let mut counts: [u32; 3] =
        captured("layout(binding = 0) uniform atomic_uint n;", "atomicCounterIncrement(n)", draw);
    counts.sort();
    assert_eq!(counts, [0, 1, 2]);
}
