//! Derivatives and barriers in divergent control flow, and loops that are cut.

use super::*;

#[test]
fn a_derivative_is_undefined_where_only_part_of_a_quad_runs() {
    checked(|| {
        texture(GL_RGBA8, 4, true);
        let run = |code: &str| {
            _ = shade(&format!(
                "uniform sampler2D s; void main() {{ vec2 uv = gl_FragCoord.xy / 8.0; color = vec4(0);\n{code} }}"
            ))
        };
        run("if (x < 3) color = texture(s, uv);");
        assert_found(
            "derivative",
            "the implicit LOD of `s' is undefined in divergent",
            json!({ "position": "0:3(20)", "pixel": [2, 0], "count": 8 }),
        );
        run("for (int i = 0; i < y; i++) color += dFdx(uv.s);");
        assert_found("derivative", "a derivative is undefined", json!({ "pixel": [0, 1], "count": 32 }));
        run("if (x == 0) discard; color = vec4(fwidth(uv.s));");
        assert_found("derivative", "after a `discard'", json!({ "pixel": [1, 0], "count": 8 }));
        assert_all_silent(
            run,
            &[
                "if (x < 4) color = texture(s, uv);",
                "if (zero == 0.0) color = texture(s, uv);",
                "vec4 t = texture(s, uv); if (x < 3) color = t;",
                "vec2 d = dFdx(uv); if (x < 3) color = textureGrad(s, uv, d, d) + textureLod(s, uv, 1.0);",
                "if (x < 3) uv *= 2.0; color = texture(s, uv);",
            ],
        );
        texture(GL_RGBA8, 1, true);
        run("if (x < 3) color = texture(s, uv);");
        // The helpers along a triangle's edge keep its quads whole.
        use_program(
            VERTEX,
            &fragment("void main() { color = vec4(0); if (zero < 1.0) color = dFdx(gl_FragCoord); }"),
        );
        draw_vertices(GL_TRIANGLES, &[[-0.9, -0.8], [0.7, -0.3], [0.1, 0.8]]);
    });
}

#[test]
fn a_barrier_must_be_reached_by_the_whole_workgroup_or_by_none_of_it() {
    checked(|| {
        let run = |code: &str| {
            storage(0, 64, true);
            compute(2, &format!("void main() {{\n{code}\nwords[id] = 1u; }}"));
        };
        run("if (member < 5u) barrier();");
        assert_found(
            "barrier",
            "only 5 of the workgroup's 32 invocations",
            json!({ "position": "0:3(18)", "count": 10 }),
        );
        run("if (id >= 48u) return; barrier();");
        assert_found("barrier", "only 16 of", json!({ "invocation": [32, 0, 0] }));
        run("for (uint i = 0u; i < member / 16u + 1u; i++) barrier();");
        assert_found("barrier", "only 16 of", json!({ "invocation": [16, 0, 0], "count": 32 }));
        assert_all_silent(
            run,
            &[
                "if (gl_WorkGroupID.x == 1u) barrier();",
                "if (id >= 32u) return; barrier();",
                "for (uint i = 0u; i < id / 32u + 20u; i++) { if (member < i) words[id] = i; barrier(); }",
            ],
        );
    });
}

#[test]
fn a_loop_that_is_cut_is_found_with_its_pixel() {
    if rerun_with("TILEGL_LOOP_LIMIT", "100").is_some() {
        return;
    }
    checked(|| {
        shade_main("int n = 0;\nwhile (n != x * 2 + int(x == 3)) n += 2; color = vec4(n);");
        assert_found(
            "loop",
            "cut after 100 passes",
            json!({ "position": "0:3(1)", "pixel": [3, 0], "count": 8 }),
        );
        shade_main("int n = 0; while (n != x * 2) n += 2; color = vec4(n);");
    });
}
