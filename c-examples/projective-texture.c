/* A slide projector: the texture matrix is a second camera, which sees each point's world position and
   divides by depth at every fragment. */
#include "studio.h"
#include "target.h"

enum { SIDE = 256 };

/* A rose window with ten petals in each of three rings. */
static void set_up(void) {
    static float texels[SIDE * SIDE][3];
    for (int i = 0; i < SIDE * SIDE; i++) {
        float x = 2 * (i % SIDE + 0.5f) / SIDE - 1, y = 2 * (i / SIDE + 0.5f) / SIDE - 1;
        float ring = 3.1f * sqrtf(x * x + y * y), petal = 10 * (atan2f(y, x) / TAU + 1);
        float lead = fminf(fabsf(ring - roundf(ring)), 0.63f * ring * fabsf(petal - roundf(petal)));
        float glass = ring < 3 ? fminf(1, fmaxf(0, 30 * lead - 0.8f)) : 0;
        const float *tint = COLOURS[((int)petal + 2 * (int)ring) % 5];
        for (int c = 0; c < 3; c++) texels[i][c] = 0.13f + glass * tint[c];
    }
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, SIDE, SIDE, 0, GL_RGB, GL_FLOAT, texels);
}

static void draw(void) {
    camera(10, 32, 0, 0.3f);
    lights();
    matte();

    /* Eye planes are given under the camera's matrix, so they yield world positions. */
    for (int axis = 0; axis < 4; axis++) {
        glTexGenfv(GL_S + axis, GL_EYE_PLANE, (float[]){axis == 0, axis == 1, axis == 2, axis == 3});
        glEnable(GL_TEXTURE_GEN_S + axis);
    }
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glTranslatef(0.5f, 0.5f, 0);
    glScalef(0.5f, 0.5f, 1);
    glFrustum(-0.25, 0.25, -0.25, 0.25, 1, 100);
    glTranslatef(0, 0, -12);
    glRotatef(62, 1, 0, 0);
    glRotatef(25, 0, 1, 0);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_TEXTURE_2D);

    props(IVORY, IVORY, IVORY);
    glDisable(GL_LIGHTING);
    glColor3f(0.8f, 0.8f, 0.8f);
    glRotatef(90, 1, 0, 0);
    glRectf(-12, -12, 12, 6);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, set_up, draw);
}
