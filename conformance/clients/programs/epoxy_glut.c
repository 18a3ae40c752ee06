/* GLUT makes the context, and libepoxy must find out which window system that is. */
#include <epoxy/gl.h>
#include <epoxy/glx.h>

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
    glutCreateWindow("epoxy");
    REQUIRE(epoxy_gl_version() >= 33 && epoxy_glx_version(glXGetCurrentDisplay(), 0) == 14);

    /* A library that borrows the thread puts back what was current. */
    Display *x_display = glXGetCurrentDisplay();
    GLXContext context = glXGetCurrentContext();
    GLXDrawable drawable = glXGetCurrentDrawable();
    REQUIRE(glXMakeCurrent(x_display, None, NULL) && !glXGetCurrentContext());
    REQUIRE(glXMakeCurrent(x_display, drawable, context) && glXGetCurrentContext() == context);

    glutDisplayFunc(display);
    glutMainLoop();
}
