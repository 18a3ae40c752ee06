/* Outlines: the objects mark the stencil buffer, then copies nudged in every direction fill what is
   near the mark but not in it. */
#include "studio.h"

enum { DIRECTIONS = 12 };

static void draw(void) {
    camera(9.5f, 20, 0, 0.6f);
    tiled_floor(8);
    stencil(GL_ALWAYS, 1, GL_REPLACE);
    still_life();
    if (!technique) return;

    stencil(GL_EQUAL, 0, GL_KEEP);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    float thickness = height / 100.0f;
    for (int i = 0; i < DIRECTIONS; i++) {
        float angle = TAU * i / DIRECTIONS;
        glViewport(lroundf(thickness * cosf(angle)), lroundf(thickness * sinf(angle)), width, height);
        props(IVORY, IVORY, IVORY);
    }
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE, 0, draw);
}
