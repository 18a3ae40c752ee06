/* Hidden-line drawing: solids go into the depth buffer alone, pushed back a little, and their edges are
   drawn twice: faint where they lose the depth test and bold where they win. */
#include <stdbool.h>

#include "studio.h"

static void shapes(bool solid, bool with_ring) {
    glPushMatrix();
    (solid ? glutSolidCube : glutWireCube)(1.7);
    glTranslatef(-2.3f, 0, -1.4f);
    glScalef(0.68f, 0.68f, 0.68f);
    (solid ? glutSolidDodecahedron : glutWireDodecahedron)();
    glTranslatef(6.9f, 0, 4.1f);
    glRotatef(15, 0, 1, 0);
    if (with_ring) (solid ? glutSolidTorus : glutWireTorus)(0.55, 1.25, 12, 24);
    glPopMatrix();
}

static void draw(void) {
    glClearColor(0.06f, 0.18f, 0.38f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    camera(10.5f, 22, 31, 0);

    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1.5f, 2);
    write_colour(GL_FALSE);
    if (technique) shapes(true, true);
    write_colour(GL_TRUE);
    glDepthMask(GL_FALSE);

    glDepthFunc(GL_GREATER);
    glColor3f(0.25f, 0.45f, 0.72f);
    /* The ring's hidden edges are too many to read. */
    shapes(false, false);

    glDepthFunc(GL_LEQUAL);
    glLineWidth(fmaxf(1, height / 250.0f));
    paint(IVORY);
    shapes(false, true);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, 0, draw);
}
