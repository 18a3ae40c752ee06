/* Linked into an example with --wrap, this ends it at its first frame, which it prints as a PPM file. */
#include <GL/freeglut.h>
#include <stdio.h>
#include <stdlib.h>

void __real_glutInitDisplayMode(unsigned mode);

/* Mesa reads a multisampled window back without resolving it, so neither driver gets one. */
void __wrap_glutInitDisplayMode(unsigned mode) {
    __real_glutInitDisplayMode(mode & ~GLUT_MULTISAMPLE);
}

/* The two GLUTs have different fonts, so captions are left out. */
void __wrap_glutBitmapCharacter(void *font, int character) {}

void __wrap_glutSwapBuffers(void) {
    int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT);
    unsigned char *pixels = malloc(3 * width * height);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    GLenum error = glGetError();
    if (error) {
        fprintf(stderr, "GL error 0x%04x\n", error);
        exit(1);
    }
    printf("P6\n%d %d\n255\n", width, height);
    for (int row = height - 1; row >= 0; row--) fwrite(pixels + 3 * width * row, 3, width, stdout);
    exit(0);
}
