/* The same string art three ways: whole pixels, coverage as alpha, and several samples in each pixel.
   Below each is a part of it, magnified. */
#include "studio.h"

enum { PINS = 36, ZOOM = 8 };
enum { ALIASED, SMOOTH, MULTISAMPLED };

static void strings(void) {
    paint(GOLD);
    glBegin(GL_LINES);
    for (int pin = 0; pin < PINS; pin++) {
        for (int end = pin; end <= pin + 13; end += 13)
            glVertex2f(0.92f * cosf(TAU * (end + 0.3f) / PINS), 0.92f * sinf(TAU * (end + 0.3f) / PINS));
    }
    glEnd();
}

/* Enlarges the rightmost pin, from a texture that holds the whole window. */
static void magnify(int index) {
    panel(index + 3, 3, 2);
    Box box = viewport();
    int x = (index + 0.84f) / 3 * width, y = 0.74f * height;
    int across = 0.8f * box.width / ZOOM, up = 0.7f * box.height / ZOOM;
    glMatrixMode(GL_TEXTURE);
    glScalef(1.0f / width, 1.0f / height, 1);
    glTranslatef(x, y, 0);
    glScalef(across, up, 1);
    lens();
    glTranslatef(0, 0.15f, 0);
    glScalef(0.8f, 0.7f, 1);
    glColor3f(1, 1, 1);
    glEnable(GL_TEXTURE_2D);
    textured_square();
    glDisable(GL_TEXTURE_2D);
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
}

static void draw(void) {
    static const char *const names[] = {"Aliased", "Smooth", "Multisampled"};
    for (int method = ALIASED; method <= MULTISAMPLED; method++) {
        glPushAttrib(GL_ENABLE_BIT);
        panel(method, 3, 2);
        flat_view();
        if (method != MULTISAMPLED) glDisable(GL_MULTISAMPLE);
        if (method == SMOOTH) {
            glEnable(GL_LINE_SMOOTH);
            blend(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        }
        strings();
        glPopAttrib();
    }
    glDisable(GL_MULTISAMPLE);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 0, 0, width, height, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    for (int method = ALIASED; method <= MULTISAMPLED; method++) {
        magnify(method);
        caption(names[method]);
    }
}

int main(int argc, char **argv) {
    run(argc, argv, GLUT_MULTISAMPLE, 0, draw);
}
