/* `x11_swaps xcb|xlib` checks what reaches the server from a window and a pixmap on that platform of EGL. */
#include <X11/Xlib.h>
#include <string.h>
#include <xcb/xcb.h>

#include "swaps.h"

enum { SIDE = 40 };
static xcb_connection_t *server;

/* Counted from the top left. */
static unsigned shown(xcb_drawable_t drawable, int x, int y) {
    REQUIRE(eglWaitClient());
    xcb_get_image_cookie_t asked = xcb_get_image(server, XCB_IMAGE_FORMAT_Z_PIXMAP, drawable, x, y, 1, 1, ~0u);
    xcb_get_image_reply_t *image = xcb_get_image_reply(server, asked, NULL);
    REQUIRE(image);
    return *(unsigned *)xcb_get_image_data(image) & 0xffffff;
}

static void done(xcb_void_cookie_t request) { REQUIRE(!xcb_request_check(server, request)); }

/* XCB's IDs have 32 bits and Xlib's 64, so each platform gets the address of its own kind. */
#define NATIVE(id) (is_xcb ? (void *)&(id) : (void *)&(XID){id})

int main(int argc, char **argv) {
    REQUIRE(argc == 2);
    int is_xcb = !strcmp(argv[1], "xcb");
    server = xcb_connect(NULL, NULL);
    xcb_screen_t *screen = xcb_setup_roots_iterator(xcb_get_setup(server)).data;
    open_display(is_xcb ? EGL_PLATFORM_XCB_EXT : EGL_PLATFORM_X11_KHR, is_xcb ? (void *)server : XOpenDisplay(NULL), 0);
    EGLint visual;
    REQUIRE(eglGetConfigAttrib(display, config, EGL_NATIVE_VISUAL_ID, &visual) && visual == (EGLint)screen->root_visual);

    xcb_window_t window = xcb_generate_id(server);
    REQUIRE(!eglCreatePlatformWindowSurface(display, config, NATIVE(window), NULL) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
    xcb_create_window(server, 0, window, screen->root, 0, 0, SIDE, SIDE, 0, XCB_WINDOW_CLASS_INPUT_OUTPUT, visual, 0, NULL);
    done(xcb_map_window_checked(server, window));
    draw_to(eglCreatePlatformWindowSurface(display, config, NATIVE(window), NULL));

    /* The first frame is shown whole, whatever its damage. */
    const EGLint corner[] = {2, 4, 6, 8}, outside[] = {-9, -9, 5, 5};
    REQUIRE(query(EGL_BUFFER_AGE_EXT) == 0);
    fill(RED, NULL);
    REQUIRE(swap_with_damage(corner, 1) && shown(window, SIDE - 1, 0) == RED && query(EGL_BUFFER_AGE_EXT) == 1);
    fill(GREEN, corner);
    REQUIRE(swap_with_damage(corner, 1) && swap_with_damage(outside, 1));
    for (int frame = 0; frame < 2; frame++) {
        REQUIRE(shown(window, 2, SIDE - 5) == GREEN && shown(window, 7, SIDE - 12) == GREEN);
        REQUIRE(shown(window, 1, SIDE - 5) == RED && shown(window, 7, SIDE - 13) == RED);
        REQUIRE(eglSwapBuffers(display, surface));
    }

    done(xcb_configure_window_checked(server, window, XCB_CONFIG_WINDOW_WIDTH, &(unsigned){SIDE + 9}));
    REQUIRE(query(EGL_BUFFER_AGE_EXT) == 0 && query(EGL_WIDTH) == SIDE + 9);
    fill(BLUE, NULL);
    REQUIRE(eglSwapBuffers(display, surface) && shown(window, SIDE + 8, 0) == BLUE);
    done(xcb_destroy_window_checked(server, window));
    REQUIRE(!eglSwapBuffers(display, surface) && eglGetError() == EGL_BAD_NATIVE_WINDOW);

    /* A pixmap keeps what the server has drawn. */
    xcb_pixmap_t pixmap = xcb_generate_id(server);
    xcb_gcontext_t pen = xcb_generate_id(server);
    xcb_create_pixmap(server, screen->root_depth, pixmap, screen->root, SIDE, SIDE);
    xcb_create_gc(server, pen, pixmap, XCB_GC_FOREGROUND, &(unsigned){BLUE});
    done(xcb_poly_fill_rectangle_checked(server, pixmap, pen, 1, &(xcb_rectangle_t){0, 0, SIDE, SIDE / 2}));
    draw_to(eglCreatePlatformPixmapSurface(display, config, NATIVE(pixmap), NULL));
    fill(GREEN, corner);
    REQUIRE(shown(pixmap, 0, 0) == BLUE && shown(pixmap, 2, SIDE - 5) == GREEN);

    /* No error of the driver's is among the program's events, and it leaves a closed connection alone. */
    REQUIRE(eglTerminate(display) && !xcb_poll_for_event(server));
    xcb_disconnect(server);
    REQUIRE(eglReleaseThread());
}
