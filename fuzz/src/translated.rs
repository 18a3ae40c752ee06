//! The shaders that are translated to GLSL: SPIR-V modules and assembly programs.

use harness::*;

const STAGES: [u32; 6] = [
    GL_VERTEX_SHADER,
    GL_TESS_CONTROL_SHADER,
    GL_TESS_EVALUATION_SHADER,
    GL_GEOMETRY_SHADER,
    GL_FRAGMENT_SHADER,
    GL_COMPUTE_SHADER,
];

/// Gives the input to every call that could take it. Only one of them will get past its first bytes.
pub fn load(input: &[u8]) {
    let _context = Setup::new(1, 1).create();
    for stage in STAGES {
        let (shader, program) = (glCreateShader(stage), glCreateProgram());
        glShaderBinary(1, &shader, GL_SHADER_BINARY_FORMAT_SPIR_V, input, input.len() as i32);
        glSpecializeShader(shader, "main", 0, NULL, NULL);
        glAttachShader(program, shader);
        glLinkProgram(program);
    }
    for target in [GL_VERTEX_PROGRAM_ARB, GL_FRAGMENT_PROGRAM_ARB] {
        glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, input.len() as i32, input);
    }
    while glGetError() != GL_NO_ERROR {}
    assert_eq!(glGetGraphicsResetStatus(), GL_NO_ERROR, "the driver panicked");
}
