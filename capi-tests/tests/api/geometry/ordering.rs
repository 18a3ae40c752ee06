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

#[test]
fn captured_vertices_can_be_read_at_once_with_no_barrier() {
    let _context = start(1, 1);
    let vertex = "layout(location = 0) in int given; readonly layout(std430) buffer Last { int last[]; };
        out int next; void main() { next = given + last[0]; }";
    use_stages(&[(GL_VERTEX_SHADER, vertex)], &[c"next"]);
    let buffers = [(); 2].map(|()| bind_words(GL_SHADER_STORAGE_BUFFER, 0, 1));
    glEnableVertexAttribArray(0);
    for pass in 0..10 {
        glBindBuffer(GL_ARRAY_BUFFER, buffers[pass % 2]);
        glVertexAttribIPointer(0, 1, GL_INT, 0, NULL);
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, buffers[pass % 2]);
        glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffers[1 - pass % 2]);
        capture(GL_POINTS, || glDrawArrays(GL_POINTS, 0, 1));
    }
    assert_eq!(words_of(buffers[0]), [-1024]);
}
