/* Scenes bound by the cost of a draw call and of the state change before it. */
#include "scene.h"

enum { SIDE = 80, DRAWS = SIDE * SIDE, TEXTURES = 64 };

static Mesh mesh;
static GLuint program, textures[TEXTURES];

static void prepare_small(void) {
    mesh = upload_fixed(tessellate(sphere, 3, 3));
    enable_lighting();
}

static void draw_field(int frame, void (*change_state)(int index)) {
    clear();
    orbit_camera(75, 55, frame);
    for (int i = 0; i < DRAWS; i++) {
        push_cell(i, SIDE);
        change_state(i);
        glDrawElements(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_INT, NULL);
        glPopMatrix();
    }
}

static void change_colour(int index) {
    glColor3fv(tint(index));
}

static void draw_small(int frame) {
    draw_field(frame, change_colour);
}

const Scene small_draws_scene = {
    "small-draws", "6,400 lit draws of 18 triangles, each with its own matrix and colour", prepare_small, draw_small};

static GLint model_view, albedo;

static void prepare_uniforms(void) {
    mesh = upload_generic(tessellate(sphere, 3, 3));
    program = link_program(MESH_VERTEX_SHADER, PHONG_FRAGMENT_SHADER);
    model_view = uniform(program, "model_view");
    albedo = uniform(program, "albedo");
    orbit_camera(75, 55, 0);
    send_matrices(program);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

static void change_uniforms(int index) {
    float matrix[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    glUniformMatrix4fv(model_view, 1, GL_FALSE, matrix);
    glUniform3fv(albedo, 1, tint(index));
}

static void draw_uniforms(int frame) {
    draw_field(frame, change_uniforms);
}

const Scene uniform_changes_scene = {
    "uniform-changes", "6,400 Phong-shaded draws, two uniforms set before each", prepare_uniforms, draw_uniforms};

static void prepare_textures(void) {
    prepare_small();
    for (int i = 0; i < TEXTURES; i++) textures[i] = pattern_texture(64, i, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_TEXTURE_2D);
}

static void change_texture(int index) {
    glBindTexture(GL_TEXTURE_2D, textures[index * 7 % TEXTURES]);
}

static void draw_textures(int frame) {
    draw_field(frame, change_texture);
}

const Scene texture_changes_scene = {
    "texture-changes", "6,400 lit draws, one of 64 mipmapped textures bound before each", prepare_textures,
    draw_textures};
