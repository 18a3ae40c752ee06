//! Constant expressions and macros, seen through the initial value of a uniform.

use crate::*;

fn words(prologue: &str, ty: &str, value: &str) -> Vec<u32> {
    let source = format!("#version 330\n{prologue}\nuniform {ty} u = {value};\nvoid main() {{ u; }}");
    program(&[(Stage::Vertex, &source)]).uniform_words
}

#[test]
fn floats_fold() {
    let cases: &[(&str, &str, &[f32])] = &[
        ("float", "1 + 2 * 3.5", &[8.0]),
        ("vec3", "vec4(1, 2, 3, 4).wzx", &[4.0, 3.0, 1.0]),
        ("vec3", "vec3(ivec2(1, 2), vec2(3, 4))", &[1.0, 2.0, 3.0]),
        ("mat2", "mat2(3)", &[3.0, 0.0, 0.0, 3.0]),
        ("mat3x2", "mat3x2(mat2(1, 2, 3, 4))", &[1.0, 2.0, 3.0, 4.0, 0.0, 0.0]),
        ("mat3", "mat3(mat2(2))", &[2.0, 0.0, 0.0, 0.0, 2.0, 0.0, 0.0, 0.0, 1.0]),
        ("vec2", "mat2(1, 2, 3, 4) * vec2(5, 6)", &[23.0, 34.0]),
        ("vec2", "vec2(5, 6) * mat2(1, 2, 3, 4)", &[17.0, 39.0]),
        ("mat3x2", "transpose(mat2x3(1, 2, 3, 4, 5, 6))", &[1.0, 4.0, 2.0, 5.0, 3.0, 6.0]),
        ("mat2", "inverse(mat2(1, 2, 3, 4))", &[-2.0, 1.0, 1.5, -0.5]),
        ("mat3x2", "outerProduct(vec2(1, 2), vec3(3, 4, 5))", &[3.0, 6.0, 4.0, 8.0, 5.0, 10.0]),
        ("vec2", "clamp(vec2(-1, 5), 0, 2)", &[0.0, 2.0]),
        ("vec2", "mix(vec2(1), vec2(2), bvec2(true, false))", &[2.0, 1.0]),
        ("float", "mod(-1.0, 3.0)", &[2.0]),
        ("float", "float[](1., 2., 3.)[2]", &[3.0]),
    ];
    for (ty, value, expected) in cases {
        let actual: Vec<f32> = words("", ty, value).into_iter().map(f32::from_bits).collect();
        assert_eq!(actual, *expected, "{value}");
    }
}

#[test]
fn integers_fold() {
    let cases = [
        ("-7 / 2", -3),
        ("-8 >> 1", -4),
        ("int(0x80000000u >> 31)", 1),
        ("0x7fffffff + 1", i32::MIN),
        ("017 | 0x10", 31),
        ("int(-2.9)", -2),
        ("1 < 2 && !false ? 5 : 6", 5),
        ("floatBitsToInt(1.0)", 0x3f80_0000),
        ("gl_MaxDrawBuffers", 8),
    ];
    for (value, expected) in cases {
        assert_eq!(words("", "int", value), [expected as u32], "{value}");
    }
}

#[test]
fn macros_expand_as_in_cpp() {
    let cases = [
        ("#define TWICE(x) ((x) * 2)", "TWICE(TWICE(1 + 2))", 12),
        ("#define JOIN(a, b) a ## b", "JOIN(1, 2) + JOIN(, 3)", 15),
        ("const int N = 4;\n#define N (N + 1)", "N", 5),
        ("#define F(x) x\n#define G F", "G(7)", 7),
        ("#if defined(X) || 1 << 2 == 4\n#define V 1\n#elif 1 / 0\n#else\n#define V 2\n#endif", "V", 1),
        ("#define V 1 + \\\n 2", "V", 3),
        ("#line 40", "__LINE__ + __VERSION__", 370),
    ];
    for (prologue, value, expected) in cases {
        assert_eq!(words(prologue, "int", value), [expected], "{prologue}");
    }
}
