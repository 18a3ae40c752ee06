/* GLUT makes the context, be it freeglut or the headless one, and GLEW loads the functions. */
#include <GL/glew.h>
#include <GL/freeglut.h>

#include "scene.h"

static const char *path;

static void display(void) {
    render(path);
    glutSwapBuffers();
    glutLeaveMainLoop();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    path = argv[1];
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("GLEW");
    REQUIRE(glewInit() == GLEW_OK && GLEW_VERSION_3_3 && GLEW_ARB_framebuffer_object);
    glutDisplayFunc(display);
    glutMainLoop();
}
