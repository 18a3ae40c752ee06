/* A lit teapot, and its shadow: the same teapot, flattened onto the floor along the light. */
#include "studio.h"

static void teapot(void) {
    teapot_at(-0.2f, 0.55f, 1.4f, 55);
}

static void shadow(void) {
    /* Each unit of height slides a point away from the key light, which is at (-0.5, 1, 0.7). */
    const float along_light[16] = {1, 0, 0, 0, 0.5f, 0, -0.7f, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    glPushAttrib(GL_ENABLE_BIT);
    glPushMatrix();
    glMultMatrixf(along_light);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    /* The stencil test lets each pixel be darkened once, however many triangles cover it. */
    stencil(GL_EQUAL, 0, GL_INCR);
    blend(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(0, 0, 0, 0.6f);
    teapot();
    glPopMatrix();
    glPopAttrib();
}

static void draw(void) {
    camera(9.5f, 34, -75, 0.7f);
    lights();
    tiled_floor(9);
    if (technique) shadow();
    glColor3f(0.85f, 0.33f, 0.12f);
    teapot();
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE, 0, draw);
}
