/* High dynamic range and bloom: the scene goes to a floating-point buffer, what is brighter than white
   is blurred and added back, and an exposure curve brings the sum into range. */
#include "core.h"

static Target scene, halo[2];
static GLuint lit, bright, blur, expose;

static void set_up(void) {
    scene = new_target(width, height, 1, GL_RGBA16F);
    for (int i = 0; i < 2; i++) halo[i] = new_target(width / 4, height / 4, 1, GL_RGBA16F);
    lit = surface_program(GLSL(
        in vec3 position, normal;
        uniform float glow;
        out vec3 result;
        void main() {
            vec3 surface = albedo(position), to_light = normalize(vec3(-1, 2.5, 3) - position);
            if (glow > 0.0) result = glow * colour * colour;
            else result = 0.4 * BACKDROP + 0.8 * reflected(surface, position, normalize(normal), to_light);
        }));
    bright = screen_program(GLSL(
        in vec2 uv;
        uniform sampler2D picture;
        out vec3 result;
        void main() {
            result = vec3(0);
            for (int i = 0; i < 4; i++) {
                vec2 offset = (2.0 * vec2(i % 2, i / 2) - 1.0) / textureSize(picture, 0);
                vec3 light = texture(picture, uv + offset).rgb;
                result += light * smoothstep(1.0, 2.0, max(light.r, max(light.g, light.b))) / 4.0;
            }
        }));
    blur = screen_program(GLSL(
        in vec2 uv;
        uniform sampler2D picture;
        uniform vec2 stride;
        out vec3 result;
        void main() {
            const float binomial[9] = float[](1, 8, 28, 56, 70, 56, 28, 8, 1);
            result = vec3(0);
            for (int i = 0; i < 9; i++)
                result += binomial[i] / 256.0 * texture(picture, uv + (i - 4) * stride).rgb;
        }));
    expose = screen_program(GLSL(
        in vec2 uv;
        uniform sampler2D picture, halo;
        uniform float strength;
        out vec3 result;
        void main() { result = 1.0 - exp(-texture(picture, uv).rgb - strength * texture(halo, uv).rgb); }));
}

static void neon(void) {
    use(lit);
    glUniform1f(uniform("glow"), 0);
    tiled_floor();
    place(IVORY, -0.1f, 0.8f * TEAPOT_BASE, 0.6f, rotation(0, -20));
    glutSolidTeapot(0.8);
    glUniform1f(uniform("glow"), 14);
    for (int i = 0; i < 3; i++) {
        place((int[]){RED, VIOLET, BLUE}[i], 0, 1.1f, -0.6f, rotation(0, 0));
        glutSolidTorus(0.03, 1.3 + 0.35 * i, 8, 96);
    }
    ball_at(GOLD, -2.9f, 2.2f, 0, 0.16f);
    ball_at(TEAL, 2.7f, 0.25f, 1, 0.25f);
}

static void filter(GLuint program, Target from, Target to, float x, float y) {
    draw_into(to);
    use(program);
    bind_sampler("picture", 0, from.colour[0]);
    glUniform2f(uniform("stride"), x / aspect(), y);
    cover_viewport();
}

static void draw(void) {
    draw_into(scene);
    glClearColor(0.028f, 0.032f, 0.044f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    camera(10, 10, 0, 1.25f);
    neon();

    /* A Gaussian is separable: across, then down. A second, wider round spreads it further. */
    filter(bright, scene, halo[0], 0, 0);
    for (int round = 1; round <= 2; round++) {
        filter(blur, halo[0], halo[1], 0.008f * round, 0);
        filter(blur, halo[1], halo[0], 0, 0.008f * round);
    }

    draw_into_window();
    use(expose);
    bind_sampler("picture", 0, scene.colour[0]);
    bind_sampler("halo", 1, halo[0].colour[0]);
    glUniform1f(uniform("strength"), technique ? 0.5f : 0);
    cover_viewport();
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_RGB, set_up, draw);
}
