"""moderngl's compute shaders: one scatters points into a storage buffer, and one blurs them into an image."""

import moderngl
import numpy as np
from frames import HEIGHT, WIDTH, finish

COMMON = f"""#version 430
const ivec2 SIZE = ivec2({WIDTH}, {HEIGHT});
layout(std430, binding = 0) buffer Counts {{ uint counts[]; }};
"""
SCATTER = """
layout(local_size_x = 64) in;
void main() {
    float turn = gl_GlobalInvocationID.x * 0.002;
    ivec2 place = ivec2((0.5 + 0.45 * vec2(sin(3 * turn), sin(4 * turn))) * SIZE);
    atomicAdd(counts[place.y * SIZE.x + place.x], 1u);
}"""
BLUR = """
layout(local_size_x = 16, local_size_y = 16) in;
layout(rgba8, binding = 0) writeonly uniform image2D picture;
shared uint tile[20][20];
void main() {
    ivec2 corner = ivec2(gl_WorkGroupID.xy) * 16 - 2, own = ivec2(gl_LocalInvocationID.xy);
    for (int cell = int(gl_LocalInvocationIndex); cell < 400; cell += 256) {
        ivec2 place = clamp(corner + ivec2(cell % 20, cell / 20), ivec2(0), SIZE - 1);
        tile[cell / 20][cell % 20] = counts[place.y * SIZE.x + place.x];
    }
    barrier();
    uint sum = 0u;
    for (int cell = 0; cell < 25; cell++) sum += tile[own.y + cell / 5][own.x + cell % 5];
    imageStore(picture, corner + 2 + own, vec4(sum / vec3(40, 90, 200), 1));
}"""

context = moderngl.create_context(standalone=True, backend="egl", require=430)
scatter, blur = (context.compute_shader(COMMON + source) for source in (SCATTER, BLUR))
counts, picture = context.buffer(reserve=4 * WIDTH * HEIGHT), context.texture((WIDTH, HEIGHT), 4)
counts.bind_to_storage_buffer(0)
picture.bind_to_image(0, read=False)


def render() -> np.ndarray:
    counts.clear()
    scatter.run(256)
    context.memory_barrier()
    blur.run(WIDTH // 16, HEIGHT // 16)
    context.memory_barrier()
    assert context.error == "GL_NO_ERROR"
    assert np.frombuffer(counts.read(), np.uint32).sum() == 256 * 64
    return np.frombuffer(picture.read(), np.uint8).reshape(HEIGHT, WIDTH, 4)[::-1, :, :3]


finish(render)
