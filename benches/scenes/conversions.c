/* Pixels that change their format or their place, with little drawing. */
#include "scene.h"

enum { PHOTO_SIDE = 1024, FIELD_SIDE = 512, SCROLL = 8 };

static GLubyte *photo, *screenshot;
static float *field, *depths;
static GLuint textures[4];

static void prepare_conversions(void) {
    GLubyte *rgba = allocate(4 * PHOTO_SIDE * PHOTO_SIDE);
    paint_pattern(rgba, PHOTO_SIDE, PHOTO_SIDE, 5);
    photo = allocate(3 * PHOTO_SIDE * PHOTO_SIDE);
    for (int i = 0; i < 3 * PHOTO_SIDE * PHOTO_SIDE; i++) photo[i] = rgba[i / 3 * 4 + i % 3];
    paint_pattern(rgba, FIELD_SIDE, FIELD_SIDE, 6);
    field = allocate(4 * FIELD_SIDE * FIELD_SIDE * sizeof *field);
    for (int i = 0; i < 4 * FIELD_SIDE * FIELD_SIDE; i++) field[i] = rgba[i] / 255.0f;
    free(rgba);
    screenshot = allocate(3 * WIDTH * HEIGHT);
    depths = allocate(WIDTH * HEIGHT * sizeof *depths);

    const GLenum formats[] = {GL_RGB8, GL_SRGB8, GL_RGBA16F, GL_RGBA8};
    const int sides[] = {PHOTO_SIDE, PHOTO_SIDE, FIELD_SIDE, FIELD_SIDE};
    glGenTextures(4, textures);
    for (int i = 0; i < 4; i++) {
        glBindTexture(GL_TEXTURE_2D, textures[i]);
        glTexImage2D(GL_TEXTURE_2D, 0, formats[i], sides[i], sides[i], 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    }
    glEnable(GL_TEXTURE_2D);
}

static void draw_conversions(int frame) {
    clear();
    for (int i = 0; i < 4; i++) {
        glBindTexture(GL_TEXTURE_2D, textures[i]);
        if (i < 2) glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, PHOTO_SIDE, PHOTO_SIDE, GL_RGB, GL_UNSIGNED_BYTE, photo);
        else if (i == 2) glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, FIELD_SIDE, FIELD_SIDE, GL_RGBA, GL_FLOAT, field);
        else glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 64 + frame, 0, FIELD_SIDE, FIELD_SIDE);
        glGenerateMipmap(GL_TEXTURE_2D);
        glViewport(i % 2 * 320, i / 2 * 320, 300, 300);
        fill_screen(1, 0);
    }
    glDisable(GL_TEXTURE_2D);
    glWindowPos2i(WIDTH / 2, 0);
    glCopyPixels(0, 0, WIDTH / 2, HEIGHT, GL_COLOR);
    glWindowPos2i(0, SCROLL);
    glCopyPixels(0, 0, WIDTH, HEIGHT - SCROLL, GL_COLOR);
    glEnable(GL_TEXTURE_2D);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_BGR, GL_UNSIGNED_BYTE, screenshot);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
}

const Scene conversions_scene = {
    "conversions", "RGB, sRGB and float uploads with mipmaps, copies within the window, and read-back",
    prepare_conversions, draw_conversions};
