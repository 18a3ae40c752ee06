/* A chrome ball. The scene is drawn six times from its centre into a cube map, which reflection vectors
   then index. */
#include "studio.h"
#include "target.h"

enum { FIRST_FACE = GL_TEXTURE_CUBE_MAP_POSITIVE_X };
static const float CENTRE = 1.35f;

static Target face;
static GLuint cube_map;

static void set_up(void) {
    int side = height;
    face = new_target(side, side, 1, GL_RGBA8);
    cube_map = new_texture(GL_TEXTURE_CUBE_MAP);
    for (int i = 0; i < 6; i++)
        glTexImage2D(FIRST_FACE + i, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_FLOAT, 0);
}

static void surroundings(void) {
    tiled_floor(10);
    lights();
    for (int i = 0; i < 10; i++) {
        paint(i % 5);
        ball_at(2.9f * sinf(TAU * (i + 0.5f) / 10), 0.45f, 2.9f * cosf(TAU * (i + 0.5f) / 10), 0.45f);
    }
    /* A skylight, which only the reflection shows. */
    glDisable(GL_LIGHTING);
    glPushMatrix();
    glTranslatef(0, 6, 0);
    glRotatef(90, 1, 0, 0);
    paint(IVORY);
    for (int i = 0; i < 16; i++) glRectf(i % 4 * 3 - 6, i / 4 * 3 - 4, i % 4 * 3 - 3.3f, i / 4 * 3 - 1.3f);
    glPopMatrix();
}

static void draw_faces(void) {
    /* Roll, pitch and yaw. Cube maps are laid out as if seen from outside, hence the rolls. */
    static const float turns[6][3] = {
        {180, 0, 90}, {180, 0, -90}, {0, -90, 0}, {0, 90, 0}, {180, 0, 180}, {180, 0, 0},
    };
    draw_into(face);
    for (int i = 0; i < 6; i++) {
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, FIRST_FACE + i, cube_map, 0);
        clear_to(BACKDROP);
        lens();
        glRotatef(turns[i][0], 0, 0, 1);
        glFrustum(-0.1, 0.1, -0.1, 0.1, 0.1, 100);
        pose(0, turns[i][1], turns[i][2], CENTRE);
        surroundings();
    }
    draw_into_window();
}

static void draw(void) {
    const float pitch = 20;
    glEnable(GL_DEPTH_TEST);
    draw_faces();
    camera(10, pitch, 0, 0.8f);
    surroundings();

    /* Reflection vectors come in eye space; the texture matrix turns them back to the world's. */
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glRotatef(-pitch, 1, 0, 0);
    glMatrixMode(GL_MODELVIEW);
    for (int axis = 0; axis < 3; axis++) {
        glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, GL_REFLECTION_MAP);
        glEnable(GL_TEXTURE_GEN_S + axis);
    }
    glEnable(GL_TEXTURE_CUBE_MAP);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    glColor3f(0.04f, 0.06f, 0.09f);
    glTranslatef(0, CENTRE, 0);
    glutSolidSphere(CENTRE, 96, 64);
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_MULTISAMPLE, set_up, draw);
}
