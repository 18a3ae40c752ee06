/* Antialiasing in the accumulation buffer: 16 pictures, each shifted by a fraction of a pixel. It smooths
   textures as well as edges, which multisampling does not. */
#include "studio.h"
#include "target.h"

enum { SAMPLES = 16 };

static void set_up(void) {
    static const float tiles[] = {0.1f, 0.7f, 0.7f, 0.1f};
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE8, 2, 2, 0, GL_LUMINANCE, GL_FLOAT, tiles);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_REPEAT);
}

/* The scene, shifted by (x, y) pixels. */
static void scene(float x, float y) {
    clear_to(BACKDROP);
    lens();
    glTranslatef(2 * x / viewport().width, 2 * y / viewport().height, 0);
    glFrustum(-0.25 * aspect(), 0.25 * aspect(), -0.25, 0.25, 1, 400);
    pose(10, 9, 20, 1);
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 1, 1);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        int s = corner % 2 * 2 - 1, t = corner / 2 * 2 - 1;
        glTexCoord2i(200 * s, 200 * t);
        glVertex3i(200 * s, 0, 200 * t);
    }
    glEnd();
    glDisable(GL_TEXTURE_2D);
    lights();
    paint(RED);
    teapot_at(-0.1f, 0, 1, -30);
    glDisable(GL_LIGHTING);
}

static void label(const char *text) {
    Box box = viewport();
    glScissor(box.x, box.y, box.width, box.height / 7);
    clear_to(BACKDROP);
    caption(text);
}

static void draw(void) {
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_SCISSOR_TEST);
    panel(0, 2, 1);
    scene(0, 0);
    label("One sample");

    panel(1, 2, 1);
    for (int i = 0; i < SAMPLES; i++) {
        /* No two samples share a row or a column. */
        scene((i + 0.5f) / SAMPLES - 0.5f, (i * 7 % SAMPLES + 0.5f) / SAMPLES - 0.5f);
        glAccum(i ? GL_ACCUM : GL_LOAD, 1.0f / SAMPLES);
    }
    glAccum(GL_RETURN, 1);
    label("16 jittered samples");
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_DEPTH | GLUT_ACCUM, set_up, draw);
}
