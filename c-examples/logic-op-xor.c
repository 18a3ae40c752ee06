/* A rosette of discs drawn with XOR: where an even number overlap, the backdrop comes back. */
#include "studio.h"

enum { DISCS = 18 };

static void draw(void) {
    flat_view();
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);

    glColor3ub(0xe0, 0xa8, 0x20);
    for (int i = 0; i < DISCS; i++) disc(0.42f * cosf(TAU * i / DISCS), 0.42f * sinf(TAU * i / DISCS), 0.5f);
    /* A selection band, as editors drew them: drawing it once more would erase it. */
    glColor3ub(0x10, 0x70, 0xa0);
    glRectf(-1.4f, -0.3f, 1.4f, 0.3f);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_RGB, 0, draw);
}
