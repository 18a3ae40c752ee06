//! What a finding says of its draw, how it is counted and delivered, and what compiled only by leniency.

use super::*;

const FAULTY: &str = "void main() { color = vec4(sqrt(zero - 1.0)); }";

#[test]
fn a_finding_comes_once_with_its_first_draw_its_labels_and_a_count() {
    checked(|| {
        glEnable(GL_DEBUG_OUTPUT);
        glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
        fill_viewport();
        let program = use_program(VERTEX, &fragment(FAULTY));
        glObjectLabel(GL_PROGRAM, program, -1, "sky");
        glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "main \"pass\"");
        take_log();
        draw_vertices(GL_TRIANGLES, &COVER);
        glFlush();
        let log = take_log();
        glPopDebugGroup();
        take_log();
        shade(FAULTY);
        let members = json!({ "frame": 1, "draw": 2, "program": program, "labels": ["main \"pass\"", "sky"], "count": 128, "unit": "fragment" });
        let found = assert_found("domain", "draw 2 of frame 1 (GL_TRIANGLES)", members);
        assert_eq!(log, [(GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR, found["text"].as_str().unwrap().into())]);
        assert!(take_log().is_empty());
    });
}

#[test]
fn a_destroyed_context_keeps_its_findings() {
    checked(|| {
        let other = Setup::new(SIDE, SIDE).create();
        shade(FAULTY);
        drop(other);
        assert_found("domain", "sqrt(-1)", json!({ "count": 64 }));
    });
}

#[test]
fn what_compiles_only_by_leniency_is_a_finding() {
    if rerun_with("TILEGL_LENIENT", "1").is_some() {
        return;
    }
    checked(|| {
        let compile = |source: &str| _ = compile_shader(GL_FRAGMENT_SHADER, source).unwrap();
        compile("#version 110\nvoid main() { float f = 1; }");
        assert_found(
            "lenient",
            "only --lenient lets this compile",
            json!({ "position": "0:2(25)", "call": "glCompileShader" }),
        );
        compile("#version 110\nvoid main() { float f = 1.0f; }");
        assert_found("lenient", "suffix", json!({}));
        compile("#version 120\nfloat f;\n#extension GL_ARB_texture_rectangle : enable\nvoid main() {}");
        assert_found("lenient", "#extension", json!({}));
        use_program(
            "#version 330\nflat out float v; void main() { v = 1.0; }",
            "#version 330\nin float v; out vec4 c; void main() { c = vec4(v); }",
        );
        assert_found("lenient", "only --lenient lets this link", json!({}));
        assert_all_silent(compile, &["#version 120\nvoid main() { float f = 1, g = 1.0f; }"]);
    });
}
