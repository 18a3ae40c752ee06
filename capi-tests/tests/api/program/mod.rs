//! Shader and program objects, uniforms and introspection.

mod assembly;
mod binaries;
mod introspection;
mod named_strings;
mod objects;
mod pipelines;
mod resources;
mod spirv;
mod subroutines;
mod uniforms;

use harness::*;

const PLAIN_VERTEX: &str = "void main() { gl_Position = gl_Vertex; }";

fn program_parameter(program: u32, pname: u32) -> i32 {
    query_one(|out| glGetProgramiv(program, pname, out))
}

/// What a call writes to a string buffer of `capacity`.
fn text(capacity: i32, call: impl FnOnce(i32, *mut u8)) -> String {
    let mut buffer = [0; 256];
    call(capacity, buffer.as_mut_ptr());
    text_at(buffer.as_ptr())
}
