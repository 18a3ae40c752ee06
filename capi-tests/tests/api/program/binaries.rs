//! Program binaries.

use super::*;

/// The format and the binary of a program that draws its uniform, which starts as green.
fn saved() -> (u32, Vec<u8>) {
    let _context = Setup::new(1, 1).create();
    let vertex = "attribute vec4 p; void main() { gl_Position = p; }";
    let fragment = "#version 120\nuniform vec4 c = vec4(0, 1, 0, 1); void main() { gl_FragColor = c; }";
    let program = attach_shaders(&[(GL_VERTEX_SHADER, vertex), (GL_FRAGMENT_SHADER, fragment)]);
    glBindAttribLocation(program, 3, "p");
    link_program(program).unwrap();
    glProgramUniform4f(program, glGetUniformLocation(program, "c"), 1.0, 0.0, 0.0, 1.0);
    // This takes effect only at the next link.
    glBindAttribLocation(program, 4, "p");
    let length = program_parameter(program, GL_PROGRAM_BINARY_LENGTH);
    let (mut binary, mut format) = (vec![0u8; length as usize], 0);
    glGetProgramBinary(program, length - 1, NULL, &mut format, binary.as_mut_ptr());
    assert_error(GL_INVALID_OPERATION);
    glGetProgramBinary(program, length, NULL, &mut format, binary.as_mut_ptr());
    (format, binary)
}

fn loads(program: u32, format: u32, binary: &[u8]) -> bool {
    glProgramBinary(program, format, binary.as_ptr(), binary.len() as i32);
    assert_no_error();
    program_parameter(program, GL_LINK_STATUS) != 0
}

#[test]
fn a_binary_works_in_a_context_that_never_saw_its_shaders() {
    let (format, binary) = saved();
    let _context = Setup::new(1, 1).create();
    assert_eq!(get_enum(GL_PROGRAM_BINARY_FORMATS), format);
    let program = glCreateProgram();
    assert!(loads(program, format, &binary));
    assert_eq!(glGetAttribLocation(program, "p"), 3);
    glUseProgram(program);
    glVertexAttribPointer(3, 2, GL_FLOAT, false, 0, &COVER);
    glEnableVertexAttribArray(3);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    assert_pixel(0, 0, GREEN);
}

#[test]
fn a_damaged_binary_fails_the_link() {
    let (format, binary) = saved();
    let _context = Setup::new(1, 1).create();
    let program = glCreateProgram();
    for at in 0..binary.len() {
        let mut damaged = binary.clone();
        damaged[at] ^= 0x10;
        assert!(!loads(program, format, &damaged) && !loads(program, format, &binary[..at]), "byte {at}");
    }
    assert!(text(256, |room, out| glGetProgramInfoLog(program, room, NULL, out)).contains("is damaged"));
}
