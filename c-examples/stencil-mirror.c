/* A mirror: the scene drawn again upside down, only where the stencil buffer marks the glass. */
#include "studio.h"

static void objects(void) {
    lights();
    glColor3f(0.95f, 0.7f, 0.2f);
    teapot_at(-0.1f, 0, 1, -20);
    glPushMatrix();
    glTranslatef(-2.1f, 0.5f, 1.1f);
    glColor3f(0.85f, 0.2f, 0.25f);
    glutSolidSphere(0.5, 48, 24);
    glTranslatef(4.3f, 0.15f, 0.4f);
    glRotatef(-35, 0, 1, 0);
    glColor3f(0.2f, 0.7f, 0.65f);
    glutSolidTorus(0.18, 0.47, 24, 48);
    glPopMatrix();
}

static void glass(void) {
    glDisable(GL_LIGHTING);
    glPushMatrix();
    glRotatef(90, 1, 0, 0);
    glutSolidCone(3.3, 0, 96, 1);
    glPopMatrix();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    camera(window_aspect(), 10, 20);

    /* 1. Mark the glass. With the depth test off it leaves no depth to hide the reflection. */
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 0xff);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glColor3f(0.2f, 0.28f, 0.4f);
    glass();

    /* 2. Draw the reflection inside the mark. */
    glStencilFunc(GL_EQUAL, 1, 0xff);
    glPushMatrix();
    glScalef(1, -1, 1);
    objects();
    glPopMatrix();

    /* 3. Tint it, clearing the mark so that no pixel is tinted twice. */
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(0.2f, 0.28f, 0.4f, 0.45f);
    glass();
    glDisable(GL_BLEND);
    glDisable(GL_STENCIL_TEST);

    objects();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE, display);
    glutMainLoop();
}
