/* The five blend equations, with a blue source on a gold destination; and what the usual blend function
   does to alpha: yellow, then cyan, each at 0.8, over transparent black. */
#include "studio.h"

static void equation(int index, GLenum mode, const char *name) {
    panel(index, 3, 2);
    flat_view();
    glColor3f(0.9f, 0.6f, 0.2f);
    disc(-0.3f, 0.1f, 0.6f);
    blend(GL_ONE, GL_ONE);
    glBlendEquation(mode);
    glColor3f(0.2f, 0.4f, 0.8f);
    disc(0.3f, 0.1f, 0.6f);
    glBlendEquation(GL_FUNC_ADD);
    glDisable(GL_BLEND);
    caption(name);
}

static void over(void) {
    panel(5, 3, 2);
    blend(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(1, 1, 0, 0.8f);
    disc(-0.3f, 0.1f, 0.6f);
    glColor4f(0, 1, 1, 0.8f);
    disc(0.3f, 0.1f, 0.6f);

    /* White, weighted by the stored alpha, shows that alpha as a grey. */
    blend(GL_DST_ALPHA, GL_ZERO);
    glColor3f(1, 1, 1);
    glRectf(-1, -0.6f, 1, 0);
    glDisable(GL_BLEND);
    caption("Over, and its alpha");
}

static void draw(void) {
    /* The first five panels are slate, so that the minimum and the differences show against them. */
    clear_to(SLATE);
    equation(0, GL_FUNC_ADD, "Add");
    equation(1, GL_FUNC_SUBTRACT, "Subtract");
    equation(2, GL_FUNC_REVERSE_SUBTRACT, "Reverse subtract");
    equation(3, GL_MIN, "Minimum");
    equation(4, GL_MAX, "Maximum");
    panel(5, 3, 2);
    glEnable(GL_SCISSOR_TEST);
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    over();
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_ALPHA | GLUT_MULTISAMPLE, 0, draw);
}
