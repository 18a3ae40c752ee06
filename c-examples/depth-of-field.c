/* Depth of field: views from across a lens, which agree only in the plane of focus, averaged in the
   accumulation buffer. */
#include "studio.h"

enum { VIEWS = 32 };
static const float FOCUS = 9, APERTURE = 0.3f, GOLDEN_ANGLE = 2.3999632f;

static void scene(void) {
    static const float colours[][3] = {
        {0.85f, 0.2f, 0.25f}, {0.95f, 0.7f, 0.2f}, {0.2f, 0.7f, 0.5f}, {0.2f, 0.5f, 0.9f}, {0.6f, 0.35f, 0.85f}};
    glTranslatef(0, -0.7f, 0);
    lights();
    tiled_floor(16);
    for (int i = 0; i < 5; i++) {
        glColor3fv(colours[i]);
        teapot_at(1.7f * (i - 1) - 0.3f, 3.0f * (1 - i), 0.75f, -30);
    }
}

/* Moves the eye to (x, y) on the lens, and shears the view so that the plane of focus stays put. */
static void shift_eye(float x, float y) {
    const float shear[16] = {1, 0, 0, 0, 0, 1, 0, 0, -x / FOCUS, -y / FOCUS, 1, 0, -x, -y, 0, 1};
    glMatrixMode(GL_PROJECTION);
    glMultMatrixf(shear);
    glMatrixMode(GL_MODELVIEW);
}

static void display(void) {
    for (int view = 0; view < VIEWS; view++) {
        float radius = APERTURE * sqrtf((view + 0.5f) / VIEWS), angle = view * GOLDEN_ANGLE;
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        camera(window_aspect(), FOCUS, 12);
        shift_eye(radius * cosf(angle), radius * sinf(angle));
        scene();
        glAccum(view ? GL_ACCUM : GL_LOAD, 1.0f / VIEWS);
    }
    glAccum(GL_RETURN, 1);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_DEPTH | GLUT_ACCUM, display);
    glutMainLoop();
}
