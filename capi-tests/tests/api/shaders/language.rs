//! What the front end rewrites into simpler operations, on values that it cannot fold.

use super::*;

#[track_caller]
fn assert_modern(code: &str, expected: impl Fn(i32) -> i32) {
    let _context = Setup::new(WIDTH, 2).create();
    let prologue = "#version 460\n#extension GL_ARB_gpu_shader_int64 : require
        #extension GL_AMD_shader_trinary_minmax : require";
    use_program(SQUARE, &format!("{prologue}\n{code}\n{COLUMNS}"));
    assert_columns(expected);
}

#[test]
fn carries_and_wide_products_reach_their_out_parameters() {
    let code = "int f(int x) { uint carry, sum = uaddCarry(uint(x), 0xfffffff8u, carry); return int(sum * 2 + carry); }";
    assert_modern(code, |x| (x - 8) * 2 + i32::from(x >= 8));
    let code = "int f(int x) { uint parts[2]; parts[0] = usubBorrow(uint(x), 5u, parts[1]); return int(parts[0] * 2 + parts[1]); }";
    assert_modern(code, |x| (x - 5) * 2 + i32::from(x < 5));
    let code = "int f(int x) { ivec2 wide; imulExtended(x - 8, 0x70000001, wide.y, wide.x); return wide.x ^ wide.y; }";
    assert_modern(code, |x| {
        let wide = i64::from(x - 8) * 0x7000_0001;
        wide as i32 ^ (wide >> 32) as i32
    });
}

#[test]
fn an_out_parameter_of_a_built_in_converts() {
    let code = "int f(int x) { float exponent; return int(frexp(float(x + 1), exponent) * 32.0 + exponent * 100.0); }";
    assert_modern(code, |x| {
        let exponent = (x + 1).ilog2() as i32 + 1;
        (((x + 1) * 32) >> exponent) + exponent * 100
    });
}

#[test]
fn a_median_evaluates_each_argument_once() {
    assert_modern("int f(int x) { int middle = mid3(x++, 4, 9); return middle + 100 * x; }", |x| {
        x.clamp(4, 9) + 100 * (x + 1)
    });
}

#[test]
fn swizzles_and_matrices_move_both_words_of_a_wide_component() {
    let code = "int f(int x) { i64vec3 v = i64vec3(x) << ivec3(30, 35, 40); v.zx = v.xz; return int(v.yzx[x % 3] >> 30); }";
    assert_modern(code, |x| x << [5, 0, 10][x as usize % 3]);
    let code = "int f(int x) { dmat3 m = transpose(dmat3(dmat2(1, x + 1e-9lf, 3, 4))); return int((m[1][0] - m[2][2]) * 1e8lf + 0.5); }";
    assert_modern(code, |x| (f64::from(x - 1) * 1e8 + 0.6) as i32);
}

#[test]
fn braces_and_computed_constants_initialise_in_order() {
    let code = "struct S { ivec2 v; int a[2][2]; };
        int f(int x) { const S s = { { x, 1 }, { { 2, x * 3 }, { 4, 5 } } }; return s.v.x.xx.y + s.a[x & 1][1]; }";
    assert_modern(code, |x| x + if x & 1 == 0 { x * 3 } else { 5 });
}

#[test]
fn linking_gives_an_implicitly_sized_array_its_length() {
    assert_modern(
        "int a[]; int g() { return a.length(); } int f(int x) { a[6] = x; return g() + a[6]; }",
        |x| x + 7,
    );
}
