//! Patches, from the control shader to pixels.

use super::*;

const SQUARE: &str = "layout(quads, fractional_odd_spacing) in;
    void main() { gl_Position = vec4(2.0 * gl_TessCoord.xy - 1.0, 0, 1); }";

fn set_levels(outer: [f32; 4], inner: [f32; 2]) {
    glPatchParameterfv(GL_PATCH_DEFAULT_OUTER_LEVEL, &outer);
    glPatchParameterfv(GL_PATCH_DEFAULT_INNER_LEVEL, &inner);
}

#[test]
fn a_patch_covers_each_pixel_once_even_if_batches_split_it() {
    let _context = start(150, 150);
    use_stages(&[PLAIN_VERTEX, (GL_TESS_EVALUATION_SHADER, SQUARE), WHITE_FRAGMENT], &[]);
    glEnable(GL_CULL_FACE);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    for (outer, inner) in [([1.0; 4], [1.0; 2]), ([1.0, 2.5, 17.1, 64.0], [1.0, 9.7]), ([64.0; 4], [64.0; 2])]
    {
        clear_to(BLACK);
        set_levels(outer, inner);
        assert_eq!(counted([(GL_SAMPLES_PASSED, 0)], || glDrawArrays(GL_PATCHES, 0, 3)), [150 * 150]);
        assert_rect(0, 0, 150, 150, [255, 255, 255, 0]);
    }
}

#[test]
fn control_invocations_share_outputs_across_a_barrier_and_patches_keep_their_order() {
    const PATCHES: i32 = 700;
    let _context = start(1, 1);
    let vertex = "out int given; void main() { given = gl_VertexID + 10000 * gl_InstanceID; }";
    let control = "layout(vertices = 3) out; in int given[]; out int doubled[]; patch out int sum;
        void main() {
            doubled[gl_InvocationID] = 2 * given[gl_InvocationID % gl_PatchVerticesIn];
            barrier();
            if (gl_InvocationID == 0) sum = doubled[1] + doubled[2];
            gl_TessLevelOuter[0] = gl_PrimitiveID % 5 == 4 ? 0.0 : 1.0;
            gl_TessLevelOuter[1] = 1.0;
        }";
    let evaluation = "layout(isolines) in; in int doubled[]; patch in int sum; out ivec3 result;
        void main() { result = ivec3(gl_PrimitiveID, sum, doubled[int(gl_TessCoord.x)] + gl_PatchVerticesIn); }";
    use_stages(
        &[
            (GL_VERTEX_SHADER, vertex),
            (GL_TESS_CONTROL_SHADER, control),
            (GL_TESS_EVALUATION_SHADER, evaluation),
        ],
        &[c"result"],
    );
    let mut expected = Vec::new();
    for (instance, id) in (0..2).flat_map(|instance| (0..PATCHES).map(move |id| (instance, id))) {
        let [first, second] = [0, 1].map(|vertex| 2 * (2 * id + vertex + 10000 * instance));
        if id % 5 != 4 {
            expected.extend([id, first + second, first + 3, id, first + second, second + 3]);
        }
    }
    let buffer = bind_words(GL_TRANSFORM_FEEDBACK_BUFFER, 0, expected.len());
    glPatchParameteri(GL_PATCH_VERTICES, 2);
    capture(GL_LINES, || glDrawArraysInstanced(GL_PATCHES, 0, 2 * PATCHES + 1, 2));
    assert_eq!(words_of(buffer), expected);
}

#[test]
fn statistics_follow_patches_through_a_geometry_shader() {
    let _context = start(4, 4);
    let geometry = "layout(triangles, invocations = 2) in; layout(points, max_vertices = 1) out;
        void main() { gl_Position = vec4(3 * gl_InvocationID, 0, 0, 1); EmitVertex(); }";
    let control = "layout(vertices = 1) out;
        void main() { gl_TessLevelOuter = float[](3, 3, 3, 3); gl_TessLevelInner = float[](3, 3); }";
    let stages = [
        (GL_TESS_CONTROL_SHADER, control),
        (GL_TESS_EVALUATION_SHADER, SQUARE),
        (GL_GEOMETRY_SHADER, geometry),
    ];
    use_stages(&[&[PLAIN_VERTEX, WHITE_FRAGMENT], &stages[..]].concat(), &[]);
    let expected = [
        (GL_VERTICES_SUBMITTED, 6),
        (GL_PRIMITIVES_SUBMITTED, 2),
        (GL_VERTEX_SHADER_INVOCATIONS, 6),
        (GL_TESS_CONTROL_SHADER_PATCHES, 2),
        (GL_TESS_EVALUATION_SHADER_INVOCATIONS, 2 * 16),
        (GL_GEOMETRY_SHADER_INVOCATIONS, 2 * 18 * 2),
        (GL_GEOMETRY_SHADER_PRIMITIVES_EMITTED, 72),
        (GL_CLIPPING_INPUT_PRIMITIVES, 72),
        (GL_CLIPPING_OUTPUT_PRIMITIVES, 36),
        (GL_FRAGMENT_SHADER_INVOCATIONS, 36),
    ];
    let counts = counted(expected.map(|(target, _)| (target, 0)), || glDrawArrays(GL_PATCHES, 0, 6));
    assert_eq!(counts, expected.map(|(_, count)| count));
}

#[test]
fn patches_and_tessellation_shaders_need_each_other() {
    let _context = start(1, 1);
    glDrawArrays(GL_PATCHES, 0, 3);
    assert_error(GL_INVALID_OPERATION);
    use_stages(&[PLAIN_VERTEX, (GL_TESS_EVALUATION_SHADER, SQUARE), WHITE_FRAGMENT], &[]);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    assert_error(GL_INVALID_OPERATION);
    for vertices in [0, get_integer(GL_MAX_PATCH_VERTICES) + 1] {
        glPatchParameteri(GL_PATCH_VERTICES, vertices);
        assert_error(GL_INVALID_VALUE);
    }
    assert_pixel(0, 0, BLACK);
    draw_vertices(GL_PATCHES, &COVER);
    assert_pixel(0, 0, WHITE);
}
