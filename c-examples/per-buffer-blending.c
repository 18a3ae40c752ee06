/* One draw into three colour buffers, each with blending of its own: none, adding as lights do, and
   multiplying as inks do. */
#include "core.h"

static Target buffers;
static GLuint discs;

static void set_up(void) {
    buffers = new_target(width / 3, height, 3, GL_RGBA8);
    discs = screen_program(GLSL(
        in vec2 uv;
        uniform vec2 extent, centre;
        layout(location = 0) out vec4 results[3];
        void main() {
            if (distance((uv - 0.5) * extent, centre) > 0.55) discard;
            results[0] = results[1] = vec4(colour, 1);
            results[2] = vec4(1.0 - colour, 1);
        }));
}

static void draw(void) {
    static const float papers[3][4] = {{0.16f, 0.2f, 0.28f, 1}, {0, 0, 0, 1}, {1, 1, 1, 1}};
    static const float primaries[3][3] = {{0.9f, 0.1f, 0.1f}, {0.05f, 0.8f, 0.1f}, {0.05f, 0.1f, 0.8f}};
    draw_into(buffers);
    for (int i = 0; i < 3; i++) glClearBufferfv(GL_COLOR, i, papers[i]);
    glEnablei(GL_BLEND, 1);
    glEnablei(GL_BLEND, 2);
    glBlendFunciARB(1, GL_ONE, GL_ONE);
    glBlendFunciARB(2, GL_DST_COLOR, GL_ZERO);

    use(discs);
    glUniform2f(uniform("extent"), 2, 2 / aspect());
    for (int i = 0; i < 3; i++) {
        glUniform3fv(uniform("colour"), 1, primaries[i]);
        glUniform2f(uniform("centre"), 0.35f * sinf(TAU * i / 3), 0.35f * cosf(TAU * i / 3));
        cover_viewport();
    }
    for (int i = 0; i < 3; i++) copy_to_panel(buffers, i, i, 3, 1);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_RGB, set_up, draw);
}
