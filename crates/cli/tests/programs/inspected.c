/* A 4x2 scene whose buffers can be worked out by hand. The argument picks how it ends a frame, or a mistake. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <stdio.h>
#include <string.h>

static const char *variant;
static int frames;

static void layer(float right, float depth) {
    glLoadIdentity();
    glTranslatef(0, 0, 2 * depth - 1);
    glRectf(-1, 0, right, 1);
}

static void display(void) {
    if (frames++ == 0) {
        GLuint framebuffer, renderbuffer;
        glGenRenderbuffers(1, &renderbuffer);
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1);
        glGenFramebuffers(1, &framebuffer);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
        glClearBufferfv(GL_COLOR, 0, (float[]){0, 1, 0, 1});
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
    }
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_INCR, GL_INCR);
    /* In the top row: red in the first pixel, in front of blue in the first two. */
    glColor3ub(10 * frames, 0, 0);
    layer(-0.5f, 0.25f);
    glColor3ub(0, 0, 255);
    layer(0, 0.75f);
    if (!strcmp(variant, "mistaken")) glDepthFunc(GL_KEEP);
    if (strcmp(variant, "single")) glutSwapBuffers();
    puts("drew");
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    variant = argc > 1 ? argv[1] : "";
    glutInitDisplayMode(GLUT_DEPTH | GLUT_STENCIL | (strcmp(variant, "single") ? GLUT_DOUBLE : GLUT_SINGLE));
    glutInitWindowSize(4, 2);
    glutCreateWindow("inspected");
    glutDisplayFunc(display);
    glutMainLoop();
}
