/* Four views in one window. The viewport places each picture, but only the scissor box confines glClear. */
#include "studio.h"

static void draw(void) {
    static const struct { const char *name; float pitch, yaw; int ground; } views[] = {
        {"Top", 90, 0, SLATE}, {"Perspective", 22, -25, BACKDROP},
        {"Front", 0, 0, BACKDROP}, {"Side", 0, 90, SLATE},
    };
    if (technique) glEnable(GL_SCISSOR_TEST);
    for (int i = 0; i < 4; i++) {
        panel(i, 2, 2);
        clear_to(views[i].ground);
        camera(9, views[i].pitch, views[i].yaw, 0.6f);
        if (i == 1) {
            tiled_floor(7);
        } else {
            lens();
            glOrtho(-2.2 * aspect(), 2.2 * aspect(), -2.2, 2.2, 1, 100);
            glMatrixMode(GL_MODELVIEW);
        }
        still_life();
        caption(views[i].name);
    }
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, 0, draw);
}
