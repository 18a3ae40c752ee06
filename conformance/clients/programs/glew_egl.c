/* A stock GLEW, which is built for GLX, loads the functions of an EGL context that has no display. */
#include <GL/glew.h>

#include <EGL/egl.h>
#include <EGL/eglext.h>

#include "scene.h"

int main(int argc, char **argv) {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                             EGL_ALPHA_SIZE,   8,               EGL_DEPTH_SIZE,      24,
                             EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, WIDTH, EGL_HEIGHT, HEIGHT, EGL_NONE};
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count;
    REQUIRE(argc == 2 && eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    REQUIRE(eglChooseConfig(display, wanted, &config, 1, &count) && count == 1);
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    REQUIRE(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL)));
    /* On Mesa it loads OpenGL and then fails for want of a display. */
    REQUIRE(glewInit() == GLEW_OK || getenv("GALLIUM_DRIVER"));
    render(argv[1]);
}
