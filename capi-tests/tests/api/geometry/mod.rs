//! The stages between the vertex shader and the rasterizer (GL 4.6 chapters 11 and 13).

mod ordering;
mod streams;
mod tessellation;
mod viewports;

use harness::*;

const PLAIN_VERTEX: (u32, &str) = (GL_VERTEX_SHADER, "void main() { gl_Position = vec4(0, 0, 0, 1); }");
const WHITE_FRAGMENT: (u32, &str) = (GL_FRAGMENT_SHADER, "out vec4 color; void main() { color = vec4(1); }");

fn start(width: i32, height: i32) -> Context {
    let context = Setup::new(width, height).create();
    clear_to(BLACK);
    context
}

/// Uses a program of GLSL 4.60 shaders that captures the named outputs.
#[track_caller]
fn use_stages(stages: &[(u32, &str)], captured: &[&std::ffi::CStr]) {
    let sources = Vec::from_iter(stages.iter().map(|(_, source)| format!("#version 460\n{source}")));
    let stages =
        Vec::from_iter(stages.iter().zip(&sources).map(|(&(stage, _), source)| (stage, &source[..])));
    let (program, names) =
        (attach_shaders(&stages), Vec::from_iter(captured.iter().map(|name| name.as_ptr())));
    glTransformFeedbackVaryings(program, names.len() as i32, names.as_ptr(), GL_INTERLEAVED_ATTRIBS);
    glUseProgram(link_program(program).unwrap());
}

/// Binds a buffer of `words` times -1 to an indexed target.
fn bind_words(target: u32, index: u32, words: usize) -> u32 {
    let buffer = new_buffer(target, &vec![-1; words]);
    glBindBufferBase(target, index, buffer);
    buffer
}

fn words_of(buffer: u32) -> Vec<i32> {
    let bytes: i32 = query_one(|out| glGetNamedBufferParameteriv(buffer, GL_BUFFER_SIZE, out));
    let mut words = vec![0; bytes as usize / 4];
    glGetNamedBufferSubData(buffer, 0, bytes as isize, words.as_mut_ptr());
    words
}

/// What a query of each target and stream counts during `calls`.
fn counted<const N: usize>(targets: [(u32, u32); N], calls: impl FnOnce()) -> [u32; N] {
    let queries = targets.map(|(target, stream)| {
        let query = generate(glGenQueries);
        glBeginQueryIndexed(target, stream, query);
        query
    });
    calls();
    targets.into_iter().for_each(|(target, stream)| glEndQueryIndexed(target, stream));
    queries.map(|query| query_one(|out| glGetQueryObjectuiv(query, GL_QUERY_RESULT, out)))
}

fn capture(mode: u32, calls: impl FnOnce()) {
    glBeginTransformFeedback(mode);
    calls();
    glEndTransformFeedback();
}
