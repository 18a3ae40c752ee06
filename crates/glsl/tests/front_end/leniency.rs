//! What only leniency accepts, and what the specifications' test suite has no room for.

use crate::*;

const NOTE: &str = "--lenient";

fn compiles(source: &str, lenient: bool) -> Result<(), String> {
    let compiled =
        compile(Stage::Fragment, source.as_bytes(), CompileOptions { lenient, ..newest(Profile::Core) });
    compiled.shader.map(drop).ok_or(compiled.log)
}

#[test]
fn an_error_that_leniency_lifts_says_so() {
    let cases = [
        "float f = 1; vec2 v = 1 / vec2(2);",
        "#version 330\nuint u = 1; float f() { return 1; }",
        "#version 330\nfloat input, filter;",
        "#version 400\nvec4 sample; float f(float patch) { return patch + sample.x; }",
        "#version 330\nuniform sampler2D s[2]; vec4 f(int i) { return texture(s[i], vec2(0)); }",
        "#version 100\nuniform highp float u; highp float k = u * 2.0;",
        "#version 330\nuniform float u; const float k = u;",
        "#version 300 es\nfloat no_precision;",
        "#version 300 es\nint i;\n#extension GL_OES_sample_variables : enable",
        "#version 150\nvec4 f() { return gl_Color; }",
        "#version 150 compatibility\n",
        "#version 130\nin bool gl_FrontFacing;",
        "#version 130\nuniform float u; in float v; void f() { u = 1.0; v = 2.0; }",
        "#version 120\nuniform sampler2D s; vec4 f() { return texture2DLod(s, vec2(0), 1.0); }",
        "#ifdef A B\n#endif A",
        "#define A 1\n#define A 2",
    ];
    for source in cases {
        assert_mentions(&compiles(source, false).expect_err(source), NOTE);
        assert_eq!(compiles(source, true), Ok(()));
    }
}

#[test]
fn a_plain_mistake_stays_one() {
    for (source, lenient) in
        ["int i = 1.5;", "vec2 v = w;"].into_iter().flat_map(|it| [(it, false), (it, true)])
    {
        assert!(!compiles(source, lenient).expect_err(source).contains(NOTE));
    }
}

#[test]
fn strictness_follows_the_conformance_suite() {
    let long_name = format!("#version 300 es\nint {};", "a".repeat(1025));
    let refused = [
        "#define A (1 - 1)\n#define A (1- 1)",
        "#define F(a) a\n#define F(b) b",
        "#if 1\n#else words\n#endif",
        "#version 300 es\n#define F(a) b##a",
        "#version 100\nstruct S { int a[2]; }; S f();",
        "#version 300 es\nuniform lowp sampler2DArrayShadow s; void f() { textureOffset(s, vec4(0), ivec2(0)); }",
        "#version 310 es\nuniform B { int i; } B;",
        "#version 320 es\nstruct S { precise int i; };",
        &long_name,
    ];
    for source in refused {
        assert!(compiles(source, false).is_err(), "{source}");
    }
    let accepted = [
        "#define A  1 +\t2\n#define A 1  + /**/ 2",
        "#version 330\nvoid f() { int ,a; }",
        "#version 300 es\nint image1DShadow;",
        "#version 100\nlowp float f = 1.0f; int i = max(1, 2);",
        "#version 300 es\nuniform sampler2D s; out lowp vec4 a, b; void f() { a = texture2D(s, vec2(0)); }",
        "#version 300 es\nint texture2D(int i);",
        "#version 330\nstruct S { int a; }; struct S { int a; }; uniform B { S s; } B;",
        "#version 330\nlayout(location = (1)) out vec4 a; void f(out vec4 gl_FragColor) {}",
        "#version 430\nbuffer B { int sized_by_use[]; int last; };",
    ];
    for source in accepted {
        assert_eq!(compiles(source, false), Ok(()));
    }
}
