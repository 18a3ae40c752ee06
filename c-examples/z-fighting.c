/* Z-fighting and its cures. The disc floats 0.01 above the board, but with the near plane at 0.0001 one
   step of a 24-bit depth buffer is 0.05 deep here. */
#include "shader.h"
#include "studio.h"
#include "target.h"

enum { FIGHT, OFFSET, NEAR_PLANE, FLOATING, REVERSED, LOGARITHMIC };
static const char *const NAMES[] = {"24 bits, near 0.0001", "Polygon offset", "Near plane at 1",
                                    "Floating point alone", "Reversed float",  "Logarithmic"};

static Target float_depth;
static GLuint logarithmic;

static void set_up(void) {
    float_depth = new_target(width / 3, height / 2, 1, GL_RGBA8);
    logarithmic = link_program("#version 120\n", GLSL(
        void main() {
            gl_Position = ftransform();
            gl_FrontColor = gl_Color;
        }), 0, GLSL(
        void main() {
            gl_FragColor = gl_Color;
            gl_FragDepth = log2(1.0 + 1.0 / gl_FragCoord.w) / log2(1.0 + 100.0);
        }));
}

/* Depth is near / distance: the far distances fall close to 0, where floats are finest. */
static void reverse_depth(float near) {
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    glLoadMatrixf((float[]){4 / aspect(), 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, -1, 0, 0, near, 0});
    glClearDepth(0);
    glDepthFunc(GL_GREATER);
}

static void board(int cure) {
    float near = cure == NEAR_PLANE ? 1 : 0.0001f, top = near / 4;
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    lens();
    glFrustum(-top * aspect(), top * aspect(), -top, top, near, 100);
    if (cure == REVERSED) reverse_depth(near);
    glUseProgram(cure == LOGARITHMIC ? logarithmic : 0);
    glEnable(GL_DEPTH_TEST);
    clear_to(BACKDROP);

    pose(9, -42, 0, 0);
    glTranslatef(0, 0.2f, 0);
    glRotatef(20, 0, 0, 1);
    paint(IVORY);
    glRectf(-1.6f, -1.6f, 1.6f, 1.6f);
    if (cure == OFFSET) glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(-1, -100);
    glTranslatef(0, 0, 0.01f);
    paint(RED);
    disc(0, 0, 1.3f);

    glUseProgram(0);
    glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    glPopAttrib();
}

static void draw(void) {
    for (int cure = FIGHT; cure <= LOGARITHMIC; cure++) {
        if (cure == FLOATING || cure == REVERSED) {
            glDisable(GL_SCISSOR_TEST);
            draw_into(float_depth);
            board(cure);
            copy_to_panel(float_depth, 0, cure, 3, 2);
        } else {
            glEnable(GL_SCISSOR_TEST);
            panel(cure, 3, 2);
            board(cure);
        }
        caption(NAMES[cure]);
    }
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH, set_up, draw);
}
