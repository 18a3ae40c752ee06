#version 450
layout(location = 0) in Data { vec2 at; flat int kind; } data;
layout(location = 0) out vec4 color;
layout(binding = 0) uniform sampler2DArrayShadow map;
layout(binding = 1, r32ui) uniform uimage2D counts;
layout(std430, binding = 0) buffer Lights { mat2x3 turn; vec4 lights[]; };
layout(constant_id = 1) const int PASSES = 3;
float weigh(inout vec2 at) { return texture(map, vec4(at += 0.5, 1, 0.5)); }
void main() {
    vec2 at = data.at;
    for (int i = 0; i < PASSES * 2; i++) {
        switch (data.kind) {
        case 0: color.rgb = turn * at;
        case 1: if (weigh(at) > 0.5) continue; break;
        default: discard;
        }
        color += lights[imageAtomicAdd(counts, ivec2(at), 1u) % lights.length()];
    }
}
