/* The stencil mirror of docs/debugging.md. It has three mistakes; -DFIXED=N mends the first N. */
#include <GL/glut.h>

#ifndef FIXED
#define FIXED 0
#endif

static void box(void) {
    glPushMatrix();
    glTranslatef(0, 0.9f, 0.4f);
    glRotatef(30, 0, 1, 0);
    glEnable(GL_LIGHTING);
    glColor3f(1, 0.6f, 0.2f);
    glutSolidCube(1.4);
    glDisable(GL_LIGHTING);
    glPopMatrix();
}

static void glass(float alpha) {
    glColor4f(0.2f, 0.3f, 0.5f, alpha);
    glPushMatrix();
    glRotatef(-90, 1, 0, 0);
    glRectf(-2, -2, 2, 2);
    glPopMatrix();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);

    /* Mark the glass. */
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 0xff);
    if (FIXED < 2) glStencilOp(GL_REPLACE, GL_KEEP, GL_KEEP);
    else glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glDepthMask(FIXED < 3);
    glass(1);
    glDepthMask(GL_TRUE);

    /* Draw the reflection inside the mark. */
    glStencilFunc(GL_EQUAL, 1, 0xff);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glPushMatrix();
    glScalef(1, -1, 1);
    glFrontFace(GL_CW);
    box();
    glFrontFace(GL_CCW);
    glPopMatrix();
    glDisable(GL_STENCIL_TEST);

    /* Tint it, and draw the box itself. */
    glEnable(GL_BLEND);
    glass(0.4f);
    glDisable(GL_BLEND);
    box();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | (FIXED < 1 ? 0 : GLUT_STENCIL));
    glutInitWindowSize(240, 180);
    glutCreateWindow("mirror");
    glutDisplayFunc(display);

    glMatrixMode(GL_PROJECTION);
    glFrustum(-1.6, 1.6, -1.2, 1.2, 4, 16);
    glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT0, GL_POSITION, (float[]){0.3f, 0.5f, 0.8f, 0});
    glTranslatef(0, 0, -8);
    glRotatef(28, 1, 0, 0);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glutMainLoop();
}
