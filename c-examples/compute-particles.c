/* A galaxy whose stars never leave the GPU. One compute shader scatters them along a bar, another moves them
   step by step, and the vertex shader reads the same storage buffer. Inner stars go round sooner, which winds
   the bar into arms. The space bar leaves the steps out. */
#define OPENGL_4_3
#include "core.h"

enum { STARS = 1 << 17, WORKGROUP = 128, STEPS = 48 };

static const char STARS_PREAMBLE[] = VERSION_LINE GLSL(
    struct Star { vec2 position, velocity; };
    layout(std430, binding = 0) buffer Stars { Star stars[]; };
    /* Every orbit has speed 1, but for those in the core. */
    const float CORE = 0.12;

    float random(uint star, uint stream) {
        uint bits = star * 0x9e3779b9u + stream * 0x85ebca6bu + 1u;
        for (int i = 0; i < 3; i++) bits = (bits ^ bits >> 16) * 0x45d9f3bu;
        return float(bits >> 8) / 16777216.0;
    });

static GLuint scatter, move, show;

static void set_up(void) {
    shader_buffer(GL_SHADER_STORAGE_BUFFER, STARS * 4 * sizeof(float));
    scatter = compute_program(STARS_PREAMBLE, GLSL(
        layout(local_size_x = 128) in;
        void main() {
            uint i = gl_GlobalInvocationID.x;
            float radius = 0.001 + 0.999 * random(i, 0u) * sqrt(random(i, 1u)), stray = 2.0 * random(i, 2u) - 1.0;
            float angle = 3.1415927 * (float(i & 1u) + 0.5 * stray * stray * stray) + 0.6 * (random(i, 3u) - 0.5);
            vec2 outward = vec2(cos(angle), sin(angle));
            float speed = radius / length(vec2(radius, CORE));
            stars[i] = Star(radius * outward, speed * vec2(-outward.y, outward.x));
        }));
    move = compute_program(STARS_PREAMBLE, GLSL(
        layout(local_size_x = 128) in;
        /* A leapfrog step, which keeps orbits from drifting. */
        void main() {
            const float STEP = 1.0 / 32.0;
            Star star = stars[gl_GlobalInvocationID.x];
            vec2 midway = star.position + 0.5 * STEP * star.velocity;
            star.velocity -= STEP * midway / (dot(midway, midway) + CORE * CORE);
            stars[gl_GlobalInvocationID.x] = Star(midway + 0.5 * STEP * star.velocity, star.velocity);
        }));
    show = link_program(STARS_PREAMBLE, GLSL(
        uniform vec2 window;
        flat out vec3 light;
        void main() {
            vec2 position = stars[gl_VertexID].position;
            float youth = smoothstep(0.05, 0.6, length(position)) * (0.6 + 0.4 * random(uint(gl_VertexID), 4u));
            light = mix(vec3(0.5, 0.3, 0.14), vec3(0.35, 0.7, 1.6), youth) * window.x * window.y / 2.2e6;
            gl_Position = vec4(position, 0, 1);
        }), 0, GLSL(
        flat in vec3 light;
        out vec4 result;
        void main() { result = vec4(light, 0); }));
}

static void run_on_stars(GLuint program) {
    glUseProgram(program);
    glDispatchCompute(STARS / WORKGROUP, 1, 1);
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
}

static void draw(void) {
    run_on_stars(scatter);
    for (int step = 0; step < technique * STEPS; step++) run_on_stars(move);
    glUseProgram(show);
    glUniform2f(uniform("window"), fmaxf(width, 240), fmaxf(height, 150));
    glDisable(GL_DEPTH_TEST);
    blend(GL_ONE, GL_ONE);
    glDrawArrays(GL_POINTS, 0, STARS);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_RGB, set_up, draw);
}
