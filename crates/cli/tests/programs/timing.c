/* GLUT programs that keep time or manage windows, each in the way that argv[1] names. */
#define _DEFAULT_SOURCE
#include <GL/freeglut.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static int now(void) { return glutGet(GLUT_ELAPSED_TIME); }

static void display(void) {
    printf("%d ", now());
    glClearColor(1, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

static void closed(void) { printf("closed "); }

static void limit_rate(void) {
    static int next = 40;
    while (now() < next) usleep(1000);
    next += 40;
    glutPostRedisplay();
}

static void nap(void) {
    usleep(5000);
    glutPostRedisplay();
}

static void follow_real_clock(void) {
    static double last;
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    double seconds = time.tv_sec + time.tv_nsec / 1e9;
    if (seconds - last > 0.1) last = seconds, glutPostRedisplay();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(1, 1);
    int window = glutCreateWindow("timing");
    glutDisplayFunc(display);
    if (!strcmp(argv[1], "limiter")) glutIdleFunc(limit_rate);
    if (!strcmp(argv[1], "nap")) glutIdleFunc(nap);
    if (!strcmp(argv[1], "real clock")) glutIdleFunc(follow_real_clock);
    if (!strcmp(argv[1], "stopwatch")) {
        int start = now();
        nanosleep(&(struct timespec){0, 20000000}, NULL);
        printf("took %d ", now() - start);
    }
    if (!strcmp(argv[1], "own loop")) {
        glutCloseFunc(closed);
        for (;;) glutMainLoopEvent();
    }
    if (!strcmp(argv[1], "destroy")) {
        glutCloseFunc(closed);
        glutDestroyWindow(window);
        printf("context %d ", glGetString(GL_VERSION) != NULL);
    }
    if (!strcmp(argv[1], "one context")) {
        glLineWidth(3);
        glutSetOption(GLUT_RENDERING_CONTEXT, GLUT_USE_CURRENT_CONTEXT);
        glutCreateWindow("second");
        GLint width;
        glGetIntegerv(GL_LINE_WIDTH, &width);
        printf("width %d ", width);
    }
    glutMainLoop();
}
