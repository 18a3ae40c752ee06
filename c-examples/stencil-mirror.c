/* A mirror: the scene drawn again upside down, only where the stencil buffer marks the glass. */
#include "studio.h"

static void glass(float alpha) {
    glDisable(GL_LIGHTING);
    glColor4f(0.2f, 0.28f, 0.4f, alpha);
    glPushMatrix();
    glRotatef(90, 1, 0, 0);
    disc(0, 0, 3.3f);
    glPopMatrix();
}

static void draw(void) {
    camera(10, 20, 0, 0);

    /* 1. Mark the glass. With the depth test off it leaves no depth to hide the reflection. */
    glDisable(GL_DEPTH_TEST);
    stencil(GL_ALWAYS, 1, GL_REPLACE);
    glass(1);
    glEnable(GL_DEPTH_TEST);

    /* 2. Draw the reflection inside the mark. */
    stencil(technique ? GL_EQUAL : GL_ALWAYS, 1, GL_KEEP);
    glPushMatrix();
    glScalef(1, -1, 1);
    still_life();
    glPopMatrix();
    glDisable(GL_STENCIL_TEST);

    /* 3. Tint it, and draw the real things on top. */
    blend(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glass(0.45f);
    still_life();
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE, 0, draw);
}
