//! Values that were never set, built-ins outside their domains, and the ranges of `mediump` and `lowp`.

use super::*;

#[test]
fn an_unset_variable_is_found_where_it_is_read_if_it_reaches_an_output_a_branch_or_an_address() {
    checked(|| {
        shade_main("float a; if (x != 5 || y < 2) a = 1.0;\nfloat b = a * 2.0;\ncolor = vec4(b);");
        let found = assert_found(
            "unset",
            "`a' is read",
            json!({ "position": "0:3(11)", "pixel": [5, 2], "count": 6, "line": "float b = a * 2.0;" }),
        );
        assert_eq!(found["notes"][0]["position"], "0:4(7)");
        shade_main("bool b; color = vec4(0); if (b) color.r = 1.0;");
        assert_found("unset", "decides a branch", json!({ "count": 64 }));
        shade_main("int i; float a[2] = float[](zero, 1.0); color = vec4(a[i]);");
        assert_found("unset", "is an index into `a'", json!({}));
        shade_main("color = vec4(0); for (int i; i < 4; i++) color += 0.1;");
        assert_found("unset", "`i' is read", json!({}));
        shade_main("float a[40]; for (int i = 0; i < 7; i++) a[i] = zero; color = vec4(a[x]);");
        assert_found("unset", "`a' is read", json!({ "pixel": [7, 0], "count": 8 }));
        shade_main("color.rgb = vec3(1);");
        assert_found("unset", "`color.w' is not set", json!({}));
        shade_main("color = vec4(1); if (x == 3) gl_FragDepth = 0.5;");
        assert_silent();
        glEnable(GL_DEPTH_TEST);
        draw_vertices(GL_TRIANGLES, &COVER);
        assert_found("unset", "`gl_FragDepth' is not set", json!({ "count": 56 }));
    });
}

#[test]
fn an_unset_value_that_is_masked_or_not_chosen_is_silent() {
    checked(|| {
        assert_all_silent(
            shade_main,
            &[
                "float a; if (x < 4) a = 1.0; color = vec4(0); if (x < 4) color = vec4(a);",
                "float a; if (x < 4) a = 1.0; float b = a * 2.0; color = vec4(x < 4 ? b : 0.0);",
                "float a; if (x < 4) a = 1.0; color = vec4(mix(0.0, a, x < 4));",
                "float a; if (x < 4) a = 1.0; color = vec4(mix(0.0, a, float(x < 4)) + a * float(x < 4));",
                "vec4 v; v.xy = vec2(zero); vec4 w = v.wzyx * 2.0; color = w.zwzw;",
                "float a; if (x < 4) a = 1.0; color = vec4(a); if (x >= 4) discard;",
                "float a; color = vec4(a); color = vec4(1);",
                "float a; bool has = false; for (int i = 0; i < x; i++) { a = float(i); has = true; } color = vec4(has && a > 1.0);",
                "float a; switch (x) { case 0: a = 1.0; break; default: a = 2.0; } color = vec4(a);",
            ],
        );
        glColorMask(true, true, true, false);
        shade_main("color.rgb = vec3(1);");
    });
}

#[test]
fn a_channel_matters_if_the_target_stores_it_or_blending_weighs_by_it() {
    checked(|| {
        new_framebuffer();
        attach_texture(GL_COLOR_ATTACHMENT0, texture(GL_R16F, 1, true));
        glEnable(GL_BLEND);
        glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ZERO, GL_ONE_MINUS_SRC_ALPHA);
        shade_main("color.r = 1.0;");
        assert_silent();
        glBlendFunc(GL_SRC_ALPHA, GL_ONE);
        shade_main("color.r = 1.0;");
        assert_found("unset", "`color.w' is not set", json!({}));
        shade_main("float a; color = vec4(sqrt(zero - 1.0), 0, 0, a);");
        assert_eq!(take().len(), 2);
    });
}

#[test]
fn a_function_must_set_its_out_parameters_and_return_a_value_on_each_path_that_matters() {
    checked(|| {
        let hit = "bool hit(out float t) { if (x < 6) { t = 1.0; return true; } return false; }";
        shade(&format!("{hit} void main() {{ float t = 0.0; hit(t); color = vec4(t); }}"));
        assert_found(
            "unset",
            "`hit' returns without setting its out parameter `t'",
            json!({ "pixel": [6, 0] }),
        );
        shade(&format!("{hit} void main() {{ float t; color = vec4(hit(t) ? t : 0.0); }}"));
        assert_silent();
        shade("float f() { if (x > 0) return 1.0; } void main() { color = vec4(f()); }");
        assert_found("unset", "`f' ends without returning a value", json!({ "count": 8 }));
        shade(
            "struct S { float a, b; }; float f(inout S s) { return s.a; } void main() { S s; s.a = 1.0; color = vec4(f(s)); }",
        );
    });
}

#[test]
fn memory_that_nothing_wrote_is_unset() {
    checked(|| {
        storage(0, 32, true);
        let shared = |writers| {
            format!(
                "shared uint s[32]; void main() {{ if (member < {writers}u) s[member] = 1u; barrier(); words[id] = s[31u - member]; }}"
            )
        };
        compute(1, &shared(31));
        assert_found(
            "unset",
            "`s' is read, but nothing has written it",
            json!({ "invocation": [0, 0, 0], "count": 1 }),
        );
        glMemoryBarrier(GL_ALL_BARRIER_BITS);
        compute(1, &shared(32));
        assert_silent();

        storage(1, 32, false);
        glBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, 80, &[0u32; 20]);
        let copy =
            "layout(binding = 1, std430) buffer B { uint given[]; }; void main() { words[id] = given[id]; }";
        glMemoryBarrier(GL_ALL_BARRIER_BITS);
        compute(1, copy);
        assert_found("unset", "is stored in `words'", json!({ "invocation": [20, 0, 0], "count": 12 }));
        glMemoryBarrier(GL_ALL_BARRIER_BITS);
        compute(1, "layout(binding = 1, std430) buffer B { uint given[]; }; void main() { given[id] = id; }");
        glMemoryBarrier(GL_ALL_BARRIER_BITS);
        compute(1, copy);
        assert_silent();
        storage(0, 1, false);
        compute(1, "void main() { atomicAdd(words[0], 1u); }");
        assert_found("unset", "is updated by an atomic operation", json!({}));

        glBindBufferBase(GL_UNIFORM_BUFFER, 0, storage(1, 8, false));
        glBufferSubData(GL_UNIFORM_BUFFER, 0, 16, &[0u32; 4]);
        shade("layout(std140) uniform U { vec4 a, b; }; void main() { color = a; }");
        assert_silent();
        shade("layout(std140) uniform U { vec4 a, b; }; void main() { color = b; }");
        assert_found("unset", "`b' is read, but nothing has written that part", json!({}));

        for (is_set, code) in [false, true]
            .into_iter()
            .flat_map(|is_set| [(is_set, "texture(s, vec2(0))"), (is_set, "imageLoad(i, ivec2(x, y))")])
        {
            texture(GL_RGBA8, 1, is_set);
            shade(&format!(
                "uniform sampler2D s; layout(rgba8) readonly uniform image2D i; void main() {{ color = {code}; }}"
            ));
            if !is_set {
                assert_found("unset", "nothing has written it", json!({ "count": 64 }));
            }
        }
    });
}

#[test]
fn a_built_in_outside_its_domain_is_named_with_its_arguments() {
    checked(|| {
        shade_main(
            "float root = sqrt(5.5 - float(x));\nfloat lit = max(root, 0.0) + 1.0;\ncolor = vec4(lit);",
        );
        assert_found(
            "domain",
            "sqrt(-0.5) is undefined",
            json!({ "position": "0:2(14)", "values": [-0.5], "pixel": [6, 0], "count": 16 }),
        );
        // `v` is 0 in the last column, and `n` too.
        let cases = [
            ("pow(v - 0.5, 2.0)", "pow(-0.5, 2)"),
            ("pow(v, zero)", "pow(0, 0)"),
            ("normalize(vec2(v, 0)).r", "normalize(0, 0)"),
            ("inversesqrt(v)", "inversesqrt(0)"),
            ("log(v)", "log(0)"),
            ("acos(1.5 / (v + 1.0))", "acos(1.5)"),
            ("atan(v, zero)", "atan(0, 0)"),
            ("mod(3.0, v)", "mod(3, 0)"),
            ("clamp(0.0, 0.5, v)", "clamp(0, 0.5, 0)"),
            ("smoothstep(0.0, v, 1.0)", "smoothstep(0, 0, 1)"),
            ("v / v", "0 / 0"),
            ("1.0 / v * zero", "1 / 0 is infinite"),
            ("inverse(mat2(v))[0][0]", "determinant of 0"),
            ("12 / n", "12 / 0"),
            ("12u % uint(n)", "12 % 0"),
            ("(n - 1) % 3", "-1 % 3"),
            ("1 << (32 - n)", "1 << 32"),
            ("uint(v - 1.0)", "uint(-1)"),
            ("bitfieldExtract(x, 1, 32 - n)", "offset 1 of 32 bits"),
            ("sqrt(double(v) - 0.5lf)", "sqrt(-0.5)"),
            ("x == 7 ? sqrt(-1.0) : 0.0", "constant expression"),
        ];
        for (expression, words) in cases {
            shade_main(&format!("int n = 7 - x; float v = float(n); color = vec4({expression});"));
            assert_found("domain", words, json!({ "pixel": [7, 0], "count": 8 }));
            shade_main(&format!(
                "int n = 7 - x; float v = float(n); float r = float({expression}); color = vec4(n > 0 ? r : 0.0);"
            ));
            assert_silent();
        }
        assert_all_silent(
            shade_main,
            &[
                "float t = sqrt(3.0 - float(x)); color = vec4(0); if (t > 0.0) color = vec4(t);",
                "float t = sqrt(3.0 - float(x)); color = vec4(isnan(t) ? 0.0 : t);",
                "color = vec4(min(1.0 / zero, 1.0), 1.0 / zero, pow(zero, 2.0), 1);",
            ],
        );
    });
}

#[test]
fn a_value_beyond_its_precision_is_found_only_in_glsl_es() {
    checked(|| {
        let draw = |version: &str, code: &str| {
            let vertex = format!(
                "#version {version}\nlayout(location = 0) in vec4 p; void main() {{ gl_Position = p; }}"
            );
            let main = format!("void main() {{ highp float v = floor(gl_FragCoord.x);\n{code} }}");
            use_program(
                &vertex,
                &format!(
                    "#version {version}\nprecision mediump float; const highp float K = 1e5; out vec4 color; {main}"
                ),
            );
            draw_vertices(GL_TRIANGLES, &COVER);
        };
        let cases = [
            (
                "float m = v * 2400.0; color = vec4(m);",
                "`m' is 16800, and mediump guarantees only -16384 to 16384",
            ),
            ("float m = v * 19.0; highp float h = m * m; color = vec4(h);", "this result is 17689"),
            ("lowp float l = v - 4.5 + float(v < 3.0) * 3.0; color = vec4(l);", "`l' is 2.5, and lowp"),
            ("int i = int(v) * 5000; color = vec4(i > 0);", "`i' is 35000"),
        ];
        for (code, words) in cases {
            draw("300 es", code);
            assert_found("precision", words, json!({ "pixel": [7, 0], "count": 8 }));
            draw("330", code);
            assert_silent();
        }
        assert_all_silent(
            |code| draw("300 es", code),
            &[
                "highp float m = v * 2400.0; color = vec4(m / 1e5);",
                "float m = v; color = vec4(fract(m * K));",
                "float m = v * 2400.0; color = vec4(v < 7.0 ? m : 0.0);",
            ],
        );
    });
}
