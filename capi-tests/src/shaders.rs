//! Building programs from source.

use crate::*;

const LOG_ROOM: usize = 1 << 16;

fn info_log(read: impl FnOnce(i32, *mut u8)) -> String {
    let mut log = vec![0; LOG_ROOM];
    read(LOG_ROOM as i32, log.as_mut_ptr());
    text_at(log.as_ptr())
}

/// The shader, or its info log.
pub fn compile_shader(stage: u32, source: impl AsRef<[u8]>) -> Result<u32, String> {
    let (shader, source) = (glCreateShader(stage), source.as_ref());
    glShaderSource(shader, 1, &source.as_ptr().cast::<GLchar>(), &(source.len() as i32));
    glCompileShader(shader);
    match query_one(|out| glGetShaderiv(shader, GL_COMPILE_STATUS, out)) {
        0 => Err(info_log(|room, log| glGetShaderInfoLog(shader, room, NULL, log))),
        _ => Ok(shader),
    }
}

/// A program with these shaders attached, not yet linked.
#[track_caller]
pub fn attach_shaders(stages: &[(u32, &str)]) -> u32 {
    let program = glCreateProgram();
    for &(stage, source) in stages {
        match compile_shader(stage, source) {
            Ok(shader) => glAttachShader(program, shader),
            Err(log) => panic!("the shader does not compile:\n{log}"),
        }
    }
    program
}

/// The program, or its info log.
pub fn link_program(program: u32) -> Result<u32, String> {
    glLinkProgram(program);
    match query_one(|out| glGetProgramiv(program, GL_LINK_STATUS, out)) {
        0 => Err(info_log(|room, log| glGetProgramInfoLog(program, room, NULL, log))),
        _ => Ok(program),
    }
}

/// Builds a program and makes it current.
#[track_caller]
pub fn use_shaders(stages: &[(u32, &str)]) -> u32 {
    let program = link_program(attach_shaders(stages)).expect("the program does not link");
    glUseProgram(program);
    program
}

/// [`use_shaders`] for the usual two stages.
#[track_caller]
pub fn use_program(vertex: &str, fragment: &str) -> u32 {
    use_shaders(&[(GL_VERTEX_SHADER, vertex), (GL_FRAGMENT_SHADER, fragment)])
}
