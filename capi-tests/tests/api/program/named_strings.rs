//! The strings that `#include` reads.

use super::*;

#[test]
fn a_named_string_is_stored_queried_and_deleted() {
    let _context = Setup::new(1, 1).create();
    glNamedStringARB(GL_SHADER_INCLUDE_ARB, -1, c"/a/../b", 3, c"one more");
    assert!(glIsNamedStringARB(2, c"/bc"));
    assert_eq!(query_one::<i32>(|out| glGetNamedStringivARB(-1, c"/b", GL_NAMED_STRING_LENGTH_ARB, out)), 4);
    assert_eq!(text(9, |size, out| glGetNamedStringARB(-1, c"/b", size, &mut 0, out)), "one");
    glNamedStringARB(GL_SHADER_INCLUDE_ARB, -1, c"b", -1, c"relative");
    assert_error(GL_INVALID_VALUE);
    glDeleteNamedStringARB(-1, c"/b");
    assert!(!glIsNamedStringARB(-1, c"/b"));
    glDeleteNamedStringARB(-1, c"/b");
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn a_program_binary_keeps_what_its_shaders_included() {
    let _context = Setup::new(1, 1).create();
    glNamedStringARB(GL_SHADER_INCLUDE_ARB, -1, c"/lib/green", -1, c"vec4(0, 1, 0, 1)");
    let source = c"#extension GL_ARB_shading_language_include : require
        void main() { gl_FragColor =\n#include <green>\n; }";
    let (shader, program) = (glCreateShader(GL_FRAGMENT_SHADER), glCreateProgram());
    glShaderSource(shader, 1, &[source.as_ptr()], &[-1]);
    glCompileShaderIncludeARB(shader, 1, &[c"/lib".as_ptr()], &[-1]);
    glDeleteNamedStringARB(-1, c"/lib/green");
    glAttachShader(program, shader);
    link_program(program).unwrap();

    let mut binary = vec![0u8; program_parameter(program, GL_PROGRAM_BINARY_LENGTH) as usize];
    let (length, mut format, loaded) = (binary.len() as i32, 0, glCreateProgram());
    glGetProgramBinary(program, length, &mut 0, &mut format, binary.as_mut_ptr());
    glProgramBinary(loaded, format, binary.as_ptr(), length);
    glUseProgram(loaded);
    glRectf(-1.0, -1.0, 1.0, 1.0);
    assert_eq!(read_pixels(0, 0, 1, 1), [[0, 255, 0, 255]]);
}
