/* Why translucent things are drawn from back to front: the same three panes, in both orders. */
#include "studio.h"

static void pane(int place) {
    static const float tints[][3] = {{1, 0.25f, 0.2f}, {0.3f, 0.9f, 0.35f}, {0.2f, 0.5f, 1}};
    glPushMatrix();
    glTranslatef(0, 0, place - 1);
    glColor4f(tints[place][0], tints[place][1], tints[place][2], 0.6f);
    glRectf(-1, 0, 1, 2.2f);
    glPopMatrix();
}

static void draw(void) {
    blend(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int sorted = 0; sorted < 2; sorted++) {
        panel(sorted, 2, 1);
        camera(9.5f, 18, -28, 0.8f);
        tiled_floor(3);
        for (int i = 0; i < 3; i++) pane(sorted ? i : 2 - i);
        caption(sorted ? "Back first: every pane shows" : "Front first: depth hides the rest");
    }
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, 0, draw);
}
