//! The names, sources and lifetimes of shaders and programs.

use super::*;

#[test]
fn names_of_the_wrong_kind_are_told_from_unknown_ones() {
    let _context = Setup::new(1, 1).create();
    let (shader, program) = (glCreateShader(GL_VERTEX_SHADER), glCreateProgram());
    glCompileShader(program);
    assert_error(GL_INVALID_OPERATION);
    glLinkProgram(shader);
    assert_error(GL_INVALID_OPERATION);
    glLinkProgram(program + shader + 1);
    assert_error(GL_INVALID_VALUE);
    glUseProgram(program);
    assert_error(GL_INVALID_OPERATION);
    assert_eq!(glCreateShader(GL_TEXTURE_2D), 0);
    assert_error(GL_INVALID_ENUM);
    glAttachShader(program, shader);
    glAttachShader(program, shader);
    assert_error(GL_INVALID_OPERATION);
    assert!(link_program(program).is_err());
}

#[test]
fn source_strings_are_joined() {
    let _context = Setup::new(1, 1).create();
    let shader = glCreateShader(GL_FRAGMENT_SHADER);
    let strings = [c"void ma".as_ptr(), c"in() {}ignored".as_ptr()];
    glShaderSource(shader, 2, &strings, &[-1, 7]);
    glCompileShader(shader);
    assert_eq!(query_one::<i32>(|out| glGetShaderiv(shader, GL_COMPILE_STATUS, out)), 1);
    assert_eq!(query_one::<i32>(|out| glGetShaderiv(shader, GL_SHADER_SOURCE_LENGTH, out)), 15);
    assert_eq!(text(8, |room, out| glGetShaderSource(shader, room, NULL, out)), "void ma");
}

#[test]
fn a_counted_terminator_does_not_hide_the_next_string() {
    let _context = Setup::new(1, 1).create();
    let shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 2, &[c"void main".as_ptr(), c"() {}".as_ptr()], &[10, 6]);
    glCompileShader(shader);
    assert_eq!(query_one::<i32>(|out| glGetShaderiv(shader, GL_COMPILE_STATUS, out)), 1);
}

#[test]
fn deleted_objects_last_while_they_are_needed() {
    let _context = Setup::new(1, 1).create();
    let program = use_shaders(&[(GL_VERTEX_SHADER, PLAIN_VERTEX)]);
    let shader: u32 = query_one(|out| glGetAttachedShaders(program, 1, NULL, out));
    glDeleteShader(shader);
    glDeleteProgram(program);
    assert!(glIsShader(shader) && glIsProgram(program));
    assert_eq!(program_parameter(program, GL_DELETE_STATUS), 1);
    glUseProgram(0);
    assert!(!glIsShader(shader) && !glIsProgram(program));
}

#[test]
fn destroying_a_context_releases_its_program() {
    let first = Setup::new(1, 1).create();
    let second = Setup::new(1, 1).sharing(&first).create();
    let program = use_shaders(&[(GL_VERTEX_SHADER, PLAIN_VERTEX)]);
    glDeleteProgram(program);
    drop(second);
    first.make_current();
    assert!(!glIsProgram(program));
}

#[test]
fn a_failed_relink_leaves_the_program_in_use() {
    let _context = Setup::new(1, 1).create();
    let program = use_shaders(&[(GL_VERTEX_SHADER, PLAIN_VERTEX)]);
    glAttachShader(program, compile_shader(GL_VERTEX_SHADER, PLAIN_VERTEX).unwrap());
    assert!(link_program(program).unwrap_err().contains("main"));
    assert_eq!(get_enum(GL_CURRENT_PROGRAM), program);
    glUseProgram(program);
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn samplers_of_two_targets_cannot_share_a_unit() {
    let _context = Setup::new(1, 1).create();
    let fragment = "uniform sampler2D flat_map; uniform samplerCube cube;
        void main() { gl_FragColor = texture2D(flat_map, vec2(0)) + textureCube(cube, vec3(1)); }";
    let program = use_program(PLAIN_VERTEX, fragment);
    for unit in [1, 0] {
        glUniform1i(glGetUniformLocation(program, "cube"), unit);
        glValidateProgram(program);
        assert_eq!(program_parameter(program, GL_VALIDATE_STATUS), unit);
    }
}

#[test]
fn arb_handles_name_both_kinds() {
    let _context = Setup::new(1, 1).create();
    let program = use_shaders(&[(GL_VERTEX_SHADER, PLAIN_VERTEX)]);
    let shader = glCreateShaderObjectARB(GL_FRAGMENT_SHADER);
    let parameter = |name, pname| query_one::<f32>(|out| glGetObjectParameterfvARB(name, pname, out)) as u32;
    assert_eq!(glGetHandleARB(GL_PROGRAM_OBJECT_ARB), program);
    assert_eq!(parameter(program, GL_OBJECT_TYPE_ARB), GL_PROGRAM_OBJECT_ARB);
    assert_eq!(parameter(shader, GL_OBJECT_SUBTYPE_ARB), GL_FRAGMENT_SHADER);
    glDeleteObjectARB(shader);
    assert!(!glIsShader(shader));
}
