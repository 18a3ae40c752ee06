//! Hostile shaders end in a message, on a small stack.

use crate::*;

/// What docs/shaders.md promises is enough.
const STACK_BYTES: usize = 256 << 10;

fn build_on_small_stack(source: String) -> Result<(), String> {
    let run = move || {
        let source = format!("#version 460\n{source}");
        build_in(newest(Profile::Core), &[(Stage::Fragment, &source)], &LinkOptions::default()).map(drop)
    };
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(run).unwrap().join().unwrap()
}

fn in_main(code: &str) -> String {
    format!("uniform float u; void main() {{ float x = u; {code}; }}")
}

fn nest(open: &str, middle: &str, close: &str, depth: usize) -> String {
    open.repeat(depth) + middle + &close.repeat(depth)
}

/// `first`, and `count` lines that each build on the one before.
fn chain(first: &str, count: usize, line: impl Fn(usize, usize) -> String) -> String {
    (1..=count).fold(format!("{first}\n"), |source, n| source + &line(n, n - 1) + "\n")
}

#[test]
fn bombs_hit_a_limit() {
    let deep = 20_000;
    let long_name = "n".repeat(30_000);
    let bombs = [
        in_main(&nest("(", "x", ")", deep)),
        in_main(&nest("sin(", "x", ")", deep)),
        in_main(&nest("vec2(", "x", ")", deep)),
        in_main(&nest("int[", "1", "](1)[0]", deep)),
        format!("float a{} = {};", "[1]".repeat(99), nest("{", &nest("(", "1", ")", deep), "}", 99)),
        format!("float a{};", "[1]".repeat(deep)),
        format!("uniform B {{ int i; }} b[2]; {}", in_main(&nest("b[", "0", "].i", deep))),
        format!(
            "subroutine float T(float); subroutine uniform T t; {}",
            in_main(&nest("t(", "x", ")", deep))
        ),
        "buffer B { vec4 a[8000000], b[8000000]; }; void main() { a = b; }".into(),
        in_main(&nest("- ", "x", "", deep)),
        in_main(&nest("x = ", "x", "", deep)),
        in_main(&nest("x > 0.0 ? x : ", "x", "", deep)),
        in_main(&nest("{", "", "}", deep)),
        in_main(&nest("if (x > 0.0) ", "x++", "", deep)),
        in_main(&nest("for (;;) ", "x++", "", deep)),
        in_main(&nest("switch (1) { default: ", ";", "}", deep)),
        in_main(&format!("vec2(x){}", ".xy".repeat(deep))),
        format!("#if {}\n#endif", nest("(", "1", ")", deep)),
        format!("#define F(x) x\n{}", nest("F(", "1", ")", deep)),
        chain("#define M0 ;", 60, |n, m| format!("#define M{n} M{m} M{m}")) + "M60",
        chain("struct S0 { int a; };", 60, |n, m| format!("struct S{n} {{ S{m} a, b; }};")),
        chain("void f0() {}", 60, |n, m| format!("void f{n}() {{ f{m}(); f{m}(); }}")) + &in_main("f60()"),
        chain("void f0() {}", deep, |n, m| format!("void f{n}() {{ f{m}(); }}"))
            + &in_main(&format!("f{deep}()")),
        chain(
            &format!(
                "void f0() {{ vec2 v; {} }}",
                nest("for (;;) ", &format!("v{};", ".xy".repeat(125)), "", 97)
            ),
            60,
            |n, m| format!("void f{n}() {{ f{m}(); }}"),
        ) + &in_main("f60()"),
        in_main("vec4 a[1000000000]"),
        in_main("float a[1000000]; a[1] = x"),
        format!("struct S {{ float {long_name}; }}; uniform S s[16000]; void main() {{ s[15999]; }}"),
    ];
    for bomb in bombs {
        let start: String = bomb.chars().take(80).collect();
        assert_mentions(&build_on_small_stack(bomb).expect_err(&start), "exceeds the limit");
    }
}

#[test]
fn long_flat_code_has_no_limit_of_depth() {
    let sum = format!("x = x{}", " + x * u".repeat(5_000));
    let branches = "if (x == u) x++; else ".repeat(5_000);
    for code in [sum, branches] {
        assert_eq!(build_on_small_stack(in_main(&code)), Ok(()));
    }
}

#[test]
fn every_prefix_of_a_shader_is_handled() {
    let source =
        "#version 150\n#define N(x) (x + 1)\nlayout(points) in; layout(points, max_vertices = 1) out;
        struct S { mat2 m[N(1)]; }; uniform B { S s; } b[2]; in V { vec2 p; } v[]; /* c */
        int f(inout int i) { switch (i) { case 0: return 1; } do i--; while (i > 0); return i; }
        void main() { for (int i = 0; f(i) < v.length();) gl_Position.xy = b[1].s.m[i] * v[0].p; }";
    for end in 0..=source.len() {
        let built = build(&[
            (Stage::Vertex, "#version 150\nout V { vec2 p; }; void main() {}"),
            (Stage::Geometry, &source[..end]),
        ]);
        assert_eq!(built.is_ok(), end == source.len(), "{:?}", built.err());
    }
}
