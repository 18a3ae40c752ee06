//! Taints that cross from one stage to the next, and findings in each stage.

use super::*;

const PASSING: &str = "in float v; void main() { color = vec4(zero == 0.0 ? v : 1.0); }";
const IGNORING: &str = "in float v; void main() { color = vec4(zero != 0.0 ? v : 1.0); }";

fn vertex(code: &str) -> String {
    format!(
        "#version 450\nlayout(location = 0) in vec4 position; out float v;\nvoid main() {{ gl_Position = position; {code} }}"
    )
}

#[test]
fn a_varying_is_a_finding_only_where_the_fragment_shader_uses_it() {
    checked(|| {
        let draw = |code: &str, then: &str| {
            use_program(&vertex(code), &fragment(then));
            draw_vertices(GL_TRIANGLES, &COVER);
        };
        draw("if (gl_VertexID != 1) v = 1.0;", PASSING);
        assert_found(
            "unset",
            "`v' is read, but the stage before did not set it",
            json!({ "stage": "fragment", "count": 64 }),
        );
        draw("v = sqrt(2.0 - position.x);", PASSING);
        assert_found(
            "domain",
            "these values are from vertex 1",
            json!({ "stage": "vertex", "position": "0:3(43)", "values": [-1], "pixel": [0, 0] }),
        );
        draw("if (gl_VertexID != 1) v = 1.0;", IGNORING);
        draw("v = sqrt(2.0 - position.x);", IGNORING);
        assert_silent();
        draw("v = 1.0; gl_Position.z = sqrt(2.0 - position.y) * 0.1;", PASSING);
        assert_found("domain", "reaches the output `gl_Position'", json!({ "vertex": 2, "count": 1 }));

        use_program(
            "void main() { gl_Position = gl_Vertex; }",
            "void main() { gl_FragColor = gl_TexCoord[0]; }",
        );
        fill_viewport();
        assert_found("unset", "`gl_TexCoord[0]' is read", json!({}));
    });
}

#[test]
fn a_vertex_that_no_index_names_is_not_checked() {
    checked(|| {
        use_program(&vertex("v = 1.0; gl_Position.z = 1 / (gl_VertexID - 2);"), &fragment(PASSING));
        new_buffer(GL_ARRAY_BUFFER, &[[0f32; 2]; 4]);
        glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, NULL);
        glEnableVertexAttribArray(0);
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, &[0u8, 1, 3]);
    });
}

#[test]
fn a_geometry_shader_must_set_its_outputs_for_each_vertex() {
    checked(|| {
        let draw = |before: &str, each: &str| {
            let geometry = format!(
                "#version 450\nlayout(triangles) in; layout(triangle_strip, max_vertices = 3) out; in float w[]; out float v;
                void main() {{ {before} for (int i = 0; i < 3; i++) {{ gl_Position = gl_in[i].gl_Position; {each} EmitVertex(); }} }}"
            );
            let first = vertex("w = sqrt(position.x);").replace("float v", "float w");
            use_shaders(&[
                (GL_VERTEX_SHADER, &first),
                (GL_GEOMETRY_SHADER, &geometry),
                (GL_FRAGMENT_SHADER, &fragment(PASSING)),
            ]);
            draw_vertices(GL_TRIANGLES, &COVER);
        };
        draw("v = 1.0;", "");
        assert_found("unset", "the stage before did not set it", json!({}));
        draw("", "v = w[i];");
        assert_found("domain", "sqrt(-1)", json!({ "stage": "vertex" }));
        draw("", "v = w[1]; gl_Position.z = w[i + 1 + gl_PrimitiveIDIn] * float(i == 2);");
        assert!(
            take()
                .iter()
                .any(|it| it["kind"] == "bounds" && it["stage"] == "geometry" && it["primitive"] == 0)
        );
        draw("", "v = w[1];");
    });
}

#[test]
fn taints_cross_a_patch() {
    checked(|| {
        let draw = |code: &str| {
            let control = format!(
                "#version 450\nlayout(vertices = 3) out; out float each[]; patch out float all;
                void main() {{ gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;
                gl_TessLevelOuter = float[](1.0, 1.0, 1.0, 1.0); gl_TessLevelInner = float[](1.0, 1.0); {code} }}"
            );
            let evaluation = "#version 450\nlayout(triangles) in; in float each[]; patch in float all; out float v; void main() {
                gl_Position = mat3x4(gl_in[0].gl_Position, gl_in[1].gl_Position, gl_in[2].gl_Position) * gl_TessCoord; v = each[2] + all; }";
            let stages = [
                (GL_VERTEX_SHADER, VERTEX),
                (GL_TESS_CONTROL_SHADER, &control),
                (GL_TESS_EVALUATION_SHADER, evaluation),
                (GL_FRAGMENT_SHADER, &fragment(PASSING)),
            ];
            use_shaders(&stages);
            draw_vertices(GL_PATCHES, &COVER);
        };
        draw("all = 1.0; if (gl_InvocationID < 2) each[gl_InvocationID] = 1.0;");
        assert_found("unset", "`each[2]' is read", json!({ "stage": "tessellation evaluation" }));
        draw("each[gl_InvocationID] = 1.0; if (gl_PrimitiveID > 0) all = 1.0;");
        assert_found("unset", "`all' is read", json!({}));
        draw("all = 1.0; each[gl_InvocationID] = log(float(2 - gl_InvocationID));");
        assert_found("domain", "invocation 2 of patch 0", json!({ "values": [0] }));
        draw("each[gl_InvocationID] = 1.0; if (gl_InvocationID == 1) all = 1.0;");
    });
}

#[test]
fn a_captured_output_is_used_even_if_nothing_is_rasterized() {
    checked(|| {
        let source = "#version 450\nlayout(xfb_offset = 0) out float v; void main() { if (gl_VertexID == 9) gl_Position = vec4(0); v = 1 / (2 - gl_VertexID); }";
        use_shaders(&[(GL_VERTEX_SHADER, source)]);
        glEnable(GL_RASTERIZER_DISCARD);
        glDrawArrays(GL_POINTS, 0, 4);
        assert_silent();
        glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, storage(0, 4, false));
        glBeginTransformFeedback(GL_POINTS);
        glDrawArrays(GL_POINTS, 0, 4);
        glEndTransformFeedback();
        assert_found("domain", "1 / 0", json!({ "vertex": 2 }));
    });
}
