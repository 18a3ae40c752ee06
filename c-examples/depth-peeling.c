/* Depth peeling: transparency with no sorting. Each pass keeps the nearest surface behind the last pass's
   depth, and is blended under what came before. The first four layers are on the right. */
#include "core.h"

enum { LAYERS = 8 };

static Target layers[2], sum;
static GLuint peel, show;

static void set_up(void) {
    for (int i = 0; i < 2; i++) layers[i] = new_target(width * 3 / 4, height, 1, GL_RGBA8);
    sum = new_target(width * 3 / 4, height, 1, GL_RGBA16F);
    peel = surface_program(GLSL(
        in vec3 position, normal;
        uniform sampler2D peeled;
        uniform bool is_first;
        out vec4 result;
        void main() {
            if (!is_first && gl_FragCoord.z <= texelFetch(peeled, ivec2(gl_FragCoord.xy), 0).r) discard;
            vec3 n = normalize(normal);
            float rim = pow(1.0 - min(abs(dot(n, normalize(eye - position))), 1.0), 2.0);
            float alpha = 0.3 + 0.6 * rim;
            vec3 glint = reflected(vec3(0), position, n, vec3(-0.48, 0.8, 0.36));
            result = vec4(alpha * (colour + 0.3 * rim) + glint, alpha);
        }));
    show = screen_program(GLSL(
        in vec2 uv;
        uniform sampler2D picture;
        out vec4 result;
        void main() { result = texture(picture, uv); }));
}

static void glassware(void) {
    ball_at(RED, 0, 0, 0, 0.6f);
    ball_at(BLUE, 0, 0, 0, 1.35f);
    place(GOLD, 0, 0, 0, product(rotation(0, 55), rotation(-70, 0)));
    glutSolidTorus(0.25, 1.85, 24, 72);
    place(TEAL, 0, 0, 0, rotation(20, -52));
    glutSolidTorus(0.25, 1.55, 24, 72);
}

static void composite(GLuint texture, GLenum source, GLenum destination) {
    use(show);
    bind_sampler("picture", 0, texture);
    blend(source, destination);
    cover_viewport();
    glDisable(GL_BLEND);
}

static void draw(void) {
    glClearColor(0, 0, 0, 0);
    draw_into(sum);
    glClear(GL_COLOR_BUFFER_BIT);
    camera(9, 20, 0, 0);
    for (int i = 0; i < LAYERS; i++) {
        Target layer = layers[i % 2];
        draw_into(layer);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        use(peel);
        glUniform1i(uniform("is_first"), i == 0);
        bind_sampler("peeled", 0, layers[1 - i % 2].depth);
        glassware();

        draw_into(sum);
        composite(layer.colour[0], GL_ONE_MINUS_DST_ALPHA, GL_ONE);
        if (i >= 4) continue;
        draw_into_window();
        glViewport(width * 49 / 64, (3 - i) * height / 4, sum.width / 4, height / 4);
        composite(layer.colour[0], GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    }
    draw_into_window();
    glViewport(0, 0, sum.width, height);
    composite(sum.colour[0], GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_RGB, set_up, draw);
}
