/* Draws 100 frames of 1x2 pixels, each redder on top than the last, and ends them as argv[1] says. */
#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <GL/osmesa.h>
#include <stdio.h>
#include <string.h>

static void clear_row(int y, float red, float blue) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, y, 1, 1);
    glClearColor(red, 0, blue, 0);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void bind_framebuffer(void) {
    GLuint framebuffer, color;
    glGenRenderbuffers(1, &color);
    glBindRenderbuffer(GL_RENDERBUFFER, color);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, 8, 8);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
}

int main(int argc, char **argv) {
    static GLubyte memory[8], pixels[8];
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLSurface surface = EGL_NO_SURFACE;
    if (strstr(argv[1], "osmesa")) {
        OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_BGRA, NULL), memory, GL_UNSIGNED_BYTE, 1, 2);
    } else {
        EGLConfig config;
        EGLint count;
        eglInitialize(display, NULL, NULL);
        eglChooseConfig(display, (EGLint[]){EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RED_SIZE, 8, EGL_NONE}, &config, 1, &count);
        surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, 1, EGL_HEIGHT, 2, EGL_NONE});
        eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL));
    }
    if (strstr(argv[1], "framebuffer")) bind_framebuffer();
    for (int frame = 1; frame <= 100; frame++) {
        printf("%d ", frame);
        clear_row(0, 0, 1);
        clear_row(1, frame / 255.f, 0);
        if (strstr(argv[1], "finish")) glFinish();
        if (strstr(argv[1], "pick")) glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        if (strstr(argv[1], "read")) glReadPixels(0, 0, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        if (strstr(argv[1], "swap")) eglSwapBuffers(display, surface);
    }
}
