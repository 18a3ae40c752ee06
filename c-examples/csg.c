/* Constructive solid geometry on two convex solids. A point is inside one of them when an odd number of
   its faces lie in front of the point, which the depth and stencil tests can count. */
#include "studio.h"

enum { OUTSIDE = GL_EQUAL, INSIDE = GL_NOTEQUAL };

static void cube(void) {
    paint(GOLD);
    glutSolidCube(2);
}

static void ball(void) {
    paint(BLUE);
    glutSolidSphere(1.3, 64, 48);
}

/* Draws the front or back of `solid`, where that is inside or outside `other`. */
static void trim(void (*solid)(void), GLenum side, GLenum where, void (*other)(void)) {
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glCullFace(side == GL_FRONT ? GL_BACK : GL_FRONT);
    write_colour(GL_FALSE);
    glEnable(GL_CULL_FACE);
    solid();

    glDisable(GL_CULL_FACE);
    glDepthMask(GL_FALSE);
    stencil(GL_ALWAYS, 0, GL_INVERT);
    other();

    glEnable(GL_CULL_FACE);
    glDisable(GL_DEPTH_TEST);
    write_colour(GL_TRUE);
    stencil(where, 0, GL_KEEP);
    solid();
    glPopAttrib();
}

static void begin(int index, const char *name) {
    panel(index, 3, 1);
    caption(name);
    camera(12.5f, 24, 32, 0);
    lights();
}

static void draw(void) {
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (float[]){0.35f, 0.35f, 0.35f, 1});
    begin(0, "Union");
    cube();
    ball();

    begin(1, "Intersection");
    trim(cube, GL_FRONT, INSIDE, ball);
    trim(ball, GL_FRONT, INSIDE, cube);

    begin(2, "Difference");
    trim(ball, GL_BACK, INSIDE, cube);
    trim(cube, GL_FRONT, OUTSIDE, ball);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE, 0, draw);
}
