/* Scenes of lines and points. */
#include "scene.h"

static Mesh mesh;

static void prepare_wireframe(void) {
    mesh = upload_fixed(tessellate(torus, 48, 24));
    glEnable(GL_DEPTH_TEST);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
}

static void draw_wireframe(int frame) {
    clear();
    orbit_camera(4, 50, frame);
    for (int i = 0; i < 4 * 4; i++) {
        push_cell(i, 4);
        glColor3fv(tint(i));
        draw_mesh(&mesh);
        glPopMatrix();
    }
}

const Scene wireframe_scene = {
    "wireframe", "36,864 triangles in polygon mode GL_LINE", prepare_wireframe, draw_wireframe};

enum { LINES = 3000, PARTICLES = 100000 };

/* Points in a cube, each with its own colour, as client arrays. */
static void scatter(int count, float extent) {
    struct { GLubyte colour[4]; float position[3]; } *points = allocate(count * sizeof *points);
    for (int i = 0; i < count; i++) {
        for (int axis = 0; axis < 3; axis++) {
            points[i].colour[axis] = 255 * tint(i)[axis];
            points[i].position[axis] = extent * (noise(i, axis) - 0.5f);
        }
        points[i].colour[3] = 90;
    }
    glInterleavedArrays(GL_C4UB_V3F, 0, points);
}

static void prepare_lines(void) {
    scatter(2 * LINES, 2);
    glEnable(GL_DEPTH_TEST);
}

static void draw_lines(int frame) {
    clear();
    orbit_camera(2.6f, 20, frame);
    glDrawArrays(GL_LINES, 0, 2 * LINES);
}

const Scene long_lines_scene = {
    "long-lines", "3,000 shaded, depth-tested lines, hundreds of pixels long", prepare_lines, draw_lines};

static void prepare_particles(void) {
    scatter(PARTICLES, 2);
    pattern_texture(16, 1, GL_LINEAR);
    glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
    glEnable(GL_POINT_SPRITE);
    glEnable(GL_TEXTURE_2D);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glEnable(GL_BLEND);
}

static void draw_particles(int frame) {
    clear();
    orbit_camera(4, 20, frame);
    /* Not sized by distance: Mesa takes the depth for it, so the pictures would differ. */
    for (int part = 0; part < 4; part++) {
        glPointSize(3 + part);
        glDrawArrays(GL_POINTS, part * PARTICLES / 4, PARTICLES / 4);
    }
}

const Scene particles_scene = {
    "particles", "100,000 textured point sprites of 3 to 6 pixels, blended", prepare_particles, draw_particles};
