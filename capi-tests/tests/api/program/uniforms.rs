//! Setting uniforms and reading them back.

use super::*;

const SOURCE: &str = "#version 130
    uniform vec2 list[3]; uniform bvec2 flags; uniform uint count = 7u; uniform mat2x3 m; uniform sampler2D s;
    void main() { gl_FragColor = texture(s, list[count] * vec2(flags)) * (m * list[0]).xyzz; }";

fn floats<const N: usize>(program: u32, name: &str) -> [f32; N] {
    query(|out| glGetUniformfv(program, glGetUniformLocation(program, name), out))
}

#[test]
fn values_are_converted_and_clipped_to_the_array() {
    let _context = Setup::new(1, 1).create();
    let program = use_program(PLAIN_VERTEX, SOURCE);
    let location = |name: &str| glGetUniformLocation(program, name);
    glUniform2f(location("flags"), -0.0, 0.5);
    glUniform2fv(location("list[1]"), 3, &[1f32, 2.0, 3.0, 4.0, 5.0, 6.0]);
    glUniformMatrix2x3fv(location("m"), 1, true, &[1f32, 2.0, 3.0, 4.0, 5.0, 6.0]);
    assert_eq!(floats(program, "flags"), [0.0, 1.0]);
    assert_eq!(
        ["list", "list[1]", "list[2]"].map(|name| floats(program, name)),
        [[0.0, 0.0], [1.0, 2.0], [3.0, 4.0]]
    );
    assert_eq!(floats(program, "m"), [1.0, 3.0, 5.0, 2.0, 4.0, 6.0]);
    assert_eq!(floats(program, "count"), [7.0]);
}

#[test]
fn a_call_that_does_not_suit_the_uniform_changes_nothing() {
    let _context = Setup::new(1, 1).create();
    glUniform1i(-1, 0);
    assert_error(GL_INVALID_OPERATION);
    let program = use_program(PLAIN_VERTEX, SOURCE);
    let [count, sampler] = ["count", "s"].map(|name| glGetUniformLocation(program, name));
    let calls: [(&dyn Fn(), u32); 8] = [
        (&|| glUniform1i(-1, 0), GL_NO_ERROR),
        (&|| glUniform1i(1000, 0), GL_INVALID_OPERATION),
        (&|| glUniform1i(count, 1), GL_INVALID_OPERATION),
        (&|| glUniform2ui(count, 1, 1), GL_INVALID_OPERATION),
        (&|| glUniform1uiv(count, 2, &[1u32, 1]), GL_INVALID_OPERATION),
        (&|| glUniform1uiv(count, -1, &[1u32]), GL_INVALID_VALUE),
        (&|| glUniform1f(sampler, 1.0), GL_INVALID_OPERATION),
        (&|| glUniform1i(sampler, -1), GL_INVALID_VALUE),
    ];
    for (call, error) in calls {
        call();
        assert_error(error);
    }
    assert_eq!([floats(program, "count"), floats(program, "s")], [[7.0], [0.0]]);
}

#[test]
fn lists_record_uniforms_and_linking_resets_them() {
    let _context = Setup::new(1, 1).create();
    let program = use_program(PLAIN_VERTEX, SOURCE);
    glNewList(1, GL_COMPILE);
    glUniform1uiv(glGetUniformLocation(program, "count"), 1, &[2u32]);
    glEndList();
    assert_eq!(floats(program, "count"), [7.0]);
    glCallList(1);
    assert_eq!(floats(program, "count"), [2.0]);
    glLinkProgram(program);
    assert_eq!(floats(program, "count"), [7.0]);
    glCallList(1);
    assert_eq!(floats(program, "count"), [2.0]);
}

#[test]
fn a_bounded_query_needs_room() {
    let _context = Setup::new(1, 1).create();
    let program = use_program(PLAIN_VERTEX, SOURCE);
    for (bytes, error) in [(24, GL_NO_ERROR), (23, GL_INVALID_OPERATION)] {
        glGetnUniformfvARB(program, glGetUniformLocation(program, "m"), bytes, &mut [0f32; 6]);
        assert_error(error);
    }
}

#[test]
fn a_sampler_that_no_code_reaches_clashes_with_nothing() {
    let _context = Setup::new(1, 1).create();
    let declarations = "struct M { sampler2D plane; samplerCube cube; }; uniform M m[2];";
    for (cube, error) in [("vec4(0)", GL_NO_ERROR), ("textureCube(m[1].cube, vec3(1))", GL_INVALID_OPERATION)]
    {
        let code = format!("void main() {{ gl_FragColor = texture2D(m[0].plane, vec2(0)) + {cube}; }}");
        use_program(PLAIN_VERTEX, &format!("{declarations} {code}"));
        draw_vertices(GL_TRIANGLES, &COVER);
        assert_error(error);
    }
}
