/* A mirror on a wall. The wall's depth would hide the room behind the glass, and glClear ignores the
   stencil test, so the glass itself is drawn at the far plane to clear just those pixels. */
#include "studio.h"

static const float WALL = -1.5f;

static void rectangle(float z, float half_width, float bottom, float top) {
    glDisable(GL_LIGHTING);
    glPushMatrix();
    glTranslatef(0, 0, z);
    glRectf(-half_width, bottom, half_width, top);
    glPopMatrix();
}

static void glass(void) {
    rectangle(WALL, 3.3f, 0.2f, 2.9f);
}

static void room(void) {
    tiled_floor(9);
    still_life();
}

static void draw(void) {
    camera(11, 16, 20, 1.1f);
    room();
    paint(SLATE);
    rectangle(WALL - 0.04f, 12, 0, 6);
    glColor3f(0.7f, 0.55f, 0.3f);
    rectangle(WALL - 0.02f, 3.42f, 0.08f, 3.02f);

    /* 1. Mark the part of the glass that can be seen. */
    stencil(GL_ALWAYS, 1, GL_REPLACE);
    paint(BACKDROP);
    glass();

    /* 2. Clear the depth there. */
    stencil(GL_EQUAL, 1, GL_KEEP);
    glDepthFunc(GL_ALWAYS);
    if (technique) glDepthRange(1, 1);
    glass();
    glDepthRange(0, 1);
    glDepthFunc(GL_LESS);

    /* 3. Draw the room reflected, without what lies behind the wall. */
    glTranslatef(0, 0, 2 * WALL);
    glScalef(1, 1, -1);
    glClipPlane(GL_CLIP_PLANE0, (double[]){0, 0, 1, -WALL});
    glEnable(GL_CLIP_PLANE0);
    room();
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE, 0, draw);
}
