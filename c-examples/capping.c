/* Capping a clipped solid. A pixel looks into the solid's cut exactly when an odd number of surfaces
   remain behind it, and GL_INVERT keeps that parity. */
#include "studio.h"

/* A ring, around a hollow ball, around a core. */
static void solid(void) {
    paint(BLUE);
    glutSolidTorus(0.4, 2.1, 32, 96);
    paint(TEAL);
    glutSolidSphere(1.3, 64, 32);
    glutSolidSphere(1, 64, 32);
    paint(RED);
    glutSolidSphere(0.45, 48, 24);
}

static void draw(void) {
    camera(9.5f, 32, 0, 1.1f);
    lights();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    tiled_floor(8);
    glTranslatef(0, 1.3f, 0);
    glRotatef(-90, 1, 0, 0);

    glClipPlane(GL_CLIP_PLANE0, (double[]){0, 0, -1, 0.05});
    glEnable(GL_CLIP_PLANE0);
    solid();

    /* Hidden surfaces count too. */
    stencil(GL_ALWAYS, 0, GL_INVERT);
    glStencilOp(GL_KEEP, GL_INVERT, GL_INVERT);
    write_colour(GL_FALSE);
    solid();
    write_colour(GL_TRUE);
    glDisable(GL_CLIP_PLANE0);

    stencil(GL_NOTEQUAL, 0, GL_KEEP);
    glDisable(GL_LIGHTING);
    glTranslatef(0, 0, 0.05f);
    paint(GOLD);
    if (technique) glRectf(-3, -3, 3, 3);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE, 0, draw);
}
