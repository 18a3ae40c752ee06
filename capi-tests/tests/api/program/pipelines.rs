//! Separable programs and the pipelines that combine them.

use super::*;

fn separable(stage: u32, body: &str) -> u32 {
    let source = format!("#version 410 compatibility\n{body}\0");
    let program = glCreateShaderProgramv(stage, 1, &source.as_ptr().cast::<GLchar>());
    let log = text(256, |room, out| glGetProgramInfoLog(program, room, NULL, out));
    assert_eq!(program_parameter(program, GL_LINK_STATUS), 1, "{log}");
    program
}

fn bound_pipeline() -> u32 {
    let pipeline = generate(glGenProgramPipelines);
    glBindProgramPipeline(pipeline);
    pipeline
}

fn is_valid(pipeline: u32) -> bool {
    glValidateProgramPipeline(pipeline);
    query_one::<i32>(|out| glGetProgramPipelineiv(pipeline, GL_VALIDATE_STATUS, out)) != 0
}

fn one_texel(unit: u32, color: [u8; 4]) {
    glActiveTexture(GL_TEXTURE0 + unit);
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8 as i32, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &color);
}

#[test]
fn a_fragment_program_finds_its_inputs_after_each_vertex_program() {
    let _context = Setup::new(1, 1).create();
    let pipeline = bound_pipeline();
    let fragment =
        "in float a, b; layout(location = 5) in float c; void main() { gl_FragColor = vec4(a, b, c, 1); }";
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, separable(GL_FRAGMENT_SHADER, fragment));
    let cases = [
        ("out float b, a;", "a = 1.0; b = 0.0;", RED),
        ("layout(location = 5) out vec2 other; out float a, b;", "other = vec2(1, 0); a = b = 0.0;", BLUE),
        ("out vec4 unread; out float b;", "unread = vec4(1); b = 1.0;", GREEN),
    ];
    for (outputs, code, expected) in cases {
        let source = format!("{outputs} void main() {{ gl_Position = gl_Vertex; {code} }}");
        glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, separable(GL_VERTEX_SHADER, &source));
        fill_viewport();
        assert_pixel(0, 0, expected);
    }
}

#[test]
fn each_program_has_its_own_uniforms_and_samplers() {
    let _context = Setup::new(1, 1).create();
    let shared = "uniform sampler2D s; uniform float u;";
    let vertex = format!(
        "{shared} out vec4 v; void main() {{ gl_Position = gl_Vertex; v = u * texture(s, vec2(0)); }}"
    );
    let fragment =
        format!("{shared} in vec4 v; void main() {{ gl_FragColor = v + u * texture(s, vec2(0)); }}");
    let (vertex, fragment) = (separable(GL_VERTEX_SHADER, &vertex), separable(GL_FRAGMENT_SHADER, &fragment));
    let pipeline = bound_pipeline();
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, vertex);
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, fragment);
    one_texel(0, RED);
    one_texel(1, GREEN);
    glProgramUniform1f(vertex, glGetUniformLocation(vertex, "u"), 1.0);
    glActiveShaderProgram(pipeline, fragment);
    glUniform1i(glGetUniformLocation(fragment, "s"), 1);
    fill_viewport();
    assert_pixel(0, 0, RED);
    glUniform1f(glGetUniformLocation(fragment, "u"), 1.0);
    fill_viewport();
    assert_pixel(0, 0, [255, 255, 0, 255]);

    use_program(PLAIN_VERTEX, "void main() { gl_FragColor = vec4(0, 0, 1, 1); }");
    fill_viewport();
    assert_pixel(0, 0, BLUE);
    glUseProgram(0);
    glDeleteProgram(fragment);
    fill_viewport();
    assert_pixel(0, 0, [255, 255, 0, 255]);
    glDeleteProgramPipelines(1, &pipeline);
    assert_eq!((get_integer(GL_PROGRAM_PIPELINE_BINDING), glIsProgram(fragment)), (0, false));
}

#[test]
fn a_pipeline_that_splits_a_program_draws_nothing() {
    let _context = Setup::new(1, 1).create();
    let pipeline = bound_pipeline();
    assert!(!is_valid(pipeline));
    let both = attach_shaders(&[
        (GL_VERTEX_SHADER, PLAIN_VERTEX),
        (GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(1); }"),
    ]);
    glUseProgramStages(pipeline, GL_ALL_SHADER_BITS, link_program(both).unwrap());
    assert_error(GL_INVALID_OPERATION);
    glProgramParameteri(both, GL_PROGRAM_SEPARABLE, 1);
    glUseProgramStages(pipeline, GL_ALL_SHADER_BITS, link_program(both).unwrap());
    assert!(is_valid(pipeline));

    let geometry = "layout(triangles) in; layout(points, max_vertices = 1) out; void main() {}";
    glUseProgramStages(pipeline, GL_GEOMETRY_SHADER_BIT, separable(GL_GEOMETRY_SHADER, geometry));
    assert!(!is_valid(pipeline));
    assert!(
        text(256, |room, out| glGetProgramPipelineInfoLog(pipeline, room, NULL, out))
            .contains("comes between")
    );
    draw_vertices(GL_TRIANGLES, &COVER);
    assert_error(GL_INVALID_OPERATION);
    assert_pixel(0, 0, [0; 4]);
}
