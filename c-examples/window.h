/* The window, its panels and the colours that every example shares. */
#pragma once
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <math.h>

#define TAU 6.2831853f
#define GOLDEN_ANGLE 2.3999632f
/* How far the base of GLUT's teapot is below its origin, at size 1. */
#define TEAPOT_BASE 0.7875f

enum { RED, GOLD, TEAL, BLUE, VIOLET, IVORY, SLATE, BACKDROP };
static const float COLOURS[][3] = {
    {0.85f, 0.2f, 0.25f}, {0.95f, 0.7f, 0.2f},   {0.2f, 0.7f, 0.6f},    {0.2f, 0.45f, 0.9f},
    {0.6f, 0.35f, 0.85f}, {0.92f, 0.9f, 0.85f}, {0.16f, 0.2f, 0.28f}, {0.07f, 0.08f, 0.11f},
};

static int width, height;
/* The space bar toggles this, to show the picture without its key step. */
static int technique = 1;

static inline void clear_to(int colour) {
    glClearColor(COLOURS[colour][0], COLOURS[colour][1], COLOURS[colour][2], 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

static inline void write_colour(GLboolean on) {
    glColorMask(on, on, on, on);
}

static inline void blend(GLenum source, GLenum destination) {
    glEnable(GL_BLEND);
    glBlendFunc(source, destination);
}

/* Passes where `stencil value` compares with `reference`, and applies `on_pass` where depth passes too. */
static inline void stencil(GLenum comparison, int reference, GLenum on_pass) {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(comparison, reference, 0xff);
    glStencilOp(GL_KEEP, GL_KEEP, on_pass);
}

/* Sets the viewport and the scissor box to a cell of a grid, counted in reading order. */
static inline void panel(int index, int columns, int rows) {
    int column = index % columns, row = rows - 1 - index / columns;
    int x = column * width / columns, y = row * height / rows;
    int w = (column + 1) * width / columns - x, h = (row + 1) * height / rows - y;
    glViewport(x, y, w, h);
    glScissor(x, y, w, h);
}

typedef struct { int x, y, width, height; } Box;

static inline Box viewport(void) {
    GLint box[4];
    glGetIntegerv(GL_VIEWPORT, box);
    return (Box){box[0], box[1], box[2], box[3]};
}

static inline float aspect(void) {
    return (float)viewport().width / viewport().height;
}

static inline void toggle_technique(unsigned char key, int x, int y) {
    (void)x, (void)y;
    if (key == ' ') technique = !technique;
    glutPostRedisplay();
}

static inline void open_window(int argc, char **argv, unsigned buffers, void (*display)(void)) {
    glutInitWindowSize(800, 500);
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | buffers);
    glutCreateWindow(argv[0]);
    glutDisplayFunc(display);
    glutKeyboardFunc(toggle_technique);
    width = glutGet(GLUT_WINDOW_WIDTH);
    height = glutGet(GLUT_WINDOW_HEIGHT);
}
