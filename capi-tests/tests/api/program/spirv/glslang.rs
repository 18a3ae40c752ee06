//! Modules that glslang makes must compute what their GLSL does. With no glslang installed, these say so and pass.

use super::*;
use std::fs;
use std::process::Command;

const COMPUTE: &str = "#version 450
layout(local_size_x = 8) in;
layout(std430, binding = 0) buffer Results { uint total; int signs; uint values[]; };
struct Pair { vec3 direction; int steps[2]; };
shared uint partial[8];
int collatz(int n, inout Pair pair) {
    int count = 0;
    do {
        switch (n & 3) {
        case 0: pair.steps[0]++;
        case 2: n /= 2; break;
        default: if (n == 1) return count; n = 3 * n + 1; pair.steps[1] += n;
        }
        if (count == 5) continue;
        pair.direction = pair.direction.yzx + 1.0;
    } while (++count < 40);
    return -1;
}
void main() {
    uint i = gl_LocalInvocationIndex, carry;
    Pair pair = Pair(vec3(1, 2, i), int[](0, 0));
    partial[i] = uint(collatz(int(i) + 20, pair));
    barrier();
    uint sum = 0u;
    for (uint k = 0u; k < 8u; k++) { if (k > i) break; sum += partial[k]; }
    values[i] = sum + uint(values.length());
    values[8u + i] = uint(pair.steps[0] * 1000 + pair.steps[1]) ^ floatBitsToUint(pair.direction[i % 3u]);
    values[16u + i] = uaddCarry(0xfffffffcu, i, carry) + 100u * carry + bitfieldExtract(sum, 1, 3) + uint(findMSB(-int(sum)));
    values[24u + i] = unpackDouble2x32(sqrt(double(i) + 2.0lf)).x ^ packHalf2x16(mat2(1, 2, 3, i) * vec2(0.5, -i));
    int exponent;
    values[32u + i] = floatBitsToUint(frexp(float(sum), exponent)) + uint(exponent) + uint(any(lessThan(uvec2(i, 9), uvec2(3))));
    atomicAdd(total, sum);
    atomicMin(signs, -int(i) / 3);
}";

const VERTEX: &str = "#version 450
layout(location = 0) in vec4 corner;
layout(location = 0) out Corner { vec2 at; flat int vertex; } to_next;
void main() { gl_Position = corner; gl_ClipDistance[0] = corner.x + 0.5; to_next.at = corner.xy; to_next.vertex = gl_VertexID; }";

const GEOMETRY: &str = "#version 450
layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;
layout(location = 0) in Corner { vec2 at; flat int vertex; } corners[];
layout(location = 3) out vec3 at;
void main() {
    for (int i = 0; i < 3; i++) {
        gl_Position = gl_in[i].gl_Position; gl_ClipDistance[0] = gl_in[i].gl_ClipDistance[0];
        at = vec3(corners[i].at, corners[0].vertex + gl_PrimitiveIDIn);
        EmitVertex();
    }
}";

const FRAGMENT: &str = "#version 450
layout(location = 3) in vec3 at;
layout(location = 0) out vec4 color;
layout(binding = 0) uniform sampler2D map;
layout(location = 2) uniform float scale = 0.25;
layout(std140, binding = 1) uniform Colors { layout(row_major) mat2x3 turn; float weights[2]; };
vec4 look(sampler2D from, vec2 p) { return textureLodOffset(from, p, 0.0, ivec2(1, 0)) + texelFetch(from, ivec2(1), 0); }
void main() {
    if (at.y > 0.7) discard;
    color = scale * (look(map, at.xy) + textureProj(map, vec3(at.xy, 2)) + textureGather(map, at.xy, 1));
    color.rgb += turn * dFdx(at.xy) * weights[int(at.z) & 1];
}";

/// Plain and optimised, since only the optimiser makes phis. None with no glslang.
fn modules(stage: u32, source: &str) -> Option<[Vec<u32>; 2]> {
    let suffixes = [
        (GL_COMPUTE_SHADER, "comp"),
        (GL_VERTEX_SHADER, "vert"),
        (GL_GEOMETRY_SHADER, "geom"),
        (GL_FRAGMENT_SHADER, "frag"),
    ];
    let (folder, name) =
        (tempfile::tempdir().unwrap(), format!("shader.{}", suffixes.iter().find(|it| it.0 == stage)?.1));
    fs::write(folder.path().join(&name), source).unwrap();
    let run = |program: &str, arguments: &[&str], module: &str| {
        let output = Command::new(program).args(arguments).args(["-o", module]).current_dir(&folder).output();
        let output = output.inspect_err(|error| eprintln!("skipped: {program}: {error}")).ok()?;
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
        Some(
            fs::read(folder.path().join(module))
                .unwrap()
                .as_chunks()
                .0
                .iter()
                .copied()
                .map(u32::from_le_bytes)
                .collect(),
        )
    };
    Some([
        run("glslangValidator", &["-G", &name], "plain")?,
        run("spirv-opt", &["-O", "plain"], "optimised")?,
    ])
}

fn assert_same_result<T: PartialEq + std::fmt::Debug>(stages: &[(u32, &str)], run: impl Fn() -> T) {
    use_shaders(stages);
    let expected = run();
    let Some(compiled) =
        stages.iter().map(|&(stage, source)| modules(stage, source)).collect::<Option<Vec<_>>>()
    else {
        return;
    };
    for form in 0..2 {
        let specialize = |(&(stage, _), modules): (&(u32, &str), &[Vec<u32>; 2])| {
            assert_survives_damage(stage, &modules[form], 50);
            let shader = load(stage, &modules[form]);
            glSpecializeShader(shader, "main", 0, NULL, NULL);
            shader
        };
        use_specialized(&Vec::from_iter(stages.iter().zip(&compiled).map(specialize)));
        assert_eq!(run(), expected);
    }
}

#[test]
fn control_flow_and_memory() {
    let _context = Setup::new(1, 1).core().create();
    assert_same_result(&[(GL_COMPUTE_SHADER, COMPUTE)], dispatched);
}

#[test]
fn stages_meet_by_location_and_read_textures_and_blocks() {
    let _context = Setup::new(8, 8).core().create();
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, &[RED, GREEN, BLUE, BLACK]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glBindBufferBase(
        GL_UNIFORM_BUFFER,
        1,
        new_buffer(GL_UNIFORM_BUFFER, &Vec::from_iter((0..20).map(|it| it as f32 / 16.0))),
    );
    glEnable(GL_CLIP_DISTANCE0);
    assert_same_result(
        &[(GL_VERTEX_SHADER, VERTEX), (GL_GEOMETRY_SHADER, GEOMETRY), (GL_FRAGMENT_SHADER, FRAGMENT)],
        || {
            clear_to(BLACK);
            draw_square();
            assert!(read_pixel(1, 3) == BLACK && read_pixel(4, 3) != BLACK);
            read_pixels(0, 0, 8, 8)
        },
    );
}
