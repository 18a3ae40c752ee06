/* Binds X pixmaps to textures as a compositing window manager does, and saves the picture that they make. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>
#include <string.h>

#include "scene.h"

static Display *display;

/* A pixmap whose top half is `top`, as a texture on a quad from `left`. */
static void compose(int depth, unsigned long top, unsigned long bottom, float left) {
    int has_alpha = depth == 32, count, is_inverted;
    const int wanted[] = {GLX_DRAWABLE_TYPE, GLX_PIXMAP_BIT, GLX_BIND_TO_TEXTURE_TARGETS_EXT, GLX_TEXTURE_2D_BIT_EXT,
                          has_alpha ? GLX_BIND_TO_TEXTURE_RGBA_EXT : GLX_BIND_TO_TEXTURE_RGB_EXT, True,
                          GLX_RED_SIZE, 8, GLX_ALPHA_SIZE, 8 * has_alpha, None};
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, wanted, &count);
    /* Mesa lists 10 bits a channel first. */
    for (int red; count && !glXGetFBConfigAttrib(display, configs[0], GLX_RED_SIZE, &red) && red != 8; count--) configs++;
    REQUIRE(count && !glXGetFBConfigAttrib(display, configs[0], GLX_Y_INVERTED_EXT, &is_inverted) && is_inverted);
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 6, 4, depth);
    const int texture[] = {GLX_TEXTURE_TARGET_EXT, GLX_TEXTURE_2D_EXT, GLX_TEXTURE_FORMAT_EXT,
                           has_alpha ? GLX_TEXTURE_FORMAT_RGBA_EXT : GLX_TEXTURE_FORMAT_RGB_EXT, None};
    GLXPixmap bound = glXCreatePixmap(display, configs[0], pixmap, texture);
    XFillRectangle(display, pixmap, XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = bottom}), 0, 0, 6, 4);
    XFillRectangle(display, pixmap, XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = top}), 0, 0, 4, 2);
    ((PFNGLXBINDTEXIMAGEEXTPROC)glXGetProcAddress((const GLubyte *)"glXBindTexImageEXT"))(display, bound, GLX_FRONT_LEFT_EXT, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        glTexCoord2f(corner & 1, corner >> 1);
        glVertex2f(left + .75f * (corner & 1), .5f - (corner >> 1));
    }
    glEnd();
    /* llvmpipe would let the next pixmap overwrite the texture before it has drawn. */
    glFinish();
    ((PFNGLXRELEASETEXIMAGEEXTPROC)glXGetProcAddress((const GLubyte *)"glXReleaseTexImageEXT"))(display, bound, GLX_FRONT_LEFT_EXT);
    glXDestroyPixmap(display, bound);
}

int main(int argc, char **argv) {
    REQUIRE(argc == 2 && (display = XOpenDisplay(NULL)));
    REQUIRE(strstr(glXQueryExtensionsString(display, 0), "GLX_EXT_texture_from_pixmap"));
    int count;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_RED_SIZE, 8, GLX_DOUBLEBUFFER, False, None}, &count);
    REQUIRE(configs);
    GLXPbuffer target = glXCreatePbuffer(display, configs[0], (int[]){GLX_PBUFFER_WIDTH, WIDTH, GLX_PBUFFER_HEIGHT, HEIGHT, None});
    REQUIRE(glXMakeCurrent(display, target, glXCreateNewContext(display, configs[0], GLX_RGBA_TYPE, NULL, True)));
    draw_scene();
    glUseProgram(0);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    compose(24, 0xff8000, 0x0040ff, -.875f);
    compose(32, 0x80800000, 0xff00ff00, .125f);
    save(argv[1]);
}
