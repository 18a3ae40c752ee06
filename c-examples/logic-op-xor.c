/* A rosette of discs drawn with XOR: where an even number overlap, the backdrop comes back. */
#include "studio.h"

static void ring_of_discs(int count, float offset, float radius) {
    for (int i = 0; i < count; i++) {
        glPushMatrix();
        glRotatef(360.0f * i / count, 0, 0, 1);
        glTranslatef(offset, 0, 0);
        glBegin(GL_TRIANGLE_FAN);
        for (int step = 0; step < 120; step++) {
            float angle = step * 6.2831853f / 120;
            glVertex2f(radius * cosf(angle), radius * sinf(angle));
        }
        glEnd();
        glPopMatrix();
    }
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glScalef(1 / window_aspect(), 1, 1);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);

    glColor3ub(0xe0, 0xa8, 0x20);
    ring_of_discs(18, 0.42f, 0.5f);
    /* A selection band, as editors drew them: drawing it once more would erase it. */
    glColor3ub(0x10, 0x70, 0xa0);
    glRectf(-1.4f, -0.3f, 1.4f, 0.3f);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, 0, display);
    glutMainLoop();
}
