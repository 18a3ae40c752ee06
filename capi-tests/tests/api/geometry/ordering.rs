//! Vertex shaders that write memory, or read what earlier work writes.

use super::*;

#[test]
fn a_vertex_shader_with_side_effects_runs_once_for_each_vertex_that_is_used() {
    let _context = start(1, 1);
    let vertex =
        "layout(std430) buffer Counts { int counts[]; }; void main() { atomicAdd(counts[gl_VertexID], 1); }";
    use_stages(&[(GL_VERTEX_SHADER, vertex)], &[]);
    let buffer = bind_words(GL_SHADER_STORAGE_BUFFER, 0, 6);
    glEnable(GL_RASTERIZER_DISCARD);
    glDrawElementsInstanced(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, &[0u8, 2, 4, 4, 2, 5], 2);
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
    assert_eq!(words_of(buffer), [1, -1, 1, -1, 1, 1]);
}

#[test]
fn early_stages_wait_for_the_fragments_of_an_earlier_draw() {
    let _context = start(256, 256);
    let (block, sum) =
        ("layout(std430) buffer Sum { int sum; };", bind_words(GL_SHADER_STORAGE_BUFFER, 0, 1));
    let vertex = "layout(location = 0) in vec4 corner; void main() { gl_Position = corner; }";
    use_stages(
        &[
            (GL_VERTEX_SHADER, vertex),
            (GL_FRAGMENT_SHADER, &format!("{block} void main() {{ atomicAdd(sum, 1); }}")),
        ],
        &[],
    );
    let counting = get_enum(GL_CURRENT_PROGRAM);
    let reader = format!("readonly {block} out int seen; void main() {{ seen = sum; }}");
    let evaluation = "layout(isolines) in; in int seen[]; out int kept; void main() { kept = seen[0]; }";
    use_stages(&[(GL_VERTEX_SHADER, &reader)], &[c"seen"]);
    let plain = get_enum(GL_CURRENT_PROGRAM);
    use_stages(&[(GL_VERTEX_SHADER, &reader), (GL_TESS_EVALUATION_SHADER, evaluation)], &[c"kept"]);
    for (pass, (program, mode)) in (1..).zip([(get_enum(GL_CURRENT_PROGRAM), GL_PATCHES), (plain, GL_LINES)])
    {
        let seen = bind_words(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 2);
        glUseProgram(counting);
        draw_vertices(GL_TRIANGLES, &COVER);
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
        glUseProgram(program);
        capture(GL_LINES, || glDrawArrays(mode, 0, 3));
        assert_eq!([words_of(seen), words_of(sum).repeat(2)], [[pass * 256 * 256 - 1; 2]; 2]);
    }
}
