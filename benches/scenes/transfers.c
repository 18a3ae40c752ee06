/* Scenes that move data to or from the driver in every frame. */
#include "scene.h"

enum { SIDE = 8, VIDEO_WIDTH = 960, VIDEO_HEIGHT = 540, CAMERA_WIDTH = 320, CAMERA_HEIGHT = 240 };

static Mesh meshes[2];

static void prepare_buffers(void) {
    meshes[0] = upload_fixed(tessellate(hills, 32, 32));
    meshes[1] = tessellate(torus, 32, 32);
    enable_lighting();
}

/* One buffer is refilled before every draw, by orphaning and by overwriting in turn. */
static void draw_buffers(int frame) {
    GLsizeiptr bytes = meshes[0].vertex_count * sizeof(Vertex);
    clear();
    orbit_camera(8, 50, frame);
    for (int i = 0; i < SIDE * SIDE; i++) {
        const Vertex *vertices = meshes[(i + frame) % 3 == 0].vertices;
        if (i % 2) glBufferSubData(GL_ARRAY_BUFFER, 0, bytes, vertices);
        else glBufferData(GL_ARRAY_BUFFER, bytes, vertices, GL_STREAM_DRAW);
        push_cell(i, SIDE);
        glColor3fv(tint(i));
        draw_mesh(&meshes[0]);
        glPopMatrix();
    }
}

const Scene stream_buffers_scene = {
    "stream-buffers", "64 draws of 2,048 triangles from a buffer that is refilled before each", prepare_buffers,
    draw_buffers};

static GLubyte *videos[2];

static void prepare_textures(void) {
    for (int i = 0; i < 2; i++) {
        videos[i] = allocate(4 * VIDEO_WIDTH * VIDEO_HEIGHT);
        paint_pattern(videos[i], VIDEO_WIDTH, VIDEO_HEIGHT, i);
    }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, VIDEO_WIDTH, VIDEO_HEIGHT, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
}

static void draw_textures(int frame) {
    for (int i = 0; i < 4; i++) {
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, VIDEO_WIDTH, VIDEO_HEIGHT, i < 2 ? GL_RGBA : GL_BGRA,
                        GL_UNSIGNED_BYTE, videos[(i + frame) % 2]);
        glViewport(i % 2 * WIDTH / 2, i / 2 * HEIGHT / 2, WIDTH / 2, HEIGHT / 2);
        fill_screen(1, 0);
    }
}

const Scene stream_textures_scene = {
    "stream-textures", "four 960x540 video frames, RGBA and BGRA, uploaded and drawn scaled", prepare_textures,
    draw_textures};

static void prepare_camera(void) {
    meshes[0] = upload_fixed(tessellate(hills, 16, 16));
    meshes[1] = upload_fixed(tessellate(sphere, 16, 8));
    pattern_texture(256, 4, GL_LINEAR_MIPMAP_LINEAR);
    enable_lighting();
}

static void draw_camera(int frame) {
    static GLubyte colours[CAMERA_HEIGHT][CAMERA_WIDTH][3];
    static float depths[CAMERA_HEIGHT][CAMERA_WIDTH];
    clear();
    orbit_camera(6, 30, frame);
    for (int i = 0; i < 4 * 4; i++) {
        push_cell(i, 4);
        glColor3fv(tint(i));
        draw_mesh(&meshes[1]);
        glPopMatrix();
    }
    glTranslatef(0, -0.7f, 0);
    glScalef(12, 4, 12);
    glEnable(GL_TEXTURE_2D);
    draw_mesh(&meshes[0]);
    glDisable(GL_TEXTURE_2D);
    glReadPixels(0, 0, CAMERA_WIDTH, CAMERA_HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, colours);
    glReadPixels(0, 0, CAMERA_WIDTH, CAMERA_HEIGHT, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
}

const Scene read_back_scene = {
    "read-back", "a simulator's 320x240 camera, with RGB and depth read back", prepare_camera, draw_camera,
    .width = CAMERA_WIDTH, .height = CAMERA_HEIGHT};
