/* Draws one scene on whichever driver the dynamic linker found, and reports on it. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "harness.h"

/* Animations repeat after a few frames, so that a fast driver and a slow one draw the same ones. */
enum { CYCLE = 4, MIN_FRAMES = CYCLE, MAX_SAMPLES = 1 << 14 };

static void make_context(Picture size) {
    const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
        EGL_RED_SIZE, 8, EGL_GREEN_SIZE, 8, EGL_BLUE_SIZE, 8, EGL_ALPHA_SIZE, 8,
        EGL_DEPTH_SIZE, 24, EGL_STENCIL_SIZE, 8, EGL_NONE,
    };
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    EGLConfig configs[256], config = NULL;
    EGLint count = 0;
    if (eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API))
        eglChooseConfig(display, wanted, configs, 256, &count);
    /* Deeper colours sort first. */
    for (EGLint i = 0, red; i < count && !config; i++)
        if (eglGetConfigAttrib(display, configs[i], EGL_RED_SIZE, &red) && red == 8) config = configs[i];
    if (!config) errx(1, "EGL offers no RGBA8 pbuffer with depth and stencil");

    const EGLint extent[] = {EGL_WIDTH, size.width, EGL_HEIGHT, size.height, EGL_NONE};
    EGLSurface surface = eglCreatePbufferSurface(display, config, extent);
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL);
    if (!context || !eglMakeCurrent(display, surface, surface, context))
        errx(1, "cannot make a context: EGL error %#x", eglGetError());
}

static void draw_frame(const Scene *scene, int frame) {
    scene->draw(frame % CYCLE);
    glFinish();
}

static void time_frames(const Scene *scene, double seconds, Report *report) {
    static double times[MAX_SAMPLES];
    int frames = 0;
    double first = now();
    for (; frames < MIN_FRAMES || now() < first + seconds; frames++) {
        double start = now();
        draw_frame(scene, frames);
        times[frames % MAX_SAMPLES] = now() - start;
    }
    report->mean_seconds = (now() - first) / frames;
    report->seconds = median(times, frames < MAX_SAMPLES ? frames : MAX_SAMPLES);
}

/* getrusage would count what the process held before exec. */
static double peak_megabytes(void) {
    FILE *status = fopen("/proc/self/status", "r");
    if (!status) err(1, "/proc/self/status");
    double kilobytes = 0;
    for (char line[256]; fgets(line, sizeof line, status);) sscanf(line, "VmHWM: %lf", &kilobytes);
    fclose(status);
    return kilobytes / 1024;
}

/* Only tilegl has the function, and only under TILEGL_CHECK does it have anything to say. */
static void require_no_findings(const Scene *scene) {
    static char text[1 << 16];
    size_t (*take)(int, char *, size_t) = getenv("TILEGL_CHECK") ? (void *)eglGetProcAddress("tileglTakeFindings") : NULL;
    if (take && strstr((const char *)glGetString(GL_RENDERER), "tilegl") && take(0, text, sizeof text))
        errx(1, "%s has findings:\n%s", scene->name, text);
}

void work(const Scene *scene, double seconds, bool has_company) {
    Picture picture = picture_for(scene);
    make_context(picture);
    scene->prepare();
    draw_frame(scene, 0);
    Report report = {.first_frame_at = now()};
    if (scene->kind != COLD_START) {
        if (has_company) raise(SIGSTOP);
        time_frames(scene, seconds, &report);
        draw_frame(scene, 0);
    }
    report.peak_megabytes = peak_megabytes();
    snprintf(report.renderer, sizeof report.renderer, "%s", glGetString(GL_RENDERER));

    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, picture.width, picture.height, GL_RGB, GL_UNSIGNED_BYTE, picture.rgb);
    GLenum error = glGetError();
    if (error) errx(1, "%s: GL error %#x on %s", scene->name, error, report.renderer);

    require_no_findings(scene);

    FILE *out = fdopen(REPORT_FD, "wb");
    if (!out || !fwrite(&report, sizeof report, 1, out) || !fwrite(picture.rgb, picture_bytes(picture), 1, out) ||
        fclose(out))
        err(1, "cannot send the report");
}
