//! Arrays, uniforms, blocks and samplers, as a running shader sees them.

use super::*;

#[test]
fn arrays_of_any_size_take_an_index_that_varies() {
    for size in [4, 40, 400] {
        let code = format!(
            "struct S {{ int a; ivec2 b; }};
            int f(int x) {{
                S list[{size}];
                for (int i = 0; i < {size}; i++) list[i] = S(i, ivec2(0));
                if (x > 1) list[x % 4].b.yx[x % 2] = 7;
                S s = list[x % 4];
                return s.a * 100 + s.b.x * 10 + s.b.y; }}"
        );
        assert_function(&code, |x| x % 4 * 100 + if x > 1 { [7, 70][x as usize % 2] } else { 0 });
    }
}

#[test]
fn an_out_argument_is_placed_before_the_call() {
    let code = "void g(inout int i, out int v) { v = 4; i = 0; }
        int f(int x) { vec4 v = vec4(0); int i = x % 4; g(i, v[i]); return int(dot(v, vec4(1, 10, 100, 1000))); }";
    assert_function(code, |x| 4 * 10i32.pow(x as u32 % 4));
}

#[test]
fn min_and_max_drop_a_nan() {
    let code = "int f(int x) { float v = float(x), nan = (v - v) / (v - v);
        return int(min(v, nan) + min(nan, v) + max(v, nan) + max(nan, v) + max(1.0, nan)); }";
    assert_function(code, |x| 4 * x + 1);
}

#[test]
fn a_wild_index_is_clamped() {
    let squares: Vec<String> = (0..20).map(|n| (n * n).to_string()).collect();
    let code = format!(
        "const int table[] = int[]({}); uniform int list[2] = int[](1000, 2000);
        int f(int x) {{ int i = x * x * x * 9; int own[30]; own[29] = 0; own[-i - 1] = 5; return table[i] + list[i] + own[29]; }}",
        squares.join(", ")
    );
    assert_function(&code, |x| (x * x * x * 9).min(19).pow(2) + if x == 0 { 1005 } else { 2005 });
}

#[test]
fn a_uniform_block_is_read_as_std140_and_follows_its_buffer() {
    let _context = Setup::new(WIDTH, 2).create();
    use_function(
        "layout(std140) uniform B { float first; layout(row_major) mat2 m[4]; };
        int f(int x) { return int(m[x / 4][x / 2 % 2][x % 2]); }",
    );
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, generate(glGenBuffers));
    for base in [0, 100] {
        let words: Vec<f32> = (0..36).map(|word| (base + word) as f32).collect();
        glBufferData(GL_UNIFORM_BUFFER, 144, &words, GL_STREAM_DRAW);
        assert_columns(|x| base + 4 + x / 4 * 8 + x % 2 * 4 + x / 2 % 2);
    }
}

#[test]
fn each_sampler_reads_its_unit_and_an_incomplete_one_is_black() {
    let _context = Setup::new(3, 1).create();
    let fragment = "uniform sampler2D maps[3]; void main() { gl_FragColor = texture2D(maps[int(gl_FragCoord.x)], vec2(0.5)); }";
    let program = use_shaders(&[(GL_FRAGMENT_SHADER, fragment)]);
    for (unit, color) in [(GL_TEXTURE1, RED), (GL_TEXTURE2, BLUE)] {
        glActiveTexture(unit);
        new_texture(GL_TEXTURE_2D);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &color);
    }
    glUniform1iv(glGetUniformLocation(program, "maps"), 3, &[2, 0, 1]);
    fill_viewport();
    assert_eq!(read_pixels(0, 0, 3, 1), [BLUE, BLACK, RED]);
}

#[test]
fn built_in_uniforms_follow_the_state() {
    let _context = Setup::new(4, 1).create();
    let vertex =
        "void main() { gl_Position = ftransform(); gl_FrontColor = gl_FrontLightProduct[1].diffuse; }";
    use_shaders(&[(GL_VERTEX_SHADER, vertex)]);
    clear_to(BLACK);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, &[1f32, 1.0, 0.0, 1.0]);
    glColorMaterial(GL_FRONT, GL_DIFFUSE);
    glEnable(GL_COLOR_MATERIAL);
    for (column, [red, green]) in [[1.0, 0.0], [0.0, 1.0], [1.0, 0.0]].into_iter().enumerate() {
        if column == 2 {
            glTranslatef(0.5, 0.0, 0.0);
        }
        glColor3f(red, green, 1.0);
        glRectf(column as f32 / 2.0 - 1.0, -1.0, column as f32 / 2.0 - 0.5, 1.0);
    }
    assert_picture(&["RG.R"]);
}

#[test]
fn constant_zeros_and_ones_keep_their_meaning() {
    type Expected = fn(i32) -> i32;
    let cases: [(&str, Expected); 9] = [
        ("v * 0.0 + w + (w - 0.0) * 10.0 + (0.0 + v)", |x| 11 * (x + 3) + x),
        ("v * 0.0 - w", |x| -x - 3),
        ("(1.0 * v - w) + (v * -1.0 + w) * 10.0", |_| 27),
        ("(w - v * 1.0) + (w - -1.0 * v) * 10.0 + (w - 0.0 * v)", |x| 36 + 21 * x),
        ("(v * w + 0.0) + (v * 2.0 - 0.0)", |x| x * (x + 5)),
        ("dot(vec4(0, 1, -1, 2), vec4(1.0 / (v - v), v, w, w))", |x| 2 * x + 3),
        ("dot(cross(vec3(v, w, 7), vec3(0, 1, 0)), vec3(1, 10, 100))", |x| 100 * x - 7),
        ("mix(0.0, w, v) + mix(v, w, 1.0) + mix(v, w, 0.0)", |x| x * (x + 3) + 2 * x + 3),
        ("mod(v - 9.0, 7.0)", |x| (x - 9).rem_euclid(7)),
    ];
    for (value, expected) in cases {
        assert_function(
            &format!("int f(int x) {{ float v = float(x), w = v + 3.0; return int({value}); }}"),
            expected,
        );
    }
}

#[test]
fn an_initialised_array_holds_its_values_until_it_is_assigned() {
    let values = format!("int[]({})", (0..20).map(|n| (n * n).to_string()).collect::<Vec<_>>().join(", "));
    let code = format!(
        "int global[] = {values}; void clear(out int n) {{ n = 0; }}
        int f(int x) {{
            int local[] = {values}, changed[] = {values}, copy[] = local;
            clear(changed[3]);
            return global[x] + local[x + 1] + copy[2] + 1000 * changed[x]; }}"
    );
    assert_function(&code, |x| x * x + (x + 1) * (x + 1) + 4 + if x == 3 { 0 } else { 1000 * x * x });
}
