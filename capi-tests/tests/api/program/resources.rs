//! The queries of program interfaces.

use super::*;

const COMPUTE: &str = "#version 450
    layout(local_size_x = 2, local_size_y = 3) in;
    layout(binding = 2, offset = 8) uniform atomic_uint hits[2];
    layout(binding = 4, r32f) uniform image2D picture;
    layout(location = 9) uniform dmat2x3 m; layout(location = 3) uniform float idle;
    layout(std430, binding = 1) buffer Data { layout(row_major) mat2x3 turn; float rest[]; };
    void main() { rest[atomicCounter(hits[1])] = imageLoad(picture, ivec2(0)).x + float(m[0][0]); }";

fn properties<const N: usize>(program: u32, interface: u32, name: &str, wanted: [u32; N]) -> [i32; N] {
    let index = glGetProgramResourceIndex(program, interface, name);
    query(|out| glGetProgramResourceiv(program, interface, index, N as i32, &wanted, N as i32, NULL, out))
}

#[test]
fn resources_have_the_places_that_their_qualifiers_give() {
    let _context = Setup::new(1, 1).create();
    let program = use_shaders(&[(GL_COMPUTE_SHADER, COMPUTE)]);
    let layout = [
        GL_OFFSET,
        GL_ARRAY_SIZE,
        GL_ARRAY_STRIDE,
        GL_MATRIX_STRIDE,
        GL_IS_ROW_MAJOR,
        GL_REFERENCED_BY_COMPUTE_SHADER,
    ];
    assert_eq!(properties(program, GL_BUFFER_VARIABLE, "turn", layout), [0, 1, 0, 8, 1, 0]);
    assert_eq!(properties(program, GL_BUFFER_VARIABLE, "rest", layout), [24, 0, 4, 0, 0, 1]);
    assert_eq!(properties(program, GL_UNIFORM, "hits[0]", layout), [8, 2, 4, 0, 0, 1]);
    assert_eq!(properties(program, GL_UNIFORM, "m", [GL_LOCATION, GL_TYPE]), [9, GL_DOUBLE_MAT2x3 as i32]);
    assert_eq!(
        query_one::<i32>(|out| glGetUniformiv(program, glGetUniformLocation(program, "picture"), out)),
        4
    );
    assert_eq!(query::<i32, 3>(|out| glGetProgramiv(program, GL_COMPUTE_WORK_GROUP_SIZE, out)), [2, 3, 1]);

    let binding = || properties(program, GL_SHADER_STORAGE_BLOCK, "Data", [GL_BUFFER_BINDING]);
    assert_eq!(binding(), [1]);
    glShaderStorageBlockBinding(program, 0, 6);
    assert_eq!(binding(), [6]);
    assert_no_error();
    properties(program, GL_SHADER_STORAGE_BLOCK, "Data", [GL_LOCATION]);
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn doubles_are_transposed_whole_and_an_inactive_location_is_ignored() {
    let _context = Setup::new(1, 1).create();
    let program = use_shaders(&[(GL_COMPUTE_SHADER, COMPUTE)]);
    glUniformMatrix2x3dv(9, 1, true, &[0.1, 0.2, 0.3, 0.4, 0.5, 0.6]);
    assert_eq!(query::<f64, 6>(|out| glGetUniformdv(program, 9, out)), [0.1, 0.3, 0.5, 0.2, 0.4, 0.6]);
    glUniformMatrix2x3dv(9, 1, false, &[-3.0, 2.6, 0.0, 0.0, 0.0, 1e30]);
    assert_eq!(query::<u32, 6>(|out| glGetUniformuiv(program, 9, out)), [0, 3, 0, 0, 0, u32::MAX]);
    glUniform1f(3, 1.0);
    assert_no_error();
    glUniform1f(4, 1.0);
    assert_error(GL_INVALID_OPERATION);
}
