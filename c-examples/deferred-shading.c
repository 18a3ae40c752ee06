/* Deferred shading: the scene is drawn once, into a geometry buffer. Each of 40 lamps then draws the ball
   that it can reach, and adds its light to just those pixels. */
#include "g-buffer.h"

enum { LAMPS = 40 };
static const float REACH = 1.7f;

static float lamps[LAMPS][3];
static GLuint base, lamp;

static void set_up(void) {
    for (int i = 0; i < LAMPS; i++) {
        float radius = 0.85f * sqrtf(i + 3), angle = i * GOLDEN_ANGLE;
        lamps[i][0] = radius * cosf(angle);
        lamps[i][1] = i < 3 ? 1.5f : 0.45f;
        lamps[i][2] = radius * sinf(angle);
    }
    set_up_g_buffer();
    base = screen_program(GLSL(
        uniform sampler2D colours;
        out vec3 result;
        void main() {
            vec4 surface = texelFetch(colours, ivec2(gl_FragCoord.xy), 0);
            result = 0.5 * BACKDROP + surface.rgb * (0.06 + surface.a) + 0.35 * surface.a;
        }));
    lamp = surface_program(GLSL(
        uniform sampler2D positions, normals, colours;
        uniform float reach;
        out vec3 result;
        void main() {
            ivec2 pixel = ivec2(gl_FragCoord.xy);
            vec3 p = texelFetch(positions, pixel, 0).xyz, to_lamp = model[3].xyz - p;
            vec3 n = texelFetch(normals, pixel, 0).xyz, surface = texelFetch(colours, pixel, 0).rgb;
            float falloff = max(0.0, 1.0 - length(to_lamp) / reach);
            result = 2.0 * falloff * colour * reflected(surface, p, n, normalize(to_lamp));
        }));
}

static void draw_lamps(float radius) {
    for (int i = 0; i < LAMPS; i++) {
        place(i % 5, lamps[i][0], lamps[i][1], lamps[i][2], scaling(radius, radius, radius));
        glutSolidSphere(1, 16, 8);
    }
}

static void scene(void) {
    glUniform1f(uniform("glow"), 1);
    draw_lamps(0.045f);
    glUniform1f(uniform("glow"), 0);
    props(IVORY, IVORY, IVORY);
    tiled_floor();
}

static void draw(void) {
    camera(10.5f, 28, 0, 0.4f);
    fill_g_buffer(scene);
    use_with_g_buffer(base);
    cover_viewport();

    /* The balls' far sides, so that a pixel is lit once even when the eye is inside one. */
    use_with_g_buffer(lamp);
    glUniform1f(uniform("reach"), REACH);
    glDisable(GL_DEPTH_TEST);
    blend(GL_ONE, GL_ONE);
    glCullFace(GL_FRONT);
    glEnable(GL_CULL_FACE);
    draw_lamps(1.05f * REACH);
    glDisable(GL_CULL_FACE);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_RGB, set_up, draw);
}
