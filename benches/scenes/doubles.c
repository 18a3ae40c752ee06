/* Double precision in a fragment shader. */
#include "scene.h"

/* At this zoom, neighbouring pixels are the same float. */
static const char MANDELBROT_SHADER[] = GLSL(400,
    uniform double pixel_size;
    out vec4 colour;
    void main() {
        dvec2 c = dvec2(-1.9999LF, 0.0LF) + pixel_size * dvec2(gl_FragCoord.xy - vec2(320.0, 180.0)), z = c;
        int steps = 0;
        for (; steps < 64 && dot(z, z) < 16.0LF; steps++) z = dvec2(z.x * z.x - z.y * z.y, 2.0LF * z.x * z.y) + c;
        colour = vec4(0.5 + 0.5 * cos(0.4 * float(steps) + vec3(0, 1, 2)), 1);
    });

static GLuint program;

static void prepare_mandelbrot(void) { program = link_program(SCREEN_VERTEX_SHADER, MANDELBROT_SHADER); }

static void draw_mandelbrot(int frame) {
    glUniform1d(uniform(program, "pixel_size"), 1e-11 * (1 + 0.01 * (frame % 16)));
    fill_screen(1, 0);
}

const Scene doubles_scene = {"doubles", "a deep zoom into the Mandelbrot set, in double precision",
                             prepare_mandelbrot, draw_mandelbrot, .width = 640, .height = 360};
