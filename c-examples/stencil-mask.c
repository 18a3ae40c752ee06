/* Masked drawing: a disc in the stencil buffer chooses, pixel by pixel, between two pictures. */
#include "studio.h"

static void loupe(float radius, int colour) {
    flat_view();
    paint(colour);
    disc(0.7f, -0.05f, radius);
}

static void draw(void) {
    if (technique) {
        stencil(GL_ALWAYS, 2, GL_REPLACE);
        loupe(0.83f, IVORY);
        stencil(GL_ALWAYS, 1, GL_REPLACE);
        loupe(0.8f, SLATE);
    }
    camera(9.5f, 20, 0, 0.6f);

    stencil(GL_EQUAL, 0, GL_KEEP);
    tiled_floor(8);
    still_life();

    stencil(GL_EQUAL, 1, GL_KEEP);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glBlendColor(0.15f, 0.3f, 0.3f, 1);
    blend(GL_CONSTANT_COLOR, GL_ONE);
    props(BLUE, BLUE, BLUE);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE, 0, draw);
}
