/* Depth of field: views from across a lens, which agree only in the plane of focus, averaged in the
   accumulation buffer. */
#include "studio.h"

enum { VIEWS = 24 };
static const float FOCUS = 9, APERTURE = 0.22f;

static void draw(void) {
    int views = technique ? VIEWS : 1;
    for (int view = 0; view < views; view++) {
        float radius = APERTURE * sqrtf((float)view / VIEWS), angle = view * GOLDEN_ANGLE;
        clear_to(BACKDROP);
        camera(FOCUS, 12, 0, 0.7f);
        shift_eye(radius * cosf(angle), radius * sinf(angle), FOCUS);
        lights();
        tiled_floor(16);
        for (int i = 0; i < 5; i++) {
            paint(i);
            teapot_at(1.7f * (i - 1) - 0.3f, 3.0f * (1 - i), 0.75f, -30);
        }
        glAccum(view ? GL_ACCUM : GL_LOAD, 1.0f / views);
    }
    glAccum(GL_RETURN, 1);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_ACCUM, 0, draw);
}
