/* libepoxy finds both EGL and OpenGL. The context draws to a pbuffer, with no display. */
#include <epoxy/egl.h>
#include <epoxy/gl.h>

#include "scene.h"

int main(int argc, char **argv) {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                             EGL_ALPHA_SIZE,   8,               EGL_DEPTH_SIZE,      24,
                             EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, WIDTH, EGL_HEIGHT, HEIGHT, EGL_NONE};
    EGLDisplay display = eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count;
    REQUIRE(argc == 2 && eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    REQUIRE(eglChooseConfig(display, wanted, &config, 1, &count) && count == 1);
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    REQUIRE(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL)));
    REQUIRE(epoxy_is_desktop_gl() && epoxy_gl_version() >= 33);
    render(argv[1]);
    eglTerminate(display);
}
