//! Races in shared memory, buffers and images.

use super::*;

fn run(workgroups: u32, code: &str) {
    storage(0, 128, true);
    texture(GL_R32UI, 1, true);
    let declarations = "shared uint s[32], total; layout(r32ui) uniform uimage2D image;";
    compute(workgroups, &format!("{declarations} void main() {{\n{code} }}"));
}

#[test]
fn accesses_to_shared_memory_need_a_barrier_between_them() {
    checked(|| {
        run(1, "s[member] = id;\nwords[id] = s[member ^ 1u];");
        let found = assert_found(
            "race",
            "`s' is read here, and written by invocation 1,0,0",
            json!({ "position": "0:4(13)", "invocation": [0, 0, 0], "count": 32 }),
        );
        assert_eq!(found["notes"][0]["position"], "0:3(1)");
        run(1, "s[member] = id; barrier(); uint next = s[(member + 16u) % 32u]; s[member] = next;");
        assert!(take().iter().any(|finding| {
            finding["message"].as_str().unwrap().contains("`s' is written here, and read by")
        }));
        run(1, "if (member == 0u) total = 0u; atomicAdd(total, 1u);");
        assert_found(
            "race",
            "`total' is updated atomically here, and written by invocation 0,0,0",
            json!({}),
        );
        assert_all_silent(
            |code| run(2, code),
            &[
                "s[member] = id; barrier(); words[id] = s[member ^ 1u];",
                "s[member] = id; words[id] = s[member];",
                "total = 7u; words[id] = total;",
                "if (member == 0u) total = 0u; barrier(); atomicAdd(total, 1u); barrier(); words[id] = total;",
                "s[member] = id; for (uint n = 16u; n > 0u; n /= 2u) { barrier(); if (member < n) s[member] += s[member + n]; } if (member == 0u) words[id] = s[0];",
            ],
        );
    });
}

#[test]
fn nothing_orders_the_workgroups_of_a_dispatch() {
    if rerun_with("TILEGL_THREADS", "1").is_some() {
        return;
    }
    checked(|| {
        run(2, "if (member == 0u) words[0] = id + 1u;");
        assert_found(
            "race",
            "`words[0]' is written here, and written by invocation 0,0,0",
            json!({ "invocation": [32, 0, 0], "count": 1 }),
        );
        run(1, "words[0] += 1u;");
        assert!(take().iter().all(|finding| finding["kind"] == "race"));
        run(2, "words[id] = 1u; barrier(); words[64u + id] = words[member];");
        assert_found("race", "`words' is read here", json!({ "invocation": [32, 0, 0], "count": 32 }));
        run(2, "if (id == 0u) words[0] = 0u; barrier(); atomicAdd(words[0], 1u);");
        assert_found("race", "updated atomically here, and written by", json!({ "invocation": [32, 0, 0] }));
        run(1, "imageStore(image, ivec2(member / 4u, 0), uvec4(id));");
        assert_found("race", "`image' is written here", json!({ "invocation": [1, 0, 0], "count": 24 }));
        assert_all_silent(
            |code| run(2, code),
            &[
                "atomicAdd(words[0], 1u); imageAtomicMax(image, ivec2(0), id);",
                "words[0] = 1u;",
                "words[id] += words[64];",
                "words[id] = 1u; memoryBarrierBuffer(); barrier(); words[64u + id] = words[id ^ 31u];",
                "imageStore(image, ivec2(id % 8u, id / 8u), imageLoad(image, ivec2(id % 8u, id / 8u)) + 1u);",
                "uint old = words[0], seen; while ((seen = atomicCompSwap(words[0], old, old + 1u)) != old) old = seen;",
            ],
        );
    });
}

#[test]
fn fragments_race_unless_each_has_memory_of_its_own() {
    checked(|| {
        let draw = |code: &str| {
            storage(0, 64, true);
            shade(&format!(
                "layout(std430, binding = 0) buffer B {{ int words[]; }}; void main() {{ color = vec4(1); {code} }}"
            ));
        };
        draw("words[x] = y;");
        assert_found("race", "written by a fragment at pixel", json!({ "count": 56 }));
        assert_all_silent(draw, &["words[8 * y + x] += 1;", "atomicAdd(words[x], y);"]);
    });
}
