/* Half of full intensity in two pixels: the left is encoded as sRGB, and the right is not. */
#include <GL/glut.h>

static void display(void) {
    glColor3f(0.5f, 0.5f, 0.5f);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glRectf(-1, -1, 0, 1);
    glDisable(GL_FRAMEBUFFER_SRGB);
    glRectf(0, -1, 1, 1);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_SRGB);
    glutInitWindowSize(2, 1);
    glutCreateWindow("srgb");
    glutDisplayFunc(display);
    glutMainLoop();
}
