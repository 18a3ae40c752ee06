/* Why translucent things are drawn from back to front: the same three panes, in both orders. */
#include "studio.h"

static void pane(int place) {
    static const float colours[][4] = {{1, 0.25f, 0.2f, 0.6f}, {0.3f, 0.9f, 0.35f, 0.6f}, {0.2f, 0.5f, 1, 0.6f}};
    glPushMatrix();
    glTranslatef(0, 0, place - 1);
    glColor4fv(colours[place]);
    glRectf(-1, 0, 1, 2.2f);
    glPopMatrix();
}

static void half(int side, const int order[3], const char *caption) {
    int width = glutGet(GLUT_WINDOW_WIDTH) / 2;
    glViewport(side * width, 0, width, glutGet(GLUT_WINDOW_HEIGHT));
    camera(window_aspect() / 2, 9.5f, 18);
    glTranslatef(0, -0.8f, 0);
    glRotatef(-28, 0, 1, 0);
    glEnable(GL_DEPTH_TEST);
    tiled_floor(3);
    for (int i = 0; i < 3; i++) pane(order[i]);

    glDisable(GL_DEPTH_TEST);
    glColor3f(0.9f, 0.9f, 0.9f);
    glWindowPos2i(side * width + (width - glutBitmapLength(GLUT_BITMAP_HELVETICA_18, (const GLubyte *)caption)) / 2, 36);
    while (*caption) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_18, *caption++);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    half(0, (int[]){2, 1, 0}, "Front first: depth hides the rest");
    half(1, (int[]){0, 1, 2}, "Back first: every pane shows");
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, display);
    glutMainLoop();
}
