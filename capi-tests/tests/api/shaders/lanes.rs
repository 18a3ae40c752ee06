//! An invocation learns nothing of its neighbours in the vector, nor of the vector's width.

use super::*;
use fastrand::Rng;

const LIMIT: i32 = 100;

/// Whether this is the process that has the low loop limit. In the other, the test has been run.
fn has_low_limit() -> bool {
    rerun_with("TILEGL_LOOP_LIMIT", &LIMIT.to_string()).is_none()
}

#[test]
fn each_invocation_has_a_loop_limit_of_its_own() {
    if !has_low_limit() {
        return;
    }
    // Neighbours take turns, so together they make many times the limit.
    assert_function(
        "int f(int x) { int n = 0;
            for (int turn = 0; turn < 20; turn++) for (int i = 0; i < (turn == x ? 70 : 0); i++) n++;
            return n; }",
        |_| 70,
    );
    assert_function("int f(int x) { int n = 0; while (n < x * 10) n++; return n; }", |x| (x * 10).min(LIMIT));
    // An outer pass costs one, and its inner passes one each.
    let outer_passes = |x: i32| (LIMIT + x) / (x + 1);
    for head in ["for (int o = 0; o < 1000; o++)", "for (int o = x; o < 1000; o++)", "while (true)"] {
        assert_function(
            &format!(
                "int f(int x) {{ int n = 0, big[300];
                    {head} {{ n++; big[x]++; for (int i = 0; i < x; i++) n += 256; }}
                    return n + (big[x] << 20); }}"
            ),
            |x| outer_passes(x) * (1 + 256 * x + (1 << 20)),
        );
    }
}

#[test]
fn a_cut_loop_has_a_message_by_the_time_its_pixels_are_read() {
    if !has_low_limit() {
        return;
    }
    let _context = Setup::new(WIDTH, 2).create();
    glEnable(GL_DEBUG_OUTPUT);
    let program = use_function("uniform int n; int f(int x) { int i = 0; while (i < n) i++; return i; }");
    for (passes, is_cut) in [(LIMIT, false), (LIMIT + 1, true), (1, false)] {
        glUniform1i(glGetUniformLocation(program, "n"), passes);
        assert_columns(|_| passes.min(LIMIT));
        let messages = take_messages();
        assert_eq!(messages.contains("fragment shader") && messages.contains("TILEGL_LOOP_LIMIT"), is_cut);
    }
}

#[test]
fn an_array_that_was_never_set_is_zero_whatever_neighbours_did() {
    assert_function(
        "int g(int i, int value) { int a[40]; int old = a[i]; a[i] = value; return old; }
        int f(int x) { int n = 0; if (x == 3) n = g(x, 7); return n + g(x, 9); }",
        |_| 0,
    );
}

fn random_value(random: &mut Rng) -> String {
    let [a, b] = [0; 2].map(|_| format!("v{}", random.u8(..3)));
    match random.u8(..11) {
        0 => format!("texture(image, {a} * 3.0).xy"),
        1 => format!("textureLod(image, {a}, {b}.x * 4.0).zw"),
        2 => format!("fwidth({a}) * 9.0 + {b}"),
        3 => format!("sin({a} * 5.0) + cos({b} * 7.0)"),
        4 => format!("table[int({a}.x * 20.0)] + {b}"),
        5 => format!("{a} * solid"),
        6 => format!("texture(one_level, {a} * 3.0).xy"),
        7 => format!("bend({a})"),
        8 => format!("fwidth(pair.{}) * 9.0", ["a", "b"][random.usize(..2)]),
        9 => format!("(pair.{} = {a})", ["a", "b"][random.usize(..2)]),
        _ => format!("fract({a}.yx + at)"),
    }
}

fn random_block(random: &mut Rng, depth: u32, is_in_loop: bool) -> String {
    let statement = |random: &mut Rng| {
        let variable = format!("v{}", random.u8(..3));
        let tested = match random.u8(..5) {
            0 => "solid.x".into(),
            1 => "fixed_value".into(),
            _ => format!("{variable}.x"),
        };
        let condition = format!("fract({tested} * 3.0) < {:.2}", random.f32());
        match random.u8(..if depth == 0 { 5 } else { 9 }) {
            0 if is_in_loop => format!("if ({condition}) {};", ["break", "continue"][random.usize(..2)]),
            1 => format!("table[int({tested} * 20.0)] = {};", random_value(random)),
            ..5 => format!("{variable} = {};", random_value(random)),
            5 | 6 => format!(
                "if ({condition}) {{ vec2 outer = {variable}; {{ vec2 {variable} = outer; {} sum += {}; }} }}",
                random_block(random, depth - 1, is_in_loop),
                random_value(random)
            ),
            7 => format!(
                "for (float i = solid.y; i < fract({tested}) * 3.0; i++) {{ {variable} += i; {} }}",
                random_block(random, depth - 1, true)
            ),
            _ => format!("while ({condition}) {{ {} }}", random_block(random, depth - 1, true)),
        }
    };
    (0..random.u8(1..4)).map(|_| statement(random)).collect()
}

/// A routine is compiled again for 16 lanes once it has been used enough.
#[test]
fn random_shaders_draw_the_same_at_both_widths() {
    const SIDE: i32 = 64;
    if !has_low_limit() {
        return;
    }
    let _context = Setup::new(SIDE, SIDE).create();
    let mut random = Rng::with_seed(14);
    let texels: Vec<u8> = (0..32 * 32 * 4).map(|_| random.u8(..)).collect();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texels[..]);
    glGenerateMipmap(GL_TEXTURE_2D);
    glActiveTexture(GL_TEXTURE1);
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texels[..]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR as i32);
    glEnableClientState(GL_VERTEX_ARRAY);
    for _ in 0..std::env::var("TILEGL_SEEDS").map_or(24, |count| count.parse().unwrap()) {
        let fragment = format!(
            "#version 130
            uniform sampler2D image, one_level; uniform float fixed_value = 0.1; in vec2 at; flat in vec2 solid;
            struct {{ vec2 a, b; }} pair;
            vec2 bend(vec2 v) {{ if (fixed_value > 0.5) return v; return sin(v * 3.0) + cos(v.yx); }}
            void main() {{
                vec2 v0 = at, v1 = at.yx * at, v2 = solid, sum = vec2(0), table[20];
                {}
                gl_FragColor = fract(vec4(v0 + sum, v1 + v2));
            }}",
            random_block(&mut random, 2, false) + &random_block(&mut random, 2, false)
        );
        let program = use_program(
            "#version 130
            out vec2 at; flat out vec2 solid;
            void main() { solid = at = gl_Vertex.xy; gl_Position = gl_Vertex; }",
            &fragment,
        );
        glUniform1i(glGetUniformLocation(program, "one_level"), 1);
        let vertices: Vec<f32> = (0..2 * 3 * 12).map(|_| 2.4 * random.f32() - 1.2).collect();
        let frame = || {
            glVertexPointer(2, GL_FLOAT, 0, &vertices[..]);
            glDrawArrays(GL_TRIANGLES, 0, vertices.len() as i32 / 2);
            read_pixels(0, 0, SIDE, SIDE)
        };
        let first = frame();
        assert!((0..40).all(|_| frame() == first), "{fragment}");
    }
}

/// Only an unrolled loop multiplies out its powers, and a shader this long stops unrolling part of the way through.
#[test]
fn a_long_shader_unrolls_the_same_loops_at_each_width() {
    const SIDE: i32 = 128;
    let _context = Setup::new(SIDE, SIDE).create();
    let step = "for (int i = 3; i < 7; i++) x = fract(9.0 * pow(x + 0.5, float(i)) + sin(x) + cos(x));";
    use_program(
        "#version 130\nvoid main() { gl_Position = gl_Vertex; }",
        &format!(
            "#version 130
            void main() {{ float x = gl_FragCoord.x / 199.0; {} gl_FragColor = vec4(x); }}",
            step.repeat(150)
        ),
    );
    let frame = || {
        glRectf(-1.0, -1.0, 1.0, 1.0);
        read_pixels(0, 0, SIDE, SIDE)
    };
    let first = frame();
    assert!((0..20).all(|_| frame() == first));
}
