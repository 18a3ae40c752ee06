//! Indices outside arrays, blocks, buffers, textures and images, and vertices outside their buffers.

use super::*;

#[test]
fn an_index_outside_an_array_is_found_if_it_is_stored_to_or_its_value_is_used() {
    checked(|| {
        shade("uniform float weights[6];\nvoid main() { color = vec4(weights[x]); }");
        assert_found(
            "bounds",
            "index 6 is outside `weights', which has 6 elements",
            json!({ "position": "0:3(35)", "values": [6], "pixel": [6, 0], "count": 16 }),
        );
        shade_main("float a[4]; a[y - 1] = 1.0; color = vec4(1);");
        assert_found("bounds", "index -1 is outside `a'", json!({ "pixel": [0, 0], "count": 32 }));
        shade_main("vec3 v = vec3(zero); color = vec4(0); for (int i = 0; i <= 4; i++) color += v[i];");
        assert_found("bounds", "index 3 is outside `v'", json!({}));
        assert_all_silent(
            |code| _ = shade(&format!("uniform float weights[6]; void main() {{ {code} }}")),
            &[
                "color = vec4(weights[min(x, 5)]);",
                "color = vec4(0); if (x < 6) color = vec4(weights[x]);",
                "float w = weights[x]; color = vec4(x < 6 ? w : 0.0);",
                "color = vec4(x < 6 && weights[x] > 0.0);",
                "color = vec4(0); for (int i = 0; i < 8; i++) { if (i >= 6 || i > x) break; color += weights[i]; }",
            ],
        );
    });
}

#[test]
fn an_access_outside_a_buffer_or_shared_memory_is_found() {
    checked(|| {
        storage(0, 50, true);
        compute(2, "void main() { words[id] = id; }");
        assert_found(
            "bounds",
            "index 50 is outside `words', which has 50 elements in the 200 bytes",
            json!({ "invocation": [50, 0, 0], "count": 14, "dispatch": 1 }),
        );
        storage(0, 50, true);
        compute(2, "void main() { if (id < words.length()) words[id] = id; }");
        assert_silent();
        storage(0, 32, true);
        compute(
            1,
            "shared uint s[32]; void main() { s[member] = 1u; barrier(); words[id] = s[member + 1u]; }",
        );
        assert_found("bounds", "index 32 is outside `s'", json!({ "invocation": [31, 0, 0] }));

        glBindBufferBase(GL_UNIFORM_BUFFER, 0, new_buffer(GL_UNIFORM_BUFFER, &[0f32; 4]));
        shade("layout(std140) uniform U { vec4 a, b; }; void main() { color = b; }");
        assert_found("bounds", "`b' ends at byte 32 of its block, but only 16 bytes are bound", json!({}));
        shade("layout(std140) uniform U { vec4 a, b; }; void main() { color = a; }");
        assert_silent();
        glBindBufferBase(GL_UNIFORM_BUFFER, 1, new_buffer(GL_UNIFORM_BUFFER, &[0f32; 4]));
        shade(
            "layout(std140, binding = 0) uniform U { vec4 a; } u[2]; void main() { color = u[int(zero) + 2].a; }",
        );
        assert_found("bounds", "index 2 is outside the array of blocks", json!({}));
    });
}

#[test]
fn a_texel_outside_a_texture_or_an_image_is_found() {
    checked(|| {
        texture(GL_RGBA8, 2, true);
        let run = |code: &str| {
            _ = shade(&format!(
                "uniform sampler2D s; layout(rgba8) uniform image2D i; void main() {{ color = vec4(1); {code}; }}"
            ))
        };
        run("color = texelFetch(s, ivec2(x + 1, y), 0)");
        assert_found(
            "bounds",
            "texel (8, 0) is outside `s', whose size is 8x8",
            json!({ "pixel": [7, 0], "count": 8 }),
        );
        run("color = texelFetch(s, ivec2(0, y), 1)");
        assert_found("bounds", "texel (0, 4) is outside `s', whose size is 4x4", json!({ "count": 32 }));
        run("color = texelFetch(s, ivec2(0), 2)");
        assert_found("bounds", "level 2 is outside `s', which has 2", json!({}));
        run("color = imageLoad(i, ivec2(x - 1, y))");
        assert_found("bounds", "texel (-1, 0) is outside `i'", json!({}));
        assert_all_silent(
            run,
            &[
                "color = texelFetch(s, ivec2(x, y) / 2, 1)",
                "color = texture(s, vec2(9))",
                "if (x > 0) color = imageLoad(i, ivec2(x - 1, y))",
            ],
        );
        run("imageStore(i, ivec2(x, y + 2), color)");
        assert_found("bounds", "texel (0, 8) is outside `i'", json!({ "pixel": [0, 6], "count": 16 }));
    });
}

#[test]
fn a_vertex_or_an_index_outside_its_buffer_is_found() {
    checked(|| {
        use_program(VERTEX, &fragment("void main() { color = vec4(1); }"));
        new_buffer(GL_ARRAY_BUFFER, &COVER);
        glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, NULL);
        glEnableVertexAttribArray(0);
        new_buffer(GL_ELEMENT_ARRAY_BUFFER, &[0u8, 1, 2, 255, 2, 1, 5]);
        glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, NULL);
        assert_silent();
        glDrawArrays(GL_TRIANGLES, 1, 3);
        assert_found(
            "bounds",
            "attribute 0 (`position') is fetched outside its buffer",
            json!({ "vertex": 3, "values": [3, 32, 24], "draw": 3 }),
        );
        glDrawElements(GL_TRIANGLES, 7, GL_UNSIGNED_BYTE, NULL);
        assert_found("bounds", "element 5 ends at byte 48", json!({ "vertex": 5 }));
        new_buffer(GL_ELEMENT_ARRAY_BUFFER, &[0u8, 1, 2]);
        glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, NULL);
        assert_found("bounds", "indices are fetched outside their buffer", json!({}));
        glVertexAttribDivisor(0, 2);
        glDrawArraysInstanced(GL_POINTS, 0, 1, 6);
        assert_silent();
        glDrawArraysInstanced(GL_POINTS, 0, 1, 7);
        assert_found("bounds", "element 3", json!({ "instance": 6 }));
    });
}
