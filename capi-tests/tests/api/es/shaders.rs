//! Programs, and the draws of OpenGL ES 2.0 and 3.0.

use super::*;

const WHITE_FRAGMENTS: &str = "void main() { gl_FragColor = vec4(1); }";

#[test]
fn shaders_are_in_the_versions_own_languages() {
    if !has_offer_of_0_1() {
        return;
    }
    for major in [2, 3] {
        start(major);
        let compiles = |version| {
            let source = format!("{version}\nvoid main() {{ highp float size = float(GL_ES); }}");
            compile_shader(GL_VERTEX_SHADER, source).is_ok()
        };
        assert_eq!(["", "#version 100", "#version 300 es"].map(compiles), [true, true, major == 3]);
        assert!(compile_shader(GL_VERTEX_SHADER, "#version 110\nvoid main() {}").is_err());
    }
}

#[test]
fn a_program_has_one_shader_of_each_stage() {
    start(2);
    let program = attach_shaders(&[(GL_FRAGMENT_SHADER, WHITE_FRAGMENTS)]);
    assert!(link_program(program).unwrap_err().contains("vertex"));
    glAttachShader(program, glCreateShader(GL_FRAGMENT_SHADER));
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn with_no_program_nothing_is_drawn() {
    start(2);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, &SQUARE);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    assert_rect(0, 0, 4, 4, BLACK);
}

#[test]
fn points_are_sprites_of_the_shaders_size() {
    start(2);
    use_program(
        "attribute vec4 place; void main() { gl_Position = vec4(place.xy, 0, 1); gl_PointSize = place.z; }",
        "void main() { gl_FragColor = gl_PointCoord.y < 0.5 ? vec4(1, 0, 0, 1) : vec4(0, 0, 1, 1); }",
    );
    glVertexAttrib3f(0, 0.0, 0.0, 2.0);
    assert_eq!(query(|out| glGetVertexAttribfv(0, GL_CURRENT_VERTEX_ATTRIB, out)), [0.0, 0.0, 2.0, 1.0]);
    glDrawArrays(GL_POINTS, 0, 1);
    assert_picture(&["....", ".RR.", ".BB.", "...."]);
}

#[test]
fn a_normalized_signed_zero_is_exact_from_version_3_on() {
    if !has_offer_of_0_1() {
        return;
    }
    for (major, expected) in [(2, "vec3(1, -253, -255) / 255.0"), (3, "vec3(0, -1, -1)")] {
        start(major);
        let vertex = format!(
            "attribute vec3 given;
            void main() {{ gl_Position = vec4(1e4 * distance(given, {expected}), 0, 0, 1); gl_PointSize = 4.0; }}"
        );
        use_program(&vertex, WHITE_FRAGMENTS);
        glVertexAttribPointer(0, 3, GL_BYTE, true, 0, &[0i8, -127, -128]);
        glEnableVertexAttribArray(0);
        glDrawArrays(GL_POINTS, 0, 1);
        assert_rect(0, 0, 4, 4, WHITE);
    }
}

#[test]
fn the_restart_index_is_the_largest_of_its_type() {
    start(3);
    use_program("attribute vec4 place; void main() { gl_Position = place; }", WHITE_FRAGMENTS);
    let rows = [-1.0f32, -0.5, 0.5, 1.0].map(|y| [[-1.0, y], [1.0, y]]);
    new_buffer(GL_ARRAY_BUFFER, &rows);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, NULL);
    glEnableVertexAttribArray(0);
    glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    assert_eq!(get_integer(GL_PRIMITIVE_RESTART_FIXED_INDEX), 1);
    glDrawElements(GL_TRIANGLE_STRIP, 9, GL_UNSIGNED_BYTE, &[0, 1, 2, 3, u8::MAX, 4, 5, 6, 7]);
    glDrawElements(GL_TRIANGLE_STRIP, 9, GL_UNSIGNED_SHORT, &[0, 1, 2, 3, u16::MAX, 4, 5, 6, 7]);
    assert_picture(&["WWWW", "....", "....", "WWWW"]);
}

#[test]
fn a_program_that_is_not_linked_has_no_binary() {
    start(3);
    let program = glCreateProgram();
    glProgramParameteri(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT, 1);
    glLinkProgram(program);
    let parameter = |pname| query_one(|out| glGetProgramiv(program, pname, out));
    assert_eq!([GL_PROGRAM_BINARY_RETRIEVABLE_HINT, GL_PROGRAM_BINARY_LENGTH].map(parameter), [1, 0]);
    assert_eq!(get_integer(GL_NUM_PROGRAM_BINARY_FORMATS), 1);
    assert_errors! {
        GL_INVALID_ENUM: glProgramBinary(program, 0, NULL, 0);
        GL_INVALID_OPERATION: glGetProgramBinary(program, 0, NULL, NULL, NULL);
    }
}
