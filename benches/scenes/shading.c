/* Programs and offscreen targets. */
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
    static const char *const attributes[] = {
        [POSITION] = "position", [NORMAL] = "normal", [PLACEMENT] = "placement", [COLOUR] = "colour"};
    GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, vertex);
    attach(program, GL_FRAGMENT_SHADER, fragment);
    for (GLuint i = POSITION; i <= COLOUR; i++) glBindAttribLocation(program, i, attributes[i]);
    glLinkProgram(program);
    require_built(program);
    glUseProgram(program);
    return program;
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

static GLuint attach_texture(const Target *target, GLenum attachment, GLenum format) {
    GLenum layout = attachment == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT : GL_RGBA;
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, format, target->width, target->height, 0, layout, GL_FLOAT, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
    return texture;
}

Target make_target(int width, int height, int colour_count, const GLenum *colour_formats, GLenum depth_format) {
    Target target = {.width = width, .height = height};
    glGenFramebuffers(1, &target.framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    GLenum buffers[3] = {GL_NONE, GL_NONE, GL_NONE};
    for (int i = 0; i < colour_count; i++) {
        buffers[i] = GL_COLOR_ATTACHMENT0 + i;
        target.colours[i] = attach_texture(&target, buffers[i], colour_formats[i]);
    }
    if (depth_format) target.depth = attach_texture(&target, GL_DEPTH_ATTACHMENT, depth_format);
    glDrawBuffers(colour_count ? colour_count : 1, buffers);
    glReadBuffer(buffers[0]);
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) errx(1, "a framebuffer is incomplete");
    return target;
}

void draw_into(const Target *target) {
    glBindFramebuffer(GL_FRAMEBUFFER, target ? target->framebuffer : 0);
    glViewport(0, 0, target ? target->width : WIDTH, target ? target->height : HEIGHT);
}

void bind_sampler(GLuint program, const char *name, int unit, GLuint texture) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture);
    glUniform1i(uniform(program, name), unit);
}
