/* Cameras, lights and textures that the scenes share. */
#include <err.h>

#include "scene.h"

void *allocate(size_t bytes) {
    void *memory = calloc(bytes, 1);
    if (!memory) errx(1, "out of memory");
    return memory;
}

float noise(unsigned index, unsigned stream) {
    unsigned bits = index * 0x9e3779b9u + stream * 0x85ebca6bu + 1;
    for (int round = 0; round < 3; round++) bits = (bits ^ bits >> 16) * 0x45d9f3bu;
    return (bits >> 8) / 16777216.0f;
}

const float *tint(unsigned index) {
    static float colour[3];
    for (int channel = 0; channel < 3; channel++) colour[channel] = 0.3f + 0.7f * noise(index, 100 + channel);
    return colour;
}

void clear(void) {
    glClearColor(0.08f, 0.1f, 0.14f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

void orbit_camera(float distance, float pitch, int frame) {
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    double near = distance / 20, top = 0.4 * near, right = top * viewport[2] / viewport[3];
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-right, right, -top, top, near, 20 * distance);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -distance);
    glRotatef(pitch, 1, 0, 0);
    glRotatef(CAMERA_YAW + 0.5f * frame, 0, 1, 0);
}

void enable_lighting(void) {
    glLightfv(GL_LIGHT0, GL_POSITION, (float[]){0.4f, 0.8f, 0.6f, 0});
    glLightfv(GL_LIGHT1, GL_POSITION, (float[]){-20, 2, 0, 1});
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (float[]){0.2f, 0.25f, 0.4f, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (float[]){0.5f, 0.5f, 0.5f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 30);
    const GLenum features[] = {GL_LIGHTING,  GL_LIGHT0,     GL_LIGHT1,   GL_COLOR_MATERIAL,
                               GL_NORMALIZE, GL_DEPTH_TEST, GL_CULL_FACE};
    for (size_t i = 0; i < sizeof features / sizeof *features; i++) glEnable(features[i]);
}

void push_cell(int index, int side) {
    glPushMatrix();
    glTranslatef(index % side - (side - 1) / 2.0f, 0, index / side - (side - 1) / 2.0f);
    glRotatef(360 * noise(index, 0), 0.6f, 0.8f, 0);
}

void fill_screen(float repeats, float shift) {
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        int x = corner & 1, y = corner >> 1;
        glTexCoord2f(shift + x * repeats, shift + y * repeats);
        glVertex2f(2 * x - 1, 2 * y - 1);
    }
    glEnd();
}

void paint_pattern(GLubyte *rgba, int width, int height, unsigned seed) {
    const float *colour = tint(seed);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++, rgba += 4) {
            float tile = noise(x * 8 / width + y * 8 / height * 8, seed), grain = noise(y * width + x, seed);
            for (int channel = 0; channel < 3; channel++)
                rgba[channel] = 255 * colour[channel] * (0.35f + 0.5f * tile + 0.15f * grain);
            rgba[3] = 60 + 150 * tile;
        }
    }
}

GLuint pattern_texture(int side, unsigned seed, GLenum min_filter) {
    GLubyte *texels = allocate(4 * side * side);
    paint_pattern(texels, side, side, seed);
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, min_filter);
    if (min_filter != GL_LINEAR) glGenerateMipmap(GL_TEXTURE_2D);
    free(texels);
    return texture;
}
