//! GLSL 4.00 to 4.60, GLSL ES 3.10 and 3.20, and the extensions.

use crate::*;
use Stage::*;

/// The log of a shader in the newest context that has its version. It is empty unless there is an error.
fn errors(stage: Stage, version: &str, code: &str) -> String {
    let profile = if version.ends_with("es") { Profile::Es32 } else { Profile::Compatibility };
    let compiled = compile(stage, format!("#version {version}\n{code}").as_bytes(), newest(profile));
    if compiled.shader.is_some() { String::new() } else { compiled.log }
}

/// Code, the first version that has it, and the one before.
const FIRST_VERSIONS: &[(Stage, &str, &str, &str)] = &[
    (Vertex, "dmat2x3 m = dmat2x3(1.5lf); dvec3 v = m * vec2(1);", "400", "330"),
    (Vertex, "uint u = 1; precise float f = fma(1.0, 2.0, 3.0);", "400", "330"),
    (Vertex, "uniform sampler2D s[2]; vec4 f(int i) { return texture(s[i], vec2(0)); }", "400", "330"),
    (Vertex, "uniform B { vec4 v; } b[2]; vec4 f(int i) { return b[i].v; }", "400", "330"),
    (Vertex, "subroutine int T(int); subroutine uniform T u[2]; int f() { return u[1](2); }", "400", "330"),
    (Geometry, "layout(invocations = 2) in; layout(stream = 1) out vec4 v;", "400", "330"),
    (TessControl, "layout(vertices = 3) out; patch out vec4 p; in vec4 v[];", "400", "330"),
    (Fragment, "sample in vec2 v; vec2 f() { return interpolateAtSample(v, gl_SampleID); }", "400", "330"),
    (Vertex, "layout(location = 3) out vec4 v; in dvec2 d;", "410", "400"),
    (Vertex, "struct S { vec2 a; int b[2]; }; S s[] = { { { 1, 2 }, { 3, 4 } }, };", "420", "410"),
    (Vertex, "out flat int i; float f(float x) { const float y = x; return y.xx.length(); }", "420", "410"),
    (Vertex, "uniform mat4x3 a; uniform mat2x4 b; float x[(a * b).length() == 2 ? 1 : 0];", "420", "410"),
    (Vertex, "uniform vec3 v; float x[outerProduct(v.xy, v).length() == 3 ? 1 : 0];", "420", "410"),
    (Vertex, "layout(binding = 1, offset = 4) uniform atomic_uint c[2];", "420", "410"),
    (
        Vertex,
        "layout(r32ui) uniform uimage2D i; uint f() { return imageAtomicAdd(i, ivec2(0), 1); }",
        "420",
        "410",
    ),
    (Fragment, "layout(depth_greater) out float gl_FragDepth;", "420", "410"),
    (Vertex, "float[2] a[3]; int b[a.length() == 3 && a[0].length() == 2 ? 1 : 0];", "430", "420"),
    (Compute, "layout(local_size_x = 8) in; shared uint s[gl_WorkGroupSize.x];", "430", "420"),
    (Vertex, "layout(std430) buffer B { int n; vec4 v[]; }; int f() { return v.length(); }", "430", "420"),
    (Vertex, "layout(location = 1 + 1, component = 2, xfb_offset = 8) out vec2 v;", "440", "430"),
    (Vertex, "layout(std140) uniform B { layout(offset = 32, align = 16) float f; };", "440", "430"),
    (Fragment, "float f() { return dFdxFine(gl_CullDistance[0]); }", "450", "440"),
    (Vertex, "bool f() { return anyInvocation(gl_DrawID > gl_BaseVertex); }", "460", "450"),
    (Vertex, "layout(binding = 0) readonly buffer B { uint u[]; }; int i = findMSB(4);", "310 es", "300 es"),
    (Vertex, "out Block { vec4 v; } b; uniform highp samplerCubeArray s;", "320 es", "310 es"),
    (
        TessEvaluation,
        "layout(quads, cw, point_mode) in; vec3 f() { return gl_TessCoord; }",
        "320 es",
        "310 es",
    ),
];

#[test]
fn features_come_with_their_versions() {
    for &(stage, code, first, before) in FIRST_VERSIONS {
        assert_eq!(errors(stage, first, code), "", "{code}");
        assert_ne!(errors(stage, before, code), "", "{code}");
    }
}

#[test]
fn extensions_bring_features_to_earlier_versions() {
    let cases = [
        (Vertex, "400", "GL_ARB_gpu_shader_int64", "u64vec2 v = u64vec2(1ul << 40);"),
        (Vertex, "150", "GL_ARB_shading_language_420pack", "layout(binding = 2) uniform sampler2D s;"),
        (Vertex, "330", "GL_AMD_shader_trinary_minmax", "float f = mid3(1.0, 2.0, 3.0);"),
        (Fragment, "120", "GL_EXT_gpu_shader4", "varying out uvec4 c; unsigned int u = 3u % 2u;"),
        (Fragment, "120", "GL_EXT_gpu_shader4", "out vec4 colour;"),
        (TessControl, "110", "GL_ARB_tessellation_shader", "layout(vertices = 1) out;"),
        (Fragment, "100", "GL_OES_EGL_image_external", "uniform samplerExternalOES s;"),
        (Fragment, "300 es", "GL_EXT_shader_framebuffer_fetch", "inout highp vec4 colour;"),
        (Geometry, "310 es", "GL_OES_geometry_shader", "layout(lines) in; in B { vec4 v; } b[];"),
    ];
    for (stage, version, extension, code) in cases {
        assert_eq!(errors(stage, version, &format!("#extension {extension} : require\n{code}")), "");
        assert_ne!(errors(stage, version, code), "", "{code}");
    }
}

#[test]
fn mistakes_are_named() {
    let cases = [
        (Vertex, "buffer B { readonly int i; }; void f() { i++; }", "`i' is read-only"),
        (Vertex, "buffer B { writeonly int i; }; int f() { i = 1; return i; }", "`i' is `writeonly'"),
        (Vertex, "buffer struct { int i; };", "anything but a block"),
        (Vertex, "int i; void f() { atomicAdd(i, 1); }", "a buffer or shared variable"),
        (Vertex, "uniform image2D i;", "given a format"),
        (Vertex, "layout(r32i) uniform image2D i;", "`r32i' does not suit `image2D'"),
        (
            Vertex,
            "writeonly uniform image2D i; void f(image2D j) { } void g() { f(i); }",
            "drop its qualifier",
        ),
        (
            Vertex,
            "layout(binding = 0) uniform atomic_uint a[2]; layout(binding = 0, offset = 4) uniform atomic_uint b;",
            "overlaps",
        ),
        (Vertex, "layout(std140) uniform B { layout(offset = 4) vec4 v; };", "a multiple of 16"),
        (Vertex, "layout(location = 0, component = 2) out vec3 v;", "does not fit in a location"),
        (Vertex, "layout(xfb_offset = 4) out double d;", "a multiple of 8"),
        (Vertex, "layout(xfb_stride = 8) out; layout(xfb_offset = 4) out vec2 v;", "`xfb_stride' sets"),
        (Vertex, "void f(int, float); void f(float, int); void g() { f(1, 1); }", "more than one function"),
        (Vertex, "subroutine void T(); subroutine(T) void f(int i) {}", "parameters or result"),
        (TessControl, "out vec4 v[]; void f() { v[0] = vec4(0); }", "`gl_InvocationID'"),
        (TessControl, "void main() { if (gl_InvocationID == 0) barrier(); }", "outside control flow"),
        (TessEvaluation, "in vec4 v;", "must be an array"),
        (Fragment, "in double d;", "must be `flat'"),
        (Compute, "layout(local_size_x = 64, local_size_y = 32) in;", "invocations in a workgroup"),
        (Compute, "uvec3 size = gl_WorkGroupSize;", "declared first"),
    ];
    for (stage, code, expected) in cases {
        assert_mentions(&errors(stage, "460", code), expected);
    }
}

#[test]
fn new_constant_expressions_fold() {
    let prologue =
        "#extension GL_ARB_gpu_shader_int64 : require\n#extension GL_AMD_shader_trinary_minmax : require";
    let cases = [
        "1.0lf + 1e-12lf > 1.0lf && 1.0 + 1e-12 == 1.0",
        "unpackDouble2x32(-2.0lf) == uvec2(0, 0xc0000000u)",
        "dvec3(1, 2, 3).zx == dvec2(3, 1) && transpose(dmat2(1, 2, 3, 4))[0] == dvec2(1, 3)",
        "inverse(dmat2(2)) * dvec2(4, 6) == dvec2(2, 3) && dmat3(mat2(5))[2][2] == 1.0lf",
        "mix(dvec2(1, 2), dvec2(3, 4), bvec2(false, true)) == dvec2(1, 4)",
        "(1l << 40) / -4 == -274877906944l && uint64_t(-1) > 0ul && int(0x100000002l) == 2",
        "bitfieldExtract(0xf0, 4, 4) == -1 && bitfieldExtract(0xf0u, 4, 4) == 15u && bitfieldExtract(-1, 0, 0) == 0",
        "bitfieldInsert(0xffffu, 0u, 4, 8) == 0xf00fu && bitfieldReverse(1u) == 0x80000000u",
        "bitCount(-1) == 32 && findLSB(0) == -1 && findLSB(12) == 2 && findMSB(-1) == -1 && findMSB(-3) == 1",
        "packUnorm4x8(vec4(0, 1, 0.2, 2)) == 0xff33ff00u && unpackSnorm4x8(0x807f0000u) == vec4(0, 0, 1, -1)",
        "ldexp(0.75, 3) == 6.0 && fma(2.0, 3.0, 1.0) == 7.0",
        "mid3(3, 1, 2) == 2 && min3(3u, 1u, 2u) == 1u && max3(1.0, 3.0, 2.0) == 3.0",
    ];
    for holds in cases {
        assert_eq!(errors(Vertex, "460", &format!("{prologue}\nint a[int({holds})];")), "", "{holds}");
    }
}

#[test]
fn an_overload_with_better_conversions_wins() {
    let code = "int f(double d); bool f(float f); vec2 g(double d, double e); bool g(double d, float f);
        bool b = f(1) && g(1.0, 1.0);";
    assert_eq!(errors(Vertex, "400", code), "");
}

#[test]
fn an_earlier_release_keeps_its_macros() {
    let source = b"#if defined GL_ARB_gpu_shader5 || !defined GL_ARB_draw_instanced\n#error\n#endif
        int a[int(gl_MaxCombinedTextureImageUnits == 96)];";
    assert!(compile(Vertex, source, released(Profile::Compatibility)).shader.is_some());
    assert!(compile(Vertex, source, newest(Profile::Compatibility)).shader.is_none());
}
