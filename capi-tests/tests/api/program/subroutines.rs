//! Subroutine uniforms, whose values belong to the context.

use super::*;

const SOURCE: &str = "#version 430 compatibility
    subroutine void Paint(inout vec4 c); subroutine float Other();
    layout(index = 4) subroutine(Paint) void red(inout vec4 c) { c.r = 1.0; }
    layout(index = 7) subroutine(Paint) void green(inout vec4 c) { c.g = 1.0; }
    subroutine(Other) float other() { return 0.0; }
    layout(location = 1) subroutine uniform Paint paint[2];
    void main() { vec4 c = vec4(0, 0, 0, 1); for (int i = 0; i < 2; i++) paint[i](c); gl_FragColor = c; }";

#[test]
fn choices_last_until_a_program_is_used_again() {
    let _context = Setup::new(1, 1).create();
    let program = use_program(PLAIN_VERTEX, SOURCE);
    assert_eq!(
        ["red", "green", "other"].map(|name| glGetSubroutineIndex(program, GL_FRAGMENT_SHADER, name)),
        [4, 7, 0]
    );
    assert_eq!(glGetSubroutineUniformLocation(program, GL_FRAGMENT_SHADER, "paint[1]"), 2);
    let choices: [(&[u32], u32); 4] = [
        (&[99, 7, 7], GL_NO_ERROR),
        (&[4, 4], GL_INVALID_VALUE),
        (&[4, 4, 5], GL_INVALID_VALUE),
        (&[4, 4, 0], GL_INVALID_OPERATION),
    ];
    for (indices, error) in choices {
        glUniformSubroutinesuiv(GL_FRAGMENT_SHADER, indices.len() as i32, indices.as_ptr());
        assert_error(error);
        fill_viewport();
        assert_pixel(0, 0, GREEN);
    }
    glUseProgram(program);
    assert_eq!(query_one::<u32>(|out| glGetUniformSubroutineuiv(GL_FRAGMENT_SHADER, 2, out)), 4);
    fill_viewport();
    assert_pixel(0, 0, RED);
}

#[test]
fn a_pipeline_keeps_the_choices_of_the_stages_that_stay() {
    let _context = Setup::new(1, 1).create();
    let pipeline = generate(glGenProgramPipelines);
    glBindProgramPipeline(pipeline);
    let install = |bit, stage, source| {
        let program = attach_shaders(&[(stage, source)]);
        glProgramParameteri(program, GL_PROGRAM_SEPARABLE, 1);
        glUseProgramStages(pipeline, bit, link_program(program).unwrap());
    };
    install(GL_FRAGMENT_SHADER_BIT, GL_FRAGMENT_SHADER, SOURCE);
    glUniformSubroutinesuiv(GL_FRAGMENT_SHADER, 3, &[7u32; 3]);
    install(GL_VERTEX_SHADER_BIT, GL_VERTEX_SHADER, PLAIN_VERTEX);
    fill_viewport();
    assert_pixel(0, 0, GREEN);
    glBindProgramPipeline(pipeline);
    fill_viewport();
    assert_pixel(0, 0, RED);
}
