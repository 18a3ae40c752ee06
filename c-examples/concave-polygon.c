/* Any polygon, however it bends and crosses itself, with no triangulation: a fan of triangles covers the
   inside an odd number of times and the outside an even number. */
#include "studio.h"

enum { CORNERS = 280 };

static void curve(GLenum mode) {
    glBegin(mode);
    for (int i = 0; i < CORNERS; i++) {
        float t = TAU * i / CORNERS;
        glVertex2f(0.54f * sinf(2 * t) - 0.36f * sinf(5 * t), 0.54f * cosf(2 * t) + 0.36f * cosf(5 * t));
    }
    glEnd();
}

static void draw(void) {
    panel(0, 2, 1);
    flat_view();
    blend(GL_ONE, GL_ONE);
    glColor3f(0.04f, 0.09f, 0.17f);
    curve(GL_TRIANGLE_FAN);
    glDisable(GL_BLEND);
    paint(IVORY);
    curve(GL_LINE_LOOP);
    caption("The fan's overlapping triangles");

    panel(1, 2, 1);
    stencil(GL_ALWAYS, 0, GL_INVERT);
    write_colour(GL_FALSE);
    curve(GL_TRIANGLE_FAN);
    write_colour(GL_TRUE);
    stencil(GL_NOTEQUAL, 0, GL_KEEP);
    paint(GOLD);
    glRectf(-1, -1, 1, 1);
    caption("Where their number is odd");
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_STENCIL | GLUT_MULTISAMPLE, 0, draw);
}
