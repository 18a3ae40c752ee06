/* Checks what a Wayland compositor gets from each swap, and that one which misbehaves cannot stop the program. */
#include <sys/socket.h>
#include <wayland-client.h>
#include <wayland-egl.h>

#include "compositor.h"
#include "swaps.h"

enum { WIDTH = 40, HEIGHT = 30 };
static const EGLint CORNER[] = {2, 4, 6, 8}, OTHER_CORNER[] = {30, 20, 10, 10};
static struct wl_display *connection;
static struct wl_egl_window *window;

static void on_global(void *found, struct wl_registry *registry, uint32_t name, const char *interface, uint32_t version) {
    if (!strcmp(interface, "wl_compositor")) *(void **)found = wl_registry_bind(registry, name, &wl_compositor_interface, 4);
}

static void on_done(void *flag, struct wl_callback *callback, uint32_t time) { *(int *)flag = 1; }

/* Swaps, and waits until the compositor has it. */
static void show(const EGLint *damage) { REQUIRE(swap_with_damage(damage, !!damage) && wl_display_roundtrip(connection) >= 0); }

static unsigned shown(int x, int y) { return compositor.pixels[y][x] & 0xffffff; }

static int has_damage(int x, int y, int width, int height) {
    return !memcmp(compositor.damage, (int[]){x, y, width, height}, sizeof compositor.damage);
}

/* Buffers take turns, so each must also catch up with the damage of the frames that it has missed. */
static void check_damage(void) {
    REQUIRE(query(EGL_BUFFER_AGE_EXT) == 0);
    fill(RED, NULL);
    show(CORNER);
    REQUIRE(has_damage(0, 0, WIDTH, HEIGHT) && compositor.format == WL_SHM_FORMAT_XRGB8888 && query(EGL_BUFFER_AGE_EXT) == 1);
    for (unsigned frame = 1; frame < 7; frame++) {
        const EGLint *area = frame % 2 ? CORNER : OTHER_CORNER;
        fill(frame, area);
        show(area);
        REQUIRE(has_damage(area[0], HEIGHT - area[1] - area[3], area[2], area[3]) && shown(0, 0) == RED);
        REQUIRE(shown(2, HEIGHT - 5) == frame - !(frame % 2) && shown(WIDTH - 1, 0) == (frame == 1 ? RED : frame - frame % 2));
    }
    REQUIRE(!swap_with_damage(NULL, 1) && eglGetError() == EGL_BAD_PARAMETER);
}

/* No glViewport is called. A size that is set within a frame is for the next one. */
static void check_resizing(void) {
    wl_egl_window_resize(window, 50, 20, -10, 0);
    fill(GREEN, NULL);
    wl_egl_window_resize(window, 60, 24, 0, 0);
    show(CORNER);
    int width, height;
    wl_egl_window_get_attached_size(window, &width, &height);
    REQUIRE(width == 50 && height == 20 && compositor.width == 50 && has_damage(0, 0, 50, 20));
    REQUIRE(shown(49, 19) == GREEN && compositor.offset[0] == -10 && query(EGL_BUFFER_AGE_EXT) == 0);
    fill(BLUE, NULL);
    show(NULL);
    REQUIRE(compositor.width == 60 && compositor.height == 24 && shown(59, 23) == BLUE && compositor.offset[0] == 0);
}

static void check_pacing(void) {
    REQUIRE(compositor.frames_asked == compositor.commits && eglSwapInterval(display, 0));
    int asked = compositor.frames_asked, has_run = 0;
    /* The driver reads the socket, but leaves the program's events to the program. */
    wl_callback_add_listener(wl_display_sync(connection), &(struct wl_callback_listener){on_done}, &has_run);
    compositor.keeps_buffers = 1;
    for (unsigned frame = 0; frame < 20; frame++) {
        fill(frame, NULL);
        REQUIRE(eglSwapBuffers(display, surface));
    }
    REQUIRE(!has_run && wl_display_roundtrip(connection) >= 0 && has_run && compositor.frames_asked == asked && shown(0, 0) == 19);

    /* A hidden window gets no frame callback. */
    compositor.withholds_frames = 1;
    REQUIRE(eglSwapInterval(display, 1));
    show(NULL);
    fill(RED, NULL);
    show(NULL);
    REQUIRE(compositor.frames_asked == asked + 1 && shown(0, 0) == RED && eglSwapInterval(display, 0));
}

/* The frame that a stopped compositor has missed is made up for by the next. */
static void check_stopped_compositor(void) {
    pthread_mutex_lock(&compositor.lock);
    REQUIRE(eglSwapBuffers(display, surface));
    fill(GREEN, NULL);
    REQUIRE(eglSwapBuffers(display, surface));
    pthread_mutex_unlock(&compositor.lock);
    REQUIRE(wl_display_roundtrip(connection) >= 0);
    show(CORNER);
    REQUIRE(shown(59, 0) == GREEN && has_damage(0, 0, 60, 24));
}

int main(void) {
    int sockets[2];
    REQUIRE(socketpair(AF_UNIX, SOCK_STREAM, 0, sockets) == 0);
    start_compositor(sockets[0]);
    connection = wl_display_connect_to_fd(sockets[1]);
    struct wl_compositor *global = NULL;
    wl_registry_add_listener(wl_display_get_registry(connection), &(struct wl_registry_listener){on_global}, &global);
    REQUIRE(wl_display_roundtrip(connection) >= 0 && global);
    struct wl_surface *shown_surface = wl_compositor_create_surface(global);
    window = wl_egl_window_create(shown_surface, WIDTH, HEIGHT);

    open_display(EGL_PLATFORM_WAYLAND_KHR, connection, 0);
    REQUIRE(eglGetDisplay((EGLNativeDisplayType)connection) == display);
    draw_to(eglCreatePlatformWindowSurface(display, config, window, NULL));
    REQUIRE(!eglCreatePlatformWindowSurface(display, config, window, NULL) && eglGetError() == EGL_BAD_ALLOC);
    REQUIRE(!eglCreatePlatformPixmapSurface(display, config, window, NULL) && eglGetError() == EGL_BAD_PARAMETER);
    check_damage();
    check_resizing();
    check_pacing();
    check_stopped_compositor();

    /* A window may be destroyed before its surface. */
    wl_egl_window_destroy(window);
    REQUIRE(!eglSwapBuffers(display, surface) && eglGetError() == EGL_BAD_NATIVE_WINDOW && eglDestroySurface(display, surface));
    open_display(EGL_PLATFORM_WAYLAND_KHR, connection, 8);
    window = wl_egl_window_create(shown_surface, WIDTH, HEIGHT);
    draw_to(eglCreateWindowSurface(display, config, (EGLNativeWindowType)window, NULL));
    show(NULL);
    REQUIRE(compositor.format == WL_SHM_FORMAT_ARGB8888);

    /* The compositor goes while a frame callback is awaited. The program then leaves with the context current. */
    pthread_mutex_lock(&compositor.lock);
    wl_client_destroy(compositor.client);
    REQUIRE(!eglSwapBuffers(display, surface) && eglGetError() == EGL_BAD_NATIVE_WINDOW && eglTerminate(display));
    wl_display_disconnect(connection);
    REQUIRE(eglReleaseThread());
}
