//! Joining shaders and stages.

use tilegl_glsl::{Builtin, Storage, Type};

use crate::*;
use Stage::{Fragment, Geometry, Vertex};

#[test]
fn a_module_holds_only_what_main_reaches() {
    let first = "float g(); float f() { return g(); } void unused() { discard; } void main() { f(); }";
    let second = "uniform float u, idle; float g() { if (false) return idle; return u; }";
    let linked = program(&[(Fragment, first), (Fragment, second)]);
    assert!(!linked.module(Fragment).unwrap().discards);
    assert_eq!(linked.uniforms.iter().map(|uniform| &*uniform.name).collect::<Vec<_>>(), ["u"]);
}

#[test]
fn an_array_becomes_a_table_unless_some_shader_writes_it() {
    let array = "#version 120\nmat4 m[2] = mat4[](mat4(1), mat4(2));";
    let reader = format!("{array} uniform int i; void main() {{ gl_FragColor = m[i][0]; }}");
    assert_eq!(program(&[(Fragment, &reader)]).uniform_words.len(), 1 + 32);
    let writer = "#version 120\nmat4 m[2]; void f() { m[0][0].x++; }";
    assert_eq!(program(&[(Fragment, &reader), (Fragment, writer)]).uniform_words.len(), 1);
}

#[test]
fn shaders_of_one_stage_must_agree() {
    let cases = [
        ("void f(); void main() { f(); }", "", "`f()' is called but never defined"),
        ("void main() {}", "void main() {}", "defined twice"),
        ("void f() {}", "", "has no `main'"),
        ("void f(); void main() { f(); }", "void main(); void f() { main(); }", "calls itself"),
        ("float x = 1.0; void main() {}", "float x = 2.0;", "differ in their initialisers"),
        ("float a[2]; void main() {}", "float a[]; void f() { a[2]; }", "element 2 is used"),
    ];
    for (first, second, expected) in cases {
        assert_fails(&[(Fragment, first), (Fragment, second)], expected);
    }
}

#[test]
fn varyings_that_are_read_get_dense_offsets() {
    let vertex = "#version 330\nout vec3 a; out vec4 unread; flat out ivec2 b;
        void main() { a = vec3(0); unread = vec4(0); b = ivec2(0); }";
    let fragment = "#version 330\nin vec3 a; flat in ivec2 b; out vec4 c; void main() { c = vec4(a, b); }";
    let linked = program(&[(Vertex, vertex), (Fragment, fragment)]);
    let inputs = linked.module(Fragment).unwrap().variables.iter().filter(|v| v.storage.is_input());
    let inputs: Vec<_> = inputs.map(|v| (&*v.name, v.storage)).collect();
    assert_eq!(inputs, [("a", Storage::Input { offset: 0 }), ("b", Storage::Input { offset: 3 })]);
    let module = linked.module(Vertex).unwrap();
    assert_eq!(module.output_components, 5);
    assert_eq!(module.variables.iter().find(|v| &*v.name == "unread").unwrap().storage, Storage::Global);
}

#[test]
fn stages_must_agree() {
    let cases = [
        ("", "in float v;", "which the vertex shader does not declare"),
        ("flat out float v;", "in float v;", "differ in their interpolation"),
        ("uniform int v;", "uniform float v;", "both as `int' and as `float'"),
        ("out B { float v, w; };", "in B { float v; };", "differ in their members"),
        ("out float w[129];", "in float w[129];\n#define v w[0]\n", "limit of 128 output components"),
    ];
    for (output, input, expected) in cases {
        let vertex = format!("#version 330\n{output} void main() {{}}");
        assert_fails(
            &[
                (Vertex, &vertex),
                (Fragment, &format!("#version 330\n{input} void main() {{ gl_FragDepth = v + 0.0; }}")),
            ],
            expected,
        );
    }
}

#[test]
fn an_input_that_feeds_only_dead_code_needs_no_output() {
    let vertex = (Vertex, "#version 330\nvoid main() {}");
    let fragment = |last| {
        format!(
            "#version 330\nin float v; out vec4 c; void main() {{ float a = v, b; if (a > 0.0) b = a; {last} }}"
        )
    };
    assert!(program(&[vertex, (Fragment, &fragment("c = vec4(1);"))]).module(Fragment).is_some());
    for last in ["c = vec4(b);", "if (b > 0.0) discard;"] {
        assert_fails(&[vertex, (Fragment, &fragment(last))], "does not declare");
    }
}

#[test]
fn the_newest_shader_decides_whether_a_position_is_needed() {
    let vertex = (Vertex, "#version 130\nvoid main() {}");
    assert_fails(&[vertex], "does not write `gl_Position'");
    let geometry = "#version 150\nlayout(points) in; layout(points, max_vertices = 1) out; void main() {}";
    assert!(build(&[vertex, (Geometry, geometry)]).is_ok());
}

#[test]
fn arrays_take_their_lengths_from_use_and_layout() {
    let vertex = "#version 150\nvoid main() { gl_ClipDistance[2] = 0.0; }";
    let code = "#version 150\nvoid main() { gl_ClipDistance[0] = gl_in[1].gl_ClipDistance[2]; }";
    let layout = "#version 150\nlayout(triangles) in; layout(points, max_vertices = 4) out;";
    assert_fails(&[(Vertex, vertex), (Geometry, code)], "does not declare its input primitive");
    let linked = program(&[(Vertex, vertex), (Geometry, code), (Geometry, layout)]);
    let module = linked.module(Geometry).unwrap();
    assert_eq!(module.builtin_input(Builtin::ClipDistance).unwrap().ty, Type::FLOAT.array(3).array(3));
    assert_eq!(module.builtin_output(Builtin::ClipDistance).unwrap().ty, Type::FLOAT.array(1));
}
