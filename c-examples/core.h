/* The camera, shading and props of the core-profile examples. They use OpenGL 3.3, unless they define OPENGL_4_3. */
#pragma once
#include "matrix.h"
#include "shader.h"
#include "target.h"

#ifdef OPENGL_4_3
#define CONTEXT_VERSION 4, 3
#define VERSION_LINE "#version 430 core\n"
#else
#define CONTEXT_VERSION 3, 3
#define VERSION_LINE "#version 330 core\n"
#endif

static const char PREAMBLE[] = VERSION_LINE GLSL(
    uniform mat4 view_projection, model;
    uniform vec3 eye, colour;
    uniform bool is_floor;
    const vec3 BACKDROP = vec3(0.07, 0.08, 0.11);

    /* The floor is tiled, and fades with distance. */
    vec3 albedo(vec3 position) {
        if (!is_floor) return colour;
        vec2 wave = clamp(20.0 * sin(3.1415927 * position.xz), -1.0, 1.0);
        float fade = max(0.0, 1.0 - length(position.xz) / 10.0);
        return colour * fade * fade * (0.85 + 0.15 * wave.x * wave.y);
    }

    /* Blinn-Phong, for a white light in the unit direction `to_light`. */
    vec3 reflected(vec3 surface, vec3 position, vec3 normal, vec3 to_light) {
        vec3 halfway = normalize(to_light + normalize(eye - position));
        float shine = is_floor ? 0.0 : 0.6 * pow(max(dot(normal, halfway), 0.0), 60.0);
        return max(dot(normal, to_light), 0.0) * (surface + shine);
    }

    vec3 ambient(vec3 surface, vec3 normal) {
        return BACKDROP + surface * (0.17 + 0.08 * normal.y);
    });

/* Passes on world positions and normals. */
static const char SURFACE_VERTEX[] = GLSL(
    layout(location = 0) in vec3 vertex;
    layout(location = 1) in vec3 vertex_normal;
    out vec3 position, normal;
    void main() {
        position = vec3(model * vec4(vertex, 1));
        normal = normalize(mat3(model) * vertex_normal);
        gl_Position = view_projection * vec4(position, 1);
    });

/* One triangle that covers the viewport. */
static const char SCREEN_VERTEX[] = GLSL(
    out vec2 uv;
    void main() {
        uv = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1);
        gl_Position = vec4(2.0 * uv - 1.0, 0, 1);
    });

static inline GLuint surface_program(const char *fragment) {
    return link_program(PREAMBLE, SURFACE_VERTEX, 0, fragment);
}

static inline GLuint screen_program(const char *fragment) {
    return link_program(PREAMBLE, SCREEN_VERTEX, 0, fragment);
}

static void (*draw_picture)(void);
static GLuint plain_array;
static Matrix view_projection;
static float eye[3];

static inline void display(void) {
    draw_into_window();
    glDisable(GL_BLEND);
    glEnable(GL_DEPTH_TEST);
    clear_to(BACKDROP);
    draw_picture();
    glutSwapBuffers();
}

/* Calls `set_up`, and then `draw` for each frame, with cleared buffers and the depth test on. */
static inline void run(int argc, char **argv, unsigned buffers, void (*set_up)(void), void (*draw)(void)) {
    draw_picture = draw;
    glutInitContextVersion(CONTEXT_VERSION);
    glutInitContextProfile(GLUT_CORE_PROFILE);
    open_window(argc, argv, buffers, display);
    glGenVertexArrays(1, &plain_array);
    glBindVertexArray(plain_array);
    glutSetVertexAttribCoord3(0);
    glutSetVertexAttribNormal(1);
    set_up();
    glutMainLoop();
}

/* Takes effect at the next `use`. */
static inline void camera(float distance, float pitch, float yaw, float level) {
    Matrix view = orbit(distance, pitch, yaw, level);
    view_projection = product(perspective(0.25f, aspect()), view);
    /* The view's third row is the direction back towards the eye. */
    for (int i = 0; i < 3; i++) eye[i] = distance * view.at[4 * i + 2];
    eye[1] += level;
}

static inline void set_matrix(const char *name, Matrix matrix) {
    glUniformMatrix4fv(uniform(name), 1, GL_FALSE, matrix.at);
}

static inline void use(GLuint program) {
    glUseProgram(program);
    set_matrix("view_projection", view_projection);
    glUniform3fv(uniform("eye"), 1, eye);
}

static inline void cover_viewport(void) {
    glDisable(GL_DEPTH_TEST);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEnable(GL_DEPTH_TEST);
}

/* Gives the next shape a colour and a place. */
static inline void place(int colour, float x, float y, float z, Matrix shape) {
    glUniform3fv(uniform("colour"), 1, COLOURS[colour]);
    set_matrix("model", product(translation(x, y, z), shape));
}

static inline void ball_at(int colour, float x, float y, float z, float radius) {
    place(colour, x, y, z, scaling(radius, radius, radius));
    glutSolidSphere(1, 40, 24);
}

static inline void tiled_floor(void) {
    glUniform1i(uniform("is_floor"), 1);
    place(IVORY, 0, -0.5f, 0, scaling(22, 1, 22));
    glutSolidCube(1);
    glUniform1i(uniform("is_floor"), 0);
}

/* A teapot, a ball and a ring, in the given colours. */
static inline void props(int teapot, int ball, int ring) {
    place(teapot, -0.1f, TEAPOT_BASE, 0, rotation(0, -20));
    glutSolidTeapot(1);
    ball_at(ball, -2.1f, 0.5f, 1.1f, 0.5f);
    place(ring, 2.2f, 0.65f, 1.5f, rotation(0, -35));
    glutSolidTorus(0.18, 0.47, 24, 48);
}
