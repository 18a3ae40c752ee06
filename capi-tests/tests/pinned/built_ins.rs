//! GLSL's operators and built-in functions, over their domains, to the last bit.

use super::*;

/// `a` and `b` are from -4 to 4, and `t` from 0 to 1. `i` and `j` are their bits.
const EXPRESSIONS: &[&str] = &[
    "a * b + t",
    "a / b",
    "a / 3.0 - b * 0.7",
    "radians(a) + degrees(b)",
    "sin(10.0 * a)",
    "cos(10.0 * a)",
    "tan(a)",
    "asin(a / 4.0)",
    "acos(a / 4.0)",
    "atan(a)",
    "atan(a, b)",
    "sinh(a)",
    "cosh(a)",
    "tanh(a)",
    "asinh(a)",
    "acosh(abs(a) + 1.0)",
    "atanh(a / 4.1)",
    "pow(t, b)",
    "pow(t, vec4(5.0))",
    "pow(t, vec4(0.5))",
    "pow(t, vec4(2.2))",
    "exp(5.0 * a)",
    "exp2(5.0 * a)",
    "log(t)",
    "log2(t)",
    "sqrt(t)",
    "inversesqrt(t)",
    "abs(a) * sign(b)",
    "floor(a) + ceil(b)",
    "trunc(a) + round(b)",
    "roundEven(floor(2.0 * a) / 2.0)",
    "fract(a)",
    "mod(a, b)",
    "modf(a, t) + t",
    "min(a, b) - max(a, t)",
    "clamp(a, -t, t)",
    "mix(a, b, t)",
    "mix(a, b, lessThan(a, b))",
    "step(a, b)",
    "smoothstep(-4.0, 4.0, a)",
    "smoothstep(a - 5.0, abs(b), t)",
    "length(a)",
    "distance(a.xyz, b.xyz)",
    "dot(a, b)",
    "cross(a.xyz, b.xyz), 1",
    "normalize(a)",
    "faceforward(a, b, t)",
    "reflect(a, normalize(b))",
    "refract(normalize(a), normalize(b), t.x)",
    "mat4(a, b, t, a * b) * t",
    "t * mat4(a, b, t, a * b)",
    "(mat4(a, b, t, a) * mat4(t, a, b, b))[1]",
    "matrixCompMult(mat2(a), mat2(b))",
    "outerProduct(a.xy, b.xy)",
    "transpose(mat2(a))",
    "determinant(mat4(a, b, t, a * b))",
    "inverse(mat4(a, b, t, a * b))[2]",
    "inverse(mat3(a.xyz, b.xyz, t.xyz))[0], 1",
    "dFdx(a) + dFdy(b)",
    "fwidth(a)",
    "gl_FragCoord",
    "(i * j + (i ^ j)) >> 9",
    "i / (j >> 20 | 1)",
    "uvec4(i) % (uvec4(j) >> 20u | 1u)",
    "(i << (j & 15)) >> 8",
    "ivec4(1000.0 * a)",
    "uvec4(i)",
    "a[int(4.0 * t.x)]",
    "a.x < b.x ? a * t + b : sin(b)",
    "orbit(a.xy / 3.0)",
    "blur(a, t)",
];

const FUNCTIONS: &str = "
vec4 orbit(vec2 c) {
    vec2 z = c;
    int passes = 0;
    for (; passes < 40; passes++) {
        if (dot(z, z) > 4.0) break;
        z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;
    }
    return vec4(z, passes, 1);
}
vec4 blur(vec4 a, vec4 t) {
    vec4 sum = vec4(0);
    for (int k = 0; k < 24; k++) sum += cos(float(k) * 0.3) * fract(a + float(k) * t) / float(k + 1);
    return sum;
}";

#[test]
fn expressions() {
    let mut pictures = Pictures::default();
    let vertex = "#version 330 compatibility\nout vec4 u, v, w; void main() {
        gl_Position = gl_Vertex; u = gl_Color; v = gl_MultiTexCoord0.stps / 4.0 + 0.375; w = gl_Normal.xyzy / 2.0 + 0.5; }";
    for expression in EXPRESSIONS {
        pictures.draw(expression, |random| {
            render_to(GL_RGBA32F);
            let fragment = format!(
                "#version 330\n{FUNCTIONS}\nin vec4 u, v, w; out vec4 color; void main() {{
                vec4 a = 8.0 * u - 4.0, b = 8.0 * v - 4.0, t = w; ivec4 i = floatBitsToInt(a), j = floatBitsToInt(b);
                color = vec4({expression}); }}"
            );
            use_program(vertex, &fragment);
            random.draw(GL_TRIANGLES, 24);
            colors()
        });
    }
    pictures.assert_pinned("built-ins");
}
