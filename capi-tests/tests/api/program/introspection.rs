//! Active variables, blocks and the bindings that linking fixes.

use super::*;

const VERTEX: &str = "#version 330
    in mat2 corner; out vec2 kept[2]; uniform ivec3 steps[4];
    layout(std140) uniform Scene { float near; layout(row_major) mat2x3 views[2]; } scene[2];
    void main() { kept[1] = corner * vec2(steps[3]); gl_Position.xyz = scene[1].views[1] * kept[1]; }";
const FRAGMENT: &str = "#version 330\nout vec4 first, second; void main() { first = second = vec4(1); }";

/// The name, size and type that a `glGetActive...` call gives.
fn describe(call: impl FnOnce(i32, &mut i32, &mut u32, *mut u8)) -> (String, i32, u32) {
    let (mut size, mut ty) = (0, 0);
    (text(256, |room, name| call(room, &mut size, &mut ty, name)), size, ty)
}

fn uniform_index(program: u32, name: &std::ffi::CStr) -> u32 {
    query_one(|out| glGetUniformIndices(program, 1, &name.as_ptr(), out))
}

#[test]
fn active_variables_are_described() {
    let _context = Setup::new(1, 1).core().create();
    let program = use_program(VERTEX, FRAGMENT);
    let steps = uniform_index(program, c"steps");
    let uniform =
        describe(|room, size, ty, name| glGetActiveUniform(program, steps, room, NULL, size, ty, name));
    assert_eq!(uniform, ("steps[0]".into(), 4, GL_INT_VEC3));
    let input = describe(|room, size, ty, name| glGetActiveAttrib(program, 0, room, NULL, size, ty, name));
    assert_eq!(input, ("corner".into(), 1, GL_FLOAT_MAT2));
    assert_eq!(program_parameter(program, GL_ACTIVE_UNIFORM_MAX_LENGTH), "Scene.views[0]".len() as i32 + 1);
    describe(|room, size, ty, name| glGetActiveAttrib(program, 1, room, NULL, size, ty, name));
    assert_error(GL_INVALID_VALUE);
}

#[test]
fn blocks_report_their_layout_and_binding() {
    let _context = Setup::new(1, 1).core().create();
    let program = use_program(VERTEX, FRAGMENT);
    let views = uniform_index(program, c"Scene.views");
    let layout =
        [GL_UNIFORM_OFFSET, GL_UNIFORM_ARRAY_STRIDE, GL_UNIFORM_MATRIX_STRIDE, GL_UNIFORM_IS_ROW_MAJOR]
            .map(|pname| query_one::<i32>(|out| glGetActiveUniformsiv(program, 1, &views, pname, out)));
    assert_eq!(layout, [16, 48, 16, 1]);
    let block = glGetUniformBlockIndex(program, "Scene[1]");
    glUniformBlockBinding(program, block, 5);
    glUniformBlockBinding(program, block, get_enum(GL_MAX_UNIFORM_BUFFER_BINDINGS));
    assert_error(GL_INVALID_VALUE);
    let state = [
        GL_UNIFORM_BLOCK_BINDING,
        GL_UNIFORM_BLOCK_DATA_SIZE,
        GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER,
    ]
    .map(|pname| query_one::<i32>(|out| glGetActiveUniformBlockiv(program, block, pname, out)));
    assert_eq!(state, [5, 112, 0]);
    assert_eq!(glGetUniformBlockIndex(program, "Scene[2]"), GL_INVALID_INDEX);
}

#[test]
fn bindings_take_effect_at_the_next_link() {
    let _context = Setup::new(1, 1).core().create();
    let program = use_program(VERTEX, FRAGMENT);
    glBindAttribLocation(program, 7, "corner");
    glBindFragDataLocation(program, 0, "first");
    glBindFragDataLocationIndexed(program, 0, 1, "second");
    glTransformFeedbackVaryings(program, 1, &c"kept".as_ptr(), GL_SEPARATE_ATTRIBS);
    assert_eq!(glGetFragDataIndex(program, "second"), 0);
    link_program(program).unwrap();
    assert_eq!(glGetAttribLocation(program, "corner"), 7);
    assert_eq!([glGetFragDataLocation(program, "second"), glGetFragDataIndex(program, "second")], [0, 1]);
    let kept = describe(|room, size, ty, name| {
        glGetTransformFeedbackVarying(program, 0, room, NULL, size, ty, name)
    });
    assert_eq!(kept, ("kept".into(), 2, GL_FLOAT_VEC2));
    glBindAttribLocation(program, 0, "gl_Vertex");
    assert_error(GL_INVALID_OPERATION);
}
