/* Decals: a face marks the pixels where it wins the depth test, and its pips, which lie in the very same
   plane, are drawn on that mark with no depth test to fight over. */
#include "studio.h"

/* The die's two colours, and the stencil value of the latest face. */
static int body, ink, mark;

static void face(int side) {
    /* For each side, a bit for each place in a grid of three by three. */
    static const int pips[] = {0421, 0505, 0525, 0104, 0020, 0555};
    stencil(GL_ALWAYS, ++mark, GL_REPLACE);
    paint(body);
    glRectf(-1, -1, 1, 1);

    stencil(GL_EQUAL, mark, GL_KEEP);
    if (technique) glDisable(GL_DEPTH_TEST);
    paint(ink);
    for (int place = 0; place < 9; place++) {
        float x = 0.55f * (place % 3 - 1), y = 0.55f * (place / 3 - 1);
        if (pips[side] >> place & 1) disc(x, y, side == 4 ? 0.36f : 0.2f);
    }
    glEnable(GL_DEPTH_TEST);
}

static void die(float x, float z, float size, float turn, float roll) {
    glPushMatrix();
    glTranslatef(x, size, z);
    glRotatef(turn, 0, 1, 0);
    glRotatef(roll, 0, 0, 1);
    glScalef(size, size, size);
    cube_of(face);
    glPopMatrix();
}

static void draw(void) {
    camera(9, 30, 0, 0.7f);
    lights();
    matte();
    tiled_floor(8);
    mark = 0, body = IVORY, ink = RED;
    die(0, 0, 0.9f, 35, 0);
    body = RED, ink = IVORY;
    die(-2.1f, 0.9f, 0.55f, -20, 180);
    body = BLUE;
    die(2.1f, 0.6f, 0.6f, 130, 90);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_STENCIL | GLUT_MULTISAMPLE, 0, draw);
}
