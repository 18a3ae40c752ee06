/* How long a user waits for a first picture. */
#include <stdio.h>

#include "scene.h"

static Mesh mesh;

static void prepare_first(void) {
    mesh = tessellate(torus, 40, 20);
    enable_lighting();
}

static void draw_first(int frame) {
    clear();
    orbit_camera(2, 40, frame);
    draw_immediate(&mesh);
}

const Scene first_frame_scene = {
    "first-frame", "from starting the process to a finished lit frame", prepare_first, draw_first, COLD_START};

static void prepare_program(void) {
    mesh = upload_generic(tessellate(torus, 24, 12));
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

/* Each program has its own constants in both stages, too slight to see, so that no cache can serve it. */
static void draw_program(int frame) {
    static int serial;
    double nearly_one = 1 + 2e-7 * ++serial;
    char vertex[1024], fragment[1024];
    snprintf(vertex, sizeof vertex, GLSL(120,
        uniform mat4 projection, model_view;
        attribute vec4 position;
        attribute vec3 normal;
        varying vec3 to_eye, to_light, facing;
        void main() {
            vec4 place = model_view * position;
            to_eye = -place.xyz;
            to_light = vec3(10.0, 20.0, 10.0) * %.8f - place.xyz;
            facing = mat3(model_view) * normal;
            gl_Position = projection * place;
        }), nearly_one);
    snprintf(fragment, sizeof fragment, GLSL(120,
        varying vec3 to_eye, to_light, facing;
        void main() {
            vec3 n = normalize(facing), l = normalize(to_light);
            float shine = pow(max(dot(reflect(-l, n), normalize(to_eye)), 0.0), 30.0 * %.8f);
            gl_FragColor = vec4(vec3(0.2, 0.5, 0.9) * (0.15 + max(dot(n, l), 0.0)) + shine, 1.0);
        }), nearly_one);
    GLuint program = link_program(vertex, fragment);
    clear();
    orbit_camera(2.5f, 40, frame);
    send_matrices(program);
    draw_mesh(&mesh);
    glDeleteProgram(program);
}

const Scene new_program_scene = {
    "new-program", "compiling and linking a new Phong program, and its first frame", prepare_program, draw_program,
    LATENCY};
