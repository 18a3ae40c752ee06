/* The camera, lights, floor and props of the fixed-function examples. */
#pragma once
#include "window.h"

static void (*draw_picture)(void);

static inline void display(void) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    panel(0, 1, 1);
    clear_to(BACKDROP);
    draw_picture();
    glPopAttrib();
    glutSwapBuffers();
}

/* Calls `set_up`, if there is one, and then `draw` for each frame, with cleared buffers and fresh state. */
static inline void run(int argc, char **argv, unsigned buffers, void (*set_up)(void), void (*draw)(void)) {
    draw_picture = draw;
    open_window(argc, argv, buffers, display);
    if (set_up) set_up();
    glutMainLoop();
}

static inline void paint(int colour) {
    glColor3fv(COLOURS[colour]);
}

/* Starts a new projection matrix; `pose` ends it. */
static inline void lens(void) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
}

/* Looks at the point `level` above the origin from `distance` away. Angles are in degrees. */
static inline void pose(float distance, float pitch, float yaw, float level) {
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -distance);
    glRotatef(pitch, 1, 0, 0);
    glRotatef(yaw, 0, 1, 0);
    glTranslatef(0, -level, 0);
}

static inline void camera(float distance, float pitch, float yaw, float level) {
    lens();
    glFrustum(-0.25 * aspect(), 0.25 * aspect(), -0.25, 0.25, 1, 100);
    pose(distance, pitch, yaw, level);
    glEnable(GL_DEPTH_TEST);
}

/* Moves the eye sideways by (x, y), and shears the view so that the plane `focus` away stays put. */
static inline void shift_eye(float x, float y, float focus) {
    const float shear[16] = {1, 0, 0, 0, 0, 1, 0, 0, -x / focus, -y / focus, 1, 0, -x, -y, 0, 1};
    glMatrixMode(GL_PROJECTION);
    glMultMatrixf(shear);
    glMatrixMode(GL_MODELVIEW);
}

/* For drawing in two dimensions, with the viewport's shorter side from -1 to 1. */
static inline void flat_view(void) {
    float x = fmaxf(aspect(), 1), y = x / aspect();
    lens();
    glOrtho(-x, x, -y, y, -1, 1);
    pose(0, 0, 0, 0);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
}

/* A warm key light and a cool rim light, placed under the current matrix. glColor sets the material. */
static inline void lights(void) {
    glLightfv(GL_LIGHT0, GL_POSITION, (float[]){-0.5f, 1, 0.7f, 0});
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (float[]){1, 0.95f, 0.85f, 1});
    glLightfv(GL_LIGHT1, GL_POSITION, (float[]){1, 0.3f, -0.3f, 0});
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (float[]){0.3f, 0.4f, 0.65f, 1});
    glLightfv(GL_LIGHT1, GL_SPECULAR, (float[]){0.4f, 0.5f, 0.8f, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (float[]){0.6f, 0.6f, 0.6f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 24);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHT1);
    glEnable(GL_LIGHTING);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE);
}

static inline void matte(void) {
    glMaterialfv(GL_FRONT, GL_SPECULAR, (float[]){0, 0, 0, 1});
}

/* Unlit tiles in the plane y = 0, which fade into the backdrop `reach` tiles from the origin. */
static inline void tiled_floor(int reach) {
    const float *dark = COLOURS[BACKDROP];
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_LIGHTING);
    /* Not quads, which each driver may split along either diagonal. */
    glBegin(GL_TRIANGLES);
    for (int row = -reach; row < reach; row++) {
        for (int column = -reach; column < reach; column++) {
            for (int i = 0; i < 6; i++) {
                int corner = (int[]){0, 1, 2, 2, 1, 3}[i];
                float x = column + corner / 2, z = row + corner % 2;
                float fade = fmaxf(0, 1 - sqrtf(x * x + z * z) / reach);
                float glow = fade * fade * ((row + column) & 1 ? 0.55f : 0.36f);
                glColor3f(dark[0] + glow, dark[1] + glow, dark[2] + glow);
                glVertex3f(x, 0, z);
            }
        }
    }
    glEnd();
    glPopAttrib();
}

/* A slice of a disc in the plane z = 0, between two fractions of a turn. */
static inline void sector(float x, float y, float radius, float from, float to) {
    int steps = ceilf(96 * (to - from));
    glBegin(GL_TRIANGLE_FAN);
    glVertex2f(x, y);
    for (int step = 0; step <= steps; step++) {
        float angle = TAU * (from + (to - from) * step / steps);
        glVertex2f(x + radius * cosf(angle), y + radius * sinf(angle));
    }
    glEnd();
}

static inline void disc(float x, float y, float radius) {
    sector(x, y, radius, 0, 1);
}

/* The square from -1 to 1 in the plane z = 0, with the whole of a texture on it. */
static inline void textured_square(void) {
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        glTexCoord2i(corner % 2, corner / 2);
        glVertex2i(corner % 2 * 2 - 1, corner / 2 * 2 - 1);
    }
    glEnd();
}

/* Calls `face` six times, with the plane z = 0 on each side of the cube from -1 to 1. */
static inline void cube_of(void (*face)(int side)) {
    for (int side = 0; side < 6; side++) {
        glPushMatrix();
        glRotatef(side < 4 ? 90 * side : 180 * side - 90, side >= 4, side < 4, 0);
        glTranslatef(0, 0, 1);
        glNormal3f(0, 0, 1);
        face(side);
        glPopMatrix();
    }
}

static inline void ball_at(float x, float y, float z, float radius) {
    glPushMatrix();
    glTranslatef(x, y, z);
    glutSolidSphere(radius, 40, 24);
    glPopMatrix();
}

/* A teapot that stands on the floor. */
static inline void teapot_at(float x, float z, float size, float turn) {
    glPushMatrix();
    glTranslatef(x, TEAPOT_BASE * size, z);
    glRotatef(turn, 0, 1, 0);
    glutSolidTeapot(size);
    glPopMatrix();
}

/* A teapot, a ball and a ring, in the given colours. */
static inline void props(int teapot, int ball, int ring) {
    paint(teapot);
    teapot_at(-0.1f, 0, 1, -20);
    paint(ball);
    ball_at(-2.1f, 0.5f, 1.1f, 0.5f);
    paint(ring);
    glPushMatrix();
    glTranslatef(2.2f, 0.65f, 1.5f);
    glRotatef(-35, 0, 1, 0);
    glutSolidTorus(0.18, 0.47, 24, 48);
    glPopMatrix();
}

static inline void still_life(void) {
    lights();
    props(GOLD, RED, TEAL);
}

/* Writes a line at the foot of the viewport. */
static inline void caption(const char *text) {
    Box box = viewport();
    void *font = box.width >= 260 && height >= 400 ? GLUT_BITMAP_HELVETICA_18 : GLUT_BITMAP_HELVETICA_12;
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_STENCIL_TEST);
    paint(IVORY);
    int length = glutBitmapLength(font, (const GLubyte *)text);
    glWindowPos2i(box.x + (box.width - length) / 2, box.y + box.height / 18);
    while (*text) glutBitmapCharacter(font, *text++);
    glPopAttrib();
}
