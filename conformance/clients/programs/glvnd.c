/* `glvnd PICTURE WAY FOLDER` draws the scene through libglvnd, whose libraries it opens in FOLDER by full path.
 * Built with -lEGL, it also has a libEGL that the loader found by name: under `tilegl run`, the driver. */
#include <EGL/egl.h>
#include <EGL/eglext.h>

#define GLAD_GL_IMPLEMENTATION
#include <glad/gl.h>

#include <GL/glx.h>
#include <dlfcn.h>
#include <string.h>

#include "scene.h"

static const char *folder;
static void *gl_library;

static void *open_system(const char *name) {
    char path[4096];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    void *library = dlopen(path, RTLD_NOW);
    if (!library) fprintf(stderr, "%s\n", dlerror());
    REQUIRE(library);
    return library;
}

static void *find(void *library, const char *name) {
    void *function = dlsym(library, name);
    if (!function) fprintf(stderr, "there is no %s\n", name);
    REQUIRE(function);
    return function;
}

#define IN(library, name) ((__typeof__(&name))find(library, #name))
#define EGL_EXTENSION(library, type, name) ((type)IN(library, eglGetProcAddress)(name))

static GLADapiproc exported(const char *name) { return (GLADapiproc)dlsym(gl_library, name); }

/* Takes the gl* functions from the exports of one of libglvnd's libraries. */
static void load_gl(void *library) {
    gl_library = library;
    REQUIRE(gladLoadGL(exported));
    printf("drawn by %s\n", glGetString(GL_RENDERER));
}

typedef struct {
    EGLDisplay display;
    EGLSurface surface;
    EGLContext context;
} Binding;

static Binding make_current(void *egl, EGLDisplay display) {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                             EGL_ALPHA_SIZE,   8,               EGL_DEPTH_SIZE,      24, EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, WIDTH, EGL_HEIGHT, HEIGHT, EGL_NONE};
    EGLConfig config;
    EGLint count;
    REQUIRE(IN(egl, eglInitialize)(display, NULL, NULL) && IN(egl, eglBindAPI)(EGL_OPENGL_API));
    REQUIRE(IN(egl, eglChooseConfig)(display, wanted, &config, 1, &count) && count);
    Binding made = {display, IN(egl, eglCreatePbufferSurface)(display, config, size),
                    IN(egl, eglCreateContext)(display, config, NULL, NULL)};
    REQUIRE(made.context && IN(egl, eglMakeCurrent)(display, made.surface, made.surface, made.context));
    return made;
}

static Binding make_surfaceless_current(void *egl) {
    return make_current(egl, IN(egl, eglGetPlatformDisplay)(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL));
}

/* An extension's function must reach the vendor of its display, whichever vendor gave libglvnd the stub. */
static void use_extension(void *egl, EGLDisplay display) {
    PFNEGLCREATESYNCKHRPROC create = EGL_EXTENSION(egl, PFNEGLCREATESYNCKHRPROC, "eglCreateSyncKHR");
    REQUIRE(create(display, EGL_SYNC_FENCE_KHR, NULL) && IN(egl, eglGetError)() == EGL_SUCCESS);
    REQUIRE(!create(display, 1, NULL) && IN(egl, eglGetError)() == EGL_BAD_ATTRIBUTE);
    REQUIRE(!create(&display, EGL_SYNC_FENCE_KHR, NULL) && IN(egl, eglGetError)() == EGL_BAD_DISPLAY);
}

static void through_egl(void) {
    void *egl = open_system("libEGL.so.1");
    use_extension(egl, make_surfaceless_current(egl).display);
    load_gl(open_system("libOpenGL.so.0"));
}

/* A context on each device in turn. libGL is opened by name, after libglvnd has loaded every vendor. */
static void on_each_device(void) {
    void *egl = open_system("libEGL.so.1");
    EGLDeviceEXT devices[16];
    EGLint count;
    REQUIRE(EGL_EXTENSION(egl, PFNEGLQUERYDEVICESEXTPROC, "eglQueryDevicesEXT")(16, devices, &count));
    for (int i = 0; i < count; i++) {
        PFNEGLQUERYDEVICESTRINGEXTPROC query = EGL_EXTENSION(egl, PFNEGLQUERYDEVICESTRINGEXTPROC, "eglQueryDeviceStringEXT");
        if (!strstr(query(devices[i], EGL_EXTENSIONS), "EGL_MESA_device_software")) continue;
        use_extension(egl, make_current(egl, IN(egl, eglGetPlatformDisplay)(EGL_PLATFORM_DEVICE_EXT, devices[i], NULL)).display);
        load_gl(dlopen("libGL.so.1", RTLD_NOW));
    }
}

static void through_glx(const char *library) {
    void *glx = open_system(library);
    Display *display = XOpenDisplay(NULL);
    REQUIRE(display);
#define GLX_EXTENSION(type, name) ((type)IN(glx, glXGetProcAddressARB)((const GLubyte *)name))
    int wanted[] = {GLX_DOUBLEBUFFER, True, GLX_RED_SIZE, 8, GLX_DEPTH_SIZE, 24, None}, count;
    /* libglvnd knows of a config or a context from an extension only if the vendor's stub has told it. */
    GLXFBConfig *configs = GLX_EXTENSION(PFNGLXCHOOSEFBCONFIGSGIXPROC, "glXChooseFBConfigSGIX")(display, 0, wanted, &count);
    REQUIRE(configs);
    XVisualInfo *visual = IN(glx, glXGetVisualFromFBConfig)(display, configs[0]);
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, 0, 0, WIDTH, HEIGHT, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    GLXContext context = GLX_EXTENSION(PFNGLXCREATECONTEXTWITHCONFIGSGIXPROC, "glXCreateContextWithConfigSGIX")(
        display, configs[0], GLX_RGBA_TYPE, NULL, True);
    REQUIRE(context && IN(glx, glXMakeCurrent)(display, window, context));
    REQUIRE(IN(glx, glXGetCurrentContext)() == context && IN(glx, glXGetCurrentDisplay)() == display);
    IN(glx, glXSwapBuffers)(display, window);
    load_gl(open_system("libGL.so.1"));
}

/* Each libEGL must see what was done through the other. */
static void mixing_egls(void) {
    void *system = open_system("libEGL.so.1");
    Binding first = make_surfaceless_current(RTLD_DEFAULT);
    REQUIRE(IN(system, eglGetCurrentContext)() == first.context);
    REQUIRE(!strcmp(IN(system, eglQueryString)(first.display, EGL_VENDOR), eglQueryString(first.display, EGL_VENDOR)));
    Binding second = make_current(system, first.display);
    REQUIRE(eglGetCurrentContext() == second.context);
    REQUIRE(eglMakeCurrent(first.display, NULL, NULL, NULL) && !IN(system, eglGetCurrentContext)());
    REQUIRE(IN(system, eglMakeCurrent)(second.display, second.surface, second.surface, second.context));
    REQUIRE(eglGetCurrentContext() == second.context);
    load_gl(RTLD_DEFAULT);
}

/* The context is current before anything of libglvnd is opened. */
static void opening_gl_late(void) {
    make_surfaceless_current(RTLD_DEFAULT);
    load_gl(open_system("libGL.so.1"));
}

static void opening_gl_first(void) {
    void *gl = open_system("libOpenGL.so.0");
    make_surfaceless_current(RTLD_DEFAULT);
    load_gl(gl);
}

int main(int argc, char **argv) {
    REQUIRE(argc == 4);
    const char *way = argv[2];
    folder = argv[3];
    if (!strcmp(way, "egl")) through_egl();
    if (!strcmp(way, "devices")) on_each_device();
    if (!strcmp(way, "gl")) through_glx("libGL.so.1");
    if (!strcmp(way, "glx")) through_glx("libGLX.so.0");
    if (!strcmp(way, "both-egls")) mixing_egls();
    if (!strcmp(way, "late-gl")) opening_gl_late();
    if (!strcmp(way, "early-gl")) opening_gl_first();
    render(argv[1]);
}
