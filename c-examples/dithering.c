/* Dithering: in a buffer with four bits a channel, a fixed pattern rounds some pixels up and some down,
   so that a small area has the right colour on average. */
#include "studio.h"
#include "target.h"

static Target coarse;

static void set_up(void) {
    coarse = new_target(width / 2, height, 1, GL_RGBA4);
}

static void sunset(void) {
    lens();
    pose(0, 0, 0, 0);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glBegin(GL_QUADS);
    glColor3f(0.1f, 0.1f, 0.3f);
    glVertex2i(1, 1), glVertex2i(-1, 1);
    glColor3f(0.7f, 0.3f, 0.2f);
    glVertex2i(-1, -1), glVertex2i(1, -1);
    glEnd();
}

static void draw(void) {
    for (int dithered = 0; dithered < 2; dithered++) {
        draw_into(coarse);
        (dithered ? glEnable : glDisable)(GL_DITHER);
        glClear(GL_DEPTH_BUFFER_BIT);
        sunset();
        camera(10, 18, 0, 0.8f);
        lights();
        paint(IVORY);
        teapot_at(-0.15f, 0, 1.1f, -20);
        copy_to_panel(coarse, 0, dithered, 2, 1);
        caption(dithered ? "Dithered" : "Four bits a channel");
    }
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_RGB, set_up, draw);
}
