//! Vertex arrays and the calls that draw them.

use super::*;

/// Vertex n is at column n.
static COLUMNS: [[i16; 2]; 8] = [[0, 0], [1, 0], [2, 0], [3, 0], [4, 0], [5, 0], [6, 0], [7, 0]];

fn with_columns() -> Context {
    let context = row_of_pixels();
    glVertexPointer(2, GL_SHORT, 0, &COLUMNS);
    glEnableClientState(GL_VERTEX_ARRAY);
    context
}

/// Checks the draw when it is executed, and when it is compiled.
#[track_caller]
fn assert_draws(expected: &str, draw: impl Fn()) {
    let list = new_list(&draw);
    for run in [&draw as &dyn Fn(), &|| glCallList(list)] {
        clear_to(BLACK);
        run();
        assert_picture(&[expected]);
    }
}

#[test]
fn each_draw_call_picks_its_vertices() {
    let _context = with_columns();
    assert_draws("..WWW...", || glDrawArrays(GL_POINTS, 2, 3));
    assert_draws(".W...WW.", || glMultiDrawArrays(GL_POINTS, &[5, 0, 1], &[2, 0, 1], 3));
    assert_draws("...W..W.", || glDrawElements(GL_POINTS, 2, GL_UNSIGNED_BYTE, &[6u8, 3]));
    assert_draws("....W..W", || glDrawRangeElements(GL_POINTS, 4, 7, 2, GL_UNSIGNED_SHORT, &[7u16, 4]));
    assert_draws(".W.W....", || {
        glDrawElementsBaseVertex(GL_POINTS, 2, GL_UNSIGNED_INT, &[101u32, 103], -100)
    });
    assert_draws("W....W..", || primitive(GL_POINTS, || [5, 0].into_iter().for_each(glArrayElement)));
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, &[1u16, 2, 4, 6]);
    let (counts, offsets) = ([1, 1, 1], [4usize, 0, 2].map(|offset| offset as *const GLvoid));
    assert_draws(".WW.W...", || glMultiDrawElements(GL_POINTS, &counts, GL_UNSIGNED_SHORT, &offsets, 3));
    assert_draws(".W..W..W", || {
        glMultiDrawElementsBaseVertex(GL_POINTS, &counts, GL_UNSIGNED_SHORT, &offsets, 3, &[0, 0, 5]);
    });
}

#[test]
fn the_restart_index_is_not_a_vertex() {
    let _context = with_columns();
    glEnable(GL_PRIMITIVE_RESTART);
    glPrimitiveRestartIndex(u32::MAX);
    let draw = || glDrawElements(GL_LINE_STRIP, 5, GL_UNSIGNED_INT, &[1, 2, u32::MAX, 5, 7]);
    let list = new_list(draw);
    for values in [feedback(GL_2D, 32, draw), feedback(GL_2D, 32, || glCallList(list))] {
        assert_near(
            without_line_tokens(values).try_into().unwrap(),
            [1.5, 0.5, 2.5, 0.5, 5.5, 0.5, 7.5, 0.5],
            0.01,
        );
    }
}

#[test]
fn a_divisor_advances_a_client_array_with_the_instance() {
    let _context = with_columns();
    use_program(
        "#version 150 compatibility\n#extension GL_ARB_explicit_attrib_location : require
        layout(location = 1) in vec4 color;
        void main() {
            gl_FrontColor = color;
            gl_Position = gl_ModelViewProjectionMatrix * (gl_Vertex + vec4(gl_InstanceID, 0, 0, 0));
        }",
        "void main() { gl_FragColor = gl_Color; }",
    );
    let colors = [RED, GREEN, BLUE];
    glVertexAttribPointer(1, GL_BGRA, GL_UNSIGNED_BYTE, true, 0, &colors);
    glEnableVertexAttribArray(1);
    glVertexAttribDivisor(1, 2);
    glDrawArraysInstanced(GL_POINTS, 2, 1, 5);
    assert_picture(&["..BBGGR."]);
}

#[test]
fn interleaved_arrays_set_strides_offsets_and_enables() {
    let _context = Setup::new(1, 1).create();
    glEnableClientState(GL_NORMAL_ARRAY);
    glInterleavedArrays(GL_T2F_C4UB_V3F, 0, Offset(64));
    let pointer = |pname| query_one::<usize>(|out| glGetPointerv(pname, out.cast::<*mut GLvoid>()));
    let pointers = [GL_TEXTURE_COORD_ARRAY_POINTER, GL_COLOR_ARRAY_POINTER, GL_VERTEX_ARRAY_POINTER];
    assert_eq!(pointers.map(pointer), [64, 72, 76]);
    let state = [GL_VERTEX_ARRAY_STRIDE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY, GL_NORMAL_ARRAY];
    assert_eq!(state.map(get_enum), [24, GL_UNSIGNED_BYTE, 1, 0]);
}

#[test]
fn a_bad_pointer_call_changes_nothing() {
    let _context = Setup::new(1, 1).create();
    glColorPointer(4, GL_SHORT, 0, NULL);
    for (size, kind, stride, error) in [
        (2, GL_FLOAT, 0, GL_INVALID_VALUE),
        (3, GL_FLOAT, -1, GL_INVALID_VALUE),
        (3, GL_2_BYTES, 0, GL_INVALID_ENUM),
        (3, GL_INT_2_10_10_10_REV, 0, GL_INVALID_OPERATION),
        (GL_BGRA, GL_FLOAT, 0, GL_INVALID_OPERATION),
    ] {
        glColorPointer(size, kind, stride, NULL);
        assert_error(error);
        assert_eq!(get_integer(GL_COLOR_ARRAY_SIZE), 4);
    }
}

#[test]
fn the_core_profile_needs_an_array_object_and_buffers() {
    let _context = Setup::new(1, 1).core().create();
    glVertexAttribPointer(0, 4, GL_FLOAT, false, 0, NULL);
    assert_error(GL_INVALID_OPERATION);
    glBindVertexArray(7);
    assert_error(GL_INVALID_OPERATION);
    glBindVertexArray(generate(glGenVertexArrays));
    glVertexAttribPointer(0, 2, GL_SHORT, false, 0, &COLUMNS);
    assert_error(GL_INVALID_OPERATION);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_error(GL_INVALID_ENUM);
}

#[test]
fn the_client_attribute_stack_restores_arrays() {
    let _context = with_columns();
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    new_buffer(GL_ARRAY_BUFFER, &[0u8; 4]);
    glVertexPointer(4, GL_FLOAT, 0, NULL);
    glDisableClientState(GL_VERTEX_ARRAY);
    glPopClientAttrib();
    assert!(glIsEnabled(GL_VERTEX_ARRAY));
    assert_eq!([GL_VERTEX_ARRAY_SIZE, GL_ARRAY_BUFFER_BINDING].map(get_integer), [2, 0]);
}
