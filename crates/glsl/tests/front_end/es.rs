//! GLSL ES, as an OpenGL ES context compiles it.

use crate::*;
use Stage::{Fragment, Vertex};

fn build_es(sources: &[(Stage, &str)]) -> Result<LinkedProgram, String> {
    build_in(released(Profile::Es3), sources, &LinkOptions::default())
}

fn es3(code: &str) -> String {
    format!("#version 300 es\nprecision highp float;\n{code}\nvoid main() {{}}")
}

#[test]
fn a_context_compiles_only_its_own_versions() {
    assert!(build_es(&[(Vertex, "#if GL_ES && __VERSION__ == 100\nvoid main() {}\n#endif")]).is_ok());
    assert_mentions(&build_es(&[(Vertex, "#version 330")]).unwrap_err(), "this context has 100, 300 es");
    assert_mentions(&build_es(&[(Vertex, "#version 300")]).unwrap_err(), "expected `es'");
    assert_mentions(
        &compile(Vertex, b"#version 300 es", released(Profile::Core)).log,
        "version 300 is not supported",
    );
    let es2 = released(Profile::Es2);
    assert_mentions(&compile(Vertex, b"#version 300 es", es2).log, "this context has 100\n");
    let mixed = build_es(&[(Vertex, "void main() {}"), (Fragment, &es3(""))]);
    assert_mentions(&mixed.unwrap_err(), "of its own version");
}

#[test]
fn extensions_bring_their_variables() {
    let cases = [
        (Vertex, "GL_EXT_draw_instanced", "gl_InstanceIDEXT"),
        (Fragment, "GL_EXT_frag_depth", "gl_FragDepthEXT = 0.5"),
        (Fragment, "GL_OES_standard_derivatives", "fwidth(gl_FragCoord)"),
    ];
    for (stage, extension, code) in cases {
        let main = format!("void main() {{ {code}; }}");
        assert_mentions(&build_es(&[(stage, &main)]).unwrap_err(), &format!("#extension {extension}"));
        assert!(build_es(&[(stage, &format!("#extension {extension} : require\n{main}"))]).is_ok());
    }
}

#[test]
fn version_300_has_most_of_glsl_330() {
    let cases = [
        (Vertex, "layout(location = 1) in uvec2 u; flat out int i; int f() { return gl_VertexID % 2; }"),
        (Vertex, "struct S { vec2 a; float b; }; invariant centroid out S s;"),
        (Vertex, "const float a[] = float[](1.0f, 2.0); mat2x3 m[a.length()];"),
        (Vertex, "int packed; void g(); void g(); float noise1(float x) { return x; }"),
        (Fragment, "layout(std140) uniform B { mat4 m; } b[2]; float f() { return inverse(b[1].m)[0].x; }"),
        (Fragment, "precision lowp sampler3D; uniform sampler3D s; vec4 f() { return texture(s, vec3(0)); }"),
        (Fragment, "void f(int i) { switch (i) { case 1: gl_FragDepth = dFdx(round(0.5)); } }"),
    ];
    for (stage, code) in cases {
        assert_eq!(build_es(&[(stage, &es3(code))]).err(), None);
    }
}

#[test]
fn version_300_has_rules_of_its_own() {
    let cases = [
        (Vertex, "float f = 1;", "must have type `float', not `int'"),
        (Vertex, "attribute vec4 a;", "`attribute' is not in this version"),
        (Fragment, "in highp int i;", "a fragment input that holds integers must be `flat'"),
        (Vertex, "struct S { float a[2]; }; out S s;", "an output cannot have type `S'"),
        (Vertex, "float a[];", "needs an array with a declared size"),
        (Vertex, "const int i = (1, 2);", "must be a constant expression"),
        (Vertex, "int sqrt(int x);", "the built-in function `sqrt'"),
        (Vertex, "void f(int i) { int i; }", "`i' is already declared"),
        (Vertex, "layout(LOCATION = 0) in vec4 a;", "unknown layout qualifier"),
        (Vertex, "layout(location = 0) in mat2 a; layout(location = 1) in vec4 b;", "another input has"),
        (Vertex, "#undef __LINE__", "is reserved"),
        (Fragment, "uniform isampler2D s;", "`precision mediump isampler2D;'"),
        (Fragment, "invariant in vec4 v;", "`invariant' cannot qualify an input"),
        (Fragment, "void f() { gl_FragColor = vec4(0); }", "`gl_FragColor' is not in this version"),
    ];
    for (stage, code, expected) in cases {
        assert_mentions(&build_es(&[(stage, &es3(code))]).expect_err(code), expected);
    }
}

#[test]
fn uniforms_agree_in_precision() {
    let link = |vertex, fragment| build_es(&[(Vertex, &es3(vertex)), (Fragment, &es3(fragment))]).err();
    assert_eq!(link("uniform highp sampler2D s;", "precision highp sampler2D; uniform sampler2D s;"), None);
    assert_mentions(&link("uniform int i;", "uniform int i;").unwrap(), "differ in their precision");
}

#[test]
fn packing_folds() {
    let cases = [
        "packSnorm2x16(vec2(-2.0, 0.5)) == 0x40008001u",
        "packUnorm2x16(vec2(1.0, 0.25)) == 0x4000ffffu",
        "packHalf2x16(vec2(1.0, -2.0)) == 0xc0003c00u",
        "unpackSnorm2x16(0x80007fffu) == vec2(1, -1)",
        "unpackUnorm2x16(0xffff0000u) == vec2(0, 1)",
        "unpackHalf2x16(0xc0003c00u) == vec2(1, -2)",
    ];
    for holds in cases {
        assert_eq!(build_es(&[(Vertex, &es3(&format!("float a[int({holds})];")))]).err(), None);
    }
}
