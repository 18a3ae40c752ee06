//! What each version of the language accepts and rejects.

use crate::*;

/// Fragment shaders, less their `#version` and `main`, with the versions that accept them.
const BY_VERSION: &[(&str, &[u16])] = &[
    ("float f = 1;", &[120, 130, 330]),
    ("const float f = sqrt(2.0);", &[100, 120, 130, 330]),
    ("float a[2], b[2]; void f() { a = b; }", &[120, 130, 330]),
    ("uniform float u; float f = u;", &[110, 120, 130, 330]),
    ("void f() { void g(); }", &[110]),
    ("mat2x3 m;", &[120, 130, 330]),
    ("flat in int i;", &[130, 330]),
    ("float smooth;", &[100, 110, 120]),
    ("vec4 v() { return gl_Color; }", &[110, 120, 130]),
    ("layout(location = 1) out vec4 colour;", &[330]),
    ("uniform Block { mat4 m; } blocks[2];", &[330]),
    ("uniform sampler2D s[2]; vec4 f(int i) { return texture2D(s[i], vec2(0)); }", &[100, 110, 120]),
    ("float sin(int i) { return 0.0; } float f() { return sin(1.0); }", &[100, 130, 330]),
];

#[test]
fn features_belong_to_versions() {
    for (code, accepted) in BY_VERSION {
        for version in [100, 110, 120, 130, 330] {
            let precision = if version == 100 { "precision mediump float;" } else { "" };
            let built = build(&[(
                Stage::Fragment,
                &format!("#version {version}\n{precision}{code} void main() {{}}"),
            )]);
            assert_eq!(built.is_ok(), accepted.contains(&version), "{code} in {version}: {:?}", built.err());
        }
    }
}

#[test]
fn mistakes_are_named() {
    let cases = [
        ("vec3 v = vec3(1, 2);", "too few arguments"),
        ("vec2 v = vec2(1, 2, 3);", "too many arguments"),
        ("vec3 v = mat2(1) * vec3(1);", "`*' cannot be applied to `mat2' and `vec3'"),
        ("int i = 1.0;", "must have type `int', not `float'"),
        ("vec2 v; v.xx = v;", "repeats a component"),
        ("vec2 v; v.z;", "`vec2' has no member `z'"),
        ("float f; float(f) = 1.0;", "can be assigned"),
        ("gl_FragCoord.x = 1.0;", "`gl_FragCoord' is read-only"),
        ("float a[2]; a[2];", "index 2 is outside the range 0 to 1"),
        ("if (1) {}", "must have type `bool'"),
        ("continue;", "inside a loop"),
        ("switch (1) { case 1: case 1: break; }", "already has that label"),
        ("int i; int i;", "`i' is already declared"),
        ("dot(vec2(1), vec3(1));", "no function matches `dot(vec2, vec3)'"),
        ("gl_FragColor = gl_FragData[0] = vec4(0);", "cannot write both"),
        ("if (false) main();", "`main()' calls itself"),
    ];
    for (code, expected) in cases {
        assert_mentions(
            &compile_error(Stage::Fragment, format!("#version 330\nvoid main() {{ {code} }}")),
            expected,
        );
    }
}

#[test]
fn a_core_context_lacks_the_compatibility_profile() {
    for source in ["#version 150 compatibility\n", "#version 140\nvec4 v = gl_Vertex;"] {
        for core_profile in [false, true] {
            let compiled = compile(
                Stage::Vertex,
                source.as_bytes(),
                newest(if core_profile { Profile::Core } else { Profile::Compatibility }),
            );
            assert_eq!(compiled.shader.is_none(), core_profile, "{source}");
        }
    }
}
