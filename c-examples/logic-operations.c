/* The 16 logic operations as Venn diagrams: the source is the left disc and the destination the right. */
#include "studio.h"

static const char *const NAMES[] = {
    "CLEAR", "AND",   "AND_REVERSE", "COPY",       "AND_INVERTED",  "NOOP",        "XOR",  "OR",
    "NOR",   "EQUIV", "INVERT",      "OR_REVERSE", "COPY_INVERTED", "OR_INVERTED", "NAND", "SET",
};

static void card(void) {
    glRectf(-1.35f, -0.55f, 1.35f, 0.9f);
}

/* Ones in a disc and zeros in the rest of the card. The stencil test draws each pixel once. */
static void operand(float x, int mark) {
    stencil(GL_NOTEQUAL, mark, GL_REPLACE);
    glColor3f(1, 1, 1);
    disc(x, 0.175f, 0.6f);
    glColor3f(0, 0, 0);
    card();
    glDisable(GL_STENCIL_TEST);
}

static void draw(void) {
    for (int operation = 0; operation < 16; operation++) {
        panel(operation, 4, 4);
        flat_view();
        operand(0.36f, 1);
        glEnable(GL_COLOR_LOGIC_OP);
        glLogicOp(GL_CLEAR + operation);
        operand(-0.36f, 2);
        glDisable(GL_COLOR_LOGIC_OP);

        /* Turn the ones to a colour and the zeros to slate. */
        blend(GL_DST_COLOR, GL_ZERO);
        paint(RED + operation / 4);
        card();
        glBlendEquation(GL_MAX);
        paint(SLATE);
        card();
        glBlendEquation(GL_FUNC_ADD);
        glDisable(GL_BLEND);
        caption(NAMES[operation]);
    }
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_STENCIL | GLUT_MULTISAMPLE, 0, draw);
}
