/* Programs, their uniforms, and the shaders that several scenes use. */
#include <err.h>

#include "scene.h"

const char MESH_VERTEX_SHADER[] = GLSL(120,
    uniform mat4 projection, model_view;
    attribute vec4 position;
    attribute vec3 normal;
    varying vec3 eye, facing;
    void main() {
        vec4 place = model_view * position;
        eye = place.xyz;
        facing = mat3(model_view) * normal;
        gl_Position = projection * place;
    });

const char SCREEN_VERTEX_SHADER[] = GLSL(120,
    varying vec2 uv;
    void main() {
        uv = gl_MultiTexCoord0.xy;
        gl_Position = gl_Vertex;
    });

const char PHONG_FRAGMENT_SHADER[] = GLSL(120,
    uniform vec3 albedo = vec3(0.9, 0.5, 0.2);
    varying vec3 eye, facing;
    void main() {
        vec3 n = normalize(facing), l = normalize(vec3(10.0, 20.0, 10.0) - eye);
        float shine = pow(max(dot(reflect(-l, n), normalize(-eye)), 0.0), 30.0);
        gl_FragColor = vec4(albedo * (0.15 + 0.85 * max(dot(n, l), 0.0)) + 0.5 * shine, 1.0);
    });

static void require_built(GLuint object) {
    GLint is_built;
    char log[1024];
    if (glIsShader(object)) {
        glGetShaderiv(object, GL_COMPILE_STATUS, &is_built);
        glGetShaderInfoLog(object, sizeof log, NULL, log);
    } else {
        glGetProgramiv(object, GL_LINK_STATUS, &is_built);
        glGetProgramInfoLog(object, sizeof log, NULL, log);
    }
    if (!is_built) errx(1, "cannot build a program: %s", log);
}

static void attach(GLuint program, GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    require_built(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

GLuint link_program(const char *vertex, const char *fragment) {
    return link_tessellated(vertex, NULL, NULL, fragment);
}

GLuint link_tessellated(const char *vertex, const char *control, const char *evaluation, const char *fragment) {
    static const char *const attributes[] = {
        [POSITION] = "position", [NORMAL] = "normal", [PLACEMENT] = "placement", [COLOUR] = "colour"};
    GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, vertex);
    if (control) attach(program, GL_TESS_CONTROL_SHADER, control);
    if (evaluation) attach(program, GL_TESS_EVALUATION_SHADER, evaluation);
    attach(program, GL_FRAGMENT_SHADER, fragment);
    for (GLuint i = POSITION; i <= COLOUR; i++) glBindAttribLocation(program, i, attributes[i]);
    glLinkProgram(program);
    require_built(program);
    glUseProgram(program);
    return program;
}

GLuint link_compute(const char *source) {
    GLuint program = glCreateProgram();
    attach(program, GL_COMPUTE_SHADER, source);
    glLinkProgram(program);
    require_built(program);
    return program;
}

GLuint shader_buffer(GLenum target, GLuint index, size_t bytes, const void *contents) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBufferBase(target, index, buffer);
    glBufferData(target, bytes, contents, GL_DYNAMIC_COPY);
    return buffer;
}

GLint uniform(GLuint program, const char *name) {
    return glGetUniformLocation(program, name);
}

void send_matrices(GLuint program) {
    float matrix[16];
    glGetFloatv(GL_PROJECTION_MATRIX, matrix);
    glUniformMatrix4fv(uniform(program, "projection"), 1, GL_FALSE, matrix);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    glUniformMatrix4fv(uniform(program, "model_view"), 1, GL_FALSE, matrix);
}

void bind_sampler(GLuint program, const char *name, int unit, GLuint texture) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture);
    glUniform1i(uniform(program, name), unit);
}
