/* Scenes bound by vertices and triangle setup. */
#include "scene.h"

static Mesh mesh;
static GLuint list, program;

static void prepare_immediate(void) {
    mesh = tessellate(torus, 40, 20);
    enable_lighting();
}

static void draw_immediate_tori(int frame) {
    clear();
    orbit_camera(8, 50, frame);
    for (int i = 0; i < 8 * 8; i++) {
        push_cell(i, 8);
        glColor3fv(tint(i));
        draw_immediate(&mesh);
        glPopMatrix();
    }
}

const Scene immediate_scene = {
    "immediate", "102,400 lit triangles through glBegin and glEnd", prepare_immediate, draw_immediate_tori};

static void prepare_lists(void) {
    prepare_immediate();
    list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    draw_immediate(&mesh);
    glEndList();
}

static void draw_lists(int frame) {
    clear();
    orbit_camera(12, 50, frame);
    for (int i = 0; i < 14 * 14; i++) {
        push_cell(i, 14);
        glColor3fv(tint(i));
        glCallList(list);
        glPopMatrix();
    }
}

const Scene display_lists_scene = {
    "display-lists", "196 calls of a list of 1,600 lit triangles", prepare_lists, draw_lists};

static void prepare_phong(void) {
    mesh = upload_generic(tessellate(torus, 1000, 500));
    free(mesh.vertices);
    free(mesh.indices);
    program = link_program(MESH_VERTEX_SHADER, PHONG_FRAGMENT_SHADER);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

static void draw_phong(int frame) {
    clear();
    orbit_camera(1.15f, 45, frame);
    send_matrices(program);
    draw_mesh(&mesh);
}

const Scene phong_mesh_scene = {
    "phong-mesh", "one mesh of a million triangles, lit per pixel", prepare_phong, draw_phong};

enum { INSTANCES = 10000 };

static const char INSTANCE_VERTEX_SHADER[] = GLSL(330,
    uniform mat4 projection, model_view;
    in vec3 position, normal, colour;
    in vec4 placement;
    out vec3 shade;
    void main() {
        shade = colour * (0.2 + 0.8 * max(dot(mat3(model_view) * normal, vec3(0.36, 0.8, 0.48)), 0.0));
        gl_Position = projection * (model_view * vec4(placement.xyz + placement.w * position, 1.0));
    });

static const char INSTANCE_FRAGMENT_SHADER[] = GLSL(330,
    in vec3 shade;
    out vec4 result;
    void main() { result = vec4(shade, 1.0); });

GLuint scatter_instances(void) {
    static float instances[INSTANCES][7];
    for (int i = 0; i < INSTANCES; i++) {
        float angle = 2 * M_PI * noise(i, 0), radius = 12 + 22 * noise(i, 1), *instance = instances[i];
        instance[0] = radius * cosf(angle);
        instance[1] = 4 * noise(i, 2) - 2;
        instance[2] = radius * sinf(angle);
        instance[3] = 0.3f + 0.7f * noise(i, 3);
        for (int channel = 0; channel < 3; channel++) instance[4 + channel] = tint(i)[channel];
    }
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof instances, instances, GL_STATIC_DRAW);
    glVertexAttribPointer(PLACEMENT, 4, GL_FLOAT, GL_FALSE, sizeof *instances, NULL);
    glVertexAttribPointer(COLOUR, 3, GL_FLOAT, GL_FALSE, sizeof *instances, (void *)(4 * sizeof(float)));
    for (GLuint attribute = PLACEMENT; attribute <= COLOUR; attribute++) {
        glEnableVertexAttribArray(attribute);
        glVertexAttribDivisor(attribute, 1);
    }
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    return link_program(INSTANCE_VERTEX_SHADER, INSTANCE_FRAGMENT_SHADER);
}

static void prepare_instances(void) {
    mesh = upload_generic(tessellate(sphere, 6, 4));
    program = scatter_instances();
}

static void draw_instances(int frame) {
    clear();
    orbit_camera(60, 30, frame);
    send_matrices(program);
    glDrawElementsInstanced(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_INT, NULL, INSTANCES);
}

const Scene instancing_scene = {
    "instancing", "10,000 instances of a 48-triangle rock in one draw", prepare_instances, draw_instances};
