/* A lit teapot, and its shadow: the same teapot, flattened onto the floor along the light. */
#include "studio.h"

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    camera(window_aspect(), 9, 22);
    glTranslatef(0, -1, 0);
    lights();
    tiled_floor(8);

    /* The stencil test lets each pixel be darkened once, however many triangles cover it. */
    const float along_light[16] = {1, 0, 0, 0, 0.5f, 0, -0.7f, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    glPushAttrib(GL_ENABLE_BIT);
    glPushMatrix();
    glMultMatrixf(along_light);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 0, 0xff);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(0.02f, 0.02f, 0.05f, 0.6f);
    teapot_at(0, 0, 1.5f, -25);
    glPopMatrix();
    glPopAttrib();

    glColor3f(0.85f, 0.33f, 0.12f);
    teapot_at(0, 0, 1.5f, -25);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE, display);
    glutMainLoop();
}
