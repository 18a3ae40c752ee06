/* What the checks of EGL's window platforms share: a context on a window, and frames of plain colours. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES2/gl2.h>
#include <stdio.h>
#include <stdlib.h>

#define REQUIRE(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "line %d failed: %s\n", __LINE__, #condition), exit(1)))

enum { RED = 0xff0000, GREEN = 0x00ff00, BLUE = 0x0000ff };

static EGLDisplay display;
static EGLConfig config;
static EGLSurface surface;

static void open_display(EGLenum platform, void *native, int alpha_bits) {
    const EGLint wanted[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_RED_SIZE, 8, EGL_ALPHA_SIZE, alpha_bits, EGL_NONE};
    EGLint count;
    display = eglGetPlatformDisplay(platform, native, NULL);
    REQUIRE(eglInitialize(display, NULL, NULL) && eglChooseConfig(display, wanted, &config, 1, &count) && count);
}

static void draw_to(EGLSurface target) {
    const EGLint version[] = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE};
    surface = target;
    REQUIRE(surface && eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, version)));
}

static int query(EGLint key) {
    EGLint value = -1;
    REQUIRE(eglQuerySurface(display, surface, key, &value));
    return value;
}

/* `area` is x, y, width and height from the bottom left, or NULL for everything. */
static void fill(unsigned color, const EGLint *area) {
    (area ? glEnable : glDisable)(GL_SCISSOR_TEST);
    if (area) glScissor(area[0], area[1], area[2], area[3]);
    glClearColor((color >> 16) / 255.f, (color >> 8 & 255) / 255.f, (color & 255) / 255.f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static EGLBoolean swap_with_damage(const EGLint *areas, int count) {
    return ((PFNEGLSWAPBUFFERSWITHDAMAGEKHRPROC)eglGetProcAddress("eglSwapBuffersWithDamageKHR"))(display, surface, (EGLint *)areas, count);
}
