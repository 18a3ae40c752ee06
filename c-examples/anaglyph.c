/* Stereo for red and cyan glasses: the colour mask gives each eye its own channels. The two views are
   sheared, not turned, so they agree in the plane of the screen and never differ in height. */
#include "studio.h"

static const float SCREEN = 9, EYES_APART = 0.3f;

static void eye(float side) {
    glClear(GL_DEPTH_BUFFER_BIT);
    camera(SCREEN, 14, 0, 0.9f);
    shift_eye(side * EYES_APART / 2, 0, SCREEN);
    tiled_floor(9);
    lights();
    props(IVORY, IVORY, IVORY);
    for (int i = 0; i < 7; i++) ball_at(1.1f * i - 2.2f, 2.6f - 0.14f * i, 2 - 1.5f * i, 0.2f);
}

static void draw(void) {
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
    eye(-1);
    glColorMask(GL_FALSE, GL_TRUE, GL_TRUE, GL_TRUE);
    eye(1);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, 0, draw);
}
