/* A compositor with one surface, which records what is committed and can be made to misbehave. It runs in a
 * thread of the program, and only while the program does not hold `compositor.lock`. */
#include <poll.h>
#include <pthread.h>
#include <string.h>
#include <wayland-server.h>

static struct {
    pthread_mutex_t lock;
    struct wl_display *display;
    struct wl_client *client;
    /* What the program sets. */
    int withholds_frames, keeps_buffers;
    /* What has been asked since the last commit. */
    struct wl_resource *attached, *frame;
    int pending_damage[4];
    /* What has been committed. */
    int commits, frames_asked, width, height, format, offset[2], damage[4];
    unsigned pixels[64][64];
} compositor = {.lock = PTHREAD_MUTEX_INITIALIZER};

static void on_destroy(struct wl_client *client, struct wl_resource *surface) { wl_resource_destroy(surface); }

static void on_attach(struct wl_client *client, struct wl_resource *surface, struct wl_resource *buffer, int x, int y) {
    compositor.attached = buffer;
    compositor.offset[0] = x, compositor.offset[1] = y;
}

static void on_damage(struct wl_client *client, struct wl_resource *surface, int x, int y, int width, int height) {
    memcpy(compositor.pending_damage, (int[]){x, y, width, height}, sizeof compositor.pending_damage);
}

static void on_frame(struct wl_client *client, struct wl_resource *surface, uint32_t id) {
    compositor.frame = wl_resource_create(client, &wl_callback_interface, 1, id);
    compositor.frames_asked++;
}

static void on_commit(struct wl_client *client, struct wl_resource *surface) {
    struct wl_shm_buffer *buffer = wl_shm_buffer_get(compositor.attached);
    compositor.width = wl_shm_buffer_get_width(buffer);
    compositor.height = wl_shm_buffer_get_height(buffer);
    compositor.format = wl_shm_buffer_get_format(buffer);
    for (int y = 0; y < compositor.height; y++) {
        const char *row = (char *)wl_shm_buffer_get_data(buffer) + y * wl_shm_buffer_get_stride(buffer);
        memcpy(compositor.pixels[y], row, 4 * compositor.width);
    }
    memcpy(compositor.damage, compositor.pending_damage, sizeof compositor.damage);
    compositor.commits++;
    /* As Weston does, it holds each buffer until the next one comes. */
    static uint32_t shown;
    struct wl_resource *last = wl_client_get_object(client, shown);
    if (last && last != compositor.attached && wl_shm_buffer_get(last) && !compositor.keeps_buffers) wl_buffer_send_release(last);
    shown = wl_resource_get_id(compositor.attached);
    if (compositor.frame && !compositor.withholds_frames) {
        wl_callback_send_done(compositor.frame, 0);
        wl_resource_destroy(compositor.frame);
        compositor.frame = NULL;
    }
}

static void on_create_surface(struct wl_client *client, struct wl_resource *global, uint32_t id) {
    static const struct wl_surface_interface requests = {
        .destroy = on_destroy, .attach = on_attach, .frame = on_frame, .commit = on_commit, .damage_buffer = on_damage};
    wl_resource_set_implementation(wl_resource_create(client, &wl_surface_interface, 4, id), &requests, NULL, NULL);
}

static void on_bind(struct wl_client *client, void *data, uint32_t version, uint32_t id) {
    static const struct wl_compositor_interface requests = {.create_surface = on_create_surface};
    wl_resource_set_implementation(wl_resource_create(client, &wl_compositor_interface, version, id), &requests, NULL, NULL);
}

static void *serve(void *unused) {
    struct wl_event_loop *loop = wl_display_get_event_loop(compositor.display);
    while (poll(&(struct pollfd){wl_event_loop_get_fd(loop), POLLIN}, 1, -1) >= 0) {
        pthread_mutex_lock(&compositor.lock);
        wl_event_loop_dispatch(loop, 0);
        wl_display_flush_clients(compositor.display);
        pthread_mutex_unlock(&compositor.lock);
    }
    return NULL;
}

/* Serves one end of a socket. */
static void start_compositor(int socket) {
    compositor.display = wl_display_create();
    wl_global_create(compositor.display, &wl_compositor_interface, 4, NULL, on_bind);
    wl_display_init_shm(compositor.display);
    compositor.client = wl_client_create(compositor.display, socket);
    pthread_create(&(pthread_t){0}, NULL, serve, NULL);
}
