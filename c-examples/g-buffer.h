/* A geometry buffer: the position, normal and colour of the nearest surface at each pixel. */
#pragma once
#include "core.h"

static Target g_buffer;
static GLuint g_buffer_program;

static inline void set_up_g_buffer(void) {
    g_buffer = new_target(width, height, 3, GL_RGBA32F);
    g_buffer_program = surface_program(GLSL(
        in vec3 position, normal;
        uniform float glow;
        layout(location = 0) out vec4 stored[3];
        void main() {
            stored[0] = vec4(position, 1);
            stored[1] = vec4(normalize(normal), 0);
            stored[2] = vec4(albedo(position), glow);
        }));
}

static inline void fill_g_buffer(void (*scene)(void)) {
    draw_into(g_buffer);
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    use(g_buffer_program);
    scene();
    draw_into_window();
}

static inline void use_with_g_buffer(GLuint program) {
    use(program);
    bind_sampler("positions", 0, g_buffer.colour[0]);
    bind_sampler("normals", 1, g_buffer.colour[1]);
    bind_sampler("colours", 2, g_buffer.colour[2]);
}
