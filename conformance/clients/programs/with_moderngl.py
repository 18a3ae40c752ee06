"""moderngl on EGL: a geometry shader turns instanced points into blended discs, in a multisampled framebuffer."""

import moderngl
import numpy as np
from frames import HEIGHT, WIDTH, finish

VERTEX = """#version 330
in float radius;
out vec3 tint;
void main() {
    float angle = gl_InstanceID * 0.7;
    tint = 0.5 + 0.5 * cos(angle + vec3(0, 2, 4));
    gl_Position = vec4(radius * cos(angle), radius * sin(angle), 0, 1);
}"""
GEOMETRY = """#version 330
layout(points) in;
layout(triangle_strip, max_vertices = 4) out;
uniform float size;
in vec3 tint[];
out vec4 color;
out vec2 offset;
void main() {
    for (int corner = 0; corner < 4; corner++) {
        color = vec4(tint[0], 1);
        offset = vec2(corner & 1, corner >> 1) * 2 - 1;
        gl_Position = gl_in[0].gl_Position + vec4(size * offset, 0, 0);
        EmitVertex();
    }
}"""
FRAGMENT = """#version 330
in vec4 color;
in vec2 offset;
out vec4 result;
void main() { result = color * vec4(1, 1, 1, smoothstep(0.0, 0.6, 1 - length(offset))); }"""

context = moderngl.create_context(standalone=True, backend="egl")
program = context.program(vertex_shader=VERTEX, geometry_shader=GEOMETRY, fragment_shader=FRAGMENT)
program["size"] = 0.2
points = context.vertex_array(program, context.buffer(np.array([0.35, 0.75], "f4")), "radius")
multisampled, resolved = (context.simple_framebuffer((WIDTH, HEIGHT), samples=count) for count in (4, 0))


def render() -> np.ndarray:
    multisampled.use()
    multisampled.clear(0.1, 0.1, 0.1)
    context.enable(moderngl.BLEND)
    points.render(moderngl.POINTS, instances=9)
    context.copy_framebuffer(resolved, multisampled)
    assert context.error == "GL_NO_ERROR"
    return np.frombuffer(resolved.read(), np.uint8).reshape(HEIGHT, WIDTH, 3)[::-1]


finish(render)
