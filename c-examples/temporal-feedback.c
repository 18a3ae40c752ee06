/* A recursive filter: each frame is the last one, dimmed, shrunk and turned, with five dots on top. The
   last frame comes from a copy of the window on the left, and from a pair of framebuffers on the right. */
#include "studio.h"
#include "target.h"

enum { FRAMES = 28 };
static const float DECAY = 0.95f, SHRINK = 0.92f, TURN = 15;

static Target history[2];
static GLuint copy;

static void set_up(void) {
    for (int i = 0; i < 2; i++) history[i] = new_target(width / 2, width / 2, 1, GL_RGBA8);
    copy = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width / 2, width / 2, 0, GL_RGBA, GL_FLOAT, 0);
}

static void frame(int number, GLuint last) {
    glClear(GL_COLOR_BUFFER_BIT);
    flat_view();
    glRotatef(TURN, 0, 0, 1);
    glScalef(SHRINK, SHRINK, 1);
    glColor3f(DECAY, DECAY, DECAY);
    glBindTexture(GL_TEXTURE_2D, last);
    glEnable(GL_TEXTURE_2D);
    if (number > 0) textured_square();
    glDisable(GL_TEXTURE_2D);

    glLoadIdentity();
    for (int i = 0; i < 5; i++) {
        paint(i);
        disc(0.84f * cosf(TAU * i / 5), 0.84f * sinf(TAU * i / 5), 0.1f);
    }
}

static void draw(void) {
    int side = width / 2, bottom = height - side;
    glClearColor(0, 0, 0, 1);
    glViewport(0, bottom, side, side);
    for (int i = 0; i < FRAMES; i++) {
        frame(i, copy);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, bottom, side, side);
    }

    for (int i = 0; i < FRAMES; i++) {
        draw_into(history[i % 2]);
        frame(i, history[1 - i % 2].colour[0]);
    }
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, side, side, side, bottom, 2 * side, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);

    draw_into_window();
    panel(0, 2, 1), caption("glCopyTexSubImage2D");
    panel(1, 2, 1), caption("Framebuffer objects");
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_RGB, set_up, draw);
}
