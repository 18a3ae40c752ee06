/* Plain GLX, used as toolkits use it: any visual, an error trap, and a translucent window. */
#define GL_GLEXT_PROTOTYPES
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

#include "scene.h"

static unsigned long error_serial;

static int note_error(Display *display, XErrorEvent *error) {
    error_serial = error->serial;
    return 0;
}

static int attribute(Display *display, GLXFBConfig config, int key) {
    int value = 0;
    REQUIRE(glXGetFBConfigAttrib(display, config, key, &value) == Success);
    return value;
}

static void check_each_visual_has_a_config(Display *display) {
    int visual_count, config_count;
    XVisualInfo *visuals = XGetVisualInfo(display, 0, &(XVisualInfo){0}, &visual_count);
    GLXFBConfig *configs = glXGetFBConfigs(display, 0, &config_count);
    for (int i = 0; i < visual_count; i++) {
        int has_gl = 0, j = 0;
        glXGetConfig(display, &visuals[i], GLX_USE_GL, &has_gl);
        while (j < config_count && attribute(display, configs[j], GLX_VISUAL_ID) != visuals[i].visualid) j++;
        REQUIRE(has_gl && j < config_count);
    }
}

static GLXFBConfig translucent_config(Display *display) {
    const int wanted[] = {GLX_DOUBLEBUFFER, True, GLX_ALPHA_SIZE, 8, GLX_DEPTH_SIZE, 24, None};
    int count;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, wanted, &count);
    for (int i = 0; i < count; i++)
        if (glXGetVisualFromFBConfig(display, configs[i])->depth == 32) return configs[i];
    return NULL;
}

static unsigned long shown(Display *display, Window window, int x, int y) {
    return XGetPixel(XGetImage(display, window, x, y, 1, 1, AllPlanes, ZPixmap), 0, 0);
}

int main(int argc, char **argv) {
    Display *display = XOpenDisplay(NULL);
    REQUIRE(argc == 2 && display);
    check_each_visual_has_a_config(display);
    GLXFBConfig config = translucent_config(display);
    REQUIRE(config);

    XErrorHandler usual = XSetErrorHandler(note_error);
    unsigned long first_trapped = NextRequest(display);
    REQUIRE(!glXCreateContextAttribsARB(display, config, NULL, True, (int[]){GLX_CONTEXT_MAJOR_VERSION_ARB, 9, None}));
    XSync(display, False);
    REQUIRE(error_serial >= first_trapped);
    XSetErrorHandler(usual);

    Window root = DefaultRootWindow(display);
    Visual *visual = glXGetVisualFromFBConfig(display, config)->visual;
    XSetWindowAttributes settings = {.colormap = XCreateColormap(display, root, visual, AllocNone)};
    Window window = XCreateWindow(display, root, 0, 0, WIDTH, HEIGHT, 0, 32, InputOutput, visual,
                                  CWColormap | CWBorderPixel, &settings);
    XMapWindow(display, window);
    REQUIRE(glXMakeCurrent(display, window, glXCreateContextWithConfigSGIX(display, config, GLX_RGBA_TYPE, NULL, True)));
    unsigned is_accelerated = 1;
    REQUIRE(glXQueryCurrentRendererIntegerMESA(GLX_RENDERER_ACCELERATED_MESA, &is_accelerated) && !is_accelerated);

    glClearColor(.2f, 0, 0, .4f);
    glClear(GL_COLOR_BUFFER_BIT);
    glXSwapBuffers(display, window);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glXCopySubBufferMESA(display, window, 0, 0, 8, 8);
    REQUIRE(shown(display, window, 0, 0) == 0x66330000 && shown(display, window, 0, HEIGHT - 1) == 0xff00ff00);

    render(argv[1]);
    glXSwapBuffers(display, window);
}
